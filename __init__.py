"""Fireline: wildfire incident mapping for QGIS. Licensed GPL-2.0-or-later."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from qgis.gui import QgisInterface

    from .plugin import FirelinePlugin


def classFactory(iface: QgisInterface) -> FirelinePlugin:
    """QGIS calls this to load the plugin."""
    from .i18n import install

    install()  # before the tables that hold translated text are imported
    from .plugin import FirelinePlugin

    return FirelinePlugin(iface)
