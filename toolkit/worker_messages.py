"""What passes through the pipes between a worker process and its caller."""

from __future__ import annotations

import pickle  # nosec B403  # it reads only the pipe between two of our own processes
from collections.abc import Iterator
from contextlib import suppress
from enum import Enum
from typing import IO, Any, Callable, NamedTuple


class Call(NamedTuple):
    """Asks a worker to run `function(*arguments, progress)`."""

    function: Callable[..., object]
    arguments: tuple[object, ...]


class Kind(str, Enum):
    """What a worker's message is, and so what its value is. scripts/coverage_worker.py knows the first three."""

    READY = "ready"  # no value
    RESULT = "result"  # what the function returned
    ERROR = "error"  # the arguments for a FirelineError
    PROGRESS = "progress"  # the share that is done, from 0 to 1
    STEP = "step"  # the text for the progress bar
    INFO = "info"  # a line for the log
    WARNING = "warning"  # its text


class Message(NamedTuple):
    """What a worker sends back."""

    kind: Kind
    value: Any = None


def send(stream: IO[bytes], item: Call | Message) -> None:
    stream.write(pickle.dumps(item))
    stream.flush()


def receive_all(stream: IO[bytes]) -> Iterator[Any]:
    """Yields the calls or the messages that arrive, until the pipe closes or breaks."""
    with suppress(EOFError, OSError, ValueError, pickle.UnpicklingError):
        while True:
            yield pickle.load(stream)  # nosec B301
