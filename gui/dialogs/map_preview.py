"""A product as it will print, with its page, scale and frames to choose. Each choice is kept at once."""

from __future__ import annotations

import json
import shutil
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsRectangle
from qgis.PyQt.QtCore import QEvent, Qt, QTimer
from qgis.PyQt.QtGui import QPixmap
from qgis.PyQt.QtWidgets import QComboBox, QDialog, QLabel, QSizePolicy

from ...common.text import tr
from ...incident.incident import Incident
from ...layouts.content.saved_framing import SavedFraming
from ...standards.products import Product
from ...toolkit import shapes
from ..maptools.canvas import FrameMover
from ..support import algorithm_form
from ..support.background import Background
from ..support.messages import in_the_panel_s_words
from ..support.runner import Runner
from ..support.widgets import button, plain_label, row, stack_in

_SCALES = (4000, 6000, 12000, 18000, 24000, 36000, 48000, 63360, 100000, 150000, 250000)


class _Picture(QLabel):
    def __init__(self) -> None:
        super().__init__(alignment=Qt.AlignmentFlag.AlignCenter)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.whole = QPixmap()

    def resizeEvent(self, _: QEvent | None = None) -> None:
        if not self.whole.isNull():
            how = Qt.AspectRatioMode.KeepAspectRatio, Qt.TransformationMode.SmoothTransformation
            self.setPixmap(self.whole.scaled(self.size(), *how))


class MapPreview(QDialog):
    def __init__(
        self,
        runner: Runner,
        background: Background,
        mover: FrameMover,
        product: Product,
        own: SavedFraming,
        options: dict[str, bool],
        make: Callable[[], object],
    ) -> None:
        super().__init__(runner.iface.mainWindow(), objectName="map_preview", windowTitle=product.title)
        self._runner, self._background, self._mover, self._code, self._own = (
            runner,
            background,
            mover,
            product.code,
            own,
        )
        self._options = options
        self._seen: dict[str, Any] = {}
        self._is_due = False
        self.picture, self.remarks = _Picture(), plain_label()
        self._page, self._way, self._scale, self._sheet = (
            QComboBox(objectName=name) for name in ("PAGE", "ORIENTATION", "SCALE", "SHEET")
        )
        for box in (self._page, self._way, self._scale):
            box.activated.connect(self._paper_chosen)
        self._sheet.activated.connect(lambda _: self.draw())
        self._drag = button("drag_frames", tr("Drag its frames on the map"), self._start_dragging)
        automatic = button("automatic", tr("Let Fireline choose"), lambda: self._keep(SavedFraming()))
        export = button("make_this", tr("Make this map"), lambda: self._leave_and(make))
        choices = row(self._page, self._way), row(self._scale, self._sheet)
        stack_in(self, *choices, self.picture, self.remarks, self._drag, row(automatic, export), margin=6).setStretch(
            2, 1
        )
        self.resize(620, 560)
        self._show_choices()
        background.changed.connect(self._follow_the_run)

    def _start_dragging(self) -> None:
        """It steps aside, over the list of layers."""
        corner = self.parent().geometry().topLeft()
        self.setGeometry(corner.x(), corner.y() + 150, 300, 480)
        self._mover.start(self._dragged)

    def _show_choices(self) -> None:
        own = self._own
        algorithm_form.fill(self._page, {"": tr("Its usual page"), **algorithm_form.page_titles()}, own.page)
        ways = {"": tr("Best orientation"), "landscape": tr("Landscape"), "portrait": tr("Portrait")}
        algorithm_form.fill(self._way, ways, own.orientation)
        scales = {str(scale): f"1:{scale:,}" for scale in sorted({*_SCALES, own.scale} - {0})}
        algorithm_form.fill(self._scale, {"0": tr("Best scale"), **scales}, str(own.scale))

    def _paper_chosen(self, _: int) -> None:
        own = SavedFraming(self._page.currentData(), self._way.currentData(), int(self._scale.currentData()))
        stays = len(self._own.middles) == 1 and own.orientation and own.scale  # one frame may be zoomed where it is
        QTimer.singleShot(0, lambda: self._keep(own._replace(middles=self._own.middles) if stays else own))

    def _dragged(self, middles: list[shapes.Position]) -> None:
        own = SavedFraming(self._own.page, self._seen["ORIENTATION"], self._seen["SCALE"], tuple(middles))
        QTimer.singleShot(0, lambda: self._keep(own))

    def _keep(self, own: SavedFraming) -> None:
        values: dict[str, Any] = {
            "PAGE": own.page,
            "ORIENTATION": own.orientation,
            "SCALE": own.scale,
            "MIDDLES": json.dumps(own.middles),
        }
        if self._runner.run("arrangemap", PRODUCTS=self._code, **values):
            self._own = own
            self.draw()
        self._show_choices()

    def draw(self) -> None:
        """A preview that is on its way is given up for this one."""
        self._is_due = self._background.is_running
        self.remarks.setText(tr("Drawing the preview…"))
        if self._is_due:
            self._background.cancel("previewmap")
        else:
            parameters = {**self._options, "PRODUCTS": self._code, "SHEET": max(0, self._sheet.currentIndex())}
            self._background.start("previewmap", parameters, self._drawn)

    def _follow_the_run(self) -> None:
        if self._background.is_running or not self.isVisible():
            return
        self.remarks.setText("")
        if self._is_due:
            QTimer.singleShot(50, self.draw)

    def _drawn(self, seen: dict[str, Any]) -> None:
        incident: Incident | None = self._runner.watcher.incident
        self.picture.whole = QPixmap(seen["OUTPUT"])
        shutil.rmtree(Path(seen["OUTPUT"]).parent, ignore_errors=True)
        warnings, self._runner.warnings = self._runner.warnings, []
        if incident is None or self._is_due or not self.isVisible():
            return
        self._seen, sheet = seen, self._sheet.currentIndex()
        self.picture.resizeEvent()
        self._sheet.clear()
        self._sheet.addItems([name or self.windowTitle() for name in json.loads(seen["NAMES"])])
        self._sheet.setCurrentIndex(max(0, min(sheet, seen["SHEETS"] - 1)))
        self._sheet.setVisible(seen["SHEETS"] > 1)
        self._mover.show([QgsRectangle(*sides) for sides in json.loads(seen["FRAMES"])], incident.crs)
        kept = tr("1:{scale}. What you choose here holds for this product from now on.").format(
            scale=f"{seen['SCALE']:,}"
        )
        self.remarks.setText(in_the_panel_s_words(" ".join([kept, *warnings[:3]])))
        self._drag.setEnabled(True)

    def showEvent(self, _: QEvent) -> None:
        self._drag.setEnabled(bool(self._seen))
        self._sheet.setVisible(self._sheet.count() > 1)

    def _leave_and(self, action: Callable[[], object]) -> None:
        self.close()
        action()

    def done(self, result: int) -> None:
        self._is_due = False
        self._mover.stop()
        super().done(result)
        self._background.stop("previewmap")
