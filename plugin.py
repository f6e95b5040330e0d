"""The plugin object, which QGIS loads and unloads."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsApplication

from . import i18n
from .processing.provider import FirelineProvider
from .toolkit import faults, logfile

if TYPE_CHECKING:
    from qgis.gui import QgisInterface

    from .gui.support.fault_watch import FaultWatch
    from .gui.toolbar import Toolbar


class FirelinePlugin:
    """Adds Fireline's algorithms to Processing and, where QGIS has a window, its toolbar."""

    def __init__(self, iface: QgisInterface) -> None:
        self.iface = iface
        self.provider: FirelineProvider | None = None
        self.toolbar: Toolbar | None = None
        self.fault_watch: FaultWatch | None = None

    def initProcessing(self) -> None:
        """Registers the algorithms. qgis_process calls this and never initGui."""
        if self.provider is None:
            logfile.start()
            faults.start()
            self.provider = FirelineProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        from .gui.support.fault_watch import FaultWatch
        from .gui.toolbar import Toolbar

        self.initProcessing()
        self.toolbar = Toolbar(self.iface)
        self.fault_watch = FaultWatch(self.iface)

    def unload(self) -> None:
        try:
            if self.toolbar:
                self.toolbar.remove()
        finally:
            if self.fault_watch:
                self.fault_watch.remove()
        if self.provider:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            faults.stop()
            logfile.stop()
        self.toolbar = None
        self.provider = None
        self.fault_watch = None
        i18n.remove()
