"""Sharing a run of maps out among workers and this process, which also does whatever a worker fails on."""

from __future__ import annotations

import threading
from collections.abc import Collection
from pathlib import Path

from qgis.core import QgsProcessingFeedback

from ...common.errors import FirelineError
from ...common.text import tr
from ...standards.products import Product
from ...toolkit import workers
from ...toolkit.progress import Progress
from ..content.request import MapRequest
from .job import MapJob, unpacked
from .output import Output, SheetTask
from .worker import MapWorker

_PLANNING = 0.4  # its share of a product's time
_MOST_OPEN = 3  # projects that one process keeps loaded for their waiting sheets
_in_this_worker: list[MapWorker] = []


def _get_ready(_: Progress) -> None:
    """Calling it has a worker load this module."""


def _open_studio(packed: bytes, _: Progress) -> None:
    _in_this_worker.append(MapWorker(unpacked(packed)))


def _do(
    studio: MapWorker, task: Product | SheetTask, needed: Collection[Path], progress: Progress
) -> Output | str | None:
    """A product's output, or a sheet's fault."""
    studio.put_away(but=needed)
    return studio.begin(task, progress) if isinstance(task, Product) else studio.draw(task)


def _do_in_worker(task: Product | SheetTask, needed: Collection[Path], progress: Progress) -> Output | str | None:
    return _do(_in_this_worker[0], task, needed, progress)


def _stays_here(product: Product) -> bool:
    """The progression is stored as it is worked out, and a worker may be ended at any moment."""
    return product.theme == "progression"


class Scheduler:
    """Each process begins a product while there are any, and then draws waiting sheets, its own first."""

    def __init__(self, request: MapRequest) -> None:
        self.outputs: dict[str, Output] = {}
        self.trouble = ""  # why a worker failed
        self.done = 0.0  # from 0 to 1
        self._helpers, self._share = request.workers - 1, 1 / len(request.products)
        # Sets of sheets come first, since only their drawing can be divided.
        self._products = sorted(request.products, key=lambda one: (not one.tiled, not _stays_here(one)))
        self._sheets: list[SheetTask] = []
        self._owners: dict[Path, Output] = {}  # by their projects
        self._news: list[str] = []  # which only this thread may tell the user
        self._out = 0  # tasks that are being done
        self._changed, self._stop = threading.Condition(), QgsProcessingFeedback()
        self._crew: list[tuple[workers.Worker, threading.Thread]] = []
        self._order: MapJob | None = None
        self._packed = b""
        self._studio: MapWorker | None = None
        self._open_here: set[Path] = set()
        self._hire(len(request.products) - 1)

    def _hire(self, count: int) -> None:
        """Starts workers until there are that many, or as many as are allowed."""
        while len(self._crew) < min(count, self._helpers):
            try:
                worker = workers.Worker()
            except workers.Failed as error:
                self.trouble, self._helpers = str(error), 0
                return
            self._crew.append((worker, threading.Thread(target=self._feed, args=(worker,), daemon=True)))
            self._crew[-1][1].start()
        self._offer_order()

    def _offer_order(self) -> None:
        if self._crew and self._order and not self._packed:
            packed = self._order.packed()
            with self._changed:
                self._packed = packed
                self._changed.notify_all()

    def start(self, order: MapJob) -> None:
        self._order, self._studio = order, MapWorker(order)
        self._offer_order()

    @property
    def has_products(self) -> bool:
        """That no process has begun."""
        return bool(self._products)

    @property
    def is_finished(self) -> bool:
        with self._changed:
            return not (self._products or self._sheets or self._out)

    def work(self, progress: Progress) -> None:
        """Does one task here, or waits a moment for the workers."""
        with self._changed:
            task = self._take(self._open_here, is_here=True)
            needed, waiting = set(self._open_here), len(self._sheets)
            if task is None:
                self._changed.wait(0.02)
        self._hire(waiting // 2 if waiting > 2 else 0)
        self._tell_news(progress)
        part = progress.part(self.done, self.done + _PLANNING * self._share * isinstance(task, Product))
        part.at(0)
        if task and self._studio:
            self._note(task, _do(self._studio, task, needed, part), self._open_here)
            self._tell_news(progress)

    def _tell_news(self, progress: Progress) -> None:
        while self._news:
            progress.show_step(self._news.pop(0))

    def _take(self, open_there: set[Path], is_here: bool = False) -> Product | SheetTask | None:
        """The next task of a process that has those projects open. Those that it will not need are struck off."""
        open_there &= {job.setup.project for job in self._sheets}
        own = [job for job in self._sheets if job.setup.project in open_there]
        products = [one for one in self._products if is_here or not _stays_here(one)]
        task: Product | SheetTask
        if products and len(open_there) < (_MOST_OPEN if self._crew else 1):
            self._products.remove(task := products[0])
            self._news.append(tr("Making the {title}").format(title=task.title))
        elif self._sheets:
            task = (own or self._sheets)[0]
            self._sheets = [job for job in self._sheets if job is not task]
            open_there.add(task.setup.project)
        else:
            return None
        self._out += 1
        return task

    def _note(self, task: Product | SheetTask, result: Output | str | None, open_there: set[Path]) -> None:
        with self._changed:
            if isinstance(result, Output):
                output = self.outputs[result.product.code] = self._owners[result.memory.master] = result
                open_there.add(output.memory.master)
                self._sheets += output.waiting
                self.done += self._share * (_PLANNING if output.waiting else 1)
            elif isinstance(task, SheetTask):
                output = self._owners[task.setup.project]
                output.note(task, result)
                self.done += self._share * (1 - _PLANNING) / len(output.waiting)
            self._out -= 1
            self._changed.notify_all()

    def _give_back(self, task: Product | SheetTask) -> None:
        with self._changed:
            self._products.append(task) if isinstance(task, Product) else self._sheets.append(task)
            self._out -= 1
            self._changed.notify_all()

    def _feed(self, worker: workers.Worker) -> None:
        progress, open_there, task = Progress(self._stop), set[Path](), None
        try:
            worker.call(progress, _get_ready)
            with self._changed:
                self._changed.wait_for(lambda: self._packed or self._stop.isCanceled())
            worker.call(progress, _open_studio, self._packed)
            while task := self._next_for_a_worker(open_there):
                self._note(task, worker.call(progress, _do_in_worker, task, open_there), open_there)
        except (workers.Failed, FirelineError) as error:
            if not self._stop.isCanceled():
                self.trouble = str(error)
        finally:
            if task:
                self._give_back(task)

    def _next_for_a_worker(self, open_there: set[Path]) -> Product | SheetTask | None:
        with self._changed:
            while not self._stop.isCanceled():
                if task := self._take(open_there):
                    return task
                self._changed.wait()
        return None

    def close(self) -> None:
        with self._changed:
            self._stop.cancel()
            self._changed.notify_all()
        for worker, thread in self._crew:
            worker.stop()
            thread.join()
            worker.close()
        self._crew.clear()
        if self._studio:
            self._studio.put_away()


def fell_back(cause: str) -> str:
    text = tr("A background process failed ({cause}), so QGIS did its share of the work. The maps are complete.")
    return text.format(cause=cause)
