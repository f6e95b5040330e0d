"""Running the self-check's steps, and reporting on them."""

from __future__ import annotations

import gc
from enum import Enum
from pathlib import Path
from typing import NamedTuple

from ...common.errors import Cancelled
from ...common.text import tr
from ...incident.report import Report
from ...toolkit import clock, failures, faults, files, logfile
from ...toolkit.progress import Progress
from ...toolkit.versions import versions
from .steps import STEPS, Step
from .trial import Trial


class Verdict(Enum):
    """What came of a step."""

    WORKS = tr("Works")
    FAILED = tr("Does not work")
    NOT_RUN = tr("Could not be checked")


class Outcome(NamedTuple):
    """A step's verdict, and what was seen."""

    step: Step
    verdict: Verdict
    seen: str


def check_this_computer(folder: Path | None, progress: Progress) -> tuple[int, Path]:
    """Returns how many steps failed, and the report, which is all that it leaves in the folder."""
    with files.scratch(folder) as work:
        try:
            outcomes = _run_steps(work.resolve(), progress)
        finally:
            gc.collect()  # Windows cannot remove the files of layers that are still alive
    progress.at(1)
    report = _report(outcomes, work.parent)
    if work.exists():
        report.warn(tr("The working folder {path} could not be removed. You may delete it.").format(path=work))
    progress.warn(*report.warnings)
    target = folder / f"fireline_selfcheck_{clock.now():%Y%m%d_%H%M}.html" if folder else None
    return len(_with(Verdict.FAILED, outcomes)), report.show(target)


def _with(verdict: Verdict, outcomes: list[Outcome]) -> list[Outcome]:
    return [outcome for outcome in outcomes if outcome.verdict is verdict]


def _run_steps(work: Path, progress: Progress) -> list[Outcome]:
    outcomes: list[Outcome] = []
    total = sum(step.weight for step in STEPS)
    done = 0
    for step in STEPS:
        part = progress.part(done / total, (done + step.weight) / total)
        done += step.weight
        part.at(0, tr("Checking: {step}").format(step=step.title))
        outcome = _run_step(step, Trial(work, part), outcomes)
        outcomes.append(outcome)
        logfile.note_check(step.topic, outcome.verdict)
        progress.info(f"{outcome.verdict.value}. {outcome.seen}")
    return outcomes


def _run_step(step: Step, trial: Trial, earlier: list[Outcome]) -> Outcome:
    for outcome in earlier:
        if outcome.step.topic in step.needs and outcome.verdict is not Verdict.WORKS:
            text = tr("It needs “{step}”, which does not work.").format(step=outcome.step.title)
            return Outcome(step, Verdict.NOT_RUN, text)
    try:
        return Outcome(step, Verdict.WORKS, step.check(trial))
    except Cancelled:
        raise
    except Exception as error:
        return Outcome(step, Verdict.FAILED, failures.explain(error))
    finally:
        faults.collect()


def _report(outcomes: list[Outcome], folder: Path) -> Report:
    report = Report(tr("Check of this computer"), f"{clock.now():%Y-%m-%d %H:%M} UTC")
    failed = _with(Verdict.FAILED, outcomes)
    if failed:
        text = tr("Not everything works on this computer. Working: {works}. Failed: {failed}. Not checked: {rest}.")
        works = _with(Verdict.WORKS, outcomes)
        report.text(text.format(works=len(works), failed=len(failed), rest=len(_with(Verdict.NOT_RUN, outcomes))))
    else:
        report.text(tr("Everything that was checked works on this computer."))
    for outcome in failed:
        report.warn(f"{outcome.step.title}: {outcome.verdict.value.lower()}. {outcome.step.meaning}")
    rows = [(outcome.step.title, outcome.verdict.value, outcome.seen) for outcome in outcomes]
    report.section(tr("What was checked"), (tr("Step"), tr("Result"), tr("What was seen")), rows)
    report.text(tr("The check ran in {path}. Another drive may behave differently.").format(path=folder))
    report.text(tr("It does not cover the panel, the network, a PostgreSQL hub, printers, phones or ArcGIS."))
    if failed:
        report.text(tr("To report a failure, choose Plugins > Fireline > Save a bug report, and attach that file."))
    report.section(tr("Versions"), (), list(versions().items()))
    return report
