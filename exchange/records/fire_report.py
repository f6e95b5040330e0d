"""Fills the incident's own fire report from the map, checks it and exports it."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path

from qgis.core import QgsGeometry

from ...common.text import as_text, tr, words
from ...fire.measure import Measures, as_csv
from ...fire.situation import of_the_fire
from ...incident import catalog
from ...incident.incident import Incident
from ...incident.report import Report
from ...standards import dates
from ...standards.agencies import owner_category
from ...standards.categories import ORIGIN
from ...standards.identifiers import FireId, ReportId, find_local_id, find_unit_id
from ...standards.model import Row
from ...standards.records.check import check_records
from ...standards.records.report_elements import DESIGNATIONS, ELEMENTS, FIRE_REPORT, RESOURCES, SUPPORTING, VALUE_LISTS
from ...standards.records.report_rules import control_moment
from ...standards.records.table import Records
from ...standards.rules import Finding
from ...toolkit import files, shapes
from ...toolkit.progress import Progress
from . import reading

_COLUMNS = [*(field.name for field in SUPPORTING), *ELEMENTS, "GACC"]
_COPIED_FROM_RECORD = ("PointOfOriginLandOwnerKind", "PointOfOriginLandOwnerCategory", "ManagementComplexityLevel")
_COORDINATE_DECIMALS = 6
_SEARCH_DEGREES = 1e-5  # round the origin, so that the box in which land is looked for is not empty


def fill(incident: Incident, progress: Progress) -> tuple[int, Report]:
    """Puts what the map knows into empty elements. What a person entered stays.

    Returns how many elements were filled, and a page that lists them.
    """
    measures = Measures(of_the_fire(incident), progress)
    page = Report(tr("Fire report"), incident)
    database = incident.db
    with database.transaction():
        if not database.rows(FIRE_REPORT):
            database.insert(FIRE_REPORT, [{}])
        row = database.rows(FIRE_REPORT)[0]
        changes = _fill_elements(incident, row)
        designations = _add_designations(incident, row["fid"], measures.shape)
    filled = [(name, as_text(value)) for name, value in changes.items()]
    filled += [("SpecialLandDesignation", name) for name in designations]
    page.section(tr("Filled in"), (tr("Element"), tr("Value")), filled)
    structures = measures.structures()
    page.section(tr("Structures on the map"), structures.header, structures.rows)
    if structures.rows:
        page.text(
            tr(
                "The map cannot tell a residence from another building, or what was threatened. Enter those "
                "counts yourself."
            )
        )
    return len(filled), page


def _fill_elements(incident: Incident, row: Row) -> Row:
    """Writes what is known into the report's empty elements, and returns the values that changed."""
    for_blanks = {name: value for name, value in _known_values(incident).items() if not as_text(row[name])}
    completed = _in_exchange_form(incident, {**row, **for_blanks})
    changes = {name: value for name, value in completed.items() if value != row[name]}
    if changes:
        incident.db.update(FIRE_REPORT, row["fid"], changes)
    return changes


def _add_designations(incident: Incident, report_id: int, burned: QgsGeometry) -> list[str]:
    """Lists the wilderness areas that the fire has reached, and returns those that were not listed before."""
    listed = {row["SpecialLandDesignation"] for row in incident.db.rows(DESIGNATIONS)}
    reached = set()
    for name, _, land in catalog.features(incident, "wilderness", burned):
        if land.area() and land.intersects(burned):
            reached.add(name if "wilderness" in name.lower() else f"{name} Wilderness".strip())
    new = sorted(reached - listed)
    incident.db.insert(DESIGNATIONS, [{"ReportID": report_id, "SpecialLandDesignation": name} for name in new])
    return new


def _known_values(incident: Incident) -> Row:
    """Returns what the incident's details, its record and its point of origin say. A later one overrules an earlier."""
    details = incident.details
    known = {
        "IncidentName": incident.name,
        "EventCategory": details["EventCategory"],
        "WildlandUrbanInterfaceIndicator": "N",
        "ResponsibleUnitID": details["UnitID"],
        "ReportingUnitID": details["UnitID"],
        "LocalIncidentIdentifier": details["LocalIncidentID"],
        "LocalFireReportIdentifier": details["LocalIncidentID"],
        **_values_from_record(incident),
    }
    origins = incident.features("point", ORIGIN)
    if origins:
        origin = origins[0]
        known.update(_origin_coordinates(shapes.position(origin["geom"]) or (0.0, 0.0)))
        known["DiscoveryDate"] = known.get("DiscoveryDate") or origin["PointDateTime"]
        known.update(_land_owner(incident, shapes.shape(origin["geom"])))
    return known


def _values_from_record(incident: Incident) -> Row:
    """Returns what the incident's record says, which a perimeter from WFIGS carries."""
    record = reading.imported_record(incident)
    values: Row = {name: record.text(0, name) for name in _COPIED_FROM_RECORD}
    discovered = record.time(0, "DiscoveryDate")
    if discovered:
        values["DiscoveryDate"] = dates.to_stored(discovered)
    origin = reading.origin_of(record, 0)
    if origin:
        values.update(_origin_coordinates(origin))
    return {name: value for name, value in values.items() if value}


def _origin_coordinates(position: shapes.Position) -> Row:
    longitude, latitude = position
    return {
        "PointOfOriginLongitude": round(longitude, _COORDINATE_DECIMALS),
        "PointOfOriginLatitude": round(latitude, _COORDINATE_DECIMALS),
    }


