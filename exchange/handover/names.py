"""A standard file name from parts as a person types them."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem

from ...common.errors import FirelineError, choose
from ...common.text import tr
from ...incident.incident import Incident
from ...standards import dates, pages
from ...standards.naming.check import check_name
from ...standards.naming.parts import slug
from ...standards.rules import ERROR
from ...toolkit import clock, shapes

_EXTENSIONS = {
    "project": "qgz",
    "data": "gpkg",
    "export": "zip",
    "theme": "shp",
    "gps": "gpx",
    "map": "pdf",
    "document": "pdf",
}


def build_name(incident: Incident, kind: str, typed: dict[str, str]) -> str:
    naming, needs = incident.edition.naming, incident.edition.naming.rules[kind].forms[0].split()
    moment = incident.local(clock.moment(typed["date"], incident.zone, "DATE") if typed["date"] else None)
    if typed["time"]:
        try:
            moment = dates.at_clock(moment, typed["time"].zfill(4))
        except ValueError as error:
            raise FirelineError(
                tr("The time '{value}' is not a real time as hhmm.").format(value=typed["time"]),
                tr("Write it as 2120."),
            ) from error
    parts = {name: slug(typed[name]) for name in ("product", "data", "source", "contents", "tool")}
    parts.update(date=f"{moment:%Y%m%d}", time=f"{moment:%H%M}", number=typed["number"])
    parts["page"] = typed["page"] and naming.page(pages.page(typed["page"]))
    parts["orient"] = typed["orientation"] and pages.orientation(typed["orientation"])[:4]
    if typed["shift"]:
        day = clock.moment(typed["shift_date"], incident.zone, "SHIFT_DATE") if typed["shift_date"] else moment
        parts["shift"] = naming.shift(day.date(), choose(typed["shift"], pages.SHIFTS, "SHIFT"))
    if typed["geometry"] and typed["geometry"] not in naming.geometry_codes.values():
        typed["geometry"] = naming.geometry_codes[choose(typed["geometry"], naming.geometry_codes, "GEOMETRY")]
    if ":" in typed["crs"] or (not typed["crs"] and "crs" in needs):
        typed["crs"] = shapes.crs_code(
            naming, QgsCoordinateReferenceSystem(typed["crs"]) if typed["crs"] else incident.crs
        )
    usual = next((extension for word, extension in _EXTENSIONS.items() if word in kind), "")
    name = incident.file_name(
        kind, slug(typed["extension"]) or usual, geometry=typed["geometry"], crs=typed["crs"], **parts
    )
    wrong = [
        problem.text
        for problem in check_name(name, incident.naming_context, (kind,)).problems
        if problem.severity == ERROR
    ]
    if wrong:
        raise FirelineError(f"{name}: {wrong[0]}", tr("Correct that part."))
    return name
