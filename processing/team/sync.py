"""Defines the algorithm fireline:sync."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...common.text import tr
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run

_DELETES = ("send", "restore")


class Sync(Algorithm):
    """Merges this workstation's edits with the team's."""

    title = tr("Sync")
    summary = tr(
        "Merges this workstation's edits with the team's at a hub, field by field. A file that does not exist yet "
        "becomes a hub. It is safe to repeat after any failure."
    )

    def parameters(self) -> list[p.Parameter]:
        send = p.flag(
            "SEND", tr("Send"), tr("By default a file or a database is sent to, and a feature service is not.")
        )
        send.setDefaultValue(None)  # neither yes nor no: it depends on the kind of hub
        deletes = tr("A mass delete stops the sync, until you send it or restore the features.")
        return [
            p.incident(),
            *p.hub(optional=True),
            send,
            p.flag("PREVIEW", tr("Preview"), tr("Reports what would come and go, and changes nothing.")),
            *p.advanced(p.choice("DELETES", tr("Deleted features"), deletes, _DELETES)),
        ]

    def outputs(self) -> list[p.Output]:
        return [
            p.Number("SENT", tr("Sent")),
            p.Number("RECEIVED", tr("Received")),
            p.Number("CONFLICTS", tr("Conflicts")),
            p.Text("PUBLIC", tr("Public once they are sent")),
            p.report(),
        ]

    def work(self, run: Run) -> p.Results:
        from ...exchange.syncing.options import SyncOptions
        from ...exchange.syncing.outcome import count_changes
        from ...incident import schema
        from ...workflows import team

        incident = run.incident
        options = SyncOptions(preview=run.flag("PREVIEW"), deletes=run.choice("DELETES", _DELETES))
        address = team.Address(run.text("HUB"), run.text("LOGIN"))
        send = run.flag("SEND") if run.given("SEND") else None
        outcome = team.sync(incident, address, send, options, run.progress)
        report = team.report_of(incident, tr("Preview") if options.preview else tr("Sync"), outcome)
        run.progress.warn(*report.warnings)
        is_filed = (outcome.sent or outcome.received) and not options.preview
        return {
            "SENT": count_changes(outcome.sent),
            "RECEIVED": count_changes(outcome.received),
            "CONFLICTS": len(incident.db.ids(schema.CONFLICTS)),
            "PUBLIC": ", ".join(outcome.made_public),
            "REPORT": report.file(incident, "sync") if is_filed else report.show(),
        }
