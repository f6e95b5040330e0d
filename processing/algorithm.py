"""What every algorithm shares: reading its parameters, logging its run, and turning errors into Processing's."""

from __future__ import annotations

import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
)

from ..common.text import tr
from ..toolkit import faults, logfile
from ..toolkit.logfile import Ending
from .hints import with_hints
from .parameters import Output, Parameter, Results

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


class _Widget(NamedTuple):
    """A class in widgets.py, and the arguments of its createWidget."""

    class_name: str
    options: dict[str, object]


_WIDGETS = {  # by parameter
    "INCIDENT": _Widget("OpenIncident", {}),
    "DATE": _Widget("Moment", {"has_time": False}),
    "SHIFT_DATE": _Widget("Moment", {"has_time": False}),
    "TIME": _Widget("Moment", {"has_time": True}),
    "AS_OF": _Widget("Moment", {"has_time": True}),
    "PRODUCT": _Widget("OneOf", {"kind": "product"}),
    "PRODUCTS": _Widget("SomeOf", {"kind": "product"}),
    "DATASETS": _Widget("SomeOf", {"kind": "dataset"}),
    "CATEGORY": _Widget("OneOf", {"kind": "category"}),
    "TIME_ZONE": _Widget("OneOf", {"kind": "zone"}),
    "SEND": _Widget("YesOrNo", {}),
    "GACC": _Widget("OneOf", {"kind": "gacc"}),
    "STATE": _Widget("OneOf", {"kind": "state"}),
}
_WIDGET_EXCEPTIONS = {  # by algorithm and parameter; None leaves QGIS's own widget
    ("buildname", "TIME"): None,
    ("setperimeter", "TIME"): _Widget("OneOf", {"kind": "version"}),
    ("previewmap", "PRODUCTS"): _Widget("OneOf", {"kind": "product"}),
}


class Algorithm(QgsProcessingAlgorithm):
    """The base of Fireline's algorithms, each of which gives a title, a summary, `parameters`, `outputs` and `work`.

    An algorithm's module name is its public id, and its folder is its toolbox group. Every one is imported when QGIS
    starts, so each imports what it needs for its work inside `work`.
    """

    title = ""
    summary = ""  # the help that the toolbox and the manual show
    touches_projects = False  # if so it runs on the main thread, off which projects and layouts crash QGIS
    mends = False  # if so it puts removed layers and columns back rather than stop

    def parameters(self) -> list[Parameter]:
        raise NotImplementedError

    def outputs(self) -> list[Output]:
        """Returns the outputs, apart from the layers that a parameter declares."""
        raise NotImplementedError

    def work(self, run: Run) -> Results:
        """Does the algorithm's job, and returns its outputs. A FirelineError becomes the message for the user."""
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

    def flags(self) -> QgsProcessingAlgorithm.Flags:
        flags = super().flags()
        if self.touches_projects:
            return flags | QgsProcessingAlgorithm.Flag.FlagNoThreading
        return flags

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        for parameter in self.parameters():
            self.addParameter(self._with_widget(parameter))
        for output in self.outputs():
            self.addOutput(output)

    def _with_widget(self, parameter: Parameter) -> Parameter:
        """Gives a parameter its list or picker, where Processing's dialogs are loaded."""
        name = parameter.name()
        widget = _WIDGET_EXCEPTIONS.get((self.name(), name), _WIDGETS.get(name))
        if widget is None or parameter.metadata() or "processing.gui" not in sys.modules:
            return parameter
        if not hasattr(sys.modules.get("processing.gui.wrappers"), "WidgetWrapper"):  # QGIS 4.4 and later
            return with_hints(parameter)
        class_path = f"{__package__}.widgets.{widget.class_name}"
        parameter.setMetadata({"widget_wrapper": {"class": class_path, **widget.options}})
        return parameter

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> bool:
        """Reads the open project, on the main thread.

        A failure waits for processAlgorithm, since QGIS would take one here for a cancel and never end the task.
        """
        self._failure: Exception | None = None
        try:
            from .run import OpenProject

            self._project = OpenProject(context.project(), self.touches_projects)
        except Exception as error:
            self._failure = error
        return True

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> Results:
        with _logged(self.name(), feedback), _explained(feedback):
            if self._failure:
                raise self._failure
            from .run import Run

            self._run = Run(self, parameters, context, feedback, self._project)
            results = self.work(self._run)
            return {name: _paths_as_text(value) for name, value in results.items()}

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: QgsProcessingFeedback | None) -> Results:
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
    """Turns any error into Processing's own kind, in words for the user, and shows retries as progress."""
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


def _paths_as_text(value: object) -> object:
    """Returns an output with its paths turned into text, since QGIS knows nothing of Path."""
    if isinstance(value, list):
        return [_paths_as_text(item) for item in value]
    if isinstance(value, Path):
        return str(value)
    return value
