"""Defines the algorithm fireline:addlogentry."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...common.errors import FirelineError
from ...common.text import tr
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run


class AddLogEntry(Algorithm):
    """Adds an entry to the unit log, or a person to its roster."""

    title = tr("Add to the unit log")
    summary = tr("Adds an entry to the unit log, a person to its roster, or both.")

    def parameters(self) -> list[p.Parameter]:
        return [
            p.incident(),
            p.text("ENTRY", tr("Entry"), tr("What happened."), lines=True),
            p.text("TIME", tr("Time"), tr("As 2026-08-17 1430, in the incident's time zone. By default now.")),
            p.text("PERSON", tr("Person for the roster"), tr("Their name.")),
            p.text("POSITION", tr("ICS position"), tr("Such as GISS.")),
            p.text("HOME_BASE", tr("Home base"), tr("Their home unit.")),
        ]

    def outputs(self) -> list[p.Output]:
        return [p.Number("ENTRIES", tr("Entries in the log"))]

    def work(self, run: Run) -> p.Results:
        from ...incident import schema

        incident = run.incident
        entry = run.text("ENTRY")
        person = run.text("PERSON")
        if not entry and not person:
            raise FirelineError(tr("There is nothing to add."), tr("Give an entry or a person."))
        if entry:
            incident.log("note", entry, run.moment("TIME", incident.zone))
        if person:
            member = {"Name": person, "Position": run.text("POSITION"), "HomeBase": run.text("HOME_BASE")}
            incident.db.replace(schema.ROSTER, [member], Name=[person])
        return {"ENTRIES": len(incident.db.rows(schema.LOG))}
