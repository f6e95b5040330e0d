"""Defines the algorithm fireline:startfromrecord."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...common.text import tr
from .. import parameters as p
from ..algorithm import Algorithm
from ..records.fetchincidents import download, service_url

if TYPE_CHECKING:
    from ..run import Run


class StartFromRecord(Algorithm):
    """Creates an incident from its WFIGS record."""

    title = tr("Create incident from its record")
    summary = tr(
        "Takes the name, unit, local id, IRWIN id, GACC and origin from a WFIGS record, so that none is typed."
    )
    touches_projects = True

    def parameters(self) -> list[p.Parameter]:
        return [
            p.root(),
            p.text("RECORD", tr("Record"), tr("The fire's name, Unique Fire Identifier or IRWIN id."), optional=False),
            *p.details("TIME_ZONE"),
            p.file("INPUT", tr("Records"), tr("A WFIGS export. Without one, the service is asked."), optional=True),
            *p.details("AUTHOR", "CONTACT_EMAIL", "CONTACT_PHONE"),
            p.edition(),
            *p.advanced(service_url()),
        ]

    def outputs(self) -> list[p.Output]:
        return p.new_incident_outputs()

    def work(self, run: Run) -> p.Results:
        from ...exchange.records.reading import read_records
        from ...workflows.start import start_from_record
        from ..run import new_incident_results

        source = run.text("INPUT") or download(run).path
        records = read_records(source, run.progress.part(0, 0.3))
        progress = run.progress.part(0.3, 1)
        incident = start_from_record(
            run.path("ROOT"), run.edition(), records, run.text("RECORD"), run.details(), progress
        )
        return new_incident_results(incident)
