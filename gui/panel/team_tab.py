"""The Team tab: who changed what, what is waiting, and one button to sync."""

from __future__ import annotations

from functools import partial
from pathlib import Path

from qgis.PyQt.QtWidgets import QCheckBox, QFileDialog, QListWidget, QMessageBox, QWidget

from ...common.text import tr
from ...exchange.syncing import conflicts
from ...incident.incident import Incident
from ...workflows.status import Status
from ...workflows.team import HUB, SERVICE, HubStatus
from ..dialogs.conflicts import ConflictsDialog
from ..dialogs.hub_form import HubForm
from ..support.runner import Results, create_algorithm
from ..support.settings import remember, remembered
from ..support.widgets import Slot, button, open_file, plain_label, row, stack_in
from .commands import Commands, reopened

_MOST_CHANGES = 100  # in the list
_MOST_NAME_CHARACTERS = 600  # in a question that names features


def _short_name(hub: HubStatus) -> str:
    """Returns the last part of a hub's address or, for a feature service, the part before that."""
    parts = hub.address.text.replace("\\", "/").split("/")
    return parts[-2] if hub.address.kind == SERVICE else parts[-1]


def _describe(hub: HubStatus, incident: Incident) -> str:
    text = tr("{hub}: last synced {time}. Waiting to be sent: {count}.")
    return text.format(hub=_short_name(hub), time=incident.when(hub.time) or "–", count=hub.waiting)


class TeamTab(QWidget):
    """Syncs with the team's hub and feature service, settles conflicts and makes field packages."""

    def __init__(self, commands: Commands) -> None:
        super().__init__()
        self._commands = commands
        self._runner = commands.runner
        self._hubs: list[HubStatus] = []
        self.summary = plain_label()
        self.list = QListWidget(objectName="changes", minimumHeight=60, wordWrap=True)
        self.list.setAlternatingRowColors(True)
        self._send_box = QCheckBox(tr("Also send to the feature service"), objectName="send", visible=False)
        self._settle_button = button("settle", tr("Settle conflicts"), self.settle_conflicts)
        buttons = row(
            button("sync", tr("Sync"), self.sync),
            button("hub", tr("Hub…"), self.choose_hub),
            button("field_package", tr("Phones…"), self._make_field_package),
        )
        stack_in(self, buttons, self.summary, self._send_box, self._settle_button, self.list)

    def show_team(self, incident: Incident, status: Status) -> None:
        self._hubs = status.hubs
        summary = "\n".join(_describe(hub, incident) for hub in self._hubs)
        self.summary.setText(summary or tr("This workstation works alone. To share the incident, choose a hub."))
        self.summary.setToolTip("\n".join(hub.address.text for hub in self._hubs))
        self._send_box.setVisible(any(hub.address.kind == SERVICE for hub in self._hubs))
        conflict_count = len([finding for finding in status.findings if finding.rule == "conflict"])
        self._settle_button.setText(f"{tr('Settle conflicts')} ({conflict_count})")
        self._settle_button.setVisible(conflict_count > 0)
        self._list_changes(incident)

    def _list_changes(self, incident: Incident) -> None:
        """Lists the team's last changes, newest first."""
        events = []
        for hub in self._hubs:
            events += hub.events
        self.list.clear()
        for event in reversed(events[-_MOST_CHANGES:]):
            who_and_when = ", ".join(part for part in (event.author, incident.when(event.time)) if part)
            self.list.addItem(f"{event.subject}: {event.change}\n{who_and_when}")

    def choose_hub(self) -> None:
        """Asks for a hub, and syncs with it."""
        incident = self._runner.watcher.incident
        if incident and self._commands.panel.background.ensure_free():
            suggested_name = f"{incident.naming_context.year}_{incident.naming_context.name}"
            form = HubForm(create_algorithm("sync"), self, suggested_name)
            form.add_buttons()
            self._show_sync_results(self._commands.run_form(form))

    def sync(self) -> None:
        """Syncs. What is drastic is confirmed first: a mass delete, and whatever goes to a feature service."""
        if not self._hubs:
            self.choose_hub()
            return
        if not self._commands.panel.background.ensure_free():
            return
        sends_to_service = not self._send_box.isHidden() and self._send_box.isChecked()
        results = self._runner.run("sync", on_failure=self._ask_about_deletes)
        self._show_sync_results(results)
        if results and sends_to_service:
            service = next(hub for hub in self._hubs if hub.address.kind != HUB)
            self._send_to_the_service(service.address.text)

    def _ask_about_deletes(self, error: str) -> dict[str, str] | None:
        """Asks what to do about a mass delete that stopped the sync. It answers as the runner's OnFailure says."""
        if "DELETES" not in error:
            return None
        first_sentence = error.partition(". ")[0] + "."
        box = QMessageBox(QMessageBox.Icon.Warning, "Fireline", first_sentence, QMessageBox.StandardButton.Cancel, self)
        restore_button = box.addButton(tr("Get them back"), QMessageBox.ButtonRole.AcceptRole)
        delete_button = box.addButton(tr("Delete them"), QMessageBox.ButtonRole.DestructiveRole)
        box.exec()
        if box.clickedButton() is restore_button:
            return {"DELETES": "restore"}
        if box.clickedButton() is delete_button:
            return {"DELETES": "send"}
        return {}

    def _send_to_the_service(self, address: str) -> None:
        """Shows what would be sent to a feature service, and sends it if the user agrees."""
        preview = self._runner.run("sync", HUB=address, SEND=True, PREVIEW=True)
        if not preview or not preview["SENT"]:
            self._show_sync_results(preview)
            return
        template = tr("Send {count} features to {url}? What is sent cannot be taken back.")
        question = template.format(count=preview["SENT"], url=address)
        public_names = preview["PUBLIC"][:_MOST_NAME_CHARACTERS] or tr("none")
        open_file(preview["REPORT"])
        if self._runner.confirm(f"{question}\n\n{tr('Public once they are sent')}: {public_names}"):
            results = self._runner.run("sync", on_failure=self._ask_about_deletes, HUB=address, SEND=True)
            self._show_sync_results(results)

    def _show_sync_results(self, results: Results | None) -> None:
        if not results:
            return
        links: dict[str, str | Slot] = {tr("Report"): results["REPORT"]}
        if results["CONFLICTS"]:
            links[tr("Settle conflicts")] = self.settle_conflicts
        text = tr("Sent: {sent}. Received: {received}.").format(sent=results["SENT"], received=results["RECEIVED"])
        self._runner.show_outcome(text, links)

    def settle_conflicts(self) -> None:
        incident = self._runner.watcher.incident
        if not (incident and self._runner.ensure_edits_saved()):
            return
        unsettled = self._runner.call(tr("Conflicts"), lambda _: conflicts.list_conflicts(reopened(incident)))
        if unsettled:
            dialog = ConflictsDialog(self._runner, unsettled)
            dialog.exec()
            dialog.deleteLater()

    def _make_field_package(self) -> None:
        folder = QFileDialog.getExistingDirectory(self, tr("Make a field package"), remembered("packages"))
        if not folder:
            return
        results = self._runner.run("fieldpackage", DESTINATION=folder)
        if results:
            remember("packages", folder)
            text = tr("Copy the folder {name} to one phone.").format(name=Path(results["FOLDER"]).name)
            self._runner.show_outcome(text, {tr("Folder"): partial(open_file, folder)})
