"""Defines the algorithm fireline:createincident."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...common.text import tr
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run


class CreateIncident(Algorithm):
    """Creates an incident from typed details and, if there is any, its first data."""

    title = tr("Create incident")
    summary = tr(
        "Makes the standard folders, the master GeoPackage and a QGIS project for editing. It never overwrites an "
        "incident."
    )
    touches_projects = True

    def parameters(self) -> list[p.Parameter]:
        return [
            p.root(),
            *p.details("NAME", "UNIT_ID", "LOCAL_ID", optional=False),
            *p.details("TIME_ZONE", "YEAR"),
            p.file(
                "INPUT",
                tr("First data"),
                tr(
                    "A perimeter or other data, which gives the location. In a folder, a raster called dem is "
                    "added as terrain."
                ),
                optional=True,
            ),
            *p.details("CRS", "IRWIN_ID", "GACC", "AUTHOR", "CONTACT_EMAIL", "CONTACT_PHONE"),
            p.edition(),
            p.access(),
            p.flag(
                "ORIGIN", tr("Draw the Fire Origin"), tr("Where the first data is from WFIGS, and says where it is.")
            ),
            *p.advanced(*p.details("IMT_NAME", "EVENT_CATEGORY")),
        ]

    def outputs(self) -> list[p.Output]:
        return p.new_incident_outputs()

    def work(self, run: Run) -> p.Results:
        from ...workflows.start import FirstData, create_incident
        from ..run import new_incident_results

        first_data = FirstData(path=run.text("INPUT"), access=run.text("ACCESS"), with_origin=run.flag("ORIGIN"))
        incident = create_incident(run.path("ROOT"), run.edition(), run.details(), first_data, run.progress)
        return new_incident_results(incident)
