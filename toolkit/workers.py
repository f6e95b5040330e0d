"""Calling our own functions in other processes. A worker ends when its input closes, so none outlives its caller."""

from __future__ import annotations

import json
import os
import pickle  # nosec B403  # it reads only the pipe between two of our own processes
import queue
import shutil
import subprocess  # nosec B404  # it starts only QGIS's own Python
import sys
import tempfile
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO, Any, Callable, TypeVar

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QSettings

from ..common.errors import Cancelled, FirelineError
from ..common.text import tr
from . import failures, retry
from .progress import Progress

T = TypeVar("T")
PYTHON, COUNT = "FIRELINE_PYTHON", "FIRELINE_WORKERS"  # variables of the environment
_MOST = 6  # each takes some 400 MB
_TO_START = 90.0  # seconds; a virus scanner may read all of QGIS first
_BEAT = 0.02
_TEMPORARY = ("TMPDIR", "TMP", "TEMP")
_READY, _RESULT, _ERROR = "ready", "result", "error"
_alive: set[Worker] = set()
_droppable = threading.Event()  # set while this process may be ended at any moment
_leaving = threading.Lock()
_is_worker = threading.Event()


class Failed(Exception):
    """A worker could not start, or died. The work itself may be sound."""


def usual_count() -> int:
    asked = os.environ.get(COUNT, "")
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return int(asked) if asked.isdigit() else min(cores, _MOST)


def _python() -> str:
    """Finds the Python to start. Inside the desktop, sys.executable may be QGIS itself."""
    if os.environ.get(PYTHON):
        return os.environ[PYTHON]
    own = Path(sys.executable)
    prefix = Path(sys.exec_prefix)
    versioned = "python{}.{}".format(*sys.version_info)
    places = []
    if sys.platform == "darwin":
        # The bundle's interpreter cannot find its library without this script, which sets PYTHONHOME.
        places += [folder / "MacOS" / "python" for folder in own.parents if folder.name == "Contents"]
    if own.name.lower().startswith("python"):
        places.append(own)
    places += [
        prefix / "python.exe",
        prefix / "bin" / versioned,
        own.parent / versioned,
        own.parent / "bin" / versioned,
    ]
    return str(next((path for path in places if path.is_file()), versioned))


def _without_a_window() -> dict[str, str]:
    """Returns the variables that keep a worker off the screen."""
    if sys.platform.startswith("linux"):
        return {"QT_QPA_PLATFORM": "offscreen"}
    # Qt's offscreen platform has no fonts on Windows or macOS, where the usual one needs no display.
    if sys.platform == "darwin":
        return {"QT_MAC_DISABLE_FOREGROUND_APPLICATION_TRANSFORM": "1"}  # or each gets an icon in the Dock
    return {}


def _like_this_one() -> str:
    application = QgsApplication
    return json.dumps({
        "package": __name__.partition(".")[0], "path": list(map(str, sys.path)), "prefix": application.prefixPath(),
        "profile": application.qgisSettingsDirPath(), "settings": QSettings().fileName(),
        "organization": application.organizationName(), "application": application.applicationName(),
        "locale": application.locale(), "nice": 0 if _is_worker.is_set() else 4,
        "temporary": tempfile.gettempdir(),
    })  # fmt: skip


def _messages(stream: IO[bytes]) -> Iterator[tuple[Any, ...]]:
    with suppress(EOFError, OSError, ValueError, pickle.UnpicklingError):
        while True:
            yield pickle.load(stream)  # nosec B301


def _send(stream: IO[bytes], *message: object) -> None:
    stream.write(pickle.dumps(message))
    stream.flush()


