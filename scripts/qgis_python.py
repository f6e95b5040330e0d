"""Finding a Python that has QGIS, for a script that was started by one without it."""

from __future__ import annotations

import glob
import json
import os
import shutil
import signal
import subprocess
import sys
from pathlib import Path

# Where installers put it without changing the PATH.
USUAL_PLACES = (
    "/usr/bin/python3",
    "/Applications/QGIS*.app/Contents/MacOS/python",
    "/Applications/QGIS*.app/Contents/MacOS/bin/python3",
    "C:/OSGeo4W*/bin/python-qgis*.bat",
    "C:/Program Files/QGIS*/bin/python-qgis*.bat",
)
_NAMES = ("python-qgis.bat", "python-qgis-ltr.bat", "python.exe") if os.name == "nt" else ("python3",)
_RESTARTED = "FIRELINE_RESTARTED"


def _candidates() -> list[str]:
    """Lists the programs to try, the likeliest first."""
    found = [os.environ.get("FIRELINE_PYTHON")]
    for pattern in USUAL_PLACES:
        found += sorted(glob.glob(pattern), reverse=True)
    for folder in os.get_exec_path():
        found += [shutil.which(os.path.join(folder, name)) for name in _NAMES]
    return list(dict.fromkeys(program for program in found if program))


def _ask(program: str) -> tuple[str, dict[str, str]] | None:
    """Returns the interpreter behind a program and the variables that it runs with, if it has QGIS.

    The program may be a batch file, which would interpret a user's arguments, so it is given none of them.
    """
    try:
        done = subprocess.run([program, str(Path(__file__).resolve())], stdin=subprocess.DEVNULL, capture_output=True)
        interpreter, variables = json.loads(done.stdout.splitlines()[-1])
    except (OSError, IndexError, ValueError):
        return None
    return interpreter, variables


def _restart(interpreter: str, variables: dict[str, str]) -> None:
    command = [interpreter, *sys.argv]
    variables = {**variables, _RESTARTED: "1"}
    if os.name != "nt":
        os.execve(interpreter, command, variables)
    # Windows cannot replace a process. Ctrl+C reaches both, and the child cancels in good order.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    sys.exit(subprocess.call(command, env=variables))


def require() -> None:
    """Returns if this Python has QGIS. Otherwise it runs the script again in one that has, or exits."""
    was_restarted = os.environ.pop(_RESTARTED, None)
    try:
        import qgis.core  # noqa: F401
    except ImportError as error:
        cause = f"{sys.executable} says: {error}."
    else:
        return
    programs = [] if was_restarted else _candidates()
    for program in programs:
        answer = _ask(program)
        if answer:
            _restart(*answer)
    sys.exit(
        f"No Python with QGIS was found. {cause} Also tried: {', '.join(programs) or 'no other'}.\n"
        "Install QGIS (on Debian: scripts/setup run), activate its conda environment, "
        "or set FIRELINE_PYTHON to its Python."
    )


if __name__ == "__main__":
    variables = dict(os.environ)
    import qgis.core  # noqa: F401

    print("\n" + json.dumps([sys.executable, variables]), flush=True)
    os._exit(0)  # QGIS can crash while Python tears it down
