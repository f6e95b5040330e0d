from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...common.text import tr
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run


class EditIncident(Algorithm):
    title = tr("Edit incident details")
    summary = tr(
        "Changes the details that are given, or hands over to a new author. A change of event category must follow "
        "the NWCG rules."
    )

    def parameters(self) -> list[Any]:
        return [
            p.incident(),
            *p.details(
                "NAME UNIT_ID LOCAL_ID TIME_ZONE CRS IRWIN_ID GACC AUTHOR CONTACT_EMAIL CONTACT_PHONE IMT_NAME "
                "EVENT_CATEGORY"
            ),
        ]

    def outputs(self) -> list[Any]:
        return [p.Number("CHANGED", tr("Details changed"))]

    def work(self, run: Run) -> dict[str, Any]:
        from ...incident.create import change_details
        from ...layouts.run import phone_copies

        changes = change_details(run.incident, run.details(), run.progress)
        if {"IncidentName", "UnitID", "LocalIncidentID"} & set(changes):
            run.progress.warn(*phone_copies.note_of_renaming(run.incident))
        run.project_is_stale = bool({"IncidentName", "CRS", "TimeZone"} & set(changes))
        return {"CHANGED": len(changes)}
