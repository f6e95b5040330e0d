"""The program that a worker process runs: a QGIS without a window, set up like the one that started it.

It is run as a script, so it imports QGIS and the plugin only once it has the caller's paths.
"""

from __future__ import annotations

import sys

if __name__ == "__main__":
    del sys.path[0]  # this folder's names would hide other modules

import importlib.util
import json
import os
import tempfile
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from qgis.core import QgsApplication

_STDOUT = 1
_STDERR = 2


class CallerSetup(NamedTuple):
    """How the caller's Python and QGIS are set up. A worker gets it as JSON, in its only argument."""

    package: str  # the name under which the plugin is imported
    python_path: list[str]
    qgis_prefix: str
    profile_folder: str
    settings_file: str
    organization: str
    application: str
    locale: str
    niceness: int
    temporary_folder: str


def _start_qgis(setup: CallerSetup) -> QgsApplication:
    from qgis.core import QgsApplication
    from qgis.PyQt.QtCore import QSettings

    QgsApplication.setOrganizationName(setup.organization)
    QgsApplication.setApplicationName(setup.application)
    if setup.settings_file.endswith(".ini"):
        settings_root = Path(setup.settings_file).parents[1]  # the file is <root>/<organization>/<application>.ini
        QSettings.setDefaultFormat(QSettings.Format.IniFormat)
        QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, str(settings_root))
    os.environ["QGIS_PREFIX_PATH"] = setup.qgis_prefix
    application = QgsApplication([], True, setup.profile_folder)
    application.initQgis()
    return application


def _import_plugin(package: str) -> None:
    """Imports the plugin under the caller's name for it, by which pickled functions are found."""
    spec = importlib.util.spec_from_file_location(package, Path(__file__).parents[1] / "__init__.py")
    if spec is None or spec.loader is None:
        raise ImportError(package)
    module = importlib.util.module_from_spec(spec)
    sys.modules[package] = module
    spec.loader.exec_module(module)


def main(setup: CallerSetup) -> None:
    answers = os.fdopen(os.dup(_STDOUT), "wb")
    os.dup2(_STDERR, _STDOUT)  # whatever a library prints must not mix with the answers
    sys.path[:] = setup.python_path
    tempfile.tempdir = setup.temporary_folder
    if hasattr(os, "nice"):
        os.nice(setup.niceness)
    application = _start_qgis(setup)
    _import_plugin(setup.package)
    importlib.import_module(f"{setup.package}.i18n").install(locale=setup.locale)
    importlib.import_module(f"{setup.package}.toolkit.worker_loop").serve(answers, application)


if __name__ == "__main__":
    main(CallerSetup(**json.loads(sys.argv[1])))
