"""The inside of a worker process: it answers calls until its input closes, which is how its caller cancels or ends."""

from __future__ import annotations

import os
import queue
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import IO

from qgis.core import QgsApplication

from ..common.errors import FirelineError
from . import failures, retry, worker_messages, workers
from .progress import Progress
from .worker_messages import Call, Kind, Message

_is_safe_to_kill = threading.Event()
_exit_lock = threading.Lock()  # so that the process cannot exit just after it has stopped being safe to


@contextmanager
def safe_to_kill() -> Iterator[None]:
    """Marks work that cannot be interrupted, but leaves only scratch files if its process ends in the middle.

    A worker that is cancelled meanwhile exits at once. Outside a worker this has no effect.
    """
    _is_safe_to_kill.set()
    try:
        yield
    finally:
        with _exit_lock:
            _is_safe_to_kill.clear()


class _RelayedFeedback:
    """Stands in for Processing's feedback, and sends all that it is given to the caller."""

    def __init__(self, answers: IO[bytes]) -> None:
        self.input_closed = threading.Event()
        self._answers = answers
        self._lock = threading.Lock()

    def send(self, kind: Kind, value: object = None) -> None:
        with self._lock, suppress(OSError):
            worker_messages.send(self._answers, Message(kind, value))

    def setProgress(self, percent: float) -> None:
        self.send(Kind.PROGRESS, percent / 100)

    def setProgressText(self, text: str) -> None:
        self.send(Kind.STEP, text)

    def pushInfo(self, text: str) -> None:
        self.send(Kind.INFO, text)

    def pushWarning(self, text: str) -> None:
        self.send(Kind.WARNING, text)

    def isCanceled(self) -> bool:
        return self.input_closed.is_set()


def serve(answers: IO[bytes], application: QgsApplication) -> None:
    """Answers calls, and then ends the process. `application` is passed only so that it lives for as long."""
    feedback = _RelayedFeedback(answers)
    calls: queue.Queue[Call | None] = queue.Queue()  # None means that there will be no more
    workers.in_a_worker.set()
    threading.Thread(target=_listen, args=(calls, feedback), daemon=True).start()
    feedback.send(Kind.READY)
    while call := calls.get():
        _answer(call, feedback)
    _exit()


def _answer(call: Call, feedback: _RelayedFeedback) -> None:
    try:
        with retry.shown_on(Progress(feedback)):
            result = call.function(*call.arguments, Progress(feedback))
            feedback.send(Kind.RESULT, result)
    except FirelineError as error:
        feedback.send(Kind.ERROR, (error.message, error.detail))
    except Exception as error:
        feedback.send(Kind.ERROR, (failures.explain(error),))


def _listen(calls: queue.Queue[Call | None], feedback: _RelayedFeedback) -> None:
    """Queues the calls as they arrive. Once the input closes, it cancels the work and exits when that is safe."""
    for call in worker_messages.receive_all(sys.stdin.buffer):
        calls.put(call)
    feedback.input_closed.set()
    calls.put(None)
    while _is_safe_to_kill.wait():
        with _exit_lock:
            if _is_safe_to_kill.is_set():
                _exit()


def _exit() -> None:
    workers.stop_all()
    os._exit(0)  # QGIS can crash while Python tears it down
