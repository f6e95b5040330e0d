"""Where the pictures of previews lie. A map may be sensitive, so they stay out of the system's temporary folder."""

from __future__ import annotations

import tempfile
import time
import uuid
from contextlib import suppress
from pathlib import Path

from ...incident.incident import Incident
from ...toolkit import disk
from ..model import cache

_FILE_NAME = "preview.png"
_HIDDEN_FOLDER = ".fireline_previews"  # archives and checks pass over names that begin with a dot
_KEPT_SECONDS = 24 * 3600  # a script may read its pictures long after it asked for them


def new_path(incident: Incident) -> Path:
    """Returns the path for one more picture. It has a folder to itself, which its reader may delete."""
    if disk.is_read_only(incident.db.path):
        folder = cache.folder(incident, "previews")
        cache_root = folder.parents[1]
        cache_root.mkdir(mode=0o700, parents=True, exist_ok=True)
    else:
        folder = incident.folder / _HIDDEN_FOLDER
    return folder / uuid.uuid4().hex[:8] / _FILE_NAME


def clear_old(incident: Incident) -> None:
    """Deletes the pictures that are over a day old, with any that earlier releases left in the temporary folder."""
    pictures = [
        *(incident.folder / _HIDDEN_FOLDER).glob(f"*/{_FILE_NAME}"),
        *cache.folder(incident, "previews").glob(f"*/{_FILE_NAME}"),
    ]
    with suppress(OSError):  # other users' folders may be closed to us
        pictures += Path(tempfile.gettempdir()).glob(f"fireline_????????/{_FILE_NAME}")
    for picture in pictures:
        with suppress(OSError):
            if time.time() - picture.stat().st_mtime > _KEPT_SECONDS:
                picture.unlink()
                picture.parent.rmdir()