def _land_owner(incident: Incident, origin: QgsGeometry) -> Row:
    """Returns the elements that say whose land the fire began on, if the base data tells."""
    nearby = catalog.features(incident, "ownership", origin.buffer(_SEARCH_DEGREES, 2))
    owners = [owner for _, owner, land in nearby if land.intersects(origin)]
    category = owner_category(owners[0]) if owners else None
    if not category:
        return {}
    kind = next((kind for kind, categories in VALUE_LISTS["owner"].items() if category in categories), None)
    return {"PointOfOriginLandOwnerCategory": category, "PointOfOriginLandOwnerKind": kind}


def _in_exchange_form(incident: Incident, row: Row) -> Row:
    """Returns the report with padded ids, the identifiers built from their parts, and the time of control in UTC."""
    report = {**row, "WildlandUrbanInterfaceIndicator": row.get("WildlandUrbanInterfaceIndicator") or "N"}
    for name in ("LocalIncidentIdentifier", "LocalFireReportIdentifier"):
        report[name] = find_local_id(row.get(name)) or row.get(name)
    report.update(_unique_identifiers(incident, report))
    with suppress(ValueError):  # the check reports it
        controlled = control_moment(as_text(row.get("FireControlDate")), as_text(row.get("FireControlTime")))
        report["FireControlDate"] = f"{controlled:%Y-%m-%d}"
        report["FireControlTime"] = f"{controlled:%H:%M}"
    return report


def _unique_identifiers(incident: Incident, report: Row) -> Row:
    """Builds the fire's identifier and the report's, as far as their parts are filled in."""
    responsible_unit = find_unit_id(as_text(report.get("ResponsibleUnitID")))
    reporting_unit = find_unit_id(as_text(report.get("ReportingUnitID")))
    if not responsible_unit or not report["LocalIncidentIdentifier"]:
        return {}
    discovered = dates.from_stored(report.get("DiscoveryDate"))
    year = incident.local(discovered).year if discovered else incident.details["Year"]
    fire_id = FireId(year, responsible_unit, report["LocalIncidentIdentifier"])
    identifiers = {"UniqueFireIdentifier": str(fire_id)}
    if reporting_unit and report["LocalFireReportIdentifier"]:
        report_id = ReportId(fire_id, reporting_unit, report["LocalFireReportIdentifier"])
        identifiers["UniqueFireReportIdentifier"] = str(report_id)
    return identifiers


def export(incident: Incident, progress: Progress) -> tuple[Path, Path, list[Finding]]:
    """Checks and writes the report. Returns the CSV file, the printable page and the findings, which it lists too."""
    if not incident.db.rows(FIRE_REPORT):
        fill(incident, progress)
    rows = _flat_rows(incident)
    report_ids = [row["fid"] for row in rows]
    columns = {name: _column(rows, name) for name in _COLUMNS}
    all_findings, _ = check_records(Records(FIRE_REPORT.name, report_ids, columns))
    findings = list(dict.fromkeys(all_findings))  # a report's own fault is found in each of its rows
    page = Report("Fire report", incident)
    for report_id in dict.fromkeys(report_ids):
        _print_report(page, [row for row in rows if row["fid"] == report_id])
    page.findings(findings)
    cells = [[row.get(name) for name in _COLUMNS] for row in rows]
    csv_path = files.write_text(incident.document("fire_report", "csv"), as_csv(_COLUMNS, cells))
    incident.log("report", f"Exported the fire report as {csv_path.name}")
    return csv_path, page.file(incident, "fire"), findings


def _column(rows: list[Row], name: str) -> list[object]:
    return [row.get(name) for row in rows]


def _flat_rows(incident: Incident) -> list[Row]:
    """Returns a row for each resource of each report, or one for a report without any."""
    database = incident.db
    flat = []
    for index, row in enumerate(database.rows(FIRE_REPORT)):
        links = [row["fid"]]
        if index == 0:
            links.append(None)  # children that were added outside the form have no link
        designations = [child for child in database.rows(DESIGNATIONS) if child["ReportID"] in links]
        resources = [child for child in database.rows(RESOURCES) if child["ReportID"] in links]
        discovered = dates.from_stored(row["DiscoveryDate"])
        report = {
            **_in_exchange_form(incident, row),
            "SpecialLandDesignation": "; ".join(as_text(child["SpecialLandDesignation"]) for child in designations),
            "GACC": incident.details["GACC"],
            "DiscoveryDate": f"{discovered:%Y-%m-%dT%H:%M:%SZ}" if discovered else None,
        }
        if resources:
            flat += [{**resource, **report} for resource in resources]
        else:
            flat.append(report)
    return flat


def _print_report(page: Report, rows: list[Row]) -> None:
    """Adds one report to the page, given its flat rows."""
    report = rows[0]
    names = [*(field.name for field in FIRE_REPORT.fields), "SpecialLandDesignation", "GACC"]
    elements = [(_element_title(name), f"{as_text(report[name])} ") for name in names]
    page.section(as_text(report["UniqueFireReportIdentifier"]), (), elements)
    _link, *resource_fields = RESOURCES.fields
    resources = [[row.get(field.name) for field in resource_fields] for row in rows if "ReportID" in row]
    page.section("Initial response resources", ("Kind", "Category", "Type", "Quantity"), resources)


def _element_title(name: str) -> str:
    """Turns an element's name into words, such as "Reporting unit ID"."""
    if name.isupper():
        return name
    title = " ".join(words(name)).capitalize()
    title = title.replace(" id", " ID").replace(" IDentifier", " identifier")
    return f"{title} (UTC)" if name.endswith(("Date", "Time")) else title
