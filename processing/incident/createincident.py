from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...common.text import tr
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run


class CreateIncident(Algorithm):
    title = tr("Create incident")
    summary = tr(
        "Makes the standard folders, the master GeoPackage and a QGIS project for editing. It never overwrites an "
        "incident."
    )
    touches_projects = True

    def parameters(self) -> list[Any]:
        return [
            p.root(),
            *p.details("NAME UNIT_ID LOCAL_ID TIME_ZONE YEAR", required="NAME UNIT_ID LOCAL_ID"),
            p.file(
                "INPUT",
                tr("First data"),
                tr(
                    "A perimeter or other data, which gives the location. In a folder, a raster called dem is "
                    "added as terrain."
                ),
                True,
            ),
            *p.details("CRS IRWIN_ID GACC AUTHOR CONTACT_EMAIL CONTACT_PHONE"),
            p.edition(),
            p.access(),
            p.flag(
                "ORIGIN", tr("Draw the Fire Origin"), tr("Where the first data is from WFIGS, and says where it is.")
            ),
            *p.advanced(*p.details("IMT_NAME EVENT_CATEGORY")),
        ]

    def outputs(self) -> list[Any]:
        return [*p.started()]

    def work(self, run: Run) -> dict[str, Any]:
        from ...workflows.start import FirstData, create_incident
        from ..run import started

        first = FirstData(run.text("INPUT"), run.text("ACCESS"), run.flag("ORIGIN"))
        return started(create_incident(run.path("ROOT"), run.edition(), run.details(), first, run.progress))
