"""Writes an algorithm's output layers, and styles those that QGIS loads."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from pathlib import Path

from qgis.core import (
    QgsFeature,
    QgsFeatureSink,
    QgsFields,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
)

from ..common.errors import FirelineError
from ..common.text import spreadsheet_safe, tr
from ..standards.model import Field, Row
from ..standards.rules import Finding
from ..toolkit import clock, shapes
from ..toolkit.compat import qgs_field
from ..toolkit.geopackage import point_wkb

FINDING_FIELDS = [
    Field("Rule", "text"),
    Field("Severity", "text"),
    Field("Layer", "text"),
    Field("FeatureId", "int"),
    Field("Field", "text"),
    Field("Value", "text"),
    Field("Message", "text"),
]
_SPREADSHEET_ENDINGS = (".csv", ".xlsx", ".ods")

_waiting_stylers: list[_Styler] = []  # QGIS does not keep a post-processor alive


class _Styler(QgsProcessingLayerPostProcessorInterface):
    """Gives an output layer its style when QGIS has loaded it."""

    def __init__(self, qml: str) -> None:
        super().__init__()
        self._qml = qml

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        from ..styles.apply import apply

        apply(layer, self._qml)
        _waiting_stylers.remove(self)


def style_when_loaded(context: QgsProcessingContext, destination: str, qml: str) -> None:
    """Has an output layer styled, if QGIS is going to load it."""
    if context.willLoadLayerOnCompletion(destination):
        styler = _Styler(qml)
        _waiting_stylers.append(styler)
        context.layerToLoadOnCompletionDetails(destination).setPostProcessor(styler)


def finding_row(finding: Finding) -> Row:
    """Returns a finding as a row with FINDING_FIELDS."""
    return {
        "Rule": finding.rule,
        "Severity": finding.severity,
        "Layer": finding.layer,
        "FeatureId": finding.feature,
        "Field": finding.field,
        "Value": finding.value,
        "Message": finding.message,
        "geom": point_wkb(*finding.position) if finding.position else None,
    }


def file_of(destination: str) -> Path:
    """Returns the file that an output names, whether as a path or as a table of a database."""
    database = re.search(r"dbname='(.*?)' ", destination)
    path = database[1] if database else destination.partition("|")[0]
    return Path(path).expanduser()


def qgs_fields(fields: Sequence[Field]) -> QgsFields:
    definition = QgsFields()
    for field in fields:
        definition.append(qgs_field(field.name, field.kind))
    return definition


def write_rows(sink: QgsFeatureSink, destination: str, fields: Sequence[Field], rows: Iterable[Row]) -> None:
    """Adds the rows to a sink. In a spreadsheet, no text is left that would be run as a formula."""
    definition = qgs_fields(fields)
    is_spreadsheet = destination.lower().partition("|")[0].endswith(_SPREADSHEET_ENDINGS)
    for row in rows:
        values = [_attribute(field, row) for field in fields]
        if is_spreadsheet:
            values = [spreadsheet_safe(value) for value in values]
        feature = QgsFeature(definition)
        feature.setAttributes(values)
        if row.get("geom"):
            feature.setGeometry(shapes.shape(row["geom"]))
        if not sink.addFeature(feature):
            raise FirelineError(
                tr("Cannot write to {path}: {cause}.").format(path=destination, cause=sink.lastError()),
                tr("Choose another file."),
            )


def _attribute(field: Field, row: Row) -> object:
    """Returns a row's value for a field, as QGIS takes it."""
    value = row.get(field.name)
    if value is None or field.kind in ("int", "real"):
        return value
    if field.kind == "date":
        return clock.to_qt(value)
    return str(value)
