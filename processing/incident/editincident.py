"""Defines the algorithm fireline:editincident."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...common.text import tr
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run

# The details whose change has consequences elsewhere.
_IN_FILE_NAMES = {"IncidentName", "UnitID", "LocalIncidentID"}
_IN_THE_PROJECT = {"IncidentName", "CRS", "TimeZone"}


class EditIncident(Algorithm):
    """Changes the incident's details."""

    title = tr("Edit incident details")
    summary = tr(
        "Changes the details that are given, or hands over to a new author. A change of event category must follow "
        "the NWCG rules."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.incident(),
            *p.details(
                "NAME",
                "UNIT_ID",
                "LOCAL_ID",
                "TIME_ZONE",
                "CRS",
                "IRWIN_ID",
                "GACC",
                "AUTHOR",
                "CONTACT_EMAIL",
                "CONTACT_PHONE",
                "IMT_NAME",
                "EVENT_CATEGORY",
            ),
        ]

    def outputs(self) -> list[p.Output]:
        return [p.Number("CHANGED", tr("Details changed"))]

    def work(self, run: Run) -> p.Results:
        from ...incident.create import change_details
        from ...layouts.run import phone_copies

        changes = change_details(run.incident, run.details(), run.progress)
        if _IN_FILE_NAMES & set(changes):
            run.progress.warn(*phone_copies.note_of_renaming(run.incident))
        run.project_is_stale = bool(_IN_THE_PROJECT & set(changes))
        return {"CHANGED": len(changes)}
