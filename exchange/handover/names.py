"""Builds a standard file name from parts as a person types them."""

from __future__ import annotations

from datetime import datetime

from qgis.core import QgsCoordinateReferenceSystem

from ...common.errors import FirelineError, choose
from ...common.text import tr
from ...incident.incident import Incident
from ...standards import dates, pages
from ...standards.naming.check import check_name
from ...standards.naming.parts import slug
from ...standards.rules import ERROR
from ...toolkit import clock, shapes

# By a word in the kind of name; the first that fits counts.
_USUAL_EXTENSIONS = {
    "project": "qgz",
    "data": "gpkg",
    "export": "zip",
    "theme": "shp",
    "gps": "gpx",
    "map": "pdf",
    "document": "pdf",
}
_FREE_TEXT_PARTS = ("product", "data", "source", "contents", "tool")
_ORIENTATION_LETTERS = 4  # "land" or "port"


def build_name(incident: Incident, kind: str, typed: dict[str, str]) -> str:
    """Returns the name of a file of that kind, or fails if it would break the standard.

    `typed` has each of the algorithm's parameters, by its name in lower case. Any may be blank.
    """
    moment = _moment(incident, typed["date"], typed["time"])
    parts = {name: slug(typed[name]) for name in _FREE_TEXT_PARTS}
    parts["date"] = f"{moment:%Y%m%d}"
    parts["time"] = f"{moment:%H%M}"
    parts["number"] = typed["number"]
    parts["page"] = incident.edition.naming.page(pages.page(typed["page"])) if typed["page"] else ""
    parts["orient"] = pages.orientation(typed["orientation"])[:_ORIENTATION_LETTERS] if typed["orientation"] else ""
    if typed["shift"]:
        day = clock.moment(typed["shift_date"], incident.zone, "SHIFT_DATE") if typed["shift_date"] else moment
        parts["shift"] = incident.edition.naming.shift(day.date(), choose(typed["shift"], pages.SHIFTS, "SHIFT"))
    geometry = _geometry_code(incident, typed["geometry"])
    crs = _crs_code(incident, kind, typed["crs"])
    extension = slug(typed["extension"]) or _usual_extension(kind)
    name = incident.file_name(kind, extension, geometry=geometry, crs=crs, **parts)
    for problem in check_name(name, incident.naming_context, (kind,)).problems:
        if problem.severity == ERROR:
            raise FirelineError(f"{name}: {problem.text}", tr("Correct that part."))
    return name


def _moment(incident: Incident, typed_date: str, typed_time: str) -> datetime:
    """Returns the local time for the name, which is now unless a date or a time was typed."""
    moment = incident.local(clock.moment(typed_date, incident.zone, "DATE") if typed_date else None)
    if not typed_time:
        return moment
    try:
        return dates.at_clock(moment, typed_time.zfill(len("hhmm")))
    except ValueError as error:
        raise FirelineError(
            tr("The time '{value}' is not a real time as hhmm.").format(value=typed_time), tr("Write it as 2120.")
        ) from error


def _geometry_code(incident: Incident, typed: str) -> str:
    """Takes either the standard's code or a word such as "polygon"."""
    codes = incident.edition.naming.geometry_codes
    if not typed or typed in codes.values():
        return typed
    return codes[choose(typed, codes, "GEOMETRY")]


def _crs_code(incident: Incident, kind: str, typed: str) -> str:
    """Takes either the standard's code or an id such as EPSG:26910. A name that needs one gets the incident's."""
    naming = incident.edition.naming
    if ":" in typed:
        return shapes.crs_code(naming, QgsCoordinateReferenceSystem(typed))
    if not typed and "crs" in naming.rules[kind].forms[0].split():
        return shapes.crs_code(naming, incident.crs)
    return typed


def _usual_extension(kind: str) -> str:
    for word, extension in _USUAL_EXTENSIONS.items():
        if word in kind:
            return extension
    return ""
