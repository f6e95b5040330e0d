"""Defines the algorithm fireline:generalmessage."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...common.text import tr
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run


class GeneralMessage(Algorithm):
    """Prints a general message, ICS 213."""

    title = tr("General message (ICS 213)")
    summary = tr("Fills a general message from the incident's author as a PDF, and notes it in the unit log.")

    def parameters(self) -> list[p.Parameter]:
        return [
            p.incident(),
            p.text("TO", tr("To"), tr("Who it is for."), optional=False),
            p.text("POSITION", tr("Their position"), tr("Such as SITL.")),
            p.text("SUBJECT", tr("Subject"), tr("A few words."), optional=False),
            p.text("MESSAGE", tr("Message"), tr("The text of the message."), optional=False, lines=True),
        ]

    def outputs(self) -> list[p.Output]:
        return [p.File("OUTPUT", tr("PDF"))]

    def work(self, run: Run) -> p.Results:
        from ...exchange.handover.printing import general_message

        pdf = general_message(
            run.incident,
            to=run.text("TO"),
            position=run.text("POSITION"),
            subject=run.text("SUBJECT"),
            message=run.text("MESSAGE"),
        )
        return {"OUTPUT": pdf}
