"""What every algorithm shares: reading its parameters, logging its run, and turning errors into Processing's."""

from __future__ import annotations

import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingParameterDefinition,
)

from ..common.text import tr
from ..toolkit import faults, logfile
from ..toolkit.logfile import Ending
from .hints import with_hints

if TYPE_CHECKING:
    from .run import Run

GROUPS = {
    "incident": tr("Incident"),
    "data": tr("Data"),
    "checks": tr("Checks and measures"),
    "maps": tr("Maps"),
    "handover": tr("Share, archive and hand over"),
    "team": tr("Team"),
    "records": tr("Incident records"),
    "log": tr("Unit log"),
}

# By parameter, or by algorithm and parameter: a class in widgets.py and its options.
_WIDGETS: dict[str, tuple[str, dict[str, object]]] = {
    "INCIDENT": ("OpenIncident", {}),
    **dict.fromkeys(("DATE", "SHIFT_DATE"), ("Moment", {"has_time": False})),
    **dict.fromkeys(("TIME", "AS_OF"), ("Moment", {"has_time": True})),
    "buildname TIME": ("", {}),
    "setperimeter TIME": ("OneOf", {"kind": "version"}),
    **dict.fromkeys(("PRODUCT", "previewmap PRODUCTS"), ("OneOf", {"kind": "product"})),
    "PRODUCTS": ("SomeOf", {"kind": "product"}),
    "DATASETS": ("SomeOf", {"kind": "dataset"}),
    "CATEGORY": ("OneOf", {"kind": "category"}),
    "TIME_ZONE": ("OneOf", {"kind": "zone"}),
    "SEND": ("YesOrNo", {}),
    "GACC": ("OneOf", {"kind": "gacc"}),
    "STATE": ("OneOf", {"kind": "state"}),
}


class Algorithm(QgsProcessingAlgorithm):
    """The module's name is the public id, and its folder is the toolbox group."""

    title = ""
    summary = ""
    touches_projects = False  # projects and layouts crash QGIS off its main thread
    mends = False  # puts removed layers and columns back rather than stop

    def parameters(self) -> list[Any]:
        raise NotImplementedError

    def outputs(self) -> list[Any]:
        raise NotImplementedError

    def work(self, run: Run) -> dict[str, Any]:
        raise NotImplementedError

    def name(self) -> str:
        return type(self).__module__.split(".")[-1]

    def groupId(self) -> str:
        return type(self).__module__.split(".")[-2]

    def group(self) -> str:
        return GROUPS[self.groupId()]

    def displayName(self) -> str:
        return self.title

    def shortHelpString(self) -> str:
        return self.summary

    def createInstance(self) -> Algorithm:
        return type(self)()

    def flags(self) -> Any:
        usual = super().flags()
        return usual | QgsProcessingAlgorithm.Flag.FlagNoThreading if self.touches_projects else usual

    def initAlgorithm(self, config: Any = None) -> None:
        for parameter in self.parameters():
            self.addParameter(self._with_widget(parameter))
        for output in self.outputs():
            self.addOutput(output)

    def _with_widget(self, parameter: QgsProcessingParameterDefinition) -> QgsProcessingParameterDefinition:
        """Gives a parameter its list or picker, where Processing's dialogs are loaded."""
        name = parameter.name()
        widget, options = _WIDGETS.get(f"{self.name()} {name}") or _WIDGETS.get(name) or ("", {})
        if not widget or parameter.metadata() or "processing.gui" not in sys.modules:
            return parameter
        if not hasattr(sys.modules.get("processing.gui.wrappers"), "WidgetWrapper"):
            return with_hints(parameter)
        parameter.setMetadata({"widget_wrapper": {"class": f"{__package__}.widgets.{widget}", **options}})
        return parameter

    def prepareAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> bool:
        """A failure waits for processAlgorithm, since QGIS would take one here for a cancel and never end the task."""
        self._failure: Exception | None = None
        try:
            from .run import OpenProject

            self._project = OpenProject(context.project(), self.touches_projects)
        except Exception as error:
            self._failure = error
        return True

    def processAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> dict[str, Any]:
        with _logged(self.name(), feedback), _explained(feedback):
            if self._failure:
                raise self._failure
            from .run import Run

            self._run = Run(self, parameters, context, feedback, self._project)
            return {name: _plain(value) for name, value in self.work(self._run).items()}

    def postProcessAlgorithm(self, context: Any, feedback: Any) -> dict[str, Any]:
        with _explained(feedback):
            self._run.finish(context)
        return {}


@contextmanager
def _logged(algorithm_id: str, feedback: QgsProcessingFeedback | None) -> Iterator[None]:
    """Notes in the log that the algorithm ran, for how long, and how it ended."""
    logfile.note_start(algorithm_id)
    start = time.monotonic()
    ending = Ending.FAULT
    try:
        yield
        ending = Ending.DONE
    except QgsProcessingException as error:
        if not faults.told_in(str(error)):
            ending = Ending.CANCELLED if feedback and feedback.isCanceled() else Ending.REFUSED
        raise
    finally:
        logfile.note_end(algorithm_id, time.monotonic() - start, ending)


@contextmanager
def _explained(feedback: QgsProcessingFeedback | None) -> Iterator[None]:
    from ..toolkit import failures, retry
    from ..toolkit.progress import Progress

    try:
        with retry.shown_on(Progress(feedback)):
            yield
    except QgsProcessingException:
        raise
    except Exception as error:
        message = failures.explain(error)
        failures.release(error)
        raise QgsProcessingException(message) from None
    finally:
        faults.collect()


def _plain(value: Any) -> Any:
    return list(map(_plain, value)) if isinstance(value, list) else str(value) if isinstance(value, Path) else value
