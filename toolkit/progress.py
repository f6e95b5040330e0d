"""Progress, messages and cancelling, for work that knows nothing of who started it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TypeVar

from qgis.core import QgsProcessingFeedback
from qgis.PyQt.QtCore import QCoreApplication, QThread

from ..common.errors import Cancelled

T = TypeVar("T")


class Progress:
    """A span of a Processing feedback's bar. Every call is also a chance to cancel."""

    def __init__(
        self,
        feedback: QgsProcessingFeedback | None = None,
        start: float = 0.0,
        end: float = 100.0,
        may_stop: bool = True,
    ) -> None:
        self.feedback = feedback
        self._start = start
        self._end = end
        self._may_stop = may_stop

    def part(self, start: float, end: float) -> Progress:
        """Returns the share of this span between two fractions, for a step of the work."""
        span = self._end - self._start
        return Progress(self.feedback, self._start + span * start, self._start + span * end, self._may_stop)

    def uncancellable(self) -> Progress:
        """Returns the same span for the tail of a step that is already in the incident."""
        return Progress(self.feedback, self._start, self._end, may_stop=False)

    def at(self, done: float, text: str = "") -> None:
        """Moves the bar to that fraction of this span."""
        if self.feedback is None:
            return
        self.feedback.setProgress(self._start + (self._end - self._start) * done)
        if text:
            self.show_step(text)
        self.pulse()

    def show_step(self, text: str) -> None:
        """Names what is being done, above the bar."""
        if self.feedback is not None:
            self.feedback.setProgressText(text)

    def pulse(self) -> None:
        """Keeps the window alive, and stops the work if it has been cancelled."""
        if self.feedback is None:
            return
        application = QCoreApplication.instance()
        if application and QThread.currentThread() == application.thread():
            application.processEvents()  # map work runs on the window's own thread
        if self.is_cancelled:
            raise Cancelled

    @property
    def is_cancelled(self) -> bool:
        return self._may_stop and self.feedback is not None and self.feedback.isCanceled()

    def over(self, items: Sequence[T]) -> Iterator[T]:
        """Yields the items, and moves the bar about fifty times on the way."""
        stride = max(1, len(items) // 50)
        for start in range(0, len(items), stride):
            self.at(start / len(items))
            yield from items[start : start + stride]

    def each(self, items: Sequence[T]) -> Iterator[tuple[T, Progress]]:
        """Yields each item with its own equal share of the span."""
        for i, item in enumerate(items):
            self.at(i / len(items))
            yield item, self.part(i / len(items), (i + 1) / len(items))

    def for_gdal(self, done: float, *_: object) -> int:
        """Serves as GDAL's callback, which stops the work by returning 0."""
        try:
            self.at(done)
        except Cancelled:
            return 0
        return 1

    def info(self, text: str) -> None:
        """Adds a line to the run's log."""
        if self.feedback is not None:
            self.feedback.pushInfo(text)

    def warn(self, *texts: str) -> None:
        if self.feedback is None:
            return
        for text in texts:
            self.feedback.pushWarning(text)


SILENT = Progress()
