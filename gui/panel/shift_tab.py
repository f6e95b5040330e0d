"""The Shift tab: the night's steps, with what is still to do."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QWidget

from ...workflows.status import ShiftStep
from ..support.widgets import Slot, button, escape_ampersands, icon, stack_in


class ShiftTab(QWidget):
    """Shows each step as a button, and the next one in bold. `actions` has what each does, by the step's key."""

    def __init__(self, actions: Mapping[str, Slot]) -> None:
        super().__init__()
        self._buttons = {key: button(f"step_{key}", "", action) for key, action in actions.items()}
        column = stack_in(self, *self._buttons.values())
        column.addStretch()

    def show_steps(self, steps: Sequence[ShiftStep]) -> None:
        keys = {step.key for step in steps}
        for key, step_button in self._buttons.items():
            step_button.setVisible(key in keys)
        next_step = _next_step(steps)
        for step in steps:
            is_next = step is next_step
            weight = "bold" if is_next else "normal"
            step_button = self._buttons[step.key]
            step_button.setText(escape_ampersands(f"{step.title}\n{step.remark}"))
            step_button.setToolTip(step.remark)
            step_button.setIcon(_icon(step, is_next))
            step_button.setStyleSheet(f"text-align: left; padding: 2px 6px; font-weight: {weight}")


def _next_step(steps: Sequence[ShiftStep]) -> ShiftStep | None:
    """Returns the first step that is not done. The base map can wait for a better link, so it is never the next."""
    for step in steps:
        if not step.is_done and step.key != "base_map":
            return step
    return None


def _icon(step: ShiftStep, is_next: bool) -> QIcon:
    if step.is_done:
        return icon("mIconSuccess")
    if is_next:
        return icon("mActionArrowRight")
    return icon("mTaskQueued")
