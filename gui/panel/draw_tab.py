"""Drawing features: the palette, and positions that come over the radio."""

from __future__ import annotations

from qgis.core import QgsGeometry, QgsPointXY, QgsProject
from qgis.PyQt.QtWidgets import QLineEdit, QWidget

from ...common.errors import FirelineError
from ...common.text import tr
from ...layouts.project import project_layers
from ...readers.positions import typed_position
from ...standards.coordinates import MILE, format_spoken
from ...toolkit import paths, shapes
from ...workflows import editing
from ..maptools.canvas import go_to
from ..maptools.drawing import Drawing
from ..support.runner import Runner
from ..support.widgets import Slot, button, plain_label, row, stack_in
from .palette import Palette

_NEAR_MILES = 5  # a slip in the degrees or the tens of minutes goes further


class DrawTab(QWidget):
    def __init__(self, runner: Runner, free_the_canvas: Slot) -> None:
        super().__init__()
        self._runner, self._free_the_canvas = runner, free_the_canvas
        self.tool: Drawing | None = None
        self.symbols, self._hint = Palette(), plain_label()
        self.symbols.chosen.connect(self.draw)
        self._typed = QLineEdit(objectName="coordinate", placeholderText="36 23.389 N  121 52.327 W")
        self._typed.setToolTip(tr("A position as it comes over the radio: degrees, minutes, seconds or UTM."))
        self._typed.returnPressed.connect(self._go)
        place = row(
            self._typed, button("go", tr("Go to"), self._go), button("add_here", tr("Add here"), self._add_here)
        )
        place.setStretch(0, 1)
        stack_in(self, self._hint, self.symbols, place)
        self.stop()

    def stop(self) -> None:
        tool, self.tool = self.tool, None
        if tool:
            tool.stop()
        self._ask_for_a_symbol()

    def _ask_for_a_symbol(self) -> None:
        self._hint.setText(tr("Click a symbol, then click on the map."))

    def draw(self, name: str, category: str) -> None:
        project, runner, incident = QgsProject.instance(), self._runner, self._runner.watcher.incident
        if incident is None or not paths.same(project.absoluteFilePath(), editing.project_path(incident)):
            runner.complain(tr("Drawing needs the incident's editing project. Choose Open in the Fireline panel."))
            return
        schema = incident.edition.layer(name)
        layer = project_layers.managed(project).get(name) or editing.put_back(project, incident, schema)
        if layer is None:
            runner.complain(tr("A layer or a column has been removed. Run Repair."))
        elif layer.isEditable() or runner.may_write():
            self._free_the_canvas()
            self.tool = Drawing(runner.iface, runner.watcher, schema, layer, category)
            point, other = (
                tr("{category}: click on the map."),
                tr("{category}: click along it, and right-click to finish."),
            )
            self._hint.setText((point if schema.geometry == "point" else other).format(category=category))
            self.tool.tool.deactivated.connect(self._ask_for_a_symbol)

    def _miles_from_the_fire(self, position: shapes.Position) -> float:
        glance, point = self._runner.watcher.glance, QgsGeometry.fromPointXY(QgsPointXY(*position))
        if glance.place is None:
            return 0.0
        now = glance.situation
        fire = now.perimeter.shape if now and now.perimeter else QgsGeometry.fromPointXY(QgsPointXY(*glance.place))
        return shapes.metres(fire.shortestLine(point)) / MILE

    def _go(self) -> shapes.Position | None:
        try:
            position, notes = typed_position(self._typed.text(), self._runner.watcher.glance.place)
        except FirelineError as error:
            self._runner.complain(str(error))
            return None
        miles = self._miles_from_the_fire(position)
        question = tr("{position} is {miles} miles from the fire. Is that right?")
        where = f"{format_spoken(position[1], 'lat')} {format_spoken(position[0], 'lon')}"
        if miles > _NEAR_MILES and not self._runner.agrees(question.format(position=where, miles=f"{miles:,.0f}")):
            return None
        if notes:
            self._runner.messages.show(" ".join(notes), worrying=True)
        go_to(self._runner.iface.mapCanvas(), position)
        return position

    def _add_here(self) -> None:
        if self.tool is None or self.tool.schema.geometry != "point":
            self._runner.complain(tr("Click a point symbol first."))
        elif (position := self._go()) and self.tool:
            self.tool.add(QgsGeometry.fromPointXY(QgsPointXY(*position)))
