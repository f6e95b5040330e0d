"""Fireline: wildfire incident mapping for QGIS. Licensed GPL-2.0-or-later."""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:
    from .i18n import install

    install()  # before the tables that hold translated text are imported
    from .plugin import FirelinePlugin

    return FirelinePlugin(iface)
