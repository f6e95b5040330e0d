"""Runs the check of this computer from the window."""

from __future__ import annotations

from ...common.text import tr
from .runner import Runner


def run_selfcheck(runner: Runner) -> None:
    """Runs the self-check, and shows its outcome with a button that opens the report."""
    results = runner.run_leaving_edits("selfcheck")
    if results is None:
        return
    failed = results["FAILED"]
    if failed:
        text = tr("Checks that failed on this computer: {count}. The report says what that means for you.")
    else:
        text = tr("Everything that was checked works on this computer.")
    runner.messages.show(text.format(count=failed), links={tr("Report"): results["REPORT"]}, worrying=bool(failed))
