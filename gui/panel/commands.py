"""What the panel's buttons do."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any, Protocol

from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtWidgets import QFileDialog

from ...common.text import tr
from ...exchange.syncing import field_package
from ...incident.incident import Incident
from ...layouts.project import project_layers
from ...readers.sources import READERS, ZIPS
from ...standards.records.report_elements import FIRE_REPORT
from ...workflows import nightly
from ...workflows.dropped import Sorted, Sorter
from ...workflows.nightly import NightlySet
from ..dialogs import base_map
from ..dialogs.import_review import ReviewDialog
from ..dialogs.maps_form import MapsForm, nightly_set
from ..support import algorithm_form
from ..support.background import Background
from ..support.runner import Runner
from ..support.watcher import Watcher
from ..support.widgets import open_file


class Host(Protocol):
    """The widget that the commands serve."""

    iface: Any
    background: Background
    runner: Runner
    watcher: Watcher

    def refresh(self) -> None: ...

    def offer_the_maps(self) -> None: ...


def algorithm(name: str) -> Any:
    return QgsApplication.processingRegistry().createAlgorithmById(f"fireline:{name}")


def data_files() -> str:
    return f"{tr('Field data')} ({' '.join(f'*{ending}' for ending in (*READERS, *ZIPS))});;{tr('All files')} (*)"


def reopened(incident: Incident) -> Incident:
    """For the window's thread, which must not share the watcher's."""
    return Incident(incident.folder, incident.db.path)


class Commands:
    def __init__(self, panel: Host) -> None:
        self.panel, self.runner, self.iface = panel, panel.runner, panel.iface

    def run_form(self, form: algorithm_form.AlgorithmForm, **more: Any) -> dict[str, Any] | None:
        """After a refusal the form comes back as it was typed."""
        results = None
        while results is None and form.exec():
            results = self.runner.run(form.algorithm.name(), **form.values(), **more)
        form.deleteLater()
        return results

    def _needs_incident(self) -> Any:
        watcher = self.panel.watcher
        watcher.wait(2, until_known=True)
        if watcher.incident is None:
            usual = tr("No incident is open.") + " " + tr("Choose New, Open or Sample in the Fireline panel.")
            self.runner.complain(" ".join(watcher.glance.notices) or usual)
        return watcher.incident

    def _done(self, results: dict[str, Any] | None, text: str) -> None:
        if results:
            self.panel.refresh()
            links = {tr("Report"): results["REPORT"]} if results.get("REPORT") else {}
            self.runner.tell(text.format(**results), links, worrying=bool(results.get("ERRORS")))

    def details(self) -> None:
        self.panel.watcher.wait(2)
        if (incident := self._needs_incident()) and self.panel.background.is_free():
            self._done(
                self.run_form(algorithm_form.details_form(algorithm("editincident"), self.panel, incident)),
                tr("Details changed: {CHANGED}."),
            )

    def import_files(self) -> None:
        if self._needs_incident():
            paths = QFileDialog.getOpenFileNames(
                self.panel, tr("Import"), algorithm_form.remembered("files"), data_files()
            )[0]
            if paths:
                algorithm_form.remember("files", str(Path(paths[0]).parent))
                self.review(paths)

    def import_folder(self) -> None:
        if self._needs_incident() and (folder := QFileDialog.getExistingDirectory(self.panel, tr("Import"))):
            self.review([folder])

    def review(self, paths: list[str]) -> None:
        """Shows what the files would do, and imports them if the user agrees."""
        incident = self._needs_incident() if paths else None
        if incident is None or not self.runner.edits_are_saved():
            return
        packages = [path for path in paths if field_package.is_package(Path(path))]
        for path in packages:
            self._take_back(path)
        others = [path for path in paths if path not in packages]
        found = self.sort(others, incident) if others else None
        if found and found.incident_data:
            self._review(incident, found.incident_data)
        if found and found.base_data:  # after the features, since it is cut to the ground around the fire
            self.add_base_data(*found.base_data)

    def sort(self, paths: list[str], incident: Incident | None) -> Sorted | None:
        """Into base data and the incident's own, as the user confirms. None if they give up."""
        found = self.runner.call(
            tr("Looking at the files"), lambda progress: Sorter(incident and reopened(incident)).sort(paths, progress)
        )
        if found is None or not found.base_data:
            return found
        is_base_data = base_map.confirm_base_data(self.iface.mainWindow(), found)
        if is_base_data is None:
            return None
        return found if is_base_data else Sorted(incident_data=paths)

    def _take_back(self, path: str) -> None:
        counts = tr("{ADDED} added, {UPDATED} updated, {SKIPPED} skipped.")
        seen = self.runner.run("importdata", INPUT=path, PREVIEW=True)
        question = tr("Take back the field package {name}? New features will wait for review among the findings.")
        if seen and self.runner.agrees(f"{question.format(name=Path(path).name)}\n\n{counts.format(**seen)}"):
            self._done(self.runner.run("importdata", INPUT=path), counts)

    def _review(self, incident: Incident, paths: list[str]) -> None:
        self.panel.watcher.wait(5)
        now = self.panel.watcher.glance.situation
        dialog = ReviewDialog(self.runner, incident, now, paths)
        is_agreed = dialog.look() and dialog.exec()
        dialog.deleteLater()
        if is_agreed:
            results = self.runner.run("importdata", **dialog.parameters())
            self._done(results, tr("{ADDED} added, {UPDATED} updated, {SKIPPED} skipped."))

    def get_base_map(self) -> None:
        incident = self._needs_incident()
        listed = incident and self.runner.call(tr("Base map"), partial(base_map.sizes, incident))
        if listed:
            results = self.run_form(base_map.download_form(algorithm("getbasedata"), self.panel, listed))
            self._done(results, tr("Datasets added: {ADDED}. Failed: {FAILED}."))

    def check_sources(self) -> None:
        results = self.runner.run("checksources", MIRROR=algorithm_form.remembered("MIRROR"))
        self._done(results, tr("Sources that answer: {ANSWERED}."))

    def add_base_map(self, is_folder: bool) -> None:
        if is_folder:
            path = QFileDialog.getExistingDirectory(self.panel, tr("Base map"))
        else:
            path = QFileDialog.getOpenFileName(self.panel, tr("Base map"))[0]
        if path:
            self.add_base_data(path)

    def add_base_data(self, first: str, *others: str) -> None:
        inputs = {"INPUT": first, "MORE_INPUTS": list(others) or None}
        results = self.runner.run("addbasedata", None, **inputs, ASK=True)
        self._done(results if results and results["OUTPUT"] else None, tr("The base data is on the map."))
        unknown = results["UNKNOWN"].splitlines() if results else []
        for layer, key in base_map.ask_what_they_are(self.panel, unknown).items() if unknown else ():
            added = self.runner.run("addbasedata", None, **inputs, LAYER=layer, DATASET=key)
            self._done(added, tr("The base data is on the map."))

    def adopt(self, access: str) -> None:
        self._done(
            self.runner.run("updateperimeter", PERIMETER_ACCESS=access), tr("The perimeter has {ACRES:,} acres.")
        )

    def update_perimeter(self) -> None:
        self.panel.watcher.wait(5)
        if now := self.panel.watcher.glance.situation:
            form = algorithm_form.perimeter_form(algorithm("updateperimeter"), self.panel, now)
            self._done(self.run_form(form), tr("The perimeter has {ACRES:,} acres."))

    def choose_perimeter(self, time: str, access: str) -> None:
        """`access` is for a flight's heat, which becomes a new perimeter."""
        results = self.runner.run("setperimeter", TIME=time, PERIMETER_ACCESS=access)
        self._done(results, tr("The perimeter has {ACRES:,} acres."))

    def undo(self) -> None:
        self.panel.watcher.wait(5)
        status = self.panel.watcher.glance.status if self.panel.watcher.is_idle else None
        step = status.undo if status else tr("the last import, repair or edit of the fire")
        if not step or self.runner.agrees(
            tr("Take back {step}? Features that you drew and saved stay.").format(step=step)
        ):
            self._done(self.runner.run("undo"), tr("Took back {UNDONE}."))

    def _open_report(self, name: str) -> None:
        if results := self.runner.run(name):
            open_file(results["REPORT"])

    def validate(self) -> None:
        self._open_report("validate")

    def repair(self) -> None:
        self._done(self.runner.run("repair"), tr("Values changed: {CHANGED}."))

    def measure(self) -> None:
        self._open_report("measure")

    def _maps(self, name: str) -> None:
        incident = self._needs_incident()
        usual = self.nightly_set(incident) if incident and self.panel.background.is_free() else None
        if usual is None:
            return
        form = MapsForm(algorithm(name), self.panel, incident, usual)
        if form.exec():
            if chosen := form.new_nightly_set():
                self.runner.call(tr("Nightly maps"), lambda _: nightly.keep(reopened(incident), chosen))
            self.panel.background.start(name, form.values(), self._maps_made)
        form.deleteLater()

    def nightly_set(self, incident: Incident) -> NightlySet | None:
        """None after a failure that has been shown."""
        return self.runner.call(tr("Nightly maps"), lambda _: nightly_set(reopened(incident)))

    def make_maps(self) -> None:
        self._maps("makemaps")

    def close_shift(self) -> None:
        self._maps("closeshift")

    def make_map(self, code: str, options: dict[str, bool]) -> None:
        self.panel.background.start("makemaps", {**options, "PRODUCTS": code}, self._maps_made)

    def _maps_made(self, results: dict[str, Any]) -> None:
        self.panel.offer_the_maps()
        self._done(results, tr("The shift is closed.") if "ARCHIVE" in results else tr("The maps are ready."))

    def fire_report(self) -> None:
        layer = project_layers.managed(QgsProject.instance()).get(FIRE_REPORT.name)
        if layer and self.runner.run("fillfirereport"):
            for table in (
                layer,
                *(r.referencingLayer() for r in QgsProject.instance().relationManager().referencedRelations(layer)),
            ):
                table.startEditing()
            self.iface.openFeatureForm(layer, next(layer.getFeatures()), False, False)

    def toolbox(self, name: str) -> None:
        from qgis import processing

        processing.execAlgorithmDialog(f"fireline:{name}")
        self.panel.refresh()
