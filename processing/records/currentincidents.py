"""Defines the algorithm fireline:currentincidents."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...common.text import tr
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run


class CurrentIncidents(Algorithm):
    """Sorts a WFIGS export into current incidents and dropped records."""

    title = tr("Current incidents")
    summary = tr("Applies the WFIGS service's criteria and fall-off rules to an export, in the old schema or the new.")

    def parameters(self) -> list[p.Parameter]:
        return [
            p.file("INPUT", tr("Records"), tr("A WFIGS export in any format that Import data reads.")),
            p.text(
                "AS_OF", tr("As of"), tr("A time such as 2026-03-26T23:20Z; without a zone it is UTC. By default now.")
            ),
            p.sink("OUTPUT", tr("Current incidents"), tr("The current records, with their size class.")),
            p.sink("DROPPED", tr("Dropped records"), tr("The others, each with its Reason.")),
        ]

    def outputs(self) -> list[p.Output]:
        return [p.Number("COUNT", tr("Current incidents"))]

    def work(self, run: Run) -> p.Results:
        from ...exchange.records.reading import read_records, split_current
        from ...standards.dates import UTC
        from ...styles.derived import incidents
        from ...toolkit import clock

        records = read_records(run.text("INPUT"), run.progress.part(0, 0.5))
        as_of = run.moment("AS_OF", UTC) or clock.now()
        current, dropped = split_current(records, as_of, run.progress.part(0.5, 1))
        return {
            "OUTPUT": run.write_layer("OUTPUT", "point", current.fields, current.rows, qml=incidents()),
            "DROPPED": run.write_layer("DROPPED", "point", dropped.fields, dropped.rows),
            "COUNT": len(current.rows),
        }
