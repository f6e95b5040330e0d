"""The incident's own fire report: filling it from the map, checking it and exporting it."""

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
_AS_RECORDED = ("PointOfOriginLandOwnerKind", "PointOfOriginLandOwnerCategory", "ManagementComplexityLevel")


def _from_the_record(incident: Incident) -> Row:
    """A perimeter from WFIGS carries its incident's record."""
    record = reading.imported_record(incident)
    found, at = record.time(0, "DiscoveryDate"), reading.origin_of(record, 0)
    known: Row = {name: record.text(0, name) for name in _AS_RECORDED}
    known["DiscoveryDate"] = found and dates.to_stored(found)
    known.update({"PointOfOriginLongitude": round(at[0], 6), "PointOfOriginLatitude": round(at[1], 6)} if at else {})
    return {name: value for name, value in known.items() if value}


def _known(incident: Incident) -> Row:
    details = incident.details
    known = {
        "IncidentName": incident.name,
        "EventCategory": details["EventCategory"],
        "WildlandUrbanInterfaceIndicator": "N",
    }
    known.update(ResponsibleUnitID=details["UnitID"], ReportingUnitID=details["UnitID"])
    known.update(
        LocalIncidentIdentifier=details["LocalIncidentID"], LocalFireReportIdentifier=details["LocalIncidentID"]
    )
    known.update(_from_the_record(incident))
    for origin in incident.features("point", ORIGIN)[:1]:
        point = shapes.shape(origin["geom"])
        x, y = shapes.position(origin["geom"]) or (0.0, 0.0)
        known.update(PointOfOriginLatitude=round(y, 6), PointOfOriginLongitude=round(x, 6))
        known["DiscoveryDate"] = known.get("DiscoveryDate") or origin["PointDateTime"]
        owners = [
            name
            for _, name, land in catalog.features(incident, "ownership", point.buffer(1e-5, 2))
            if land.intersects(point)
        ]
        category = owner_category(owners[0]) if owners else None
        kind = next((kind for kind, values in VALUE_LISTS["owner"].items() if category in values), None)
        known.update(
            {"PointOfOriginLandOwnerCategory": category, "PointOfOriginLandOwnerKind": kind} if category else {}
        )
    return known


def exchange_form(incident: Incident, row: Row) -> Row:
    """Padded ids, the identifiers built from their parts, and the time of control in UTC."""
    made = {**row, "WildlandUrbanInterfaceIndicator": row.get("WildlandUrbanInterfaceIndicator") or "N"}
    for name in ("LocalIncidentIdentifier", "LocalFireReportIdentifier"):
        made[name] = find_local_id(row.get(name)) or row.get(name)
    responsible, reporting = (find_unit_id(as_text(row.get(name))) for name in ("ResponsibleUnitID", "ReportingUnitID"))
    found = dates.from_stored(row.get("DiscoveryDate"))
    if responsible and made["LocalIncidentIdentifier"]:
        fire = FireId(
            incident.local(found).year if found else incident.details["Year"],
            responsible,
            made["LocalIncidentIdentifier"],
        )
        made["UniqueFireIdentifier"] = str(fire)
        if reporting and made["LocalFireReportIdentifier"]:
            made["UniqueFireReportIdentifier"] = str(ReportId(fire, reporting, made["LocalFireReportIdentifier"]))
    with suppress(ValueError):  # the check reports it
        controlled = control_moment(as_text(row.get("FireControlDate")), as_text(row.get("FireControlTime")))
        made.update(FireControlDate=f"{controlled:%Y-%m-%d}", FireControlTime=f"{controlled:%H:%M}")
    return made


def _designations(incident: Incident, burned: QgsGeometry) -> list[str]:
    areas = catalog.features(incident, "wilderness", burned)
    inside = [name for name, _, land in areas if land.area() and land.intersects(burned)]
    return sorted({name if "wilderness" in name.lower() else f"{name} Wilderness".strip() for name in inside})


