"""Editing the fire by hand: a sketch, then what it would do, and only then the change."""

from __future__ import annotations

from functools import partial
from typing import Any, NamedTuple

from qgis.core import QgsGeometry, QgsReferencedPointXY
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QWidget

from ...common.text import tr
from ...standards.coordinates import MILE
from ...toolkit import shapes
from ...toolkit.progress import Progress
from ...workflows import fire_edits, opening
from ...workflows.fire_edits import EditOutcome
from ..support import algorithm_form
from ..support.runner import Runner
from ..support.widgets import Slot, button, notice, plain_label, row, stack_in
from .canvas import BLUE, MAGENTA, Glow, Sketch


class Edit(NamedTuple):
    title: str
    sketch: str
    how: str


_ENDS = tr("Click the two ends of the stretch.")
EDITS = {
    "controlled": Edit(tr("Mark controlled"), "ends", _ENDS),
    "uncontrolled": Edit(tr("Mark uncontrolled"), "ends", _ENDS),
    "reshape": Edit(
        tr("Reshape"),
        "line",
        tr("Click along the new edge, crossing the old one at both ends. Right-click to finish."),
    ),
    "piece": Edit(tr("Add spot/slop-over"), "polygon", tr("Click round it. Right-click to finish.")),
    "complete": Edit(tr("Complete a line"), "ends", tr("Click the two ends of what has been built.")),
}


class Proposal(QWidget):
    def __init__(self, runner: Runner, free_the_canvas: Slot) -> None:
        super().__init__(visible=False)
        self._runner, self._free_the_canvas, canvas = runner, free_the_canvas, runner.iface.mapCanvas()
        self._sketch, self._new, self._gone = Sketch(runner.iface), Glow(canvas, BLUE, 6), Glow(canvas, MAGENTA)
        self._kind, self._shape = "", QgsGeometry()
        self.text, frame = plain_label(), notice("proposal")
        self._long_way = QCheckBox(tr("The long way round"), objectName="long_way")
        self._category, self._time = QComboBox(objectName="built_as"), algorithm_form.time_edit()
        self._time.setToolTip(tr("Time it was mapped"))
        self._long_way.setStyleSheet("color: black")
        self._apply = button("apply", tr("Apply"), self._apply_it)
        choices = (self._long_way, self._category, self._time)
        stack_in(frame, self.text, *choices, row(self._apply, button("give_up", tr("Cancel"), self.stop)))
        stack_in(self, frame, margin=0)
        frame.show()
        self._soon = QTimer(self, singleShot=True, interval=0, timeout=self._try)  # never inside a widget's own signal
        self._long_way.clicked.connect(lambda _: self._soon.start())
        self._category.activated.connect(lambda _: self._soon.start())

    def start(self, kind: str) -> None:
        self._free_the_canvas()
        incident = self._runner.watcher.incident
        if incident is None or not self._runner.edits_are_saved():
            return
        self._kind = kind
        self._long_way.setChecked(False)
        algorithm_form.fill(self._category, {"": "", **{name: name for name in incident.edition.built_lines}})
        algorithm_form.set_time(self._time, incident.local())
        self._ask_for_a_sketch()

    def _ask_for_a_sketch(self) -> None:
        self._show(f"{EDITS[self._kind].title}: {EDITS[self._kind].how}", None)
        self._sketch.start(EDITS[self._kind].sketch, self._sketched)

    def stop(self) -> None:
        self._kind = ""
        self._sketch.stop()
        self._show("", None)

    def _show(self, text: str, outcome: EditOutcome | None) -> None:
        self.text.setText(text)
        self._new.show(outcome and outcome.shape)
        self._gone.show(outcome and outcome.removed)
        self._apply.setVisible(outcome is not None)
        self._long_way.setVisible(outcome is not None and self._kind.endswith("controlled"))
        self._category.setVisible(outcome is not None and self._kind == "complete")
        self._time.setVisible(outcome is not None and self._kind in ("reshape", "piece"))
        self.setVisible(bool(text))

    def _sketched(self, shape: QgsGeometry | None) -> None:
        self._shape = shape or QgsGeometry()
        self._soon.start() if shape else self.stop()

    @property
    def _ends(self) -> fire_edits.Ends:
        one, other = self._shape.asPolyline()
        return (one.x(), one.y()), (other.x(), other.y())

    def _without_effect(self, place: Any, progress: Progress) -> EditOutcome:
        incident = opening.make_ready(opening.find(place))
        if self._kind == "complete":
            return fire_edits.complete_line(incident, self._ends, self._category.currentData(), progress, False)
        if self._kind.endswith("controlled"):
            is_held = self._kind == "controlled"
            return fire_edits.mark_edge(incident, self._ends, is_held, self._long_way.isChecked(), progress, False)
        return fire_edits.edit_perimeter(incident, self._shape, None, progress, False)

    def _try(self) -> None:
        incident = self._runner.watcher.incident
        if not (self._kind and incident):
            return
        outcome = self._runner.call(EDITS[self._kind].title, partial(self._without_effect, incident.folder), True)
        if not self._kind:
            return
        if outcome is None:
            self._ask_for_a_sketch()
            return
        self._category.setCurrentIndex(max(0, self._category.findData(outcome.category)))
        self._show(" ".join([self._in_words(outcome), *outcome.warnings[:2]]), outcome)
        self._apply.setFocus()

    def _in_words(self, outcome: EditOutcome) -> str:
        held = tr("Contained: {before}% to {after}%.").format(before=outcome.percent[0], after=outcome.percent[1])
        if self._kind in ("reshape", "piece"):
            before, after = (f"{acres:,.1f}" for acres in outcome.acres)
            return tr("Acres: {before} to {after}.").format(before=before, after=after) + f" {held}"
        miles = tr("{miles} mi, in blue.").format(miles=f"{shapes.metres(outcome.shape) / MILE:.2f}")
        return f"{EDITS[self._kind].title}: {miles} {held}"

    def _run(self) -> dict[str, Any] | None:
        if self._kind in ("reshape", "piece"):
            return self._runner.run(
                "editperimeter", SHAPE=self._shape.asWkt(9), TIME=algorithm_form.time_of(self._time)
            )
        start, end = (QgsReferencedPointXY(at, shapes.wgs84()) for at in self._shape.asPolyline())
        if self._kind == "complete":
            return self._runner.run("completeline", START=start, END=end, CATEGORY=self._category.currentData())
        return self._runner.run("markedge", START=start, END=end, STATE=self._kind, LONG_WAY=self._long_way.isChecked())

    def _apply_it(self) -> None:
        if results := self._run():
            self.stop()
            acres = tr("The perimeter has {ACRES:,} acres.") + " " if "ACRES" in results else ""
            acres += tr("The stretch is now {CATEGORY}.") + " " if "CATEGORY" in results else ""
            self._runner.tell((acres + tr("{CONTAINED_PERCENT}% contained.")).format(**results))
