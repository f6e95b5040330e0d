"""Starts QGIS without a window or the user's profile, and loads this checkout as the package `fireline`."""

from __future__ import annotations

import atexit
import importlib.util
import os
import shutil
import sys
import tempfile
from pathlib import Path
from types import ModuleType
from typing import Any

ROOT = Path(__file__).resolve().parents[1]
_alive: list[Any] = []  # the application and the plugin, which must outlive this module's functions


def load_package() -> ModuleType:
    """Imports the plugin. The checkout's own processing/ would hide QGIS's if the checkout were on sys.path."""
    sys.path[:] = [entry for entry in sys.path if Path(entry or ".").resolve() != ROOT]
    if "fireline" not in sys.modules:
        spec = importlib.util.spec_from_file_location("fireline", ROOT / "__init__.py")
        if spec is None or spec.loader is None:
            raise ImportError(ROOT)
        sys.modules["fireline"] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(sys.modules["fireline"])
    return sys.modules["fireline"]


def start_qgis() -> None:
    profile = tempfile.mkdtemp(prefix="fireline_profile_")
    atexit.register(shutil.rmtree, profile, ignore_errors=True)
    os.environ.update(QGIS_CUSTOM_CONFIG_PATH=profile, XDG_CONFIG_HOME=profile)
    if sys.platform.startswith("linux"):  # elsewhere this platform has no fonts, and the usual one needs no display
        os.environ["QT_QPA_PLATFORM"] = "offscreen"
    os.environ.setdefault("XDG_RUNTIME_DIR", profile)
    from qgis.core import QgsApplication

    _alive.append(QgsApplication([], True, profile))
    _alive[-1].initQgis()


def load_plugin() -> None:
    _alive.append(load_package().classFactory(None))
    _alive[-1].initProcessing()


def start() -> None:
    start_qgis()
    load_plugin()


def run(name: str, feedback: Any = None, **parameters: object) -> dict[str, Any]:
    """Runs an algorithm by its id. A failure raises QgsProcessingException."""
    from qgis.core import (
        QgsApplication,
        QgsProcessingContext,
        QgsProcessingException,
        QgsProcessingFeedback,
        QgsProject,
    )

    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"fireline:{name}")
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    parameters = {key: str(value) if isinstance(value, Path) else value for key, value in parameters.items()}
    unknown = set(parameters) - {parameter.name() for parameter in algorithm.parameterDefinitions()}
    acceptable, problem = algorithm.checkParameterValues(parameters, context)
    if unknown:
        raise QgsProcessingException(f"{name} has no parameter {min(unknown)}.")
    if not acceptable:
        raise QgsProcessingException(problem)
    results, _ = algorithm.run(parameters, context, feedback or QgsProcessingFeedback(), {}, False)
    for key, value in results.items():
        layer = context.takeResultLayer(value) if isinstance(value, str) else None
        if layer:  # a temporary layer would go with the context
            results[key] = layer
    return results


def leave(status: int) -> None:
    """Ends the process at once. QGIS can crash while Python tears it down, which would turn success into failure."""
    sys.stdout.flush()
    sys.stderr.flush()
    atexit._run_exitfuncs()
    os._exit(status)
