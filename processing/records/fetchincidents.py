from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterExtent

from ...common.text import tr
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ...exchange.records.service import Download
    from ..run import Run


def service_url() -> Any:
    return p.text(
        "URL",
        tr("Feature layer"),
        tr("The address of an ArcGIS feature layer. By default WFIGS's current incident locations."),
    )


def download(run: Run, filters: dict[str, Any], offline: bool = False) -> Download:
    from ...exchange.records import service

    return service.fetch(
        run.text("URL") or service.DEFAULT_URL, service.query(**filters), offline, run.progress.part(0, 0.3)
    )


class FetchIncidents(Algorithm):
    title = tr("Fetch incidents")
    summary = tr(
        "Downloads incident records from an ArcGIS feature layer, whole or not at all. When the service cannot be "
        "reached, it gives the last download with the same filters, and its age."
    )

    def parameters(self) -> list[Any]:
        return [
            service_url(),
            p.text("NAME", tr("Name contains"), tr("Part of the incident's name, in any letter case.")),
            p.text("STATE", tr("State"), tr("Two letters, such as CA.")),
            p.text("GACC", tr("GACC"), tr("The Geographic Area Coordination Center.")),
            p.helped(
                QgsProcessingParameterExtent("EXTENT", tr("Extent"), optional=True), tr("Only incidents in this area.")
            ),
            p.flag("OFFLINE", tr("Use the last download"), tr("Does not ask the service at all.")),
            p.sink("OUTPUT", tr("Incidents"), tr("The records, with their size class.")),
        ]

    def outputs(self) -> list[Any]:
        return [
            p.Number("COUNT", tr("Incidents")),
            p.Number("AGE_HOURS", tr("Age of the download in hours")),
            p.File("FILE", tr("The download, as Esri JSON")),
        ]

    def work(self, run: Run) -> dict[str, Any]:
        from ...exchange.records.reading import listing, read_records
        from ...styles.derived import incidents
        from ...toolkit import clock

        filters = {
            "extent": run.extent("EXTENT"),
            **{name: run.text(name.upper()) for name in ("name", "state", "gacc")},
        }
        got = download(run, filters, run.flag("OFFLINE"))
        records = read_records(got.path, run.progress.part(0.5, 1))
        layer = run.layer("OUTPUT", "point", *listing(records, {row: {} for row in records.rows}), incidents())
        age = round((clock.now() - got.fetched).total_seconds() / 3600, 2)
        return {"OUTPUT": layer, "COUNT": len(records.ids), "AGE_HOURS": age, "FILE": got.path}
