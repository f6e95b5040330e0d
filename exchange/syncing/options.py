"""What the user asks of a sync, and the guard against deleting the team's features by accident."""

from __future__ import annotations

from typing import NamedTuple

from ...common.errors import FirelineError
from ...common.text import tr

SEND_DELETES, RESTORE_DELETES = "send", "restore"
_MANY_DELETES, _FEW_DELETES = 20, 5


class SyncOptions(NamedTuple):
    send: bool = True
    preview: bool = False
    deletes: str = ""


class MassDelete(FirelineError):
    def __init__(self, count: int) -> None:
        super().__init__(
            tr("This would delete {count} features for the whole team. Nothing was synced.").format(count=f"{count:,}"),
            tr("Sync again with DELETES as send to delete them, or as restore to get them back."),
        )


def is_mass_delete(count: int, of: int) -> bool:
    return count >= _MANY_DELETES or (count >= _FEW_DELETES and 2 * count >= of)
