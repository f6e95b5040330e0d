"""Working as a team: syncing with the incident's hubs, joining one, and what the panel shows of them."""

from __future__ import annotations

import json
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import NamedTuple

from ..common.errors import Cancelled, FirelineError
from ..common.text import tr
from ..exchange.syncing import field_package
from ..exchange.syncing.arcgis import feature_service
from ..exchange.syncing.arcgis.session import ServiceSession
from ..exchange.syncing.features import Features
from ..exchange.syncing.hubs import postgres_hub
from ..exchange.syncing.hubs.file_hub import FileHub
from ..exchange.syncing.hubs.hub import Hub, read_about
from ..exchange.syncing.hubs.postgres_hub import PostgresHub
from ..exchange.syncing.hubs.push import find_unsent
from ..exchange.syncing.hubs.session import Session
from ..exchange.syncing.keys import DETAILS_KEY
from ..exchange.syncing.options import SyncOptions
from ..exchange.syncing.outcome import Event, SyncOutcome, count_changes
from ..exchange.syncing.package_merge import PackageOutcome
from ..exchange.syncing.sync_base import SyncBase
from ..fire.reconcile import reconcile_edits
from ..incident import journal, schema
from ..incident.create import checked_details, new_incident
from ..incident.incident import Incident
from ..incident.report import LISTED, Report
from ..standards import editions
from ..standards.identifiers import find_guid
from ..standards.labels import without_status
from ..standards.model import Row
from ..toolkit import clock, failures
from ..toolkit.network import Client
from ..toolkit.progress import Progress
from .editing import save_project

# The two kinds of address, and the names of the settings that hold them. An incident may have one of each.
HUB = "hub"
SERVICE = "feature service"


class Address(NamedTuple):
    """Where a hub or a feature service is. A setting stores it as a list, so its fields keep their order."""

    text: str  # a path, a database's address or a URL
    login: str = ""  # the id of a configuration in QGIS's authentication manager
    base_name: str = ""  # the name of its `SyncBase`, once it has been synced with

    @property
    def kind(self) -> str:
        return SERVICE if feature_service.is_address(self.text) else HUB


class HubStatus(NamedTuple):
    """How the incident stands with one hub or service, as far as can be told without asking it."""

    address: Address
    time: str  # of the last sync
    waiting: int  # how many changes have not been sent
    events: list[Event]  # the latest changes, oldest first


def remembered(incident: Incident) -> list[Address]:
    """Returns the addresses that the incident has been synced with, its hub's first."""
    settings = [incident.setting(kind) for kind in (HUB, SERVICE)]
    return [Address(*json.loads(text)) for text in settings if text]


def hub_statuses(incident: Incident) -> list[HubStatus]:
    return [_standing(incident, address) for address in remembered(incident)]


def _standing(incident: Incident, address: Address) -> HubStatus:
    base = SyncBase(incident, address.base_name)
    notes = base.notes
    if address.kind == HUB:
        with incident.db.reading():
            unsent = find_unsent(Features(incident, may_write=False), base, notes.get("sees_all", True))
        waiting = count_changes(unsent.events(author="", time=""))
    else:
        waiting = notes.get("waiting", 0)
    events = [Event(*stored) for stored in notes.get("events", ())]
    return HubStatus(address, notes.get("time", ""), waiting, events)


def sync(
    incident: Incident, given: Address, send: bool | None, options: SyncOptions, progress: Progress
) -> SyncOutcome:
    """Syncs with the given address or, if that is blank, with those that are remembered.

    `send` is None if the user did not say. A hub is then sent to, but a service is only read.
    """
    known = remembered(incident)
    same = next((address for address in known if address.text == given.text.rstrip("/")), None)
    if same and not given.login:
        given = given._replace(login=same.login)
    addresses = [given] if given.text else known
    if not addresses:
        raise FirelineError(
            tr("The incident has no hub yet."),
            tr("Give a file on a stick or a shared drive, a PostgreSQL database, or a feature service."),
        )
    if len(addresses) > 1 and not options.preview:
        addresses = [*addresses, addresses[0]]  # the hub again, so that the team gets what the service brought
    service_options = options._replace(send=bool(send))
    hub_options = options._replace(send=send is not False)
    is_new_address = bool(given.text) and same is None
    may_start = is_new_address and (hub_options.send or options.preview)
    total = SyncOutcome()
    try:
        for address, part in progress.each(addresses):
            if address.kind == SERVICE:
                total.include(_sync_with_service(incident, address, service_options, part))
            else:
                total.include(_sync_with_hub(incident, address, hub_options, part, may_start=may_start))
    finally:
        incident.reload()
    return total


@contextmanager
def _open_hub(address: Address, may_start: bool) -> Iterator[Hub]:
    if postgres_hub.is_address(address.text):
        with closing(PostgresHub(address.text, address.login)) as hub:
            yield hub
    elif "://" in address.text:
        raise postgres_hub.not_an_address(postgres_hub.without_password(address.text))
    else:
        yield FileHub(Path(address.text).expanduser().resolve(), may_start)


def _sync_with_hub(
    incident: Incident, address: Address, options: SyncOptions, progress: Progress, may_start: bool
) -> SyncOutcome:
    with _open_hub(address, may_start) as hub:
        if isinstance(hub, FileHub) and hub.about() is None:
            _refuse_second_hub(incident, hub.name)
        session = Session(incident, hub, options, progress)
        hub_id = session.run()
        if isinstance(hub, PostgresHub) and options.really_sends:
            hub.open_to_the_team()
    if postgres_hub.is_address(address.text) and hub.name != address.text:
        text = tr("The password is not remembered. Keep it in QGIS's authentication manager or in a service file.")
        session.outcome.warnings.append(text)
    if not options.preview:
        incident.remember(HUB, json.dumps(Address(hub.name, address.login, base_name=hub_id)))
    return session.outcome


