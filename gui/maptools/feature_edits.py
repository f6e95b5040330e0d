"""Changes stored features from the panel, through QGIS's own layers, so that their forms' rules apply."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from qgis.core import QgsGeometry, QgsPointXY, QgsProject, QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QDateTime, Qt
from qgis.PyQt.QtWidgets import QInputDialog

from ...common.errors import FirelineError
from ...common.text import tr
from ...incident.incident import Incident
from ...layouts.project import project_layers
from ...readers.positions import typed_position
from ...standards import dates
from ...standards.model import Field, Row
from ...standards.rules import Finding
from ...toolkit import clock
from ..support.runner import Runner
from ..support.watcher import edited_layers
from .canvas import go_to
from .drawing import FORM_SIZE, focus_the_label


class FeatureEdits:
    """The small edits that the panel offers: opening a feature's form, setting values and moving a point."""

    def __init__(self, runner: Runner) -> None:
        self._runner = runner
        self._window = runner.iface.mainWindow()

    @contextmanager
    def _editing(self, layer_name: str, feature_ids: Sequence[int]) -> Iterator[QgsVectorLayer | None]:
        """Gives an editable layer that has those features, or None if the incident cannot be written to.

        What is changed is saved at once, so that the findings follow, unless other edits were already waiting.
        """
        runner = self._runner
        layer = project_layers.managed_layers(QgsProject.instance()).get(layer_name)
        incident = runner.watcher.incident
        if incident is None or not runner.ensure_unlocked():
            yield None
            return
        # The project's own layer leaves out older perimeters.
        if layer is None or not set(feature_ids) <= set(layer.allFeatureIds()):
            uri = project_layers.incident_layer(incident, incident.edition.layer(layer_name), "").uri
            layer = QgsVectorLayer(uri, layer_name)
            runner.watcher.watch([layer])
        had_no_edits = layer not in edited_layers()
        started_editing = layer.startEditing()  # False if it was editable already
        yield layer
        if had_no_edits and runner.ensure_unlocked():
            is_saved = layer.commitChanges(stopEditing=started_editing)
            if not is_saved:
                runner.show_error("\n".join(layer.commitErrors()))

    def open_form(self, finding: Finding) -> None:
        """Opens the form of the feature that a finding is about."""
        with self._editing(finding.layer, [finding.feature or 0]) as layer:
            if not layer:
                return
            feature = layer.getFeature(finding.feature)
            if not feature.isValid():
                return
            dialog = self._runner.iface.getFeatureForm(layer, feature)
            dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose, False)
            dialog.setWindowTitle(finding.subject)
            dialog.resize(FORM_SIZE)
            focus_the_label(dialog)
            dialog.exec()
            sip.delete(dialog)  # it must go before its layer does

    def set_on_all(self, layer_name: str, feature_ids: Sequence[int], values: Row) -> None:
        """Gives each of the features the same values."""
        with self._editing(layer_name, feature_ids) as layer:
            if layer is None:
                return
            for feature_id in feature_ids:
                for field_name, value in values.items():
                    layer.changeAttributeValue(feature_id, layer.fields().indexOf(field_name), value)

    def fillable_field(self, finding: Finding) -> Field | None:
        """Returns the finding's field, if one value could serve for all the findings of its kind."""
        incident = self._runner.watcher.incident
        if not incident:
            return None
        layer = next((layer for layer in incident.edition.layers if layer.name == finding.layer), None)
        field = layer.by_name.get(finding.field) if layer else None
        if field and field.name != "FeatureCategory" and (field.domain or field.kind == "date"):
            return field
        return None

    def fill_in(self, findings: Sequence[Finding]) -> None:
        """Asks for one value, and gives it to the features of findings that all lack the same field."""
        field = self.fillable_field(findings[0])
        incident = self._runner.watcher.incident
        if not (field and incident):
            return
        question = tr("{field} for all {count} of them:").format(field=field.name, count=len(findings))
        if field.domain:
            value = self._ask_for_a_listed_value(question, field)
        else:
            value = self._ask_for_a_time(question, field, incident)
        if value is None:
            return
        for layer_name in dict.fromkeys(finding.layer for finding in findings):
            feature_ids = [finding.feature or 0 for finding in findings if finding.layer == layer_name]
            self.set_on_all(layer_name, feature_ids, {field.name: value})

    def _ask_for_a_listed_value(self, question: str, field: Field) -> str | None:
        # A blank access counts as Restricted, so that is what is offered.
        offered = field.domain.index("Restricted") if field.name == "FeatureAccess" else 0
        value, accepted = QInputDialog.getItem(
            self._window, "Fireline", question, field.domain, current=offered, editable=False
        )
        return value if accepted else None

    def _ask_for_a_time(self, question: str, field: Field, incident: Incident) -> QDateTime | None:
        typed, accepted = QInputDialog.getText(self._window, "Fireline", question, text=incident.when(clock.now()))
        if not accepted:
            return None
        moment = self._runner.call(field.name, lambda _: clock.moment(typed, incident.zone, field.name))
        if moment is None:
            return None
        return clock.to_qt(moment.astimezone(dates.UTC))

    def move_point(self, finding: Finding) -> None:
        """Asks for the right position of a finding's point, and moves the point there."""
        question = tr("The right position of {name}:").format(name=finding.subject)
        typed, accepted = QInputDialog.getText(self._window, "Fireline", question)
        if not accepted:
            return
        try:
            position, _notes = typed_position(typed, self._runner.watcher.state.place)
        except FirelineError as error:
            self._runner.show_error(str(error))
            return
        with self._editing(finding.layer, [finding.feature or 0]) as layer:
            if layer:
                layer.changeGeometry(finding.feature, QgsGeometry.fromPointXY(QgsPointXY(*position)))
        go_to(self._runner.iface.mapCanvas(), position)
