"""Runs a map worker under scripts/coverage. A worker is killed once it has answered, so it saves its lines first."""

from __future__ import annotations

import pickle
import runpy
import sys
from pathlib import Path

import coverage

_ANSWERS = ("ready", "result", "error")  # the kinds of message after which toolkit/workers.py may kill it


def save_before_each_answer() -> None:
    """Hooks into pickle, through which every message goes, so that the plugin needs no code for coverage."""
    measuring = coverage.Coverage.current()
    dumps = pickle.dumps

    def save_and_dump(message: object, *arguments: int, **options: int) -> bytes:
        is_answer = isinstance(message, tuple) and message and isinstance(message[0], str) and message[0] in _ANSWERS
        if measuring and is_answer:
            measuring.save()
        return dumps(message, *arguments, **options)  # type: ignore[arg-type]

    pickle.dumps = save_and_dump  # type: ignore[assignment]


if __name__ == "__main__":
    save_before_each_answer()
    del sys.argv[0]
    sys.path[0] = str(Path(sys.argv[0]).parent)  # as if Python had been started on that file
    runpy.run_path(sys.argv[0], run_name="__main__")
