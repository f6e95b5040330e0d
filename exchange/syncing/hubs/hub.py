"""What a hub is asked, whether it is a file or a server."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple, Protocol

from ....common.errors import FirelineError
from ....common.text import tr

FORMAT = 1


class About(NamedTuple):
    format: int
    id: str
    edition: str


class HubRecord(NamedTuple):
    key: str
    body: str | None  # JSON, or None if it is deleted or withheld
    is_restricted: bool = False
    author: str = ""
    time: str = ""  # by its author's clock, and only ever shown

    @property
    def is_withheld(self) -> bool:
        return self.is_restricted and self.body is None


class Head(NamedTuple):
    """A point in a hub's history: how many batches it had taken, and the last of them."""

    revision: int = 0
    batch: str = ""


class Hub(Protocol):
    """It takes a batch only from a workstation that has seen all before it, so every state of it was someone's."""

    name: str  # without any password
    sees_all: bool  # whether Restricted rows reach this login

    def about(self) -> About | None:
        """None while it is new."""

    def start(self, about: About) -> None: ...

    def revision_of(self, batch: str) -> int | None: ...

    def body_of(self, key: str) -> str | None: ...

    def pull(self, since: int) -> tuple[Head, list[HubRecord]]: ...

    def push(self, since: int, batch: str, entries: Sequence[HubRecord]) -> bool:
        """All of them, or none if it has moved on."""

    def close(self) -> None: ...


def checked(about: About | None, name: str) -> About | None:
    if about and about.format > FORMAT:
        raise FirelineError(
            tr("{path} has format version {version}, which is newer than this Fireline reads.").format(
                path=name, version=about.format
            ),
            tr("Update the plugin. Nothing was changed."),
        )
    return about
