"""Changing stored features from the panel, through QGIS's own layers, so that their forms' rules apply."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from qgis.core import QgsGeometry, QgsPointXY, QgsProject, QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QSize, Qt
from qgis.PyQt.QtWidgets import QInputDialog

from ...common.errors import FirelineError
from ...common.text import tr
from ...layouts.project import project_layers
from ...readers.positions import typed_position
from ...standards import dates
from ...standards.model import Field, Row
from ...standards.rules import Finding
from ...toolkit import clock
from ..support.runner import Runner, edited_layers
from .canvas import go_to
from .drawing import start_at_the_label


class FeatureEdits:
    def __init__(self, runner: Runner) -> None:
        self._runner, self._window = runner, runner.iface.mainWindow()

    @contextmanager
    def _editing(self, name: str, ids: Sequence[int]) -> Iterator[QgsVectorLayer | None]:
        """What is changed is saved at once, unless other edits are waiting, so that the findings follow."""
        runner, layer = self._runner, project_layers.managed(QgsProject.instance()).get(name)
        incident = runner.watcher.incident
        if incident is None or not runner.may_write():
            yield None
            return
        if layer is None or not set(ids) <= set(layer.allFeatureIds()):  # the project leaves out older perimeters
            layer = QgsVectorLayer(project_layers.own_layer(incident, incident.edition.layer(name), "").uri, name)
            runner.watcher.watch([layer])
        was_clean, was_editable = layer not in edited_layers(), not layer.startEditing()
        yield layer
        if was_clean and runner.may_write() and not layer.commitChanges(not was_editable):
            runner.complain("\n".join(layer.commitErrors()))

    def open_form(self, finding: Finding) -> None:
        with self._editing(finding.layer, [finding.feature or 0]) as layer:
            if layer and (feature := layer.getFeature(finding.feature)).isValid():
                dialog = self._runner.iface.getFeatureForm(layer, feature)
                dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose, False)
                dialog.setWindowTitle(finding.subject)
                dialog.resize(QSize(640, 420))
                start_at_the_label(dialog)
                dialog.exec()
                sip.delete(dialog)  # before its layer

    def set_on_all(self, name: str, ids: Sequence[int], values: Row) -> None:
        with self._editing(name, ids) as layer:
            if layer is None:
                return
            for fid in ids:
                for field, value in values.items():
                    layer.changeAttributeValue(fid, layer.fields().indexOf(field), value)

    def field_of(self, finding: Finding) -> Field | None:
        """If one value could serve for all the findings of its kind."""
        incident = self._runner.watcher.incident
        layers = [one for one in incident.edition.layers if one.name == finding.layer] if incident else []
        field = layers[0].by_name.get(finding.field) if layers else None
        return field if field and field.name != "FeatureCategory" and (field.domain or field.kind == "date") else None

    def fill_in(self, alike: Sequence[Finding]) -> None:
        field, incident = self.field_of(alike[0]), self._runner.watcher.incident
        if not (field and incident):
            return
        question = tr("{field} for all {count} of them:").format(field=field.name, count=len(alike))
        if field.domain:
            first = field.domain.index("Restricted") if field.name == "FeatureAccess" else 0  # as a blank one counts
            value, is_given = QInputDialog.getItem(self._window, "Fireline", question, field.domain, first, False)
        else:
            typed, is_given = QInputDialog.getText(self._window, "Fireline", question, text=incident.when(clock.now()))
            moment = (
                self._runner.call(field.name, lambda _: clock.moment(typed, incident.zone, field.name))
                if is_given
                else None
            )
            value, is_given = moment and clock.to_qt(moment.astimezone(dates.UTC)), moment is not None
        for name in dict.fromkeys(one.layer for one in alike) if is_given else ():
            self.set_on_all(name, [one.feature or 0 for one in alike if one.layer == name], {field.name: value})

    def move(self, finding: Finding) -> None:
        question = tr("The right position of {name}:").format(name=finding.subject)
        typed, is_given = QInputDialog.getText(self._window, "Fireline", question)
        try:
            position = typed_position(typed, self._runner.watcher.glance.place)[0] if is_given else None
        except FirelineError as error:
            self._runner.complain(str(error))
            return
        if position:
            with self._editing(finding.layer, [finding.feature or 0]) as layer:
                if layer:
                    layer.changeGeometry(finding.feature, QgsGeometry.fromPointXY(QgsPointXY(*position)))
            go_to(self._runner.iface.mapCanvas(), position)
