"""Defines the algorithm fireline:validate."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...common.errors import FirelineError
from ...common.text import tr
from ...standards.rules import ERROR
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run


class Validate(Algorithm):
    """Checks an incident or an outside file against the rules."""

    title = tr("Validate")
    summary = tr(
        "Checks an incident, or any Event-like file, against the Event standards and for the mistakes that endanger"
        " people."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.incident(),
            p.file(
                "INPUT",
                tr("Outside file"),
                tr(
                    "Checks this file instead of the incident. If INCIDENT is given too, the rows are compared with it."
                ),
                optional=True,
            ),
            p.flag("STRICT", tr("Fail on errors"), tr("Stops a model or script when there is an error.")),
            p.edition(default=None),
            p.findings(),
        ]

    def outputs(self) -> list[p.Output]:
        return p.counts()

    def work(self, run: Run) -> p.Results:
        from ...checks.run import validate_file, validate_incident, validate_structure
        from ...incident.report import Report

        if run.text("INPUT"):
            incident = run.incident_as_it_is if run.text("INCIDENT") else None
            edition = incident.edition if incident and not run.text("EDITION") else run.edition()
            findings = validate_file(run.text("INPUT"), edition, incident, run.progress)
            report = Report(tr("Validation"), f"{run.path('INPUT').name} · {edition.title}")
        else:
            with run.incident_to_read() as ready:
                findings = validate_structure(run.incident_as_it_is) + validate_incident(ready, run.progress)
            report = Report(tr("Validation"), run.incident_as_it_is)
        report.findings(findings)
        results = run.write_findings(findings, report)
        if run.flag("STRICT") and results["ERRORS"]:
            worst = next(finding for finding in findings if finding.severity == ERROR)
            template = tr("Validation found errors: {count}. The worst is in {finding}")
            problem = template.format(count=results["ERRORS"], finding=worst.message)
            raise FirelineError(problem, tr("All are listed in {path}.").format(path=results["REPORT"]))
        return results
