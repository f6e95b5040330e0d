"""One run of an algorithm: its parameters as plain values, and its results back into QGIS."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from contextlib import AbstractContextManager
from datetime import date, datetime, tzinfo
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsFeature,
    QgsFields,
    QgsProcessingLayerPostProcessorInterface,
    QgsProject,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDate, QDateTime, Qt

from ..common.errors import FirelineError, choose
from ..common.text import as_text, spreadsheet_safe, tr
from ..incident.incident import Incident
from ..incident.locate import folder_of, is_incident_data
from ..incident.report import Report
from ..layouts.project import moved_labels, project_layers
from ..standards import editions, rules
from ..standards.edition import Edition
from ..standards.model import Field, Row
from ..toolkit import clock, paths, shapes
from ..toolkit.compat import is_null, qgs_field
from ..toolkit.geopackage import point_wkb
from ..toolkit.progress import Progress
from ..workflows import opening

_FINDING_FIELDS = [
    Field(name, "int" if name == "FeatureId" else "text")
    for name in "Rule Severity Layer FeatureId Field Value Message".split()
]
_styling: list[Any] = []  # QGIS does not keep a post-processor alive


class OpenProject:
    """What a worker thread may know of the open project."""

    def __init__(self, project: QgsProject | None, with_labels: bool = False) -> None:
        layers = project.mapLayers().values() if project else ()
        self.path = project.absoluteFilePath() if project else ""
        self.unsaved = {
            layer.name(): layer.source().partition("|")[0]
            for layer in layers
            if isinstance(layer, QgsVectorLayer) and layer.isModified()
        }
        self.moved = moved_labels.in_project(project) if project and with_labels else {}


class _Styler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, qml: str) -> None:
        super().__init__()
        self._qml = qml

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        from ..styles.apply import apply

        apply(layer, self._qml)
        _styling.remove(self)


class Run:
    def __init__(
        self, algorithm: Any, parameters: dict[str, Any], context: Any, feedback: Any, project: OpenProject
    ) -> None:
        self._algorithm, self._parameters, self._context, self._project = algorithm, parameters, context, project
        self.progress = Progress(feedback)
        self._incident: Incident | None = None
        self._styles: dict[str, str] = {}
        self.project_is_stale = self._is_ready = False

    def get(self, kind: str, name: str) -> Any:
        """Through QGIS's parameterAs<kind>."""
        return getattr(self._algorithm, f"parameterAs{kind}")(self._parameters, name, self._context)

    def given(self, name: str) -> bool:
        value = self._parameters.get(name)
        return not is_null(value) and value != ""

    def text(self, name: str) -> str:
        value = self._parameters.get(name)
        if isinstance(value, (QDate, QDateTime)):
            return value.toString(Qt.DateFormat.ISODate)
        if isinstance(value, (date, Path)):
            return str(value)
        if isinstance(value, QgsVectorLayer):
            return value.source()
        return ",".join(map(str, value)) if isinstance(value, list) else (self.get("String", name) or "").strip()

    def choice(self, name: str, choices: Iterable[str]) -> str:
        return self.text(name) and choose(self.text(name), choices, name)

    def flag(self, name: str) -> bool:
        return self.get("Boolean", name)

    def number(self, name: str) -> float:
        return self.get("Double", name)

    def path(self, name: str) -> Path:
        if not self.text(name):
            raise FirelineError(tr("{parameter} is empty.").format(parameter=name), tr("Fill it in."))
        return Path(self.text(name)).expanduser().resolve()

    def moment(self, name: str, zone: tzinfo) -> datetime | None:
        return clock.moment(self.text(name), zone, name) if self.text(name) else None

    def crs(self, name: str) -> str:
        crs = self.get("Crs", name)
        if crs.isValid():
            return crs.authid() if crs.authid().startswith(("EPSG", "ESRI")) else f"WKT:{crs.toWkt()}"
        if self.given(name) and isinstance(self._parameters[name], str):
            raise FirelineError(
                tr("'{value}' is not a coordinate system.").format(value=self._parameters[name]),
                tr("Give a code such as EPSG:26910."),
            )
        return ""

    def position(self, name: str) -> shapes.Position:
        point = self._algorithm.parameterAsPoint(self._parameters, name, self._context, shapes.wgs84())
        if not abs(point.y()) <= 90:
            raise FirelineError(
                tr("{parameter} is no place on earth: {value}.").format(parameter=name, value=self.text(name)),
                tr("Give the longitude first, then the latitude."),
            )
        return point.x(), point.y()

    def extent(self, name: str) -> Any:
        return (
            self._algorithm.parameterAsExtent(self._parameters, name, self._context, shapes.wgs84())
            if self.given(name)
            else None
        )

    def project_layer(self, name: str) -> QgsVectorLayer | None:
        project = self._context.project()
        return next(iter(project.mapLayersByName(name)), None) if project else None

    def edition(self) -> Edition:
        return editions.edition(self.text("EDITION"))

    def details(self) -> Row:
        from .parameters import DETAILS

        known = (name for name in DETAILS if self._algorithm.parameterDefinition(name))
        return {DETAILS[name][0]: self.crs(name) if name == "CRS" else self.text(name) for name in known}

    @property
    def place(self) -> str:
        place = self.text("INCIDENT") or self._project.path
        if not place:
            raise FirelineError(tr("No incident is open."), tr("Open its project, or give its folder as INCIDENT."))
        return place

    @property
    def moved_labels(self) -> moved_labels.Moved | None:
        """If the editing project is open, a label that was moved there counts before the project is saved."""
        is_open = paths.same(self._project.path or "-", project_layers.editing_project(self.incident))
        return self._project.moved if is_open else None

    def refuse_unsaved_edits(self) -> None:
        folder = folder_of(Path(self.place))
        data = folder / "incident_data" if folder else None
        unsaved = [
            name for name, source in self._project.unsaved.items() if data and paths.same(Path(source).parent, data)
        ]
        if unsaved:
            raise FirelineError(
                tr("There are unsaved edits in {layers}.").format(layers=", ".join(unsaved)),
                tr("Save or discard them, then run this again."),
            )

    def use(self, incident: Incident) -> Incident:
        """Its layers are redrawn when the run ends."""
        self._incident, self._had_location = incident, incident.details["Longitude"] is not None
        return incident

    @property
    def incident_as_it_is(self) -> Incident:
        if self._incident is None:
            self.refuse_unsaved_edits()
        return self._incident or self.use(opening.find(self.place, self.progress))

    @property
    def incident(self) -> Incident:
        """Ready for work."""
        if not self._is_ready:
            progress = self.progress.part(0, 0)
            opening.make_ready(self.incident_as_it_is, progress, self._algorithm.mends, self._project.path)
            self._is_ready = True
        return self.incident_as_it_is

    def incident_to_read(self) -> AbstractContextManager[Incident]:
        return opening.to_read(self.incident_as_it_is, self.progress.part(0, 0), self._project.path)

    def _refuse_to_overwrite(self, name: str) -> None:
        """QGIS replaces the whole file that an output names."""
        value: Any = self._parameters.get(name)
        text = as_text(value.sink.staticValue() if hasattr(value, "sink") else value if self.given(name) else None)
        named = re.search(r"dbname='(.*?)' ", text)
        target = Path(named[1] if named else text.partition("|")[0]).expanduser()
        if not target.is_file():
            return
        source = self.text("INPUT").partition("|")[0] if self._algorithm.parameterDefinition("INPUT") else ""
        if is_incident_data(target) or (source and paths.same(source, target)):
            raise FirelineError(
                tr("The output would overwrite {path}, which is the input or an incident's data.").format(path=target),
                tr("Choose another file."),
            )

    def layer(self, name: str, geometry: str, fields: Sequence[Field], rows: Iterable[Row], qml: str = "") -> Any:
        """Writes a feature sink, and returns its id."""
        self._refuse_to_overwrite(name)
        definition = QgsFields()
        for field in fields:
            definition.append(qgs_field(field.name, field.kind))
        kind = QgsWkbTypes.Type.Point if geometry == "point" else QgsWkbTypes.Type.MultiPolygon
        parameters = {**self._parameters, name: self._parameters[name] if self.given(name) else "memory:"}
        sink, destination = self._algorithm.parameterAsSink(
            parameters, name, self._context, definition, kind, shapes.wgs84()
        )
        is_sheet = destination.lower().partition("|")[0].endswith((".csv", ".xlsx", ".ods"))
        for row in rows:
            feature = QgsFeature(definition)
            values = (_attribute(field, row.get(field.name)) for field in fields)
            feature.setAttributes(list(map(spreadsheet_safe, values) if is_sheet else values))
            if row.get("geom"):
                feature.setGeometry(shapes.shape(row["geom"]))
            if not sink.addFeature(feature):
                raise FirelineError(
                    tr("Cannot write to {path}: {cause}.").format(path=destination, cause=sink.lastError()),
                    tr("Choose another file."),
                )
        if qml:
            self._styles[destination] = qml
        return destination

    def findings(self, found: list[rules.Finding], report: Report) -> dict[str, Any]:
        """The outputs that every check has."""
        rows = (
            {"Rule": f.rule, "Severity": f.severity, "Layer": f.layer, "FeatureId": f.feature, "Field": f.field,
                "Value": f.value,
             "Message": f.message, "geom": f.position and point_wkb(*f.position)}
            for f in found
        )  # fmt: skip
        layer = self.layer("FINDINGS", "point", _FINDING_FIELDS, rows)
        return {**counts(found), "FINDINGS": layer, "REPORT": report.show()}

    def finish(self, context: Any) -> None:
        """On the main thread: styles the results, and lets projects see what changed."""
        for destination, qml in self._styles.items():
            if context.willLoadLayerOnCompletion(destination):
                _styling.append(_Styler(qml))
                context.layerToLoadOnCompletionDetails(destination).setPostProcessor(_styling[-1])
        incident = self._incident
        if incident and incident.db.path.exists():
            from ..workflows import editing

            is_placed = not self._had_location and incident.details["Longitude"] is not None
            editing.refresh(context.project(), incident, self.project_is_stale or is_placed or incident.outgrew_project)


def _attribute(field: Field, value: Any) -> Any:
    if value is None or field.kind in ("int", "real"):
        return value
    return clock.to_qt(value) if field.kind == "date" else str(value)


def counts(found: list[rules.Finding]) -> dict[str, int]:
    return {"ERRORS": rules.count(found, rules.ERROR), "WARNINGS": rules.count(found, rules.WARNING)}


def started(incident: Incident) -> dict[str, Any]:
    from ..workflows.editing import project_path

    return {"INCIDENT": incident.folder, "DATABASE": incident.db.path, "PROJECT": project_path(incident)}