def fill(incident: Incident, progress: Progress) -> tuple[int, Report]:
    """Puts what the map knows into empty elements, and counts them. What a person entered stays."""
    measures, database, report = (
        Measures(of_the_fire(incident), progress),
        incident.db,
        Report(tr("Fire report"), incident),
    )
    with database.transaction():
        if not database.rows(FIRE_REPORT):
            database.insert(FIRE_REPORT, [{}])
        row = database.rows(FIRE_REPORT)[0]
        offered = {name: value for name, value in _known(incident).items() if not as_text(row[name])}
        changes = {
            name: value for name, value in exchange_form(incident, {**row, **offered}).items() if value != row[name]
        }
        if changes:
            database.update(FIRE_REPORT, row["fid"], changes)
        listed = {other["SpecialLandDesignation"] for other in database.rows(DESIGNATIONS)}
        new = [name for name in _designations(incident, measures.shape) if name not in listed]
        database.insert(DESIGNATIONS, [{"ReportID": row["fid"], "SpecialLandDesignation": name} for name in new])
    filled = [
        *((name, as_text(value)) for name, value in changes.items()),
        *(("SpecialLandDesignation", name) for name in new),
    ]
    report.section(tr("Filled in"), (tr("Element"), tr("Value")), filled)
    counted = measures.structures()
    report.section(tr("Structures on the map"), counted.header, counted.rows)
    if counted.rows:
        report.text(
            tr(
                "The map cannot tell a residence from another building, or what was threatened. Enter those "
                "counts yourself."
            )
        )
    return len(filled), report


def _flat_rows(incident: Incident) -> list[Row]:
    """A row for each resource of each report."""
    flat = []
    for i, row in enumerate(incident.db.rows(FIRE_REPORT)):
        owner = (row["fid"], None) if i == 0 else (row["fid"],)  # children added outside the form have no link
        lands = [as_text(d["SpecialLandDesignation"]) for d in incident.db.rows(DESIGNATIONS) if d["ReportID"] in owner]
        found = dates.from_stored(row["DiscoveryDate"])
        whole = {**exchange_form(incident, row), "SpecialLandDesignation": "; ".join(lands)}
        whole["GACC"] = incident.details["GACC"]
        whole["DiscoveryDate"] = found and f"{found:%Y-%m-%dT%H:%M:%SZ}"
        flat += [
            {**resource, **whole}
            for resource in [r for r in incident.db.rows(RESOURCES) if r["ReportID"] in owner] or [{}]
        ]
    return flat


def export(incident: Incident, progress: Progress) -> tuple[Path, Path, list[Finding]]:
    """The CSV file, the printable page and the findings, which the page lists too."""
    if not incident.db.rows(FIRE_REPORT):
        fill(incident, progress)
    rows = _flat_rows(incident)
    records = Records(
        FIRE_REPORT.name, [row["fid"] for row in rows], {name: [row.get(name) for row in rows] for name in _COLUMNS}
    )
    findings = list(dict.fromkeys(check_records(records)[0]))
    page = Report("Fire report", incident)
    for fid in dict.fromkeys(row["fid"] for row in rows):
        own = [row for row in rows if row["fid"] == fid]
        names = [*(field.name for field in FIRE_REPORT.fields), "SpecialLandDesignation", "GACC"]
        page.section(
            as_text(own[0]["UniqueFireReportIdentifier"]),
            (),
            [(_title(name), f"{as_text(own[0][name])} ") for name in names],
        )
        used = [[row.get(field.name) for field in RESOURCES.fields[1:]] for row in own if "ReportID" in row]
        page.section("Initial response resources", ("Kind", "Category", "Type", "Quantity"), used)
    page.findings(findings)
    table = files.write_text(
        incident.document("fire_report", "csv"),
        as_csv(_COLUMNS, [[row.get(name) for name in _COLUMNS] for row in rows]),
    )
    incident.log("report", f"Exported the fire report as {table.name}")
    return table, page.file(incident, "fire"), findings


def _title(name: str) -> str:
    if name.isupper():
        return name
    return " ".join(words(name)).capitalize().replace(" id", " ID").replace(" IDentifier", " identifier") + " (UTC)" * (
        name.endswith(("Date", "Time"))
    )
