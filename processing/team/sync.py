from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...common.text import tr
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run

_DELETES = ("send", "restore")


class Sync(Algorithm):
    title = tr("Sync")
    summary = tr(
        "Merges this workstation's edits with the team's at a hub, field by field. A file that does not exist yet "
        "becomes a hub. It is safe to repeat after any failure."
    )

    def parameters(self) -> list[Any]:
        send = p.flag(
            "SEND", tr("Send"), tr("By default a file or a database is sent to, and a feature service is not.")
        )
        send.setDefaultValue(None)
        deletes = tr("A mass delete stops the sync, until you send it or restore the features.")
        return [
            p.incident(),
            *p.hub(optional=True),
            send,
            p.flag("PREVIEW", tr("Preview"), tr("Reports what would come and go, and changes nothing.")),
            *p.advanced(p.choice("DELETES", tr("Deleted features"), deletes, _DELETES)),
        ]

    def outputs(self) -> list[Any]:
        counts = {"SENT": tr("Sent"), "RECEIVED": tr("Received"), "CONFLICTS": tr("Conflicts")}
        return [
            *(p.Number(name, title) for name, title in counts.items()),
            p.Text("PUBLIC", tr("Public once they are sent")),
            p.report(),
        ]

    def work(self, run: Run) -> dict[str, Any]:
        from ...exchange.syncing.options import SyncOptions
        from ...exchange.syncing.outcome import counted
        from ...incident import schema
        from ...workflows import team

        incident, wish = run.incident, SyncOptions(preview=run.flag("PREVIEW"), deletes=run.choice("DELETES", _DELETES))
        given, send = team.Address(run.text("HUB"), run.text("LOGIN")), run.flag("SEND") if run.given("SEND") else None
        outcome = team.sync(incident, given, send, wish, run.progress)
        report = team.report_of(incident, tr("Preview") if wish.preview else tr("Sync"), outcome)
        run.progress.warn(*report.warnings)
        is_filed = (outcome.sent or outcome.received) and not wish.preview
        return {
            "SENT": counted(outcome.sent),
            "RECEIVED": counted(outcome.received),
            "CONFLICTS": len(incident.db.ids(schema.CONFLICTS)),
            "PUBLIC": ", ".join(outcome.made_public),
            "REPORT": report.file(incident, "sync") if is_filed else report.show(),
        }
