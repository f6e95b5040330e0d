"""Defines the algorithm fireline:fetchincidents."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingParameterExtent, QgsRectangle

from ...common.text import tr
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ...exchange.records.service import Download
    from ..run import Run


def service_url() -> p.Parameter:
    return p.text(
        "URL",
        tr("Feature layer"),
        tr("The address of an ArcGIS feature layer. By default WFIGS's current incident locations."),
    )


def download(
    run: Run, name: str = "", state: str = "", gacc: str = "", extent: QgsRectangle | None = None, offline: bool = False
) -> Download:
    """Downloads the records that match the filters, from the run's URL or else from WFIGS."""
    from ...exchange.records import service

    url = run.text("URL") or service.DEFAULT_URL
    filters = service.query(name=name, state=state, gacc=gacc, extent=extent)
    return service.fetch(url, filters, offline, run.progress.part(0, 0.3))


class FetchIncidents(Algorithm):
    """Downloads incident records from a feature service."""

    title = tr("Fetch incidents")
    summary = tr(
        "Downloads incident records from an ArcGIS feature layer, whole or not at all. When the service cannot be "
        "reached, it gives the last download with the same filters, and its age."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            service_url(),
            p.text("NAME", tr("Name contains"), tr("Part of the incident's name, in any letter case.")),
            p.text("STATE", tr("State"), tr("Two letters, such as CA.")),
            p.text("GACC", tr("GACC"), tr("The Geographic Area Coordination Center.")),
            p.with_help(
                QgsProcessingParameterExtent("EXTENT", tr("Extent"), optional=True), tr("Only incidents in this area.")
            ),
            p.flag("OFFLINE", tr("Use the last download"), tr("Does not ask the service at all.")),
            p.sink("OUTPUT", tr("Incidents"), tr("The records, with their size class.")),
        ]

    def outputs(self) -> list[p.Output]:
        return [
            p.Number("COUNT", tr("Incidents")),
            p.Number("AGE_HOURS", tr("Age of the download in hours")),
            p.File("FILE", tr("The download, as Esri JSON")),
        ]

    def work(self, run: Run) -> p.Results:
        from ...exchange.records.reading import listing, read_records
        from ...styles.derived import incidents
        from ...toolkit import clock

        answer = download(
            run,
            extent=run.extent("EXTENT"),
            name=run.text("NAME"),
            state=run.text("STATE"),
            gacc=run.text("GACC"),
            offline=run.flag("OFFLINE"),
        )
        records = read_records(answer.path, run.progress.part(0.5, 1))
        table = listing(records, {row: {} for row in records.rows})
        layer = run.write_layer("OUTPUT", "point", table.fields, table.rows, qml=incidents())
        age_hours = round((clock.now() - answer.fetched).total_seconds() / 3600, 2)
        return {"OUTPUT": layer, "COUNT": len(records.ids), "AGE_HOURS": age_hours, "FILE": answer.path}
