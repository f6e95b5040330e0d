"""Starting an incident, and changing its details."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Callable

from qgis.core import QgsCoordinateReferenceSystem

from ..common.errors import FirelineError, choose
from ..common.text import as_text, fold, tr
from ..standards import identifiers, zones
from ..standards.edition import Edition
from ..standards.fields import FIELDS, GACC_SPELLINGS, GACCS
from ..standards.model import Row
from ..standards.records import events
from ..standards.records.report_elements import CHOICES, choice_rows
from ..toolkit import clock, disk, files
from ..toolkit.progress import Progress
from . import schema
from .database import Database
from .incident import FORMER_NAMES, MASTER, STYLES_RENEWED, Incident

_WIDTHS = {"IncidentName": "IncidentName", "Author": "CreateName", "IMTName": "IMTName"}
_WIDTHS.update(ContactEmail="ContactEmail", ContactPhone="ContactPhone")


def checked_details(typed: Row) -> Row:
    """The details that were given, in their standard form."""
    details = {key: " ".join(as_text(value).split()) for key, value in typed.items() if as_text(value)}
    for key, field in _WIDTHS.items():
        if len(details.get(key, "")) > FIELDS[field].width:
            raise FirelineError(
                tr("'{value}' is too long for {field}.").format(value=details[key], field=field),
                tr("The standard allows {width} characters.").format(width=FIELDS[field].width),
            )
    if not fold(details.get("IncidentName", "a")):
        raise FirelineError(
            tr("The name '{value}' has no letter or digit.").format(value=details["IncidentName"]),
            tr("Give the incident's official name."),
        )
    standard: dict[str, Callable[[str], object]] = {
        "UnitID": identifiers.unit_id,
        "LocalIncidentID": identifiers.local_id,
        "TimeZone": lambda text: clock.zone(zones.named(text)).name,
        "GACC": lambda text: choose(GACC_SPELLINGS.get(text.upper(), text), GACCS, "GACC"),
        "EventCategory": events.category,
        "IRWINID": _irwin_id,
        "CRS": _projected,
        "Year": _year,
    }
    checked: Row = {key: standard.get(key, str)(value) for key, value in details.items()}
    if "EventCategory" in checked:
        checked["EventKind"] = events.KIND_OF[checked["EventCategory"]]
    return checked


def _irwin_id(text: str) -> str:
    found = identifiers.find_guid(text)
    if found is None:
        raise FirelineError(
            tr("The IRWIN id '{value}' is not a GUID.").format(value=text), tr("Copy it again from IRWIN.")
        )
    return found


def _projected(text: str) -> str:
    crs = QgsCoordinateReferenceSystem(text)
    if not crs.isValid() or crs.isGeographic():
        raise FirelineError(
            tr("Maps need a projected coordinate system, and {value} is not one.").format(value=text[:60]),
            tr("Leave it out to get the fire's NAD83 UTM zone."),
        )
    return text


def _year(text: str) -> int:
    if not (text.isdigit() and 1900 <= int(text) <= 2099):
        raise FirelineError(tr("'{value}' is not a year.").format(value=text), tr("Give all four digits."))
    return int(text)


@contextmanager
def new_incident(root: Path, edition: Edition, details: Row) -> Iterator[Incident]:
    """An incident to fill. It takes its name under `root` only when the block has finished."""
    for key in ("IncidentName", "UnitID", "LocalIncidentID", "TimeZone"):
        if not fold(as_text(details.get(key))):
            raise FirelineError(tr("The incident needs its {field}.").format(field=key), tr("Fill it in."))
    year = clock.now().astimezone(clock.zone(details["TimeZone"])).year
    row = {"Year": year, "EventKind": "FI", "EventCategory": "WF", "IsSample": 0, **details}
    row.update(FormatVersion=schema.FORMAT_VERSION, Edition=edition.key)
    events.check_change(row["EventCategory"], row["EventCategory"], row["IncidentName"])
    root = root.expanduser().resolve()
    target = root / edition.naming.build(
        "incident_folder", {"year": str(row["Year"]), "name": edition.naming.name(row["IncidentName"])}
    )
    if root.is_dir() and any(other.name.lower() == target.name.lower() for other in root.iterdir()):
        raise already_exists(target)
    with files.scratch(root) as work:
        folder = work / target.name
        for name in edition.core_folders:
            (folder / name).mkdir(parents=True)
        draft = work / "master.gpkg"
        schema.create(draft, schema.everything(edition))
        Database(draft).insert(schema.IDENTITY, [row])
        Database(draft).insert(schema.STATE, [{}])
        Database(draft).insert(CHOICES, choice_rows())
        incident = Incident(folder, draft)
        incident.db.path = incident.path("data") / incident.file_name("master_data", "gpkg")
        disk.move(draft, incident.db.path)
        incident.remember(MASTER, incident.db.path.name)
        incident.remember(STYLES_RENEWED, "yes")
        incident.log("start", f"Started {incident.title} under {edition.title}")
        yield incident
        if not files.place(folder, target):
            raise already_exists(target)
        incident.db.path = target / incident.relative(incident.db.path)
        incident.folder = target


def already_exists(target: Path) -> FirelineError:
    return FirelineError(
        tr("{path} already exists, and Fireline never overwrites an incident.").format(path=target),
        tr("Choose another folder, or move that one away first."),
    )


def change_details(incident: Incident, typed: Row, progress: Progress) -> Row:
    """Changes the given details. Features that carried the old identity follow; who made them stays."""
    changes = {key: value for key, value in checked_details(typed).items() if value != incident.details[key]}
    if {"EventCategory", "IncidentName"} & set(changes):
        after = {**incident.details, **changes}
        for warning in events.check_change(
            incident.details["EventCategory"], after["EventCategory"], after["IncidentName"]
        ):
            progress.warn(warning)
    old, named = incident.identity_values(), incident.naming_context
    with incident.db.transaction():
        incident.update(changes)
        if incident.naming_context != named:
            incident.remember(FORMER_NAMES, f"{incident.setting(FORMER_NAMES) or ''} {named.name} {named.number}")
            progress.warn(tr("New files take the new name. To rename the old ones, run Check names with renaming on."))
        new = {name: value for name, value in incident.identity_values().items() if value != old[name]}
        for layer in incident.edition.event_layers:
            for row in incident.db.rows(layer) if new else ():
                following = {
                    name: value
                    for name, value in new.items()
                    if not row[name]
                    or (name not in ("CreateName", "EditName") and fold(row[name]) == fold(old[name] or ""))
                }
                if following:
                    incident.db.update(layer, row["fid"], following)
        if "Author" in changes:
            incident.log("handover", f"Handed over from {old['ContactName'] or 'nobody'} to {changes['Author']}")
        if set(changes) - {"Author"}:
            incident.log("details", "Changed " + ", ".join(sorted(set(changes) - {"Author"})))
    return changes
