"""One run of an algorithm: its parameters, its incident, and its results back into QGIS."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from contextlib import AbstractContextManager
from pathlib import Path
from typing import Any, Literal

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ..common.errors import FirelineError
from ..common.text import as_text, tr
from ..incident.incident import Incident
from ..incident.locate import folder_of, is_incident_data
from ..incident.report import Report
from ..layouts.project import moved_labels, project_layers
from ..standards import rules
from ..standards.model import Field, Row
from ..toolkit import paths, shapes
from ..toolkit.progress import Progress
from ..workflows import opening
from . import sinks
from .parameter_reader import ParameterReader
from .parameters import Results


class OpenProject:
    """What a worker thread may know of the open project. It is read on the main thread, before the run starts."""

    def __init__(self, project: QgsProject | None, with_labels: bool = False) -> None:
        self.path = ""
        self.unsaved_files: list[tuple[str, str]] = []  # the name and file of each layer that has unsaved edits
        self.moved_labels: moved_labels.MovedLabels = {}
        if not project:
            return
        self.path = project.absoluteFilePath()
        for layer in project.mapLayers().values():
            if isinstance(layer, QgsVectorLayer) and layer.isModified():
                self.unsaved_files.append((layer.name(), layer.source().partition("|")[0]))
        if with_labels:
            self.moved_labels = moved_labels.in_project(project)


class Run(ParameterReader):
    """What an algorithm's `work` is given. It reads the parameters, opens the incident and writes output layers."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
        project: OpenProject,
    ) -> None:
        super().__init__(algorithm, parameters, context)
        self.progress = Progress(feedback)
        self.project_is_stale = False  # an algorithm sets it to have the editing project brought up to date
        self._project = project
        self._incident: Incident | None = None
        self._had_location = False  # the incident, when the run began
        self._is_ready = False
        self._styles: dict[str, str] = {}  # QML, by output layer

    @property
    def incident_path(self) -> str:
        """Where to look for the incident: INCIDENT, or else the open project."""
        path = self.text("INCIDENT") or self._project.path
        if not path:
            raise FirelineError(tr("No incident is open."), tr("Open its project, or give its folder as INCIDENT."))
        return path

    @property
    def incident_as_it_is(self) -> Incident:
        """The incident, without the upgrading and reconciling that make it ready for work."""
        if self._incident is not None:
            return self._incident
        self.refuse_unsaved_edits()
        incident = opening.find(self.incident_path, self.progress)
        self.set_incident(incident)
        return incident

    @property
    def incident(self) -> Incident:
        """The incident, made ready for work, which may write to it."""
        if not self._is_ready:
            progress = self.progress.part(0, 0)
            opening.make_ready(self.incident_as_it_is, progress, self._algorithm.mends, self._project.path)
            self._is_ready = True
        return self.incident_as_it_is

    def incident_to_read(self) -> AbstractContextManager[Incident]:
        """Gives the incident to work that only reads it, and that must succeed even where it cannot be written to."""
        return opening.to_read(self.incident_as_it_is, self.progress.part(0, 0), self._project.path)

    def set_incident(self, incident: Incident) -> None:
        """Makes this the run's incident, whose layers are redrawn when the run ends."""
        self._had_location = _has_location(incident)
        self._incident = incident

    def refuse_unsaved_edits(self) -> None:
        """Raises an error if a layer of the incident has unsaved edits in the open project."""
        folder = folder_of(Path(self.incident_path))
        if not folder:
            return
        data_folder = folder / "incident_data"
        names = [name for name, file in self._project.unsaved_files if paths.same(Path(file).parent, data_folder)]
        if names:
            raise FirelineError(
                tr("There are unsaved edits in {layers}.").format(layers=", ".join(names)),
                tr("Save or discard them, then run this again."),
            )

    @property
    def moved_labels(self) -> moved_labels.MovedLabels | None:
        """The labels that were moved in the editing project, if that is open. They count before it is saved."""
        editing_project = project_layers.editing_project(self.incident)
        is_open = paths.same(self._project.path or "-", editing_project)
        return self._project.moved_labels if is_open else None

    def project_layer(self, name: str) -> QgsVectorLayer | None:
        """Returns the open project's first layer of that name."""
        project = self._context.project()
        layers = project.mapLayersByName(name) if project else []
        return layers[0] if layers else None

    def write_layer(
        self,
        name: str,
        geometry: Literal["point", "polygon"],
        fields: Sequence[Field],
        rows: Iterable[Row],
        qml: str = "",
    ) -> str:
        """Writes the output layer of that parameter, by default in memory, and returns its id or path."""
        self._refuse_to_overwrite(name)
        wkb_type = QgsWkbTypes.Type.Point if geometry == "point" else QgsWkbTypes.Type.MultiPolygon
        parameters = dict(self._parameters)
        if not self.given(name):
            parameters[name] = "memory:"
        sink, destination = self._algorithm.parameterAsSink(
            parameters, name, self._context, sinks.qgs_fields(fields), wkb_type, shapes.wgs84()
        )
        sinks.write_rows(sink, destination, fields, rows)
        if qml:
            self._styles[destination] = qml
        return destination

    def _refuse_to_overwrite(self, name: str) -> None:
        """Raises an error if an output names the input or an incident's data, since QGIS replaces the whole file."""
        target = sinks.file_of(self._destination_text(name))
        if not target.is_file():
            return
        input_path = ""
        if self._algorithm.parameterDefinition("INPUT"):
            input_path = self.text("INPUT").partition("|")[0]
        if is_incident_data(target) or (input_path and paths.same(input_path, target)):
            raise FirelineError(
                tr("The output would overwrite {path}, which is the input or an incident's data.").format(path=target),
                tr("Choose another file."),
            )

    def _destination_text(self, name: str) -> str:
        if not self.given(name):
            return ""
        value = self._parameters[name]
        if hasattr(value, "sink"):  # a dialog gives a QgsProcessingOutputLayerDefinition
            value = value.sink.staticValue()
        return as_text(value)

    def write_findings(self, findings: list[rules.Finding], report: Report) -> Results:
        """Writes the layer of findings and the report, and returns the outputs that every check has."""
        rows = (sinks.finding_row(finding) for finding in findings)
        layer = self.write_layer("FINDINGS", "point", sinks.FINDING_FIELDS, rows)
        return {**counts(findings), "FINDINGS": layer, "REPORT": report.show()}

    def finish(self, context: QgsProcessingContext) -> None:
        """Styles the output layers, and lets the open project see what changed. It runs on the main thread."""
        for destination, qml in self._styles.items():
            sinks.style_when_loaded(context, destination, qml)
        incident = self._incident
        if incident and incident.db.path.exists():
            from ..workflows import editing

            gained_location = not self._had_location and _has_location(incident)
            is_stale = self.project_is_stale or gained_location or incident.outgrew_project
            editing.refresh(context.project(), incident, is_stale)


def _has_location(incident: Incident) -> bool:
    return incident.details["Longitude"] is not None


def counts(findings: list[rules.Finding]) -> dict[str, int]:
    """Returns the outputs ERRORS and WARNINGS."""
    return {"ERRORS": rules.count(findings, rules.ERROR), "WARNINGS": rules.count(findings, rules.WARNING)}


def new_incident_results(incident: Incident) -> Results:
    """Returns the outputs of an algorithm that makes an incident."""
    from ..workflows.editing import project_path

    return {"INCIDENT": incident.folder, "DATABASE": incident.db.path, "PROJECT": project_path(incident)}
