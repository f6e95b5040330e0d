"""What the steps of the self-check share: a working folder, the sample, and a way to run algorithms on it."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingException, QgsProcessingFeedback

from ...common.errors import Cancelled, FirelineError
from ...common.text import tr
from ...incident import locate
from ...incident.incident import Incident
from ...toolkit.progress import Progress

SAMPLE_ACRES = 2050.6
_ACRES_APART = 2.0  # libraries of other versions may draw the sample's ragged edge a little differently


class _Feedback(QgsProcessingFeedback):
    """Keeps an algorithm's warnings, and shows its progress as part of the check's."""

    def __init__(self, progress: Progress) -> None:
        super().__init__()
        self.warnings: list[str] = []
        self._progress = progress.uncancellable()
        self.progressChanged.connect(self._reached)

    def _reached(self, percent: float) -> None:
        self._progress.at(percent / 100)

    def pushWarning(self, warning: str) -> None:
        self.warnings.append(warning)


@dataclass
class Trial:
    """One step's view of the check."""

    work: Path  # the check's working folder, which all steps share
    progress: Progress
    warnings: list[str] = field(default_factory=list)  # of the algorithms that this step ran

    @property
    def sample_root(self) -> Path:
        return self.work / "a"  # short, since Windows limits the length of a path

    @property
    def sample(self) -> Incident:
        return locate.open_incident(next(path for path in self.sample_root.iterdir() if path.name[0].isdigit()))

    def run(self, algorithm_id: str, start: float, end: float, **parameters: object) -> dict[str, Any]:
        """Runs an algorithm as a user would, over that part of the step's progress. It never sees the open project."""
        self.progress.at(start)
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"fireline:{algorithm_id}")
        values = {name: str(value) if isinstance(value, Path) else value for name, value in parameters.items()}
        feedback = _Feedback(self.progress.part(start, end))
        outer = self.progress.feedback
        link = outer.canceled.connect(feedback.cancel) if outer else None
        try:
            results, _ = algorithm.run(values, QgsProcessingContext(), feedback, {}, False)
        except QgsProcessingException as error:
            raise Cancelled if self.progress.is_cancelled else FirelineError(str(error)) from None
        finally:
            if outer and link:
                outer.canceled.disconnect(link)
        self.warnings += feedback.warnings
        return results


def expect(what: str, found: object, known: object) -> None:
    """Fails the step unless a result is the known one."""
    if found != known:
        raise FirelineError(tr("{what}: found {found}, expected {known}.").format(what=what, found=found, known=known))


def expect_near(what: str, found: float, known: float, within: float) -> None:
    """Fails the step unless a number is close to the known one."""
    if not abs(found - known) <= within:
        expect(what, f"{found:,.1f}", f"{known:,.1f}")


def expect_the_sample_s_acres(what: str, acres: float) -> None:
    """Fails the step unless those are the acres of the sample's perimeter."""
    expect_near(tr("Acres of {what}").format(what=what), acres, SAMPLE_ACRES, _ACRES_APART)
