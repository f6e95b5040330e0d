"""The top of the panel: which fire it is, how large and how contained, how old that knowledge is, and unsaved edits."""

from __future__ import annotations

from datetime import datetime, timedelta
from typing import NamedTuple

from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QWidget

from ...common.text import tr
from ...fire.perimeter_history import Perimeter
from ...fire.situation import Situation
from ...toolkit import clock
from ..support.incident_reader import IncidentState
from ..support.messages import reword_for_the_panel
from ..support.runner import Runner
from ..support.watcher import edited_layers
from ..support.widgets import button, notice_box, plain_label, row, stack_in

_ONE_NIGHT = timedelta(hours=8)
_REFRESH_MILLISECONDS = 60_000  # the ages change even if nothing else does


class _Age(NamedTuple):
    """How old the perimeter or the infrared is, in words, and its time."""

    text: str
    time: datetime


def _time_since(moment: datetime) -> str:
    minutes = max(0, round((clock.now() - moment).total_seconds() / 60))
    if minutes < 90:
        return tr("{count} min").format(count=minutes)
    hours = minutes / 60
    if hours < 48:
        return tr("{count} h").format(count=round(hours))
    return tr("{count} days").format(count=f"{round(hours / 24):,}")


def _growth_baseline(situation: Situation) -> Perimeter | None:
    """Returns the perimeter that growth counts from: the last before tonight's edits, however many those were."""
    earlier = situation.so_far[:-1]
    if not earlier:
        return None
    if situation.perimeter:
        for perimeter in reversed(earlier):
            if perimeter.time <= situation.perimeter.time - _ONE_NIGHT:
                return perimeter
    return earlier[0]


def _figures_text(state: IncidentState) -> str:
    """Returns the fire's size and containment, or else why there are none."""
    situation = state.situation
    if not situation:
        return reword_for_the_panel(" ".join(state.notices))
    if not situation.perimeter:
        return tr("No perimeter yet")
    baseline = _growth_baseline(situation)
    growth = f" ({situation.acres - baseline.acres:+,.1f})" if baseline else ""
    text = tr("{acres} acres{growth}, {percent}% contained")
    return text.format(acres=f"{situation.acres:,.1f}", growth=growth, percent=f"{situation.contained_percent:.0f}")


def _growth_tool_tip(state: IncidentState) -> str:
    baseline = _growth_baseline(state.situation) if state.situation else None
    if not (state.incident and baseline):
        return ""
    return tr("Growth since {time}").format(time=state.incident.when(baseline.time))


def _ages(situation: Situation) -> list[_Age]:
    """Returns the ages of the perimeter and of the last flight. A question mark shows that a time was assumed."""
    subjects = ((tr("Perimeter {age} old"), situation.perimeter), (tr("infrared {age} old"), situation.flight))
    ages = []
    for template, subject in subjects:
        if subject:
            text = template.format(age=_time_since(subject.when.time))
            if not subject.when.is_known:
                text += "?"
            ages.append(_Age(text, subject.when.time))
    return ages


class Header(QWidget):
    """Shows the incident's title and figures, with `buttons` beside the title while an incident is open.

    It also keeps `unsaved_box` up to date, which the panel places at its foot.
    """

    def __init__(self, runner: Runner, *buttons: QWidget) -> None:
        super().__init__()
        self._runner = runner
        self._buttons = buttons
        self.heading = plain_label()
        self.figures = plain_label()
        self.ages = plain_label()
        self._unsaved_label = plain_label()
        self.heading.setStyleSheet("font-weight: bold")
        self.figures.setStyleSheet("font-weight: bold")
        self.unsaved_box = notice_box("unsaved")
        save_row = row(self._unsaved_label, button("save", tr("Save"), runner.save_edits))
        stack_in(self.unsaved_box, save_row)
        title_row = row(self.heading, *buttons)
        stack_in(self, title_row, self.figures, self.ages, margin=0)
        title_row.setStretchFactor(self.heading, 1)
        save_row.setStretchFactor(self._unsaved_label, 1)
        QTimer(self, interval=_REFRESH_MILLISECONDS, timeout=self.show_state).start()
        self._unsaved_timer = QTimer(self, singleShot=True, interval=0, timeout=self._show_unsaved_edits)
        runner.watcher.edited.connect(self._unsaved_timer.start)

    def show_state(self) -> None:
        state = self._runner.watcher.state
        self.heading.setText(state.incident.title if state.incident else tr("No incident is open."))
        self.figures.setText(_figures_text(state))
        self._show_ages(state.situation)
        for label in (self.figures, self.ages):
            label.setVisible(bool(label.text()))
        self.figures.setToolTip(_growth_tool_tip(state))
        for widget in self._buttons:
            widget.setVisible(state.incident is not None)
        self._unsaved_timer.start()

    def _show_ages(self, situation: Situation | None) -> None:
        if not situation:
            self.ages.setText("")
            self.ages.setToolTip("")
            return
        ages = _ages(situation)
        self.ages.setText(", ".join(age.text for age in ages))
        self.ages.setToolTip(", ".join(situation.incident.when(age.time) for age in ages))

    def _show_unsaved_edits(self) -> None:
        names = ", ".join(layer.name() for layer in edited_layers())
        self._unsaved_label.setText(tr("Not saved, and so not yet counted or checked: {layers}").format(layers=names))
        self.unsaved_box.setVisible(bool(names and self._runner.watcher.incident))
