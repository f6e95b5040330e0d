"""The dialog that shows a product as it will print, with its page, scale and frames to choose."""

from __future__ import annotations

import json
import shutil
from pathlib import Path

from qgis.core import QgsRectangle
from qgis.PyQt.QtCore import QEvent, Qt, QTimer
from qgis.PyQt.QtGui import QPixmap
from qgis.PyQt.QtWidgets import QComboBox, QDialog, QLabel, QSizePolicy

from ...common.text import tr
from ...layouts.content.saved_framing import SavedFraming
from ...standards.products import Product
from ...toolkit import shapes
from ..maptools.tools import FrameMover
from ..support.algorithm_form import fill, page_titles
from ..support.background import PREVIEW, Background
from ..support.messages import reword_for_the_panel
from ..support.runner import Results, Runner
from ..support.widgets import Slot, button, plain_label, row, stack_in

_SCALES = (4000, 6000, 12000, 18000, 24000, 36000, 48000, 63360, 100000, 150000, 250000)
_BEST_SCALE = 0  # Fireline chooses
_MOST_WARNINGS = 3
_REDRAW_MILLISECONDS = 50


class _Picture(QLabel):
    """Shows a picture as large as fits."""

    def __init__(self) -> None:
        super().__init__(alignment=Qt.AlignmentFlag.AlignCenter)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.full_size = QPixmap()

    def fit(self) -> None:
        if not self.full_size.isNull():
            scaled = self.full_size.scaled(
                self.size(), Qt.AspectRatioMode.KeepAspectRatio, Qt.TransformationMode.SmoothTransformation
            )
            self.setPixmap(scaled)

    def resizeEvent(self, _: QEvent) -> None:
        self.fit()


