"""Editing the fire by hand: a sketch, then a preview of what it would do, and only then the change."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import NamedTuple

from qgis.core import QgsGeometry, QgsReferencedPointXY
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QWidget

from ...common.text import tr
from ...standards.coordinates import MILE
from ...toolkit import shapes
from ...toolkit.progress import Progress
from ...workflows import fire_edits, opening
from ...workflows.fire_edits import EditOutcome
from ..support.algorithm_form import fill
from ..support.runner import Results, Runner
from ..support.time_edit import changed_time, offer_time, time_edit
from ..support.widgets import Slot, button, notice_box, plain_label, row, stack_in
from .canvas import BLUE, MAGENTA, Highlight
from .tools import SketchKind, SketchTool


class Edit(NamedTuple):
    """One way to edit the fire by hand."""

    title: str
    sketch: SketchKind
    instructions: str


_CLICK_THE_ENDS = tr("Click the two ends of the stretch.")
EDITS = {
    "controlled": Edit(tr("Mark controlled"), SketchKind.ENDS, _CLICK_THE_ENDS),
    "uncontrolled": Edit(tr("Mark uncontrolled"), SketchKind.ENDS, _CLICK_THE_ENDS),
    "reshape": Edit(
        tr("Reshape"),
        SketchKind.LINE,
        tr("Click along the new edge, crossing the old one at both ends. Right-click to finish."),
    ),
    "piece": Edit(tr("Add spot/slop-over"), SketchKind.POLYGON, tr("Click round it. Right-click to finish.")),
    "complete": Edit(tr("Complete a line"), SketchKind.ENDS, tr("Click the two ends of what has been built.")),
}
_EDGE_EDITS = ("controlled", "uncontrolled")  # they are also the values of markedge's STATE
_PERIMETER_EDITS = ("reshape", "piece")
_LINE_EDIT = "complete"
_MOST_WARNINGS = 2
_WKT_DECIMALS = 9


class Proposal(QWidget):
    """The box at the foot of the panel that asks for a sketch, says what it would change, and offers Apply."""

    def __init__(self, runner: Runner, free_the_canvas: Slot) -> None:
        super().__init__(visible=False)
        self._runner = runner
        self._free_the_canvas = free_the_canvas
        canvas = runner.iface.mapCanvas()
        self._sketch_tool = SketchTool(runner.iface)
        self._new_highlight = Highlight(canvas, BLUE, width=6)
        self._removed_highlight = Highlight(canvas, MAGENTA)
        self._kind = ""  # a key of EDITS, while an edit is under way
        self._sketch = QgsGeometry()
        self._build()
        # The preview is deferred, since it must never run inside a widget's own signal.
        self._preview_timer = QTimer(self, singleShot=True, interval=0, timeout=self._preview)
        self._long_way.clicked.connect(lambda _: self._preview_timer.start())
        self._category.activated.connect(lambda _: self._preview_timer.start())

    def _build(self) -> None:
        self._label = plain_label()
        frame = notice_box("proposal")
        self._long_way = QCheckBox(tr("The long way round"), objectName="long_way")
        self._category = QComboBox(objectName="built_as")
        self._time = time_edit()
        self._time.setToolTip(tr("Time it was mapped"))
        self._long_way.setStyleSheet("color: black")
        self._apply_button = button("apply", tr("Apply"), self._apply)
        buttons = row(self._apply_button, button("give_up", tr("Cancel"), self.stop))
        stack_in(frame, self._label, self._long_way, self._category, self._time, buttons)
        stack_in(self, frame, margin=0)
        frame.show()

    def start(self, kind: str) -> None:
        """Starts one of the EDITS."""
        self._free_the_canvas()
        incident = self._runner.watcher.incident
        if incident is None or not self._runner.ensure_edits_saved():
            return
        self._kind = kind
        self._long_way.setChecked(False)
        categories = {name: name for name in incident.edition.built_lines}
        fill(self._category, {"": "", **categories})
        offer_time(self._time, incident.local())
        self._ask_for_a_sketch()

    def stop(self) -> None:
        self._kind = ""
        self._sketch_tool.stop()
        self._show("")

    def _ask_for_a_sketch(self) -> None:
        edit = EDITS[self._kind]
        self._show(f"{edit.title}: {edit.instructions}")
        self._sketch_tool.start(edit.sketch, self._on_sketched)

    def _show(self, text: str, outcome: EditOutcome | None = None) -> None:
        """Shows the text and, once there is an outcome, its shapes and choices. Without text, the box is hidden."""
        has_outcome = outcome is not None
        self._label.setText(text)
        self._new_highlight.show(outcome.shape if outcome else None)
        self._removed_highlight.show(outcome.removed if outcome else None)
        self._apply_button.setVisible(has_outcome)
        self._long_way.setVisible(has_outcome and self._kind in _EDGE_EDITS)
        self._category.setVisible(has_outcome and self._kind == _LINE_EDIT)
        self._time.setVisible(has_outcome and self._kind in _PERIMETER_EDITS)
        self.setVisible(bool(text))

    def _on_sketched(self, shape: QgsGeometry | None) -> None:
        if shape:
            self._sketch = shape
            self._preview_timer.start()
        else:
            self._sketch = QgsGeometry()
            self.stop()

    def _preview(self) -> None:
        """Shows what the sketch would do. If it is refused, another is asked for."""
        incident = self._runner.watcher.incident
        if not (self._kind and incident):
            return
        outcome = self._runner.call(EDITS[self._kind].title, partial(self._dry_run, incident.folder), is_quiet=True)
        if not self._kind:  # the edit was stopped meanwhile
            return
        if outcome is None:
            self._ask_for_a_sketch()
            return
        self._category.setCurrentIndex(max(0, self._category.findData(outcome.category)))
        sentences = [self._describe(outcome), *outcome.warnings[:_MOST_WARNINGS]]
        self._show(" ".join(sentences), outcome)
        self._apply_button.setFocus()

    def _dry_run(self, folder: Path, progress: Progress) -> EditOutcome:
        """Makes the edit without keeping it."""
        incident = opening.make_ready(opening.find(folder))
        if self._kind in _PERIMETER_EDITS:
            return fire_edits.edit_perimeter(incident, self._sketch, None, progress, keep=False)
        start, end = self._sketch.asPolyline()
        ends = ((start.x(), start.y()), (end.x(), end.y()))
        if self._kind == _LINE_EDIT:
            return fire_edits.complete_line(incident, ends, self._category.currentData(), progress, keep=False)
        is_controlled = self._kind == "controlled"
        return fire_edits.mark_edge(incident, ends, is_controlled, self._long_way.isChecked(), progress, keep=False)

    def _describe(self, outcome: EditOutcome) -> str:
        percent_before, percent_after = outcome.percent
        contained = tr("Contained: {before}% to {after}%.").format(before=percent_before, after=percent_after)
        if self._kind in _PERIMETER_EDITS:
            before, after = outcome.acres
            acres = tr("Acres: {before} to {after}.").format(before=f"{before:,.1f}", after=f"{after:,.1f}")
            return f"{acres} {contained}"
        miles = shapes.metres(outcome.shape) / MILE
        length = tr("{miles} mi, in blue.").format(miles=f"{miles:.2f}")
        return f"{EDITS[self._kind].title}: {length} {contained}"

    def _apply(self) -> None:
        results = self._run_algorithm()
        if not results:
            return
        self.stop()
        sentences = []
        if "ACRES" in results:
            sentences.append(tr("The perimeter has {ACRES:,} acres."))
        if "CATEGORY" in results:
            sentences.append(tr("The stretch is now {CATEGORY}."))
        sentences.append(tr("{CONTAINED_PERCENT}% contained."))
        self._runner.show_outcome(" ".join(sentences).format(**results))

    def _run_algorithm(self) -> Results | None:
        if self._kind in _PERIMETER_EDITS:
            wkt = self._sketch.asWkt(_WKT_DECIMALS)
            return self._runner.run("editperimeter", SHAPE=wkt, TIME=changed_time(self._time))
        start, end = (QgsReferencedPointXY(point, shapes.wgs84()) for point in self._sketch.asPolyline())
        if self._kind == _LINE_EDIT:
            return self._runner.run("completeline", START=start, END=end, CATEGORY=self._category.currentData())
        return self._runner.run("markedge", START=start, END=end, STATE=self._kind, LONG_WAY=self._long_way.isChecked())
