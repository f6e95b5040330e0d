"""What the window remembers between sessions, in QGIS's settings."""

from __future__ import annotations

from qgis.core import QgsSettings
from qgis.PyQt.QtCore import QDir


def remembered(name: str) -> str:
    """Returns the stored text. With none it is blank, except for ROOT, the folder for incidents."""
    default = f"{QDir.homePath()}/Incidents" if name == "ROOT" else ""
    return QgsSettings().value(f"fireline/{name}", default)


def remember(name: str, value: str) -> None:
    QgsSettings().setValue(f"fireline/{name}", value)