class MapPreview(QDialog):
    """Previews one product. Each choice is saved at once as the product's framing, and the preview is drawn again.

    `options` are further parameters for the preview, and `make_map` makes the real map.
    """

    def __init__(
        self,
        runner: Runner,
        background: Background,
        frame_mover: FrameMover,
        product: Product,
        framing: SavedFraming,
        options: dict[str, bool],
        make_map: Slot,
    ) -> None:
        super().__init__(runner.iface.mainWindow(), objectName="map_preview", windowTitle=product.title)
        self._runner = runner
        self._background = background
        self._frame_mover = frame_mover
        self._product_code = product.code
        self._framing = framing
        self._options = options
        self._results: Results = {}  # of the preview that is shown
        self._is_redraw_due = False  # when the present background run has ended
        self._build(make_map)
        self._show_framing()
        background.changed.connect(self._on_background_changed)

    def _build(self, make_map: Slot) -> None:
        self.picture = _Picture()
        self.remarks = plain_label()
        self._page = QComboBox(objectName="PAGE")
        self._orientation = QComboBox(objectName="ORIENTATION")
        self._scale = QComboBox(objectName="SCALE")
        self._sheet = QComboBox(objectName="SHEET")
        for box in (self._page, self._orientation, self._scale):
            box.activated.connect(self._on_framing_chosen)
        self._sheet.activated.connect(lambda _: self.draw())
        self._drag_button = button("drag_frames", tr("Drag its frames on the map"), self._start_dragging)
        automatic = button("automatic", tr("Let Fireline choose"), lambda: self._save_framing(SavedFraming()))
        make_this = button("make_this", tr("Make this map"), lambda: self._close_and_call(make_map))
        column = stack_in(
            self,
            row(self._page, self._orientation),
            row(self._scale, self._sheet),
            self.picture,
            self.remarks,
            self._drag_button,
            row(automatic, make_this),
            margin=6,
        )
        column.setStretchFactor(self.picture, 1)
        self.resize(620, 560)

    def _show_framing(self) -> None:
        framing = self._framing
        fill(self._page, {"": tr("Its usual page"), **page_titles()}, framing.page)
        orientations = {"": tr("Best orientation"), "landscape": tr("Landscape"), "portrait": tr("Portrait")}
        fill(self._orientation, orientations, framing.orientation)
        scales = {str(_BEST_SCALE): tr("Best scale")}
        for scale in sorted({*_SCALES, framing.scale} - {_BEST_SCALE}):
            scales[str(scale)] = f"1:{scale:,}"
        fill(self._scale, scales, str(framing.scale))

    def _on_framing_chosen(self, _: int) -> None:
        framing = SavedFraming(
            page=self._page.currentData(),
            orientation=self._orientation.currentData(),
            scale=int(self._scale.currentData()),
        )
        if len(self._framing.middles) == 1 and framing.orientation and framing.scale:
            framing = framing._replace(middles=self._framing.middles)  # a single frame may be zoomed where it is
        QTimer.singleShot(0, lambda: self._save_framing(framing))

    def _start_dragging(self) -> None:
        """Moves the dialog aside, over the list of layers, and lets the frames be dragged on the canvas."""
        corner = self.parent().geometry().topLeft()
        self.setGeometry(corner.x(), corner.y() + 150, 300, 480)
        self._frame_mover.start(self._on_dragged)

    def _on_dragged(self, middles: list[shapes.Position]) -> None:
        framing = SavedFraming(
            page=self._framing.page,
            orientation=self._results["ORIENTATION"],
            scale=self._results["SCALE"],
            middles=tuple(middles),
        )
        QTimer.singleShot(0, lambda: self._save_framing(framing))

    def _save_framing(self, framing: SavedFraming) -> None:
        results = self._runner.run(
            "arrangemap",
            PRODUCTS=self._product_code,
            PAGE=framing.page,
            ORIENTATION=framing.orientation,
            SCALE=framing.scale,
            MIDDLES=json.dumps(framing.middles),
        )
        if results:
            self._framing = framing
            self.draw()
        self._show_framing()

    def draw(self) -> None:
        """Starts to draw the preview. One that is on its way is given up for this one."""
        self._is_redraw_due = self._background.is_running
        self.remarks.setText(tr("Drawing the preview…"))
        if self._is_redraw_due:
            self._background.cancel(only=PREVIEW)
        else:
            sheet = max(0, self._sheet.currentIndex())
            parameters = {**self._options, "PRODUCTS": self._product_code, "SHEET": sheet}
            self._background.start(PREVIEW, parameters, self._on_drawn)

    def _on_background_changed(self) -> None:
        if self._background.is_running or not self.isVisible():
            return
        self.remarks.setText("")
        if self._is_redraw_due:
            QTimer.singleShot(_REDRAW_MILLISECONDS, self.draw)

    def _on_drawn(self, results: Results) -> None:
        incident = self._runner.watcher.incident
        self.picture.full_size = QPixmap(results["OUTPUT"])
        shutil.rmtree(Path(results["OUTPUT"]).parent, ignore_errors=True)
        warnings = self._runner.take_warnings()
        if incident is None or self._is_redraw_due or not self.isVisible():
            return
        self._results = results
        self.picture.fit()
        self._list_sheets(results)
        frames = [QgsRectangle(*sides) for sides in json.loads(results["FRAMES"])]
        self._frame_mover.show(frames, incident.crs)
        remark = tr("1:{scale}. What you choose here holds for this product from now on.")
        sentences = [remark.format(scale=f"{results['SCALE']:,}"), *warnings[:_MOST_WARNINGS]]
        self.remarks.setText(reword_for_the_panel(" ".join(sentences)))
        self._drag_button.setEnabled(True)

    def _list_sheets(self, results: Results) -> None:
        """Refills the list of sheets, and stays on the chosen one if there is still such a sheet."""
        chosen = self._sheet.currentIndex()
        self._sheet.clear()
        self._sheet.addItems([name or self.windowTitle() for name in json.loads(results["NAMES"])])
        self._sheet.setCurrentIndex(max(0, min(chosen, results["SHEETS"] - 1)))
        self._sheet.setVisible(results["SHEETS"] > 1)

    def showEvent(self, _: QEvent) -> None:
        self._drag_button.setEnabled(bool(self._results))
        self._sheet.setVisible(self._sheet.count() > 1)

    def _close_and_call(self, action: Slot) -> None:
        self.close()
        action()

    def done(self, result: int) -> None:
        self._is_redraw_due = False
        self._frame_mover.stop()
        super().done(result)
        self._background.stop(only=PREVIEW)
