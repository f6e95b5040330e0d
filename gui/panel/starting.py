"""The panel's commands that start and open incidents."""

from __future__ import annotations

import json
from functools import partial
from pathlib import Path
from typing import Any

from qgis.PyQt.QtWidgets import QFileDialog

from ...common.text import natural, tr
from ...exchange.records import reading
from ...incident import structure
from ...readers import sources
from ...toolkit import projects
from ...toolkit.progress import Progress
from ...workflows import editing, opening
from ...workflows.detect_details import DetectedDetails
from ...workflows.dropped import Sorted
from ..dialogs.hub_form import HubForm
from ..dialogs.start_form import RecordChoice, StartForm
from ..support.runner import create_algorithm
from ..support.selfcheck import run_selfcheck
from ..support.settings import remember, remembered
from ..support.widgets import MenuEntries, Slot
from .commands import Commands
from .import_commands import ImportCommands, choose_data_files, data_file_filter

_MOST_RECENT = 8


def recent_folders() -> list[str]:
    """Returns the folders of recent incidents, the last opened first.

    It does not check that they exist, since a drive that has gone may keep us waiting.
    """
    return list(json.loads(remembered("recent") or "[]"))


def note_opened(folder: Path) -> None:
    """Puts an incident first among the recent ones."""
    folders = list(dict.fromkeys([str(folder), *recent_folders()]))
    remember("recent", json.dumps(folders[:_MOST_RECENT]))


def _editing_project(folder: str, progress: Progress) -> Path:
    """Returns an incident's editing project, which is made afresh if it is missing or damaged.

    The watcher does the rest of the opening, once that project is open.
    """
    incident = opening.find(folder, progress)
    path = editing.project_path(incident)
    if path.exists() and projects.is_damaged(path):
        backup = structure.set_aside(incident, path, "project_backups")
        warning = tr("The editing project was damaged and has been made afresh. The old one is {path}.")
        progress.warn(warning.format(path=backup))
    if path.exists():
        return path
    return editing.save_project(opening.make_ready(incident, progress, mend=True))


def _perimeters_first(paths: list[str]) -> list[str]:
    """Leaves out files that only accompany others, and puts first those that are named as perimeters."""
    main_files = [path for path in paths if not sources.is_accessory(Path(path))]
    if not main_files:
        return paths[:1]
    return sorted(main_files, key=lambda path: "perim" not in Path(path).name.lower())


class StartCommands:
    """Starts an incident in each of the ways there are, and opens one that exists."""

    def __init__(self, commands: Commands, import_commands: ImportCommands) -> None:
        self._commands = commands
        self._import_commands = import_commands
        self._runner = commands.runner
        self._panel = commands.panel

    def ways_to_start(self) -> dict[str, Slot]:
        """Returns the entries of the New menu."""
        return {
            tr("From a perimeter or infrared file…"): self.new_from_first_data,
            tr("Type its details…"): self.new_incident,
            tr("Join a team's incident…"): self.join_incident,
            tr("From the WFIGS service…"): self.new_from_service,
            tr("From a list of WFIGS records…"): self.new_from_records_file,
        }

    def menu_entries(self) -> MenuEntries:
        return {
            tr("New"): self.ways_to_start(),
            tr("Open…"): self.open_incident,
            tr("Recent"): {folder: partial(self.open_folder, folder) for folder in recent_folders()},
            tr("Sample…"): self.create_sample,
        }

    def _start_form(self, algorithm_name: str, records: dict[str, RecordChoice] | None = None) -> StartForm:
        return StartForm(create_algorithm(algorithm_name), self._panel, self._runner, records)

    def _run_and_open(self, form: StartForm | HubForm, **more_parameters: Any) -> bool:
        """Runs a form's algorithm and opens the incident that it makes. Returns whether that is now open."""
        results = self._commands.run_form(form, **more_parameters)
        if not (results and self._runner.open_project(results["PROJECT"])):
            return False
        self._runner.show_outcome(tr("The incident is in {path}.").format(path=results["INCIDENT"]))
        if form.wants_base_map:
            self._import_commands.download_base_map()
        return True

    def new_incident(self, paths: list[str] | None = None) -> None:
        """Creates an incident. One of the files fills in the form, and the others are reviewed once it is open."""
        files = self._import_commands.sort_files(paths, incident=None) if paths else Sorted()
        if files is None:
            return
        if files.base_data and not files.incident_data:
            text = tr("Base data belongs to an incident. Start or open one, and drop the files again.")
            self._runner.show_error(text)
            return
        data_paths = _perimeters_first(files.incident_data)
        form = self._start_form("createincident")
        if data_paths and not form.set_first_file(data_paths[0]):
            return
        if not self._run_and_open(form, ORIGIN=True):
            return
        self._import_commands.import_paths(data_paths[1:])
        if files.base_data:
            self._import_commands.add_base_data(*files.base_data)

    def new_from_first_data(self) -> None:
        if paths := choose_data_files(self._panel, tr("First data")):
            self.new_incident(paths)

    def join_incident(self) -> None:
        form = HubForm(create_algorithm("joinincident"), self._panel)
        for name in ("AUTHOR", "CONTACT_EMAIL", "CONTACT_PHONE"):
            form.add_text(name)
        form.add_folder("ROOT")
        form.add_buttons()
        self._run_and_open(form)

    def create_sample(self) -> None:
        self._run_and_open(self._start_form("createsample"))

    def check_this_computer(self) -> None:
        run_selfcheck(self._runner)

    def new_from_service(self) -> None:
        if results := self._runner.run("fetchincidents"):
            self._runner.show_outcome(tr("Records: {count}.").format(count=results["COUNT"]))
            self._new_from_records(results["FILE"])

    def new_from_records_file(self) -> None:
        path, _ = QFileDialog.getOpenFileName(self._panel, tr("Records"), "", data_file_filter())
        self._new_from_records(path)

    def _new_from_records(self, path: str) -> None:
        """Lets the user choose one of a file's WFIGS records, and creates its incident."""
        if not path:
            return
        records = self._runner.call(tr("Records"), partial(reading.read_records, path))
        if not (records and records.ids):
            return
        choices = {}
        for row in sorted(records.rows, key=lambda row: natural(reading.describe(records, row))):
            key = records.keys(row)[0]
            detected = DetectedDetails(reading.details_of(records, row), records.positions[row])
            choices[key] = RecordChoice(reading.describe(records, row), detected)
        self._run_and_open(self._start_form("startfromrecord", choices), INPUT=path)

    def open_incident(self) -> None:
        folder = QFileDialog.getExistingDirectory(self._panel, tr("Choose the incident's folder"), remembered("ROOT"))
        if folder:
            self.open_folder(folder)

    def open_folder(self, folder: str) -> None:
        """Opens the editing project of the incident in that folder."""
        path = self._runner.call(tr("Opening the incident"), partial(_editing_project, folder))
        if path and self._runner.open_project(str(path)) and self._runner.warnings:
            self._runner.show_outcome("")  # only the warnings
