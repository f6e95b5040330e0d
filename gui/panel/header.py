"""The top of the panel: which fire it is, how large and how contained, how old that knowledge is, and unsaved edits."""

from __future__ import annotations

from datetime import datetime, timedelta

from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QWidget

from ...common.text import tr
from ...fire.perimeter_history import Perimeter
from ...fire.situation import Situation
from ...toolkit import clock
from ..support.messages import in_the_panel_s_words
from ..support.runner import Runner, edited_layers
from ..support.widgets import button, notice, plain_label, row, stack_in

_ONE_NIGHT = timedelta(hours=8)


def age(moment: datetime) -> str:
    minutes = max(0, round((clock.now() - moment).total_seconds() / 60))
    if minutes < 90:
        return tr("{count} min").format(count=minutes)
    if minutes < 48 * 60:
        return tr("{count} h").format(count=round(minutes / 60))
    return tr("{count} days").format(count=f"{round(minutes / 60 / 24):,}")


def _last_shift_s(now: Situation) -> Perimeter | None:
    """Growth counts from before tonight's edits, however many versions those made."""
    earlier = now.so_far[:-1]
    before = [one for one in earlier if now.perimeter and one.time <= now.perimeter.time - _ONE_NIGHT]
    return before[-1] if before else earlier[0] if earlier else None


def _size(now: Situation) -> str:
    growth = f" ({now.acres - before.acres:+,.1f})" if (before := _last_shift_s(now)) else ""
    text = tr("{acres} acres{growth}, {percent}% contained")
    return text.format(acres=f"{now.acres:,.1f}", growth=growth, percent=f"{now.contained_percent:.0f}")


def _ages(now: Situation) -> list[tuple[str, datetime]]:
    known = ((tr("Perimeter {age} old"), now.perimeter), (tr("infrared {age} old"), now.flight))
    return [
        (text.format(age=age(one.when.time)) + "?" * (not one.when.is_known), one.when.time)
        for text, one in known
        if one
    ]


class Header(QWidget):
    def __init__(self, runner: Runner, *menu: QWidget) -> None:
        super().__init__()
        self._runner, self._menu = runner, menu
        self.heading, self.figures, self.ages, self._layers = (plain_label() for _ in range(4))
        self.heading.setStyleSheet("font-weight: bold")
        self.figures.setStyleSheet("font-weight: bold")
        self.unsaved = notice("unsaved")
        stack_in(self.unsaved, saving := row(self._layers, button("save", tr("Save"), runner.save)))
        stack_in(self, title := row(self.heading, *menu), self.figures, self.ages, margin=0)
        title.setStretch(0, 1)
        saving.setStretch(0, 1)
        QTimer(self, interval=60_000, timeout=self.show_glance).start()
        self._soon = QTimer(self, singleShot=True, interval=0, timeout=self._show_edits)
        runner.watcher.edited.connect(self._soon.start)

    def _show_edits(self) -> None:
        names = ", ".join(layer.name() for layer in edited_layers())
        self._layers.setText(tr("Not saved, and so not yet counted or checked: {layers}").format(layers=names))
        self.unsaved.setVisible(bool(names and self._runner.watcher.incident))

    def show_glance(self) -> None:
        glance = self._runner.watcher.glance
        incident, now, trouble = glance.incident, glance.situation, in_the_panel_s_words(" ".join(glance.notices))
        self.heading.setText(incident.title if incident else tr("No incident is open."))
        self.figures.setText(_size(now) if now and now.perimeter else tr("No perimeter yet") if now else trouble)
        ages = _ages(now) if now else []
        self.ages.setText(", ".join(text for text, _ in ages))
        self.ages.setToolTip(", ".join(now.incident.when(time) for _, time in ages) if now else "")
        for label in (self.figures, self.ages):
            label.setVisible(bool(label.text()))
        before = now and _last_shift_s(now)
        since = tr("Growth since {time}").format(time=incident.when(before.time)) if incident and before else ""
        self.figures.setToolTip(since)
        for widget in self._menu:
            widget.setVisible(incident is not None)
        self._soon.start()
