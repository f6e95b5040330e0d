"""Sharing a run of maps out among worker processes and this process, which also does whatever a worker fails on.

There are two kinds of task: planning a product, and drawing one sheet of a product that has been planned. For each
worker, a thread in this process takes tasks from the same two queues and waits for the worker's answers.
"""

from __future__ import annotations

import threading
from collections.abc import Collection
from pathlib import Path
from typing import NamedTuple, Union

from qgis.core import QgsProcessingFeedback

from ...common.errors import FirelineError
from ...common.text import tr
from ...standards.products import Product
from ...toolkit import workers
from ...toolkit.progress import Progress
from ..content.request import MapRequest
from .job import MapJob
from .output import ProductOutput, SheetTask
from .worker import MapWorker

_Task = Union[Product, SheetTask]
# Planning a product gives its output. Drawing a sheet gives what is wrong with its georeferencing, or None.
_TaskResult = Union[ProductOutput, str, None]

_PLANNING_SHARE = 0.4  # of a product's time
_MOST_OPEN_PROJECTS = 3  # that one process keeps loaded for their waiting sheets
_SHEETS_PER_WORKER = 2  # a worker takes too long to start for fewer
_WAIT_SECONDS = 0.02

_this_process_worker: MapWorker | None = None  # set only inside a worker process


def fallback_warning(cause: str) -> str:
    """Returns the warning for a run in which a worker failed."""
    text = tr("A background process failed ({cause}), so QGIS did its share of the work. The maps are complete.")
    return text.format(cause=cause)


def _load_module_in_worker(_: Progress) -> None:
    """Does nothing, but to call it a worker must import the map code, which it can do before the job is ready."""


def _load_job_in_worker(pickled_job: bytes, _: Progress) -> None:
    global _this_process_worker
    _this_process_worker = MapWorker(MapJob.from_bytes(pickled_job))


def _do_task_in_worker(task: _Task, needed_projects: Collection[Path], progress: Progress) -> _TaskResult:
    if _this_process_worker is None:
        raise RuntimeError("The worker has been given no job.")
    return _do_task(_this_process_worker, task, needed_projects, progress)


def _do_task(worker: MapWorker, task: _Task, needed_projects: Collection[Path], progress: Progress) -> _TaskResult:
    worker.close_projects(keep=needed_projects)
    if isinstance(task, Product):
        return worker.plan_product(task, progress)
    return worker.draw_sheet(task)


def _must_be_planned_here(product: Product) -> bool:
    """The progression is stored as it is worked out, and a worker may be ended at any moment."""
    return product.theme == "progression"


def _queue_order(product: Product) -> tuple[bool, bool]:
    """Puts sets of sheets first, since only their drawing can be divided, and then what no worker may take."""
    return not product.tiled, not _must_be_planned_here(product)


class _RunningWorker(NamedTuple):
    """A worker process, and the thread here that gives it tasks."""

    process: workers.Worker
    thread: threading.Thread


