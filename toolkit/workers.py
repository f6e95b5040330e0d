"""Calling our own functions in other processes. A worker ends when its input closes, so none outlives its caller.

This is the caller's side. The other process runs worker_start.py, and then `worker_loop.serve`.
"""

from __future__ import annotations

import json
import math
import os
import queue
import shutil
import subprocess  # nosec B404  # it starts only QGIS's own Python
import sys
import tempfile
import threading
from contextlib import suppress
from pathlib import Path
from typing import IO, Callable, TypeVar, cast

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QSettings

from ..common.errors import Cancelled, FirelineError
from ..common.text import tr
from . import worker_messages
from .progress import Progress
from .worker_messages import Call, Kind, Message
from .worker_start import CallerSetup

T = TypeVar("T")

# Variables of the environment.
_PYTHON_VARIABLE = "FIRELINE_PYTHON"
_COUNT_VARIABLE = "FIRELINE_WORKERS"
_TEMPORARY_FOLDER_VARIABLES = ("TMPDIR", "TMP", "TEMP")

_MOST_WORKERS = 6  # each takes some 400 MB
_START_SECONDS = 90.0  # a virus scanner may read all of QGIS first
_POLL_SECONDS = 0.02
_NICENESS = 4  # so that the window comes first
_LONGEST_QUOTE = 200  # characters of a dead worker's last line

_running: set[Worker] = set()
in_a_worker = threading.Event()  # set if this process is itself a worker


class Failed(Exception):
    """A worker could not start, or died. The work itself may be sound."""


def usual_count() -> int:
    """Returns how many processes draw, unless the user says otherwise."""
    asked = os.environ.get(_COUNT_VARIABLE, "")
    if asked.isdigit():
        return int(asked)
    if hasattr(os, "sched_getaffinity"):
        return min(len(os.sched_getaffinity(0)), _MOST_WORKERS)
    return min(os.cpu_count() or 1, _MOST_WORKERS)


def stop_all() -> None:
    """Kills every worker that this process has started."""
    for worker in list(_running):
        worker.stop()


class Worker:
    """Another process, with a QGIS of its own. It starts at once, and is ready a second or two later."""

    def __init__(self) -> None:
        self._error_output = tempfile.TemporaryFile()  # noqa: SIM115
        self._temporary_folder = tempfile.mkdtemp(prefix="fireline_worker_")  # QGIS cannot clear up when it is killed
        self._inbox: queue.Queue[Message | None] = queue.Queue()  # None means that the worker has ended
        self._is_ready = False
        try:
            self._process = subprocess.Popen(  # nosec B603
                [_find_python(), str(Path(__file__).with_name("worker_start.py")), _this_setup_as_json()],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=self._error_output,
                env=_environment(self._temporary_folder),
                creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
                start_new_session=True,  # Ctrl+C reaches the caller, which cancels in good order
            )
        except OSError as error:
            self._remove_files()
            raise Failed(f"{error.filename}: {error.strerror}") from error
        self._input = cast(IO[bytes], self._process.stdin)
        _running.add(self)
        threading.Thread(target=self._fill_inbox, args=(self._process.stdout,), daemon=True).start()

    def wait_until_ready(self, progress: Progress) -> None:
        """Waits for the worker's first message, which says that its QGIS has started."""
        if not self._is_ready:
            self._next_message(progress, _START_SECONDS)
            self._is_ready = True

    def call(self, progress: Progress, function: Callable[..., T], *arguments: object) -> T:
        """Runs `function(*arguments, progress)` in the worker. Its progress, warnings and errors come back here."""
        self.wait_until_ready(progress)
        with suppress(OSError, ValueError):  # if it has died, waiting for its answer will show that
            worker_messages.send(self._input, Call(function, arguments))
        while True:
            message = self._next_message(progress)
            if message.kind == Kind.RESULT:
                return message.value
            if message.kind == Kind.ERROR:
                if progress.is_cancelled:
                    raise Cancelled
                raise FirelineError(*message.value)
            _show(message, progress.uncancellable())

    def stop(self) -> None:
        """Kills the process. A thread that is waiting for it then fails."""
        self._process.kill()
        self._process.wait()
        self._close_input()
        _running.discard(self)

    def close(self) -> None:
        """Kills the process and removes its temporary files."""
        self.stop()
        self._remove_files()

    def _fill_inbox(self, stream: IO[bytes]) -> None:
        with stream:
            for message in worker_messages.receive_all(stream):
                self._inbox.put(message)
        self._inbox.put(None)

    def _next_message(self, progress: Progress, seconds: float = math.inf) -> Message:
        """Waits for a message, and keeps the window alive meanwhile.

        On a cancel it closes the worker's input and goes on waiting, so that the worker can stop in good order.
        """
        while seconds > 0:
            if progress.is_cancelled:
                self._close_input()
            progress.uncancellable().pulse()
            try:
                message = self._inbox.get(timeout=_POLL_SECONDS)
            except queue.Empty:
                seconds -= _POLL_SECONDS
                if progress.is_cancelled and not self._is_ready:
                    break
                continue
            if message is not None:
                return message
            self._inbox.put(None)  # so that any later wait ends too
            break
        if progress.is_cancelled:
            raise Cancelled
        raise Failed(self._cause_of_failure())

    def _cause_of_failure(self) -> str:
        """Returns the worker's exit status, and the last line that it printed."""
        with suppress(subprocess.TimeoutExpired):
            self._process.wait(0.1)
        self._error_output.seek(0)
        lines = self._error_output.read().decode(errors="replace").strip().splitlines()
        status = tr("no answer") if self._process.returncode is None else f"status {self._process.returncode}"
        if not lines:
            return status
        return f"{status}; {lines[-1][:_LONGEST_QUOTE]}"

    def _close_input(self) -> None:
        with suppress(OSError):
            self._input.close()

    def _remove_files(self) -> None:
        self._error_output.close()
        shutil.rmtree(self._temporary_folder, ignore_errors=True)