class Worker:
    """It starts at once, and is ready a second or two later."""

    def __init__(self) -> None:
        self._said = tempfile.TemporaryFile()  # noqa: SIM115
        self._litter = tempfile.mkdtemp(prefix="fireline_worker_")  # QGIS cannot clear up when it is ended
        self._inbox: queue.Queue[tuple[Any, ...] | None] = queue.Queue()
        self._is_ready = False
        platform = _without_a_window()
        try:
            self._process = subprocess.Popen(  # nosec B603
                [_python(), str(Path(__file__).with_name("worker_start.py")), _like_this_one()],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=self._said,
                env={**os.environ, **platform, **dict.fromkeys(_TEMPORARY, self._litter), "OPENBLAS_NUM_THREADS": "1"},
                creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
                start_new_session=True,  # Ctrl+C reaches the caller, which cancels in good order
            )
        except OSError as error:
            self._clear_up()
            raise Failed(f"{error.filename}: {error.strerror}") from error
        self._to: Any = self._process.stdin
        _alive.add(self)
        threading.Thread(target=self._listen, args=(self._process.stdout,), daemon=True).start()

    def _listen(self, stream: IO[bytes]) -> None:
        with stream:
            for message in _messages(stream):
                self._inbox.put(message)
        self._inbox.put(None)

    def _next(self, progress: Progress, seconds: float = float("inf")) -> tuple[Any, ...]:
        while seconds > 0:
            if progress.is_cancelled:
                self._hang_up()
            progress.uncancellable().pulse()
            with suppress(queue.Empty):
                if message := self._inbox.get(timeout=_BEAT):
                    return message
                self._inbox.put(None)
                break
            seconds -= _BEAT
            if progress.is_cancelled and not self._is_ready:
                break
        raise Cancelled if progress.is_cancelled else Failed(self._last_words())

    def _last_words(self) -> str:
        with suppress(subprocess.TimeoutExpired):
            self._process.wait(0.1)
        self._said.seek(0)
        lines = self._said.read().decode(errors="replace").strip().splitlines()
        status = tr("no answer") if self._process.returncode is None else f"status {self._process.returncode}"
        return "; ".join([status, *(line[:200] for line in lines[-1:])])

    def wait_until_ready(self, progress: Progress) -> None:
        if not self._is_ready:
            self._next(progress, _TO_START)
            self._is_ready = True

    def call(self, progress: Progress, function: Callable[..., T], *arguments: object) -> T:
        """Runs `function(*arguments, progress)` there. Its progress, warnings and errors come back here."""
        self.wait_until_ready(progress)
        with suppress(OSError, ValueError):  # that it has died shows below
            _send(self._to, function, arguments)
        while True:
            kind, *values = self._next(progress)
            if kind == _RESULT:
                return values[0]
            if kind == _ERROR:
                raise Cancelled if progress.is_cancelled else FirelineError(*values)
            getattr(progress.uncancellable(), kind)(*values)

    def _hang_up(self) -> None:
        with suppress(OSError):
            self._to.close()

    def stop(self) -> None:
        self._process.kill()
        self._process.wait()
        self._hang_up()
        _alive.discard(self)

    def close(self) -> None:
        self.stop()
        self._clear_up()

    def _clear_up(self) -> None:
        self._said.close()
        shutil.rmtree(self._litter, ignore_errors=True)


class _Relay:
    """Stands in for Processing's feedback inside a worker."""

    def __init__(self, answers: IO[bytes]) -> None:
        self._answers, self._lock, self.hung_up = answers, threading.Lock(), threading.Event()

    def send(self, *message: object) -> None:
        with self._lock, suppress(OSError):
            _send(self._answers, *message)

    def setProgress(self, percent: float) -> None:
        self.send("at", percent / 100)

    def setProgressText(self, text: str) -> None:
        self.send("show_step", text)

    def pushInfo(self, text: str) -> None:
        self.send("info", text)

    def pushWarning(self, text: str) -> None:
        self.send("warn", text)

    def isCanceled(self) -> bool:
        return self.hung_up.is_set()


@contextmanager
def droppable() -> Iterator[None]:
    """Work that cannot be interrupted, and leaves only scratch files if its worker is ended in the middle."""
    _droppable.set()
    try:
        yield
    finally:
        with _leaving:
            _droppable.clear()


def _leave() -> None:
    for worker in list(_alive):
        worker.stop()
    os._exit(0)  # QGIS can crash while Python tears it down


def serve(answers: IO[bytes], application: object) -> None:
    """A worker's whole life. `application` must be kept for as long."""
    relay, calls = _Relay(answers), queue.Queue[Any]()

    def listen() -> None:
        for call in _messages(sys.stdin.buffer):
            calls.put(call)
        relay.hung_up.set()
        calls.put(None)
        while _droppable.wait():
            with _leaving:
                if _droppable.is_set():
                    _leave()

    _is_worker.set()
    threading.Thread(target=listen, daemon=True).start()
    relay.send(_READY)
    for function, arguments in iter(calls.get, None):
        try:
            with retry.shown_on(Progress(relay)):
                relay.send(_RESULT, function(*arguments, Progress(relay)))
        except FirelineError as error:
            relay.send(_ERROR, error.message, error.detail)
        except Exception as error:
            relay.send(_ERROR, failures.explain(error))
    _leave()