class Scheduler:
    """Hands out a run's tasks. Each process plans products while there are any, and then draws waiting sheets.

    A process prefers the sheets of projects that it has open, so each has a set of their paths, `open_projects`.
    """

    def __init__(self, request: MapRequest) -> None:
        self.outputs: dict[str, ProductOutput] = {}  # by product code
        self.worker_failure = ""  # why a worker failed, if one did
        self.share_done = 0.0  # from 0 to 1
        self._share_per_product = 1 / len(request.products)

        # What the threads share. `_changed` is its lock, and wakes those that wait for a task.
        self._changed = threading.Condition()
        self._waiting_products = sorted(request.products, key=_queue_order)
        self._waiting_sheets: list[SheetTask] = []
        self._tasks_in_progress = 0
        self._outputs_by_project: dict[Path, ProductOutput] = {}
        self._unshown_steps: list[str] = []  # only the caller's thread may show them to the user
        self._pickled_job = b""
        self._stop = QgsProcessingFeedback()

        self._job: MapJob | None = None
        self._local_worker: MapWorker | None = None
        self._local_open_projects: set[Path] = set()
        self._most_workers = request.workers - 1  # this process counts as one
        self._workers: list[_RunningWorker] = []
        self._start_workers(len(request.products) - 1)

    def start(self, job: MapJob) -> None:
        """Lets the work begin. Until now the workers have only been starting up."""
        self._job = job
        self._local_worker = MapWorker(job)
        self._offer_job_to_workers()

    @property
    def has_waiting_products(self) -> bool:
        """Whether there is a product that no process has begun."""
        return bool(self._waiting_products)

    @property
    def is_finished(self) -> bool:
        with self._changed:
            return not (self._waiting_products or self._waiting_sheets or self._tasks_in_progress)

    def do_next_task(self, progress: Progress) -> None:
        """Does one task in this process, or waits a moment for the workers if there is none."""
        with self._changed:
            task = self._take_task(self._local_open_projects, is_local=True)
            needed_projects = set(self._local_open_projects)
            sheets_waiting = len(self._waiting_sheets)
            if task is None:
                self._changed.wait(_WAIT_SECONDS)
        workers_wanted = sheets_waiting // _SHEETS_PER_WORKER if sheets_waiting > _SHEETS_PER_WORKER else 0
        self._start_workers(workers_wanted)
        self._show_steps(progress)

        # Only planning reports progress as it goes. A sheet counts once it is drawn.
        task_share = _PLANNING_SHARE * self._share_per_product if isinstance(task, Product) else 0
        task_progress = progress.part(self.share_done, self.share_done + task_share)
        task_progress.at(0)
        if task and self._local_worker:
            result = _do_task(self._local_worker, task, needed_projects, task_progress)
            self._record_result(task, result, self._local_open_projects)
            self._show_steps(progress)

    def close(self) -> None:
        """Ends the workers and closes this process's projects. It may be called twice."""
        with self._changed:
            self._stop.cancel()
            self._changed.notify_all()
        for process, thread in self._workers:
            process.stop()
            thread.join()
            process.close()
        self._workers.clear()
        if self._local_worker:
            self._local_worker.close_projects()

    def _show_steps(self, progress: Progress) -> None:
        while self._unshown_steps:
            progress.show_step(self._unshown_steps.pop(0))

    def _start_workers(self, count: int) -> None:
        """Starts workers until there are that many, or as many as are allowed."""
        while len(self._workers) < min(count, self._most_workers):
            try:
                process = workers.Worker()
            except workers.Failed as error:
                self.worker_failure = str(error)
                self._most_workers = 0
                return
            thread = threading.Thread(target=self._keep_worker_busy, args=(process,), daemon=True)
            self._workers.append(_RunningWorker(process, thread))
            thread.start()
        self._offer_job_to_workers()

    def _offer_job_to_workers(self) -> None:
        """Pickles the job, once, as soon as there is both a job and a worker."""
        if self._workers and self._job and not self._pickled_job:
            pickled_job = self._job.to_bytes()
            with self._changed:
                self._pickled_job = pickled_job
                self._changed.notify_all()

    def _keep_worker_busy(self, process: workers.Worker) -> None:
        """Runs on a worker's thread, and gives the worker tasks until the run ends or the worker fails.

        A task that fails is queued again. If the task itself is at fault, this process then meets the same error.
        """
        progress = Progress(self._stop)
        open_projects: set[Path] = set()
        task = None
        try:
            process.call(progress, _load_module_in_worker)
            with self._changed:
                self._changed.wait_for(lambda: self._pickled_job or self._stop.isCanceled())
            process.call(progress, _load_job_in_worker, self._pickled_job)
            while task := self._wait_for_task(open_projects):
                result = process.call(progress, _do_task_in_worker, task, open_projects)
                self._record_result(task, result, open_projects)
        except (workers.Failed, FirelineError) as error:
            if not self._stop.isCanceled():
                self.worker_failure = str(error)
        finally:
            if task:
                self._requeue(task)

    def _wait_for_task(self, open_projects: set[Path]) -> _Task | None:
        """Returns a worker's next task, or None once the run has ended."""
        with self._changed:
            while not self._stop.isCanceled():
                task = self._take_task(open_projects, is_local=False)
                if task:
                    return task
                self._changed.wait()
        return None

    def _take_task(self, open_projects: set[Path], is_local: bool) -> _Task | None:
        """Takes a process's next task from the queues. The caller must hold the lock.

        Projects that have no more waiting sheets are struck from `open_projects`, so that the process closes them.
        """
        open_projects.intersection_update(sheet.setup.project for sheet in self._waiting_sheets)
        products = [product for product in self._waiting_products if is_local or not _must_be_planned_here(product)]
        # With no workers to draw its sheets, this process finishes one product before it plans the next.
        most_open = _MOST_OPEN_PROJECTS if self._workers else 1
        if products and len(open_projects) < most_open:
            return self._take_product(products[0])
        if self._waiting_sheets:
            return self._take_sheet(open_projects)
        return None

    def _take_product(self, product: Product) -> Product:
        self._waiting_products.remove(product)
        self._unshown_steps.append(tr("Making the {title}").format(title=product.title))
        self._tasks_in_progress += 1
        return product

    def _take_sheet(self, open_projects: set[Path]) -> SheetTask:
        of_open_projects = [sheet for sheet in self._waiting_sheets if sheet.setup.project in open_projects]
        task = of_open_projects[0] if of_open_projects else self._waiting_sheets[0]
        self._waiting_sheets = [sheet for sheet in self._waiting_sheets if sheet is not task]
        open_projects.add(task.setup.project)
        self._tasks_in_progress += 1
        return task

    def _record_result(self, task: _Task, result: _TaskResult, open_projects: set[Path]) -> None:
        with self._changed:
            if isinstance(result, ProductOutput):
                self._record_planned_product(result, open_projects)
            elif isinstance(task, SheetTask):
                self._record_drawn_sheet(task, fault=result)
            self._tasks_in_progress -= 1
            self._changed.notify_all()

    def _record_planned_product(self, output: ProductOutput, open_projects: set[Path]) -> None:
        project = output.saved_state.master_draft
        self.outputs[output.product.code] = output
        self._outputs_by_project[project] = output
        open_projects.add(project)
        self._waiting_sheets += output.queued_tasks
        if output.queued_tasks:
            self.share_done += self._share_per_product * _PLANNING_SHARE
        else:
            self.share_done += self._share_per_product

    def _record_drawn_sheet(self, task: SheetTask, fault: str | None) -> None:
        output = self._outputs_by_project[task.setup.project]
        output.warn_of_fault(task, fault)
        self.share_done += self._share_per_product * (1 - _PLANNING_SHARE) / len(output.queued_tasks)

    def _requeue(self, task: _Task) -> None:
        with self._changed:
            if isinstance(task, Product):
                self._waiting_products.append(task)
            else:
                self._waiting_sheets.append(task)
            self._tasks_in_progress -= 1
            self._changed.notify_all()
