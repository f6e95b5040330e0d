"""What QGIS loads and unloads."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication

from . import i18n
from .processing.provider import FirelineProvider


class FirelinePlugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: FirelineProvider | None = None
        self.toolbar: Any = None

    def initProcessing(self) -> None:
        if self.provider is None:
            self.provider = FirelineProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        from .gui.toolbar import Toolbar

        self.initProcessing()
        self.toolbar = Toolbar(self.iface)

    def unload(self) -> None:
        if self.toolbar:
            self.toolbar.remove()
        if self.provider:
            QgsApplication.processingRegistry().removeProvider(self.provider)
        self.toolbar = self.provider = None
        i18n.remove()
