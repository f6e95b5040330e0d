"""The team: who changed what, what is waiting, and one button to sync."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any

from qgis.PyQt.QtWidgets import QCheckBox, QFileDialog, QListWidget, QMessageBox, QWidget

from ...common.text import tr
from ...exchange.syncing import conflicts
from ...incident.incident import Incident
from ...workflows.status import Status
from ...workflows.team import HUB, SERVICE, Standing
from ..dialogs.conflicts import ConflictsDialog
from ..dialogs.hub_form import HubForm
from ..support import algorithm_form
from ..support.widgets import button, open_file, plain_label, row, stack_in
from .commands import Commands, algorithm

_LISTED, _NAMED = 100, 600  # changes, and characters of names in a question


class TeamTab(QWidget):
    def __init__(self, commands: Commands) -> None:
        super().__init__()
        self._commands, self._runner, self._hubs = commands, commands.runner, list[Standing]()
        self.state, self.list = plain_label(), QListWidget(objectName="changes", minimumHeight=60, wordWrap=True)
        self.list.setAlternatingRowColors(True)
        self._send = QCheckBox(tr("Also send to the feature service"), objectName="send", visible=False)
        self._settle = button("settle", tr("Settle conflicts"), self.settle)
        tools = row(
            button("sync", tr("Sync"), self.sync),
            button("hub", tr("Hub…"), self.choose_hub),
            button("field_package", tr("Phones…"), self._package),
        )
        stack_in(self, tools, self.state, self._send, self._settle, self.list)

    def show_team(self, incident: Incident, status: Status) -> None:
        self._hubs, count = status.hubs, sum(one.rule == "conflict" for one in status.findings)
        text = tr("{hub}: last synced {time}. Waiting to be sent: {count}.")
        lines = [
            text.format(hub=_short(one), time=incident.when(one.time) or "–", count=one.waiting) for one in self._hubs
        ]
        self.state.setText("\n".join(lines) or tr("This workstation works alone. To share the incident, choose a hub."))
        self.state.setToolTip("\n".join(one.address.text for one in self._hubs))
        self._send.setVisible(any(one.address.kind == SERVICE for one in self._hubs))
        self._settle.setText(f"{tr('Settle conflicts')} ({count})")
        self._settle.setVisible(bool(count))
        self.list.clear()
        for one in [event for hub in self._hubs for event in hub.events][: -_LISTED - 1 : -1]:
            self.list.addItem(
                f"{one.subject}: {one.change}\n{', '.join(filter(None, (one.author, incident.when(one.time))))}"
            )

    def choose_hub(self) -> None:
        incident = self._runner.watcher.incident
        if incident and self._commands.panel.background.is_free():
            usual = f"{incident.naming_context.year}_{incident.naming_context.name}"
            self._told(self._commands.run_form(HubForm(algorithm("sync"), self, usual).finish()))

    def sync(self) -> None:
        """What is drastic is shown first: a mass delete, and whatever goes to a feature service."""
        if not self._hubs:
            self.choose_hub()
        elif self._commands.panel.background.is_free():
            is_sent = not self._send.isHidden() and self._send.isChecked()
            results = self._runner.run("sync", on_failure=self._ask_about_deletes)
            self._told(results)
            if results and is_sent:
                self._send_to_the_service(next(one for one in self._hubs if one.address.kind != HUB).address.text)

    def _ask_about_deletes(self, error: str) -> dict[str, Any] | None:
        """Other parameters to try, or None where the error is of another kind."""
        if "DELETES" not in error:
            return None
        box = QMessageBox(
            QMessageBox.Icon.Warning,
            "Fireline",
            error.partition(". ")[0] + ".",
            QMessageBox.StandardButton.Cancel,
            self,
        )
        roles = QMessageBox.ButtonRole
        choices = {
            box.addButton(tr("Get them back"), roles.AcceptRole): "restore",
            box.addButton(tr("Delete them"), roles.DestructiveRole): "send",
        }
        box.exec()
        return {"DELETES": choices[box.clickedButton()]} if box.clickedButton() in choices else {}

    def _send_to_the_service(self, address: str) -> None:
        seen = self._runner.run("sync", HUB=address, SEND=True, PREVIEW=True)
        if not seen or not seen["SENT"]:
            self._told(seen)
            return
        text = tr("Send {count} features to {url}? What is sent cannot be taken back.").format(
            count=seen["SENT"], url=address
        )
        public = f"{tr('Public once they are sent')}: {seen['PUBLIC'][:_NAMED] or tr('none')}"
        open_file(seen["REPORT"])
        if self._runner.agrees(f"{text}\n\n{public}"):
            self._told(self._runner.run("sync", on_failure=self._ask_about_deletes, HUB=address, SEND=True))

    def _told(self, results: dict[str, Any] | None) -> None:
        if results:
            links = {
                tr("Report"): results["REPORT"],
                **({tr("Settle conflicts"): self.settle} if results["CONFLICTS"] else {}),
            }
            self._runner.tell(
                tr("Sent: {sent}. Received: {received}.").format(sent=results["SENT"], received=results["RECEIVED"]),
                links,
            )

    def settle(self) -> None:
        incident = self._runner.watcher.incident
        if incident and self._runner.edits_are_saved():
            work = lambda _: conflicts.listed(Incident(incident.folder, incident.db.path))  # noqa: E731
            if found := self._runner.call(tr("Conflicts"), work):
                dialog = ConflictsDialog(self._runner, found)
                dialog.exec()
                dialog.deleteLater()

    def _package(self) -> None:
        folder = QFileDialog.getExistingDirectory(
            self, tr("Make a field package"), algorithm_form.remembered("packages")
        )
        if folder and (made := self._runner.run("fieldpackage", DESTINATION=folder)):
            algorithm_form.remember("packages", folder)
            text = tr("Copy the folder {name} to one phone.").format(name=Path(made["FOLDER"]).name)
            self._runner.tell(text, {tr("Folder"): partial(open_file, folder)})


def _short(hub: Standing) -> str:
    parts = hub.address.text.replace("\\", "/").split("/")
    return parts[-2] if hub.address.kind == SERVICE else parts[-1]
