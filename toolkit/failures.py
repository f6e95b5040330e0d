"""Turns any failure into words for a tired person."""

from __future__ import annotations

import errno
import traceback

from qgis.core import QgsCsException

from ..common.errors import FirelineError
from ..common.text import tr
from . import disk, faults


def explain(error: BaseException) -> str:
    """Returns the cause and the remedy. An error that nobody foresaw is logged as Fireline's own fault."""
    if isinstance(error, FirelineError):
        return str(error)
    if isinstance(error, MemoryError) or getattr(error, "errno", None) == errno.ENOMEM or "bad_alloc" in str(error):
        return tr("The computer ran out of memory. Close other programs, or split the input, and run this again.")
    if isinstance(error, OSError) and disk.is_lack_of_room(error):
        return str(disk.Full(disk.written_by(error)))
    if isinstance(error, OSError):
        message = tr("Cannot use {path}: {cause}.").format(path=error.filename or "", cause=error.strerror or error)
        return f"{message} {tr('Check the path, the permissions and the free space.')}"
    if isinstance(error, QgsCsException):
        return tr("A shape lies outside the coordinate system in use. The findings list features far from the fire.")
    return faults.record(error)


def release(error: BaseException) -> None:
    """Lets go of the variables of the calls that failed.

    QGIS never frees an algorithm's exception, which would keep their projects, layers and temporary files for good.
    """
    failure: BaseException | None = error
    while failure is not None:
        traceback.clear_frames(failure.__traceback__)
        failure = failure.__context__
