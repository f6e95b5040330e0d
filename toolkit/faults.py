"""Recording unexpected errors, which are Fireline's fault and not the user's.

Each is logged at ERROR, and nothing else is. A worker process leaves its faults in a folder that the environment names,
and the process that loaded the plugin collects them. So a fault is heard of even if the worker's task is then redone.
"""

from __future__ import annotations

import json
import os
import tempfile
import threading
import traceback
import uuid
from collections import Counter
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from qgis.core import Qgis, QgsMessageLog

from ..common.text import tr
from . import logfile, tracebacks

_FOLDER = "FIRELINE_FAULTS"  # a variable of the environment, which workers inherit
_WRITTEN_AT = (1, 10, 100, 1000, 10_000)  # a timer that fails again and again must not flush the rest out of the log
_collects = threading.Event()  # set in the process that loaded the plugin
_counts: Counter[Fault] = Counter()
_counting = threading.Lock()


class Fault(NamedTuple):
    """An unexpected error. Only its message, which names the log's path, holds anything of the user's."""

    summary: str
    traceback: str
    message: str


def start() -> None:
    """Makes this process the one that hears of its workers' faults."""
    os.environ[_FOLDER] = str(Path(tempfile.gettempdir()) / f"fireline_faults_{uuid.uuid4().hex}")
    _collects.set()


def stop() -> None:
    """Undoes `start`."""
    collect()
    os.environ.pop(_FOLDER, None)
    _collects.clear()


def record(error: BaseException) -> str:
    """Logs an unexpected error, and returns what to tell the user."""
    summary = tracebacks.summary(error)
    message = tr("Unexpected fault in Fireline ({cause}). Please report it, with the log: {path}")
    fault = Fault(summary, tracebacks.describe(error), message.format(cause=summary, path=logfile.path()))
    details = "".join(traceback.format_exception(type(error), error, error.__traceback__))
    if _collects.is_set() or not _leave_for_the_plugin(fault, details):
        _log(fault, details, error)
    return fault.message


def _log(fault: Fault, details: str, error: BaseException | None) -> None:
    """`details` quote the error's own message, so they go only to QGIS's message log, which is not saved."""
    with _counting:
        _counts[fault] += 1
        count = _counts[fault]
    entry = ""
    if count in _WRITTEN_AT:
        entry = f"unexpected fault (count: {count})\n{fault.traceback}"
        QgsMessageLog.logMessage(details, "Fireline", Qgis.MessageLevel.Critical, False)
    text = fault.summary if error else f"in a worker process\n{details}"
    logfile.LOGGER.error("Unexpected fault: %s", text, exc_info=error, extra={"entry": entry, "fault": fault})


def _leave_for_the_plugin(fault: Fault, details: str) -> bool:
    if _FOLDER not in os.environ:
        return False
    draft = Path(os.environ[_FOLDER]) / uuid.uuid4().hex
    try:
        draft.parent.mkdir(0o700, exist_ok=True)
        draft.write_text(json.dumps([fault, details]), "utf-8")
        draft.rename(draft.with_suffix(".json"))
    except OSError:
        return False
    return True


def collect() -> None:
    """Logs the faults that workers have left since the last call."""
    if not _collects.is_set() or _FOLDER not in os.environ:
        return
    folder = Path(os.environ[_FOLDER])
    with suppress(OSError):
        for path in folder.glob("*.json"):
            fields, details = json.loads(path.read_text("utf-8"))
            path.unlink()
            _log(Fault(*fields), details, None)
        folder.rmdir()


def so_far() -> dict[Fault, int]:
    """Returns the faults since the plugin was loaded, and how often each came."""
    with _counting:
        return dict(_counts)


def told_in(text: str) -> Fault | None:
    """Returns the fault that an error's text tells of. Processing and the workers hand on nothing but that text."""
    return next((fault for fault in so_far() if fault.message in text), None)
