"""Working as a team: syncing with the incident's hubs, joining one, and what the panel shows of them."""

from __future__ import annotations

import json
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import NamedTuple

from ..common.errors import Cancelled, FirelineError
from ..common.text import tr
from ..exchange.syncing import field_package, records
from ..exchange.syncing.arcgis import feature_service
from ..exchange.syncing.arcgis.session import ServiceSession
from ..exchange.syncing.features import Features
from ..exchange.syncing.hubs import hub, postgres_hub
from ..exchange.syncing.hubs.file_hub import FileHub
from ..exchange.syncing.hubs.postgres_hub import PostgresHub
from ..exchange.syncing.hubs.session import Session, unsent
from ..exchange.syncing.options import SyncOptions
from ..exchange.syncing.outcome import Event, SyncOutcome, counted, event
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

HUB, SERVICE = "hub", "feature service"  # settings; an incident may have one of each


class Address(NamedTuple):
    text: str
    login: str = ""  # the id of a configuration in QGIS's authentication manager
    link: str = ""  # the name of its base

    @property
    def kind(self) -> str:
        return SERVICE if feature_service.is_address(self.text) else HUB


class Standing(NamedTuple):
    address: Address
    time: str
    waiting: int
    events: list[Event]


def remembered(incident: Incident) -> list[Address]:
    return [Address(*json.loads(text)) for kind in (HUB, SERVICE) if (text := incident.setting(kind))]


def standings(incident: Incident) -> list[Standing]:
    found = []
    for address in remembered(incident):
        link = SyncBase(incident, address.link)
        notes = link.notes
        waiting = notes.get("waiting", 0)
        if address.kind == HUB:
            with incident.db.reading():
                going = unsent(Features(incident, may_write=False), link, notes.get("sees_all", True))
            waiting = counted(event(key, going.before.get(key), doc, "", "") for key, doc in going.docs.items())
        found.append(Standing(address, notes.get("time", ""), waiting, list(map(Event._make, notes.get("events", ())))))
    return found


@contextmanager
def _opened(address: Address, may_start: bool) -> Iterator[hub.Hub]:
    if postgres_hub.is_address(address.text):
        with closing(PostgresHub(address.text, address.login)) as server:
            yield server
    elif "://" in address.text:
        raise FirelineError(
            tr("'{value}' is not the address of a database.").format(value=postgres_hub.without_password(address.text)),
            tr("Write it as postgresql://server/database or as service=NAME."),
        )
    else:
        yield FileHub(Path(address.text).expanduser().resolve(), may_start)


def _refuse_a_second_hub(incident: Incident, name: str) -> None:
    """A slip in its name would split the team in two."""
    for old in (one.text for one in remembered(incident) if one.kind == HUB and Path(one.text).is_file()):
        raise FirelineError(
            tr("There is no hub at {path}.").format(path=name),
            tr("This incident's hub is {path}. To move it, or to give it up, move that file first.").format(path=old),
        )


def _with_hub(incident: Incident, address: Address, wish: SyncOptions, is_new: bool, progress: Progress) -> SyncOutcome:
    with _opened(address, is_new) as opened:
        if isinstance(opened, FileHub) and opened.about() is None:
            _refuse_a_second_hub(incident, opened.name)
        session = Session(incident, opened, wish, progress)
        link = session.run()
        if isinstance(opened, PostgresHub) and wish.send and not wish.preview:
            opened.open_to_the_team()
    if postgres_hub.is_address(address.text) and opened.name != address.text:
        text = tr("The password is not remembered. Keep it in QGIS's authentication manager or in a service file.")
        session.outcome.warnings.append(text)
    if not wish.preview:
        incident.remember(HUB, json.dumps(Address(opened.name, address.login, link)))
    return session.outcome


def _with_service(incident: Incident, address: Address, wish: SyncOptions, progress: Progress) -> SyncOutcome:
    url = feature_service.checked_address(address.text)
    session = ServiceSession(incident, url, Client(progress, login=address.login, tries=3), wish, progress)
    session.run()
    if not wish.preview:
        incident.remember(SERVICE, json.dumps(Address(url, address.login, url)))
    return session.outcome


