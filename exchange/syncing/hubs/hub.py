"""What a sync needs from a hub, whether that is a file or a server."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple, Protocol

from ....common.errors import FirelineError
from ....common.text import tr

FORMAT = 1


class About(NamedTuple):
    """What a hub says of itself."""

    format: int
    id: str
    edition: str


class HubRecord(NamedTuple):
    """A record as a hub holds it."""

    key: str
    body: str | None  # its document as JSON, or None if it is deleted or withheld
    is_restricted: bool = False
    author: str = ""
    time: str = ""  # by its author's clock, and only ever shown

    @property
    def is_withheld(self) -> bool:
        """Says whether the record exists, but this login may not see it."""
        return self.is_restricted and self.body is None


class Head(NamedTuple):
    """A point in a hub's history: how many batches it had taken, and the id of the last of them."""

    revision: int = 0
    batch: str = ""


class Hub(Protocol):
    """A store of the latest version of every record, which never merges anything itself.

    It takes a batch only from a workstation that has seen all before it, so every state of it was someone's.
    """

    name: str  # its path or address, without any password
    sees_all: bool  # whether Restricted rows reach this login

    def about(self) -> About | None:
        """Returns None if the hub has not been started."""

    def start(self, about: About) -> None:
        """Creates the hub's tables. If another workstation is first, its hub stays."""

    def revision_of(self, batch: str) -> int | None:
        """Returns the revision that a batch made, or None if the hub does not have that batch."""

    def body_of(self, key: str) -> str | None:
        """Returns one record's document as JSON, if the hub has it."""

    def pull(self, since: int) -> tuple[Head, list[HubRecord]]:
        """Returns the head, and the records that were written after the revision `since`, oldest first."""

    def push(self, since: int, batch: str, records: Sequence[HubRecord]) -> bool:
        """Writes all of the records as one batch. Writes none, and returns False, if the hub is past `since`."""

    def close(self) -> None:
        """Lets go of the connection."""


def read_about(hub: Hub) -> About | None:
    """Asks a hub what it is, and refuses one that a newer Fireline started."""
    about = hub.about()
    if about and about.format > FORMAT:
        text = tr("{path} has format version {version}, which is newer than this Fireline reads.")
        raise FirelineError(
            text.format(path=hub.name, version=about.format), tr("Update the plugin. Nothing was changed.")
        )
    return about
