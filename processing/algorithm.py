"""What every algorithm shares: reading its parameters, and turning known errors into Processing's."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingException

from ..standards.errors import FirelineError
from ..standards.text import tr

if TYPE_CHECKING:
    from .run import Run

GROUPS = {
    "incident": tr("Incident"),
    "data": tr("Data"),
    "checks": tr("Checks and measures"),
    "maps": tr("Maps"),
    "handover": tr("Share, archive and hand over"),
    "records": tr("Incident records"),
    "log": tr("Unit log"),
}


class Algorithm(QgsProcessingAlgorithm):
    """The module's name is the public id, and its folder is the toolbox group."""

    title = ""
    summary = ""
    touches_projects = False  # projects and layouts crash QGIS off its main thread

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
            self.addParameter(parameter)
        for output in self.outputs():
            self.addOutput(output)

    def prepareAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> bool:
        from .run import OpenProject

        self._project = OpenProject(context.project())
        return True

    def processAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> dict[str, Any]:
        from .run import Run

        self._run = Run(self, parameters, context, feedback, self._project)
        try:
            return {name: _plain(value) for name, value in self.work(self._run).items()}
        except FirelineError as error:
            raise QgsProcessingException(str(error)) from None
        except OSError as error:
            message = tr("Cannot use {path}: {cause}.").format(path=error.filename or "", cause=error.strerror or error)
            raise QgsProcessingException(
                f"{message} {tr('Check the path, the permissions and the free space.')}"
            ) from None

    def postProcessAlgorithm(self, context: Any, feedback: Any) -> dict[str, Any]:
        try:
            self._run.finish(context)
        except FirelineError as error:
            raise QgsProcessingException(str(error)) from None
        return {}


def _plain(value: Any) -> Any:
    return list(map(_plain, value)) if isinstance(value, list) else str(value) if isinstance(value, Path) else value
