from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...common.errors import FirelineError
from ...common.text import tr
from ...standards.rules import ERROR
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run


class Validate(Algorithm):
    title = tr("Validate")
    summary = tr(
        "Checks an incident, or any Event-like file, against the Event standards and for the mistakes that endanger"
        " people."
    )

    def parameters(self) -> list[Any]:
        return [
            p.incident(),
            p.file(
                "INPUT",
                tr("Outside file"),
                tr(
                    "Checks this file instead of the incident. If INCIDENT is given too, the rows are compared with it."
                ),
                True,
            ),
            p.flag("STRICT", tr("Fail on errors"), tr("Stops a model or script when there is an error.")),
            p.edition(None),
            p.findings(),
        ]

    def outputs(self) -> list[Any]:
        return [*p.counts()]

    def work(self, run: Run) -> dict[str, Any]:
        from ...checks.run import validate_file, validate_incident, validate_structure
        from ...incident.report import Report

        if run.text("INPUT"):
            incident = run.incident_as_it_is if run.text("INCIDENT") else None
            edition = incident.edition if incident and not run.text("EDITION") else run.edition()
            found = validate_file(run.text("INPUT"), edition, incident, run.progress)
            report = Report(tr("Validation"), f"{run.path('INPUT').name} · {edition.title}")
        else:
            with run.incident_to_read() as ready:
                found = validate_structure(run.incident_as_it_is) + validate_incident(ready, run.progress)
            report = Report(tr("Validation"), run.incident_as_it_is)
        report.findings(found)
        results = run.findings(found, report)
        if run.flag("STRICT") and results["ERRORS"]:
            problem = tr("Validation found errors: {count}. The worst is in {finding}").format(
                count=results["ERRORS"], finding=next(one for one in found if one.severity == ERROR).message
            )
            raise FirelineError(problem, tr("All are listed in {path}.").format(path=results["REPORT"]))
        return results
