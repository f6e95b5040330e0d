"""Conflicts one at a time, with the two values side by side."""

from __future__ import annotations

from functools import partial

from qgis.core import QgsGeometry
from qgis.PyQt.QtWidgets import QDialog, QGroupBox

from ...common.text import tr
from ...exchange.syncing.conflicts import Conflict
from ...toolkit import shapes
from ..maptools.canvas import BLUE, MAGENTA, Glow, zoom_to
from ..support.runner import Runner
from ..support.widgets import button, literal, plain_label, row, stack_in

_SIDES = ("current", "other")


class ConflictsDialog(QDialog):
    def __init__(self, runner: Runner, found: list[Conflict]) -> None:
        super().__init__(runner.iface.mainWindow(), objectName="conflicts", windowTitle=tr("Settle conflicts"))
        self._runner, self._left, self._title = runner, found, plain_label()
        self._title.setStyleSheet("font-weight: bold")
        self._glows = [Glow(runner.iface.mapCanvas(), colour) for colour in (BLUE, MAGENTA)]
        self._boxes, self.values = [QGroupBox(), QGroupBox()], [plain_label(), plain_label()]
        for box, value, side, colour in zip(self._boxes, self.values, _SIDES, (BLUE, MAGENTA)):
            value.setStyleSheet(f"border-left: 5px solid {colour}; padding: 6px")
            stack_in(
                box, value, button(f"keep_{side}", tr("Keep this"), partial(self._keep, side)), margin=6
            ).setStretch(0, 1)
        stack_in(self, self._title, row(*self._boxes), row(button("later", tr("Decide later"), self._next)), margin=8)
        corner = self.parent().geometry().bottomLeft()
        self.setGeometry(corner.x() + 10, corner.y() - 250, 560, 210)  # clear of the middle of the map
        self._show()

    def _show(self) -> None:
        one = self._left[0]
        self._title.setText(f"{one.subject}: {one.field} ({tr('left: {count}').format(count=len(self._left))})")
        for index, title in enumerate((tr("On the map"), tr("The other"))):
            self._boxes[index].setTitle(literal(", ".join(filter(None, (title, one.people[index])))))
            self.values[index].setText(one.words[index])
            self._glows[index].show(shapes.shape(one.shapes[index]))
        if (box := shapes.bounds(map(shapes.shape, one.shapes))) is not None:
            zoom_to(self._runner.iface.mapCanvas(), QgsGeometry.fromRect(box))

    def _keep(self, side: str) -> None:
        if self._runner.run("settleconflicts", CONFLICT=self._left[0].id, KEEP=side):
            self._next()

    def _next(self) -> None:
        self._left = self._left[1:]
        self._show() if self._left else self.accept()

    def done(self, result: int) -> None:
        for glow in self._glows:
            glow.show()
        super().done(result)
