"""The Draw tab: the palette of symbols, and a field for positions that come over the radio."""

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


def _point_at(position: shapes.Position) -> QgsGeometry:
    return QgsGeometry.fromPointXY(QgsPointXY(*position))


class DrawTab(QWidget):
    """Starts drawing the category that is clicked, and goes to a typed position or adds a point there."""

    def __init__(self, runner: Runner, free_the_canvas: Slot) -> None:
        super().__init__()
        self._runner = runner
        self._free_the_canvas = free_the_canvas
        self.drawing: Drawing | None = None
        self.symbols = Palette()
        self._hint = plain_label()
        self.symbols.chosen.connect(self.draw)
        self._position_edit = QLineEdit(objectName="coordinate", placeholderText="36 23.389 N  121 52.327 W")
        self._position_edit.setToolTip(tr("A position as it comes over the radio: degrees, minutes, seconds or UTM."))
        self._position_edit.returnPressed.connect(self._go_to_typed_position)
        position_row = row(
            self._position_edit,
            button("go", tr("Go to"), self._go_to_typed_position),
            button("add_here", tr("Add here"), self._add_at_typed_position),
        )
        position_row.setStretchFactor(self._position_edit, 1)
        stack_in(self, self._hint, self.symbols, position_row)
        self._ask_for_a_symbol()

    def draw(self, layer_name: str, category: str) -> None:
        """Starts drawing features of a category."""
        project = QgsProject.instance()
        runner = self._runner
        incident = runner.watcher.incident
        if incident is None or not paths.same(project.absoluteFilePath(), editing.project_path(incident)):
            runner.show_error(tr("Drawing needs the incident's editing project. Choose Open in the Fireline panel."))
            return
        schema = incident.edition.layer(layer_name)
        layer = project_layers.managed_layers(project).get(layer_name) or editing.put_back(project, incident, schema)
        if layer is None:
            runner.show_error(tr("A layer or a column has been removed. Run Repair."))
            return
        if not (layer.isEditable() or runner.ensure_unlocked()):
            return
        self._free_the_canvas()
        self.drawing = Drawing(runner.iface, runner.watcher, schema, layer, category)
        if schema.geometry == "point":
            hint = tr("{category}: click on the map.")
        else:
            hint = tr("{category}: click along it, and right-click to finish.")
        self._hint.setText(hint.format(category=category))
        self.drawing.tool.deactivated.connect(self._ask_for_a_symbol)

    def stop(self) -> None:
        drawing = self.drawing
        self.drawing = None
        if drawing:
            drawing.stop()
        self._ask_for_a_symbol()

    def _ask_for_a_symbol(self) -> None:
        self._hint.setText(tr("Click a symbol, then click on the map."))

    def _go_to_typed_position(self) -> shapes.Position | None:
        """Goes to the typed position and returns it, unless it cannot be read or the user disowns it."""
        try:
            position, notes = typed_position(self._position_edit.text(), self._runner.watcher.state.place)
        except FirelineError as error:
            self._runner.show_error(str(error))
            return None
        miles = self._miles_from_the_fire(position)
        if miles > _NEAR_MILES and not self._confirm_far_position(position, miles):
            return None
        if notes:
            self._runner.messages.show(" ".join(notes), worrying=True)
        go_to(self._runner.iface.mapCanvas(), position)
        return position

    def _miles_from_the_fire(self, position: shapes.Position) -> float:
        """Measures from the perimeter, or else from the incident's place. With no place, every position is near."""
        state = self._runner.watcher.state
        if state.place is None:
            return 0.0
        if state.situation and state.situation.perimeter:
            fire = state.situation.perimeter.shape
        else:
            fire = _point_at(state.place)
        return shapes.metres(fire.shortestLine(_point_at(position))) / MILE

    def _confirm_far_position(self, position: shapes.Position, miles: float) -> bool:
        longitude, latitude = position
        spoken = f"{format_spoken(latitude, 'lat')} {format_spoken(longitude, 'lon')}"
        question = tr("{position} is {miles} miles from the fire. Is that right?")
        return self._runner.confirm(question.format(position=spoken, miles=f"{miles:,.0f}"))

    def _add_at_typed_position(self) -> None:
        if self.drawing is None or self.drawing.schema.geometry != "point":
            self._runner.show_error(tr("Click a point symbol first."))
            return
        position = self._go_to_typed_position()
        if position and self.drawing:  # drawing may have been stopped while a question was open
            self.drawing.add(_point_at(position))