def sync(incident: Incident, given: Address, send: bool | None, wish: SyncOptions, progress: Progress) -> SyncOutcome:
    """With the given hub, or else with those that are remembered. Only an outright `send` writes to a service."""
    known, total = remembered(incident), SyncOutcome()
    same = next((one for one in known if one.text == given.text.rstrip("/")), None)
    addresses = [given._replace(login=given.login or (same.login if same else ""))] if given.text else known
    if not addresses:
        raise FirelineError(
            tr("The incident has no hub yet."),
            tr("Give a file on a stick or a shared drive, a PostgreSQL database, or a feature service."),
        )
    if len(addresses) > 1 and not wish.preview:
        addresses = [*addresses, addresses[0]]  # so that the team gets what the service brought
    try:
        for address, part in progress.each(addresses):
            if address.kind == SERVICE:
                outcome = _with_service(incident, address, wish._replace(send=bool(send)), part)
            else:
                is_new = bool(given.text) and same is None and (send is not False or wish.preview)
                outcome = _with_hub(incident, address, wish._replace(send=send is not False), is_new, part)
            for name, items in vars(outcome).items():
                getattr(total, name).extend(items)
    finally:
        incident.reload()
    return total


def before_closing(incident: Incident, progress: Progress) -> None:
    """A hub that does not answer never stops the maps."""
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
    progress.warn(*_waiting_conflicts(incident))


def _waiting_conflicts(incident: Incident) -> list[str]:
    count = len(incident.db.ids(schema.CONFLICTS))
    return [tr("Conflicts that wait for a choice: {count}. They are among the findings.").format(count=count)] * bool(
        count
    )


def report_of(incident: Incident, title: str, outcome: SyncOutcome) -> Report:
    report = Report(title, incident)
    report.text(
        tr("Sent: {sent}. Received: {received}.").format(sent=counted(outcome.sent), received=counted(outcome.received))
    )
    report.warn(*dict.fromkeys(outcome.warnings), *_waiting_conflicts(incident))
    report.section(tr("Public once they are sent"), (), [(name,) for name in outcome.made_public], LISTED)
    parts = {tr("Received"): outcome.received, tr("Sent"): outcome.sent, tr("Waiting to be sent"): outcome.waiting}
    for heading, events in parts.items():
        rows = [(incident.when(one.time), *one[1:4]) for one in events[: LISTED + 1] if one.change]
        report.section(heading, (tr("Time"), tr("Author"), tr("Feature"), tr("Changes")), rows)
    return report


def join(address: Address, root: Path, typed: Row, progress: Progress) -> Incident:
    if address.kind == SERVICE:
        raise FirelineError(
            tr("A feature service holds many fires, so it cannot be joined."),
            tr("Create the incident with its IRWIN id, and then sync it with the service."),
        )
    with _opened(address, may_start=False) as opened:
        about = hub.checked(opened.about(), opened.name)
        body = opened.body_of(records.DETAILS) if about else None
    if about is None or body is None:
        raise FirelineError(
            tr("There is no incident at {path} yet.").format(path=opened.name),
            tr("Sync one workstation with it first."),
        )
    with new_incident(
        root, editions.edition(about.edition), {**json.loads(body), **checked_details(typed)}
    ) as incident:
        incident.db.delete(schema.LOG, incident.db.rows(schema.LOG))
        progress.warn(*_with_hub(incident, address, SyncOptions(send=False), False, progress.part(0, 0.9)).warnings)
        save_project(incident)
    return incident


def take_back(incident: Incident, path: Path, preview: bool, progress: Progress) -> tuple[field_package.Returned, Path]:
    outcome = field_package.take_back(incident, path, preview, progress)
    report = report_of(incident, tr("Import preview") if preview else tr("Import"), outcome)
    progress.warn(*report.warnings)
    return outcome, report.file(incident, "import") if outcome.received and not preview else report.show()


def approve(incident: Incident, wanted: str, progress: Progress) -> int:
    """The feature with that GUID, or all that came from phones and wait for review."""
    with journal.step(incident, tr("the approval")):
        rows = [
            row for row in field_package.unreviewed(incident) if not wanted or row["GeometryID"] == find_guid(wanted)
        ]
        for row in rows:
            values = {"Label": without_status(row["Label"]), "FeatureStatus": "Approved", "DateCurrent": clock.stamp()}
            incident.db.amend(row["layer"], row, {n: v for n, v in values.items() if n in row["layer"].by_name})
        if rows:
            progress.warn(*reconcile_edits(incident))
            incident.log("import", f"Approved features from the field: {len(rows)}")
    return len(rows)