def _refuse_second_hub(incident: Incident, new_path: str) -> None:
    """Refuses to start a hub while the incident's own is at hand. A slip in its name would split the team in two."""
    for address in remembered(incident):
        if address.kind == HUB and Path(address.text).is_file():
            remedy = tr("This incident's hub is {path}. To move it, or to give it up, move that file first.")
            raise FirelineError(
                tr("There is no hub at {path}.").format(path=new_path), remedy.format(path=address.text)
            )


def _sync_with_service(incident: Incident, address: Address, options: SyncOptions, progress: Progress) -> SyncOutcome:
    url = feature_service.checked_address(address.text)
    client = Client(progress, login=address.login, tries=3)
    session = ServiceSession(incident, url, client, options, progress)
    session.run()
    if not options.preview:
        incident.remember(SERVICE, json.dumps(Address(url, address.login, base_name=url)))
    return session.outcome


def before_closing(incident: Incident, progress: Progress) -> None:
    """Syncs before a shift is closed. A hub that does not answer never stops the maps."""
    for address, part in progress.each(remembered(incident)):
        try:
            warnings = sync(incident, address, None, SyncOptions(), part).warnings
        except Cancelled:
            raise
        except (FirelineError, OSError) as error:
            text = tr("The shift was closed without syncing, so the maps may lack the team's edits.")
            warnings = [f"{text} {failures.explain(error)}"]
        incident.notices += warnings
        progress.warn(*warnings)
    progress.warn(*_conflict_warnings(incident))


def _conflict_warnings(incident: Incident) -> list[str]:
    count = len(incident.db.ids(schema.CONFLICTS))
    if not count:
        return []
    return [tr("Conflicts that wait for a choice: {count}. They are among the findings.").format(count=count)]


def report_of(incident: Incident, title: str, outcome: SyncOutcome) -> Report:
    """Builds the page that lists what a sync sent and received."""
    report = Report(title, incident)
    summary = tr("Sent: {sent}. Received: {received}.")
    report.text(summary.format(sent=count_changes(outcome.sent), received=count_changes(outcome.received)))
    report.warn(*dict.fromkeys(outcome.warnings), *_conflict_warnings(incident))
    report.section(tr("Public once they are sent"), (), [(name,) for name in outcome.made_public], LISTED)
    sections = {tr("Received"): outcome.received, tr("Sent"): outcome.sent, tr("Waiting to be sent"): outcome.waiting}
    for heading, events in sections.items():
        listed = [event for event in events[: LISTED + 1] if event.change]
        rows = [(incident.when(event.time), event.author, event.subject, event.change) for event in listed]
        report.section(heading, (tr("Time"), tr("Author"), tr("Feature"), tr("Changes")), rows)
    return report


def join(address: Address, root: Path, typed: Row, progress: Progress) -> Incident:
    """Makes a new copy of a hub's incident under `root`. `typed` has this workstation's own details."""
    if address.kind == SERVICE:
        raise FirelineError(
            tr("A feature service holds many fires, so it cannot be joined."),
            tr("Create the incident with its IRWIN id, and then sync it with the service."),
        )
    with _open_hub(address, may_start=False) as hub:
        about = read_about(hub)
        details_json = hub.body_of(DETAILS_KEY) if about else None
    if about is None or details_json is None:
        raise FirelineError(
            tr("There is no incident at {path} yet.").format(path=hub.name),
            tr("Sync one workstation with it first."),
        )
    edition = editions.edition(about.edition)
    details = {**json.loads(details_json), **checked_details(typed)}
    with new_incident(root, edition, details) as incident:
        incident.db.delete(schema.LOG, incident.db.rows(schema.LOG))  # the team's log comes with the sync
        outcome = _sync_with_hub(incident, address, SyncOptions(send=False), progress.part(0, 0.9), may_start=False)
        progress.warn(*outcome.warnings)
        save_project(incident)
    return incident


def take_back(incident: Incident, path: Path, preview: bool, progress: Progress) -> tuple[PackageOutcome, Path]:
    """Takes back field packages. Returns what that did, and the path of its report."""
    outcome = field_package.take_back(incident, path, preview, progress)
    report = report_of(incident, tr("Import preview") if preview else tr("Import"), outcome)
    progress.warn(*report.warnings)
    if outcome.received and not preview:
        return outcome, report.file(incident, "import")
    return outcome, report.show()


def approve(incident: Incident, wanted: str, progress: Progress) -> int:
    """Approves the feature from a phone that has that GUID or, if it is blank, all of them. Returns how many."""
    with journal.step(incident, tr("the approval")):
        rows = field_package.unreviewed(incident)
        if wanted:
            rows = [row for row in rows if row["GeometryID"] == find_guid(wanted)]
        for row in rows:
            layer = row["layer"]
            values = {"Label": without_status(row["Label"]), "FeatureStatus": "Approved", "DateCurrent": clock.stamp()}
            incident.db.amend(layer, row, {name: value for name, value in values.items() if name in layer.by_name})
        if rows:
            progress.warn(*reconcile_edits(incident))
            incident.log("import", f"Approved features from the field: {len(rows)}")
    return len(rows)
