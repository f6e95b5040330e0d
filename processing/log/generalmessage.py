from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...common.text import tr
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run


class GeneralMessage(Algorithm):
    title = tr("General message (ICS 213)")
    summary = tr("Fills a general message from the incident's author as a PDF, and notes it in the unit log.")

    def parameters(self) -> list[Any]:
        return [
            p.incident(),
            p.text("TO", tr("To"), tr("Who it is for."), False),
            p.text("POSITION", tr("Their position"), tr("Such as SITL.")),
            p.text("SUBJECT", tr("Subject"), tr("A few words."), False),
            p.text("MESSAGE", tr("Message"), tr("The text of the message."), False, True),
        ]

    def outputs(self) -> list[Any]:
        return [p.File("OUTPUT", tr("PDF"))]

    def work(self, run: Run) -> dict[str, Any]:
        from ...exchange.handover.printing import general_message

        return {"OUTPUT": general_message(run.incident, *map(run.text, ("TO", "POSITION", "SUBJECT", "MESSAGE")))}
