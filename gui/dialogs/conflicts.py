"""The dialog that settles the conflicts of a sync."""

from __future__ import annotations

from functools import partial
from typing import NamedTuple

from qgis.core import QgsGeometry
from qgis.PyQt.QtWidgets import QDialog, QGroupBox

from ...common.text import tr
from ...exchange.syncing.conflicts import Conflict
from ...toolkit import shapes
from ..maptools.canvas import BLUE, MAGENTA, Highlight, zoom_to
from ..support.runner import Runner
from ..support.widgets import button, escape_ampersands, plain_label, row, stack_in


class _Side(NamedTuple):
    """One of the two sides of a conflict."""

    key: str  # as settleconflicts takes it for KEEP
    colour: str


_SIDES = (_Side("current", BLUE), _Side("other", MAGENTA))  # in the order of a Conflict's pairs


class ConflictsDialog(QDialog):
    """Shows conflicts one at a time, with the two values side by side and their shapes on the map."""

    def __init__(self, runner: Runner, conflicts: list[Conflict]) -> None:
        super().__init__(runner.iface.mainWindow(), objectName="conflicts", windowTitle=tr("Settle conflicts"))
        self._runner = runner
        self._remaining = conflicts  # the first is the one that is shown
        self._heading = plain_label()
        self._heading.setStyleSheet("font-weight: bold")
        self._highlights = [Highlight(runner.iface.mapCanvas(), side.colour) for side in _SIDES]
        self._boxes = [QGroupBox() for _ in _SIDES]
        self.values = [plain_label() for _ in _SIDES]
        for side, box, value_label in zip(_SIDES, self._boxes, self.values):
            value_label.setStyleSheet(f"border-left: 5px solid {side.colour}; padding: 6px")
            keep = button(f"keep_{side.key}", tr("Keep this"), partial(self._keep, side.key))
            column = stack_in(box, value_label, keep, margin=6)
            column.setStretch(0, 1)
        later = button("later", tr("Decide later"), self._go_to_next)
        stack_in(self, self._heading, row(*self._boxes), row(later), margin=8)
        corner = self.parent().geometry().bottomLeft()
        self.setGeometry(corner.x() + 10, corner.y() - 250, 560, 210)  # clear of the middle of the map
        self._show_conflict()

    def _show_conflict(self) -> None:
        conflict = self._remaining[0]
        count = tr("left: {count}").format(count=len(self._remaining))
        self._heading.setText(f"{conflict.subject}: {conflict.field} ({count})")
        for index, title in enumerate((tr("On the map"), tr("The other"))):
            person = conflict.people[index]
            self._boxes[index].setTitle(escape_ampersands(f"{title}, {person}" if person else title))
            self.values[index].setText(conflict.words[index])
            self._highlights[index].show(shapes.shape(conflict.shapes[index]))
        bounds = shapes.bounds(map(shapes.shape, conflict.shapes))
        if bounds is not None:
            zoom_to(self._runner.iface.mapCanvas(), QgsGeometry.fromRect(bounds))

    def _keep(self, side: str) -> None:
        if self._runner.run("settleconflicts", CONFLICT=self._remaining[0].id, KEEP=side):
            self._go_to_next()

    def _go_to_next(self) -> None:
        self._remaining = self._remaining[1:]
        if self._remaining:
            self._show_conflict()
        else:
            self.accept()

    def done(self, result: int) -> None:
        for highlight in self._highlights:
            highlight.clear()
        super().done(result)
