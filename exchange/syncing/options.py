"""What the user asks of a sync, and the guard against deleting the team's features by accident."""

from __future__ import annotations

from typing import NamedTuple

from ...common.errors import FirelineError
from ...common.text import tr

# The values of the algorithm's parameter DELETES.
SEND_DELETES = "send"
RESTORE_DELETES = "restore"

_MANY_DELETES = 20  # always questioned
_FEW_DELETES = 5  # questioned if they are half of all features or more


class SyncOptions(NamedTuple):
    """What the user asks of one sync."""

    send: bool = True
    preview: bool = False
    deletes: str = ""  # SEND_DELETES or RESTORE_DELETES; if it is blank, a mass delete stops the sync

    @property
    def really_sends(self) -> bool:
        """Says whether anything may be written to the hub or the service."""
        return self.send and not self.preview


class MassDelete(FirelineError):
    """The sync would delete so many features that the user must confirm it."""

    def __init__(self, count: int) -> None:
        super().__init__(
            tr("This would delete {count} features for the whole team. Nothing was synced.").format(count=f"{count:,}"),
            tr("Sync again with DELETES as send to delete them, or as restore to get them back."),
        )


def is_mass_delete(count: int, total: int) -> bool:
    return count >= _MANY_DELETES or (count >= _FEW_DELETES and 2 * count >= total)
