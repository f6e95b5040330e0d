"""Starting and opening incidents, and the page that the panel shows while none is open."""

from __future__ import annotations

import json
from functools import partial
from pathlib import Path
from typing import Any

from qgis.PyQt.QtWidgets import QFileDialog, QListWidget, QListWidgetItem, QWidget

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
from ..dialogs.start_form import StartForm
from ..support import algorithm_form
from ..support.selfcheck import run_selfcheck
from ..support.widgets import Entries, Slot, button, plain_label, row, stack_in
from .commands import Commands, algorithm, data_files

_RECENT = 8


def recent() -> list[str]:
    """Their folders, the last opened first. None is looked for, since a drive that has gone may keep us waiting."""
    return list(json.loads(algorithm_form.remembered("recent") or "[]"))


def note_opened(folder: Path) -> None:
    algorithm_form.remember("recent", json.dumps(list(dict.fromkeys([str(folder), *recent()]))[:_RECENT]))


def _project_of(folder: str, progress: Progress) -> Path:
    """Its editing project, made afresh if it is missing or damaged. The panel does the rest once that is open."""
    incident = opening.find(folder, progress)
    path = editing.project_path(incident)
    if path.exists() and projects.is_damaged(path):
        kept = structure.set_aside(incident, path, "project_backups")
        progress.warn(
            tr("The editing project was damaged and has been made afresh. The old one is {path}.").format(path=kept)
        )
    return path if path.exists() else editing.save_project(opening.make_ready(incident, progress, mend=True))


class Starting:
    def __init__(self, commands: Commands) -> None:
        self._commands, self._runner, self._parent = commands, commands.runner, commands.panel

    def ways_to_start(self) -> dict[str, Slot]:
        return {
            tr("From a perimeter or infrared file…"): self.from_first_data,
            tr("Type its details…"): self.new,
            tr("Join a team's incident…"): self.join,
            tr("From the WFIGS service…"): self.from_service,
            tr("From a list of WFIGS records…"): self.from_file,
        }

    def entries(self) -> Entries:
        return {
            tr("New"): self.ways_to_start(),
            tr("Open…"): self.open,
            tr("Recent"): {folder: partial(self.open_folder, folder) for folder in recent()},
            tr("Sample…"): self.sample,
        }

    def _start(self, form: StartForm | HubForm, **more: Any) -> bool:
        results = self._commands.run_form(form, **more)
        if not (results and self._runner.open_project(results["PROJECT"])):
            return False
        self._runner.tell(tr("The incident is in {path}.").format(path=results["INCIDENT"]))
        if form.wants_base_map:
            self._commands.get_base_map()
        return True

    def _form(self, name: str, records: dict[str, tuple[str, DetectedDetails]] | None = None) -> StartForm:
        return StartForm(algorithm(name), self._parent, self._runner, records)

    def new(self, paths: list[str] | None = None) -> None:
        """The first of the files fills the form, and the others are reviewed once the incident is open."""
        found = self._commands.sort(paths, None) if paths else Sorted()
        if found is None:
            return
        if found.base_data and not found.incident_data:
            self._runner.complain(tr("Base data belongs to an incident. Start or open one, and drop the files again."))
            return
        own = found.incident_data
        wanted = [path for path in own if not sources.is_accessory(Path(path))] or own[:1]
        wanted.sort(key=lambda path: "perim" not in Path(path).name.lower())
        form = self._form("createincident")
        if (not wanted or form.take(wanted[0])) and self._start(form, ORIGIN=True):
            self._commands.review(wanted[1:])
            if found.base_data:
                self._commands.add_base_data(*found.base_data)

    def from_first_data(self) -> None:
        if paths := QFileDialog.getOpenFileNames(
            self._parent, tr("First data"), algorithm_form.remembered("files"), data_files()
        )[0]:
            algorithm_form.remember("files", str(Path(paths[0]).parent))
            self.new(paths)

    def join(self) -> None:
        form = HubForm(algorithm("joinincident"), self._parent)
        for name in ("AUTHOR", "CONTACT_EMAIL", "CONTACT_PHONE"):
            form.text(name)
        form.path("ROOT")
        form.finish()
        self._start(form)

    def sample(self) -> None:
        self._start(self._form("createsample"))

    def check_this_computer(self) -> None:
        run_selfcheck(self._runner)

    def from_service(self) -> None:
        if fetched := self._runner.run("fetchincidents"):
            self._runner.tell(tr("Records: {count}.").format(count=fetched["COUNT"]))
            self._from_records(fetched["FILE"])

    def from_file(self) -> None:
        self._from_records(QFileDialog.getOpenFileName(self._parent, tr("Records"), "", data_files())[0])

    def _from_records(self, path: str) -> None:
        records = self._runner.call(tr("Records"), partial(reading.read_records, path)) if path else None
        if records and records.ids:
            rows = sorted(records.rows, key=lambda one: natural(reading.describe(records, one)))
            listed = {
                records.keys(one)[0]: (
                    reading.describe(records, one),
                    DetectedDetails(reading.details_of(records, one), records.positions[one]),
                )
                for one in rows
            }
            self._start(self._form("startfromrecord", listed), INPUT=path)

    def open(self) -> None:
        title = tr("Choose the incident's folder")
        if folder := QFileDialog.getExistingDirectory(self._parent, title, algorithm_form.remembered("ROOT")):
            self.open_folder(folder)

    def open_folder(self, folder: str) -> None:
        path = self._runner.call(tr("Opening the incident"), partial(_project_of, folder))
        if path and self._runner.open_project(str(path)) and self._runner.warnings:
            self._runner.tell("")


class Welcome(QWidget):
    def __init__(self, starting: Starting) -> None:
        super().__init__()
        self._title, self._recent = plain_label(tr("Recent")), QListWidget(objectName="recent", minimumHeight=40)
        self._recent.itemClicked.connect(lambda item: starting.open_folder(item.toolTip()))
        target = plain_label(tr("To start one, drop a perimeter or an infrared delivery here."))
        target.setStyleSheet("border: 2px dashed gray; padding: 18px")
        buttons = row(
            button("new", tr("New"), starting.ways_to_start()),
            button("open", tr("Open…"), starting.open),
            button("sample", tr("Sample…"), starting.sample),
        )
        column = stack_in(self, target, buttons, self._title, self._recent, margin=0)
        column.addStretch()
        column.addWidget(button("selfcheck", tr("Check this computer…"), starting.check_this_computer))

    def showEvent(self, _: object) -> None:
        self._recent.clear()
        for folder in recent():
            QListWidgetItem(Path(folder).name, self._recent).setToolTip(folder)
        for widget in (self._title, self._recent):
            widget.setVisible(bool(self._recent.count()))
