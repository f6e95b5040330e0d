"""The steps of the self-check, in order, and what the failure of each means for the user."""

from __future__ import annotations

from enum import Enum, auto
from typing import Callable, NamedTuple

from ...common.text import tr
from . import data, maps
from .trial import Trial


class Topic(Enum):
    """What a step checks."""

    WORKERS = auto()
    SAMPLE = auto()
    IMPORT = auto()
    MAPS_HERE = auto()
    MAPS_IN_A_WORKER = auto()
    SHARE = auto()
    SYNC = auto()
    ARCHIVE = auto()


class Step(NamedTuple):
    """One thing to check."""

    topic: Topic
    title: str
    check: Callable[[Trial], str]
    needs: tuple[Topic, ...]
    weight: int  # its share of the progress bar
    meaning: str  # of its failure


STEPS = (
    Step(
        Topic.WORKERS,
        tr("Background processes"),
        maps.check_workers,
        needs=(),
        weight=2,
        meaning=tr(
            "QGIS has to draw the maps itself, which is slower and holds up its window. A virus scanner may be "
            "stopping QGIS's Python; if Fireline cannot find that program, set FIRELINE_PYTHON to its path."
        ),
    ),
    Step(
        Topic.SAMPLE,
        tr("Making and measuring an incident"),
        data.check_sample,
        needs=(),
        weight=9,
        meaning=tr(
            "Do not rely on Fireline here until this works. If the folder or its drive is the cause, check another."
        ),
    ),
    Step(
        Topic.IMPORT,
        tr("Importing"),
        data.check_import,
        needs=(Topic.SAMPLE,),
        weight=1,
        meaning=tr("Files from the field may not come in, or may land in the wrong place. Check each on the map."),
    ),
    Step(
        Topic.MAPS_HERE,
        tr("Maps drawn by QGIS itself"),
        maps.check_maps_here,
        needs=(Topic.SAMPLE,),
        weight=3,
        meaning=tr(
            "Maps drawn this way may fail, lack text, or show a wrong position on a phone. Unless those drawn in the "
            "background work, make maps on another computer."
        ),
    ),
    Step(
        Topic.MAPS_IN_A_WORKER,
        tr("Maps drawn in the background"),
        maps.check_maps_in_a_worker,
        needs=(Topic.SAMPLE, Topic.WORKERS),
        weight=4,
        meaning=tr(
            "Maps are usually drawn this way, so do not trust them here. If QGIS itself draws them well, set the "
            "environment variable FIRELINE_WORKERS to 0 and restart QGIS."
        ),
    ),
    Step(
        Topic.SHARE,
        tr("Sharing"),
        data.check_share,
        needs=(Topic.SAMPLE,),
        weight=2,
        meaning=tr("An export may fail, be wrong, or hold what is private. Open each one before you send it."),
    ),
    Step(
        Topic.SYNC,
        tr("Syncing two workstations"),
        data.check_sync,
        needs=(Topic.SAMPLE,),
        weight=2,
        meaning=tr("Edits may not reach the team, nor theirs reach you. Do not sync this computer with a hub."),
    ),
    Step(
        Topic.ARCHIVE,
        tr("Archiving and restoring"),
        data.check_archive,
        needs=(Topic.SAMPLE,),
        weight=1,
        meaning=tr(
            "Closing a shift may fail at its archive, or the archive may not restore. Close QGIS and copy the "
            "incident's folder to another drive instead."
        ),
    ),
)
