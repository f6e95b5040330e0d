"""The versions of Fireline and of what it runs on. They name neither the user nor the computer."""

from __future__ import annotations

import configparser
import platform
import sqlite3
from pathlib import Path

import numpy as np
from osgeo import gdal, osr
from qgis.core import Qgis
from qgis.PyQt.QtCore import PYQT_VERSION_STR, QSysInfo, qVersion


def versions() -> dict[str, str]:
    """Returns each version by the name of its program."""
    metadata = configparser.ConfigParser(interpolation=None)
    metadata.read(Path(__file__).parents[1] / "metadata.txt", "utf-8")
    return {
        "Fireline": metadata.get("general", "version", fallback="?"),
        "QGIS": Qgis.version(),
        "OS": f"{QSysInfo.productType()} {QSysInfo.productVersion()} {QSysInfo.currentCpuArchitecture()}",
        "Python": platform.python_version(),
        "Qt": qVersion(),
        "PyQt": PYQT_VERSION_STR,
        "GDAL": gdal.VersionInfo("RELEASE_NAME"),
        "PROJ": f"{osr.GetPROJVersionMajor()}.{osr.GetPROJVersionMinor()}",
        "GEOS": Qgis.geosVersion(),
        "SQLite": sqlite3.sqlite_version,
        "NumPy": np.__version__,
    }
