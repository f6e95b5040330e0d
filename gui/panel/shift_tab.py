"""The night's steps, each a button, with what is still to do."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QWidget

from ...workflows.status import ShiftStep
from ..support.widgets import Slot, button, icon, literal, stack_in


class ShiftTab(QWidget):
    def __init__(self, actions: Mapping[str, Slot]) -> None:
        super().__init__()
        self._buttons = {key: button(f"step_{key}", "", action) for key, action in actions.items()}
        stack_in(self, *self._buttons.values()).addStretch()

    def show_steps(self, steps: Sequence[ShiftStep]) -> None:
        """The base map can wait for a better link, so it is never the next."""
        following = next((step for step in steps if not step.is_done and step.key != "base_map"), None)
        for key, one in self._buttons.items():
            one.setVisible(any(step.key == key for step in steps))
        for step in steps:
            one = self._buttons[step.key]
            one.setText(literal(f"{step.title}\n{step.remark}"))
            one.setToolTip(step.remark)
            one.setIcon(_icon(step, step is following))
            one.setStyleSheet(
                f"text-align: left; padding: 2px 6px; font-weight: {'bold' if step is following else 'normal'}"
            )


def _icon(step: ShiftStep, is_next: bool) -> QIcon:
    return icon("mIconSuccess" if step.is_done else "mActionArrowRight" if is_next else "mTaskQueued")
