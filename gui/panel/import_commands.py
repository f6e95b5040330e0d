"""The panel's commands that bring data in: the incident's features, field packages and base data."""

from __future__ import annotations

from functools import partial
from pathlib import Path

from qgis.PyQt.QtWidgets import QFileDialog, QWidget

from ...common.text import tr
from ...exchange.syncing import field_package
from ...incident.incident import Incident
from ...readers.sources import READERS, ZIPS
from ...toolkit.progress import Progress
from ...workflows.dropped import Sorted, Sorter
from ..dialogs import base_map
from ..dialogs.import_review import ReviewDialog
from ..support.runner import create_algorithm
from ..support.settings import remember, remembered
from .commands import Commands, reopened


def data_file_filter() -> str:
    """Returns a file dialog's filter for the kinds of file that can be imported."""
    patterns = " ".join(f"*{ending}" for ending in (*READERS, *ZIPS))
    return f"{tr('Field data')} ({patterns});;{tr('All files')} (*)"


def choose_data_files(parent: QWidget, title: str) -> list[str]:
    """Asks for files to import, starting in the folder of the last ones."""
    paths, _ = QFileDialog.getOpenFileNames(parent, title, remembered("files"), data_file_filter())
    if paths:
        remember("files", str(Path(paths[0]).parent))
    return paths


class ImportCommands:
    """Imports files that are chosen or dropped, and downloads or adds base data."""

    def __init__(self, commands: Commands) -> None:
        self._commands = commands
        self._panel = commands.panel
        self._runner = commands.runner

    def import_files(self) -> None:
        if self._commands.require_incident():
            self.import_paths(choose_data_files(self._panel, tr("Import")))

    def import_folder(self) -> None:
        if self._commands.require_incident():
            folder = QFileDialog.getExistingDirectory(self._panel, tr("Import"))
            if folder:
                self.import_paths([folder])

    def import_paths(self, paths: list[str]) -> None:
        """Shows what the files would do, and imports them if the user agrees."""
        if not paths:
            return
        incident = self._commands.require_incident()
        if incident is None or not self._runner.ensure_edits_saved():
            return
        packages = [path for path in paths if field_package.is_package(Path(path))]
        for path in packages:
            self._take_back_package(path)
        others = [path for path in paths if path not in packages]
        if not others:
            return
        files = self.sort_files(others, incident)
        if files is None:
            return
        if files.incident_data:
            self._review_and_import(incident, files.incident_data)
        if files.base_data:  # after the features, since it is cut to the ground around the fire
            self.add_base_data(*files.base_data)

    def sort_files(self, paths: list[str], incident: Incident | None) -> Sorted | None:
        """Sorts files into base data and the incident's own, as the user confirms. Returns None if they give up."""

        def sort(progress: Progress) -> Sorted:
            return Sorter(reopened(incident) if incident else None).sort(paths, progress)

        files = self._runner.call(tr("Looking at the files"), sort)
        if files is None or not files.base_data:
            return files
        is_base_data = base_map.confirm_base_data(self._commands.iface.mainWindow(), files)
        if is_base_data is None:
            return None
        return files if is_base_data else Sorted(incident_data=paths)

    def _take_back_package(self, path: str) -> None:
        """Previews the edits in a field package that has come back from a phone, and takes them if the user agrees."""
        preview = self._runner.run("importdata", INPUT=path, PREVIEW=True)
        if not preview:
            return
        counts = tr("{ADDED} added, {UPDATED} updated, {SKIPPED} skipped.")
        question = tr("Take back the field package {name}? New features will wait for review among the findings.")
        if self._runner.confirm(f"{question.format(name=Path(path).name)}\n\n{counts.format(**preview)}"):
            self._commands.show_results(self._runner.run("importdata", INPUT=path), counts)

    def _review_and_import(self, incident: Incident, paths: list[str]) -> None:
        self._panel.watcher.wait(seconds=5)
        dialog = ReviewDialog(self._runner, incident, self._panel.watcher.state.situation, paths)
        is_accepted = dialog.look() and dialog.exec()
        dialog.deleteLater()
        if is_accepted:
            results = self._runner.run("importdata", **dialog.parameters())
            self._commands.show_results(results, tr("{ADDED} added, {UPDATED} updated, {SKIPPED} skipped."))

    def download_base_map(self) -> None:
        incident = self._commands.require_incident()
        if not incident:
            return
        estimates = self._runner.call(tr("Base map"), partial(base_map.estimate_downloads, incident))
        if estimates:
            form = base_map.download_form(create_algorithm("getbasedata"), self._panel, estimates)
            results = self._commands.run_form(form)
            self._commands.show_results(results, tr("Datasets added: {ADDED}. Failed: {FAILED}."))

    def check_sources(self) -> None:
        results = self._runner.run("checksources", MIRROR=remembered("MIRROR"))
        self._commands.show_results(results, tr("Sources that answer: {ANSWERED}."))

    def add_base_map_file(self) -> None:
        path, _ = QFileDialog.getOpenFileName(self._panel, tr("Base map"))
        if path:
            self.add_base_data(path)

    def add_base_map_folder(self) -> None:
        path = QFileDialog.getExistingDirectory(self._panel, tr("Base map"))
        if path:
            self.add_base_data(path)

    def add_base_data(self, first_path: str, *other_paths: str) -> None:
        """Adds the layers that Fireline recognises, then asks what the others are and adds those."""
        add = partial(self._runner.run, "addbasedata", INPUT=first_path, MORE_INPUTS=list(other_paths) or None)
        results = add(ASK=True)
        if not results:
            return
        if results["OUTPUT"]:
            self._commands.show_results(results, tr("The base data is on the map."))
        unknown_layers = results["UNKNOWN"].splitlines()
        if not unknown_layers:
            return
        for layer, dataset in base_map.ask_for_datasets(self._panel, unknown_layers).items():
            self._commands.show_results(add(LAYER=layer, DATASET=dataset), tr("The base data is on the map."))