def _show(message: Message, progress: Progress) -> None:
    """Passes on to the caller's progress what a worker has reported of its own."""
    if message.kind == Kind.PROGRESS:
        progress.at(message.value)
    elif message.kind == Kind.STEP:
        progress.show_step(message.value)
    elif message.kind == Kind.INFO:
        progress.info(message.value)
    elif message.kind == Kind.WARNING:
        progress.warn(message.value)


def _find_python() -> str:
    """Finds the Python to start. Inside the desktop, sys.executable may be QGIS itself."""
    if os.environ.get(_PYTHON_VARIABLE):
        return os.environ[_PYTHON_VARIABLE]
    executable = Path(sys.executable)
    prefix = Path(sys.exec_prefix)
    versioned_name = "python{}.{}".format(*sys.version_info)
    candidates = []
    if sys.platform == "darwin":
        # The bundle's interpreter cannot find its library without this script, which sets PYTHONHOME.
        candidates += [folder / "MacOS" / "python" for folder in executable.parents if folder.name == "Contents"]
    if executable.name.lower().startswith("python"):
        candidates.append(executable)
    candidates += [
        prefix / "python.exe",
        prefix / "bin" / versioned_name,
        executable.parent / versioned_name,
        executable.parent / "bin" / versioned_name,
    ]
    for path in candidates:
        if path.is_file():
            return str(path)
    return versioned_name


def _environment(temporary_folder: str) -> dict[str, str]:
    """Returns a worker's environment, which keeps it off the screen, on one core, and in its own temporary folder."""
    variables = dict(os.environ)
    # Qt's offscreen platform has no fonts on Windows or macOS, where the usual one needs no display.
    if sys.platform.startswith("linux"):
        variables["QT_QPA_PLATFORM"] = "offscreen"
    elif sys.platform == "darwin":
        variables["QT_MAC_DISABLE_FOREGROUND_APPLICATION_TRANSFORM"] = "1"  # or each gets an icon in the Dock
    for name in _TEMPORARY_FOLDER_VARIABLES:
        variables[name] = temporary_folder
    variables["OPENBLAS_NUM_THREADS"] = "1"
    return variables


def _this_setup_as_json() -> str:
    setup = CallerSetup(
        package=__name__.partition(".")[0],
        python_path=list(map(str, sys.path)),
        qgis_prefix=QgsApplication.prefixPath(),
        profile_folder=QgsApplication.qgisSettingsDirPath(),
        settings_file=QSettings().fileName(),
        organization=QgsApplication.organizationName(),
        application=QgsApplication.applicationName(),
        locale=QgsApplication.locale(),
        niceness=0 if in_a_worker.is_set() else _NICENESS,  # a worker's own workers inherit its priority
        temporary_folder=tempfile.gettempdir(),
    )
    return json.dumps(setup._asdict())
