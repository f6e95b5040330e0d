"""Describing an error in words that may be sent to strangers.

An error's message may quote a feature, a person or a password, and a file's path holds the user's name. So neither is
ever read here: a description is built only from names and lines in the code of Fireline and of its libraries.
"""

from __future__ import annotations

import linecache
import re
import sys
import traceback
from types import FrameType

_PACKAGE = __name__.partition(".")[0]
_LIBRARIES = {"builtins", "sqlite3", "qgis", "processing", "osgeo", "numpy", "psycopg2", "PyQt5", "PyQt6"}
_LIBRARIES.update(getattr(sys, "stdlib_module_names", ()))  # Python 3.9 has no such list
_MOST_FRAMES = 40
_MOST_CAUSES = 4


def _is_ours(module: str) -> bool:
    return module.startswith(f"{_PACKAGE}.")


def _is_library(module: str) -> bool:
    return module.partition(".")[0] in _LIBRARIES


def _module_of(frame: FrameType) -> str:
    return str(frame.f_globals.get("__name__"))


def _own_frames(error: BaseException) -> list[tuple[FrameType, int]]:
    return [(frame, line) for frame, line in traceback.walk_tb(error.__traceback__) if _is_ours(_module_of(frame))]


def _own_file(frame: FrameType) -> str:
    return _module_of(frame).partition(".")[2].replace(".", "/") + ".py"


def _source(frame: FrameType, line: int) -> str:
    return linecache.getline(frame.f_code.co_filename, line or 0).strip()


def passes_through_fireline(error: BaseException) -> bool:
    """Tells Fireline's errors from those of QGIS and of other plugins."""
    return bool(_own_frames(error))


def _kind(error: BaseException) -> str:
    """Returns the name of the error's class. A class from a user's own script goes by the name of its base."""
    return next(
        kind.__name__ for kind in type(error).__mro__ if _is_ours(kind.__module__) or _is_library(kind.__module__)
    )


def summary(error: BaseException) -> str:
    """Returns the kind of error, and the last place in Fireline that it passed."""
    frames = _own_frames(error)
    if not frames:
        return _kind(error)
    frame, line = frames[-1]
    return f"{_kind(error)}, {_own_file(frame)}:{line}"


def _frame_lines(frame: FrameType, line: int) -> list[str]:
    module = _module_of(frame)
    if _is_ours(module):
        return [f"  {_own_file(frame)}, line {line}, in {frame.f_code.co_name}", f"    {_source(frame, line)}"]
    if _is_library(module):
        return [f"  {module}, line {line}, in {frame.f_code.co_name}"]
    return ["  (other code)"]


def _last_line(error: BaseException) -> str:
    """Says which name was missing, if Fireline's own line spells it. That is how a new QGIS usually breaks a plugin."""
    frames = _own_frames(error)
    if frames and isinstance(error, (AttributeError, NameError, ImportError)):
        for word in re.findall(r"\w+", _source(*frames[-1])):
            if word == getattr(error, "name", None):
                return f"{_kind(error)}: {word}"
    return _kind(error)


def _one_traceback(error: BaseException) -> str:
    lines = ["Traceback (most recent call last):"]
    for frame, line in list(traceback.walk_tb(error.__traceback__))[-_MOST_FRAMES:]:
        lines += _frame_lines(frame, line)
    return "\n".join([*lines, _last_line(error)])


def describe(error: BaseException) -> str:
    """Returns the tracebacks of the error and of what led to it, the earliest first."""
    chain = [error]
    while len(chain) < _MOST_CAUSES and (cause := chain[0].__cause__ or chain[0].__context__):
        chain.insert(0, cause)
    return "\nThat led to:\n".join(map(_one_traceback, chain))
