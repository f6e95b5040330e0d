"""The errors that users are meant to read."""

from __future__ import annotations

from collections.abc import Iterable

from .text import spelled, tr


class FirelineError(Exception):
    """A short message that names the file and the cause, and a detail that gives the remedy."""

    def __init__(self, message: str, detail: str = "") -> None:
        super().__init__(f"{message} {detail}".strip())
        self.message = message
        self.detail = detail


class Cancelled(FirelineError):
    """Raised when the user stops a step that is running."""

    def __init__(self) -> None:
        super().__init__(tr("Cancelled."), tr("The step that was running left nothing behind."))


def choose(value: str, choices: Iterable[str], what: str) -> str:
    """Returns the choice that `value` spells, or raises an error that lists the choices."""
    known = list(choices)
    choice = spelled(value, known)
    if choice is None:
        raise FirelineError(
            tr("{what} cannot be '{value}'.").format(what=what, value=value),
            tr("Use one of: {choices}.").format(choices=", ".join(known)),
        )
    return choice
