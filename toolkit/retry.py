"""Waiting for another program without freezing the window."""

from __future__ import annotations

import time
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Callable, TypeVar

from ..common.text import tr
from .progress import SILENT, Progress

T = TypeVar("T")
FOR_A_LOCK = 60.0  # seconds
FOR_A_SCANNER = 3.0  # virus scanners and OneDrive hold a new file for a moment
_progress: ContextVar[Progress] = ContextVar("progress", default=SILENT)


@contextmanager
def shown_on(progress: Progress) -> Iterator[None]:
    """Waits inside the block keep the window alive, say that they wait, and can be cancelled."""
    token = _progress.set(progress)
    try:
        yield
    finally:
        _progress.reset(token)


def retry(action: Callable[[], T], is_passing: Callable[[Exception], bool], seconds: float) -> T:
    """Calls `action` again, for up to `seconds`, while it fails with an error that may pass."""
    start = time.monotonic()
    has_said = False
    while True:
        try:
            return action()
        except Exception as error:
            waited = time.monotonic() - start
            if not is_passing(error) or waited >= seconds:
                raise
        if waited > 1 and not has_said:
            has_said = True
            _progress.get().show_step(tr("Waiting for another program to finish with the file"))
        _progress.get().pulse()
        time.sleep(0.02)
