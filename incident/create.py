"""Starts an incident, and changes its details."""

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

# Details that are copied into a field of every feature, and so must fit its width.
_FIELD_OF_DETAIL = {
    "IncidentName": "IncidentName",
    "Author": "CreateName",
    "IMTName": "IMTName",
    "ContactEmail": "ContactEmail",
    "ContactPhone": "ContactPhone",
}
_REQUIRED_DETAILS = ("IncidentName", "UnitID", "LocalIncidentID", "TimeZone")
_AUTHOR_FIELDS = ("CreateName", "EditName")


def checked_details(typed: Row) -> Row:
    """Returns the details that were given, in their standard form. Raises if any is wrong."""
    details = {key: " ".join(as_text(value).split()) for key, value in typed.items() if as_text(value)}
    for key, field in _FIELD_OF_DETAIL.items():
        if len(details.get(key, "")) > FIELDS[field].width:
            raise FirelineError(
                tr("'{value}' is too long for {field}.").format(value=details[key], field=field),
                tr("The standard allows {width} characters.").format(width=FIELDS[field].width),
            )
    if "IncidentName" in details and not fold(details["IncidentName"]):
        raise FirelineError(
            tr("The name '{value}' has no letter or digit.").format(value=details["IncidentName"]),
            tr("Give the incident's official name."),
        )
    parsers: dict[str, Callable[[str], object]] = {
        "UnitID": identifiers.unit_id,
        "LocalIncidentID": identifiers.local_id,
        "TimeZone": _time_zone,
        "GACC": _gacc,
        "EventCategory": events.category,
        "IRWINID": _irwin_id,
        "CRS": _projected_crs,
        "Year": _year,
    }
    checked: Row = {key: parsers.get(key, str)(value) for key, value in details.items()}
    if "EventCategory" in checked:
        checked["EventKind"] = events.KIND_OF[checked["EventCategory"]]
    return checked


def _time_zone(text: str) -> str:
    return clock.zone(zones.iana_name(text)).name


def _gacc(text: str) -> str:
    return choose(GACC_SPELLINGS.get(text.upper(), text), GACCS, "GACC")


def _irwin_id(text: str) -> str:
    guid = identifiers.find_guid(text)
    if guid is None:
        raise FirelineError(
            tr("The IRWIN id '{value}' is not a GUID.").format(value=text), tr("Copy it again from IRWIN.")
        )
    return guid


def _projected_crs(text: str) -> str:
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
    """Yields an incident to fill. It takes its name under `root` only when the block has finished."""
    identity = _identity_row(edition, details)
    root = root.expanduser().resolve()
    name_parts = {"year": str(identity["Year"]), "name": edition.naming.name(identity["IncidentName"])}
    target = root / edition.naming.build("incident_folder", name_parts)
    if root.is_dir() and any(other.name.lower() == target.name.lower() for other in root.iterdir()):
        raise already_exists(target)
    with files.scratch(root) as work:
        folder = work / target.name
        incident = _create_in(folder, edition, identity)
        yield incident
        if not files.place(folder, target):
            raise already_exists(target)
        incident.db.path = target / incident.relative(incident.db.path)
        incident.folder = target


def _identity_row(edition: Edition, details: Row) -> Row:
    """Returns the row of the table Incident. Unless the details say otherwise, it is a wildfire of this year."""
    for key in _REQUIRED_DETAILS:
        if not fold(as_text(details.get(key))):
            raise FirelineError(tr("The incident needs its {field}.").format(field=key), tr("Fill it in."))
    year = clock.now().astimezone(clock.zone(details["TimeZone"])).year
    row = {"Year": year, "EventKind": "FI", "EventCategory": "WF", "IsSample": 0, **details}
    row.update(FormatVersion=schema.FORMAT_VERSION, Edition=edition.key)
    events.check_change(row["EventCategory"], row["EventCategory"], row["IncidentName"])
    return row


def _create_in(folder: Path, edition: Edition, identity: Row) -> Incident:
    for name in edition.core_folders:
        (folder / name).mkdir(parents=True)
    # The master's own name follows from the details, which can be read only once it exists.
    draft = folder.parent / "master.gpkg"
    schema.create(draft, schema.everything(edition))
    database = Database(draft)
    database.insert(schema.IDENTITY, [identity])
    database.insert(schema.STATE, [{}])
    database.insert(CHOICES, choice_rows())
    incident = Incident(folder, draft)
    incident.db.path = incident.path("data") / incident.file_name("master_data", "gpkg")
    disk.move(draft, incident.db.path)
    incident.remember(MASTER, incident.db.path.name)
    incident.remember(STYLES_RENEWED, "yes")
    incident.log("start", f"Started {incident.title} under {edition.title}")
    return incident


def already_exists(target: Path) -> FirelineError:
    return FirelineError(
        tr("{path} already exists, and Fireline never overwrites an incident.").format(path=target),
        tr("Choose another folder, or move that one away first."),
    )


def change_details(incident: Incident, typed: Row, progress: Progress) -> Row:
    """Changes the given details, in the features too, and returns those that differed."""
    changes = {key: value for key, value in checked_details(typed).items() if value != incident.details[key]}
    if "EventCategory" in changes or "IncidentName" in changes:
        after = {**incident.details, **changes}
        old_category = incident.details["EventCategory"]
        for warning in events.check_change(old_category, after["EventCategory"], after["IncidentName"]):
            progress.warn(warning)
    old_identity = incident.identity_values()
    old_naming = incident.naming_context
    with incident.db.transaction():
        incident.update(changes)
        if incident.naming_context != old_naming:
            former_names = incident.setting(FORMER_NAMES) or ""
            incident.remember(FORMER_NAMES, f"{former_names} {old_naming.name} {old_naming.number}")
            progress.warn(tr("New files take the new name. To rename the old ones, run Check names with renaming on."))
        _update_features(incident, old_identity)
        if "Author" in changes:
            old_author = old_identity["ContactName"] or "nobody"
            incident.log("handover", f"Handed over from {old_author} to {changes['Author']}")
        other_details = sorted(set(changes) - {"Author"})
        if other_details:
            incident.log("details", "Changed " + ", ".join(other_details))
    return changes


def _update_features(incident: Incident, old_identity: Row) -> None:
    """Features that carried the old identity, or none, take the new one. Who made them stays."""
    changed = {name: value for name, value in incident.identity_values().items() if value != old_identity[name]}
    if not changed:
        return

    def follows(row: Row, name: str) -> bool:
        if not row[name]:
            return True
        return name not in _AUTHOR_FIELDS and fold(row[name]) == fold(old_identity[name] or "")

    for layer in incident.edition.event_layers:
        for row in incident.db.rows(layer):
            values = {name: value for name, value in changed.items() if follows(row, name)}
            if values:
                incident.db.update(layer, row["fid"], values)
