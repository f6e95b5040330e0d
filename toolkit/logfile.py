"""Fireline's own small log: what ran, for how long, how it ended, and unexpected errors.

The log goes into bug reports, so it holds nothing of the user's. A record's message and its exception never reach the
file. Only the `entry` does that this module and faults.py build from names in the code, and from numbers.
"""

from __future__ import annotations

import logging
import os
from contextlib import suppress
from datetime import datetime, timezone
from enum import Enum
from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QLockFile, QStandardPaths

LOGGER = logging.getLogger("fireline")
MOST_BYTES = 200_000  # of the log, and of the one older file that is kept
_SCRIPT_PROFILE = "fireline_profile_"  # how the name of the profile starts that scripts/headless.py makes and removes
_LOCK_MILLISECONDS = 100


class Ending(Enum):
    """How a run ended."""

    DONE = "done"
    CANCELLED = "cancelled"
    REFUSED = "stopped with a message"
    FAULT = "unexpected fault"


def path() -> Path:
    """Returns where the log is. A script's profile does not outlast its run, so its log goes in the user's cache."""
    folder = Path(QgsApplication.qgisSettingsDirPath())
    if any(part.startswith(_SCRIPT_PROFILE) for part in folder.parts):
        folder = Path(QStandardPaths.writableLocation(QStandardPaths.StandardLocation.GenericCacheLocation))
    return folder / "fireline" / "fireline.log"


def _older(log: Path) -> Path:
    return log.with_name("fireline.1.log")


def append(log: Path, text: str) -> None:
    """Adds to a log that other processes write too. None keeps it open, since Windows could then not rename it."""
    log.parent.mkdir(parents=True, exist_ok=True)
    lock = QLockFile(f"{log}.lock")
    is_locked = lock.tryLock(_LOCK_MILLISECONDS)
    try:
        with suppress(OSError):  # if another program has it open, a later entry starts the new file
            if is_locked and log.stat().st_size >= MOST_BYTES:
                os.replace(log, _older(log))
        with open(log, "ab") as stream:
            stream.write(f"{text}\n".encode())
    finally:
        lock.unlock()


class _FileHandler(logging.Handler):
    """Writes the entries of records to the log."""

    def emit(self, record: logging.LogRecord) -> None:
        entry = getattr(record, "entry", "")
        if entry:
            time = datetime.fromtimestamp(record.created, timezone.utc)
            with suppress(OSError, ValueError):  # a log that cannot be written must not stop the work
                append(path(), f"{time:%Y-%m-%d %H:%M:%S}Z [{record.process}] {entry}")


_HANDLER = _FileHandler()


def start() -> None:
    """Starts writing the log. The file is made with its first entry."""
    LOGGER.setLevel(logging.INFO)
    LOGGER.addHandler(_HANDLER)


def stop() -> None:
    """Stops writing the log."""
    LOGGER.removeHandler(_HANDLER)


def _note(entry: str) -> None:
    LOGGER.info("%s", entry, extra={"entry": entry})


def note_start(algorithm_id: str) -> None:
    """Notes that an algorithm began, so that a crash of QGIS shows as a start without an end."""
    _note(f"{algorithm_id}: started")


def note_end(algorithm_id: str, seconds: float, ending: Ending) -> None:
    """Notes how an algorithm ended."""
    _note(f"{algorithm_id}: {ending.value} after {seconds:.1f} s")


def note_check(step: Enum, verdict: Enum) -> None:
    """Notes what the self-check found of one of its steps."""
    _note(f"selfcheck: {step.name.lower()}: {verdict.name.lower()}")


def read() -> str:
    """Returns as much of the log as can be read, the oldest entry first."""
    text = ""
    for file in (_older(path()), path()):
        with suppress(OSError):
            text += file.read_text("utf-8", errors="replace")
    return text
