"""What an incident still needs of each source, and what it already has."""

from __future__ import annotations

import json
from dataclasses import dataclass
from pathlib import Path

from qgis.core import QgsGeometry

from ...incident import catalog
from ...incident.incident import Incident
from ...standards.datasets import DATASETS
from ...toolkit.network import Client
from ...toolkit.progress import SILENT
from .. import area as areas
from ..check import BaseDataCheck
from .download import Download
from .sources import HEAT, Part, Source

_AREA_TOLERANCE = 1e-4  # degrees, since a remembered area is rounded


@dataclass(frozen=True)
class Need:
    """One part of a dataset that an incident should have, and the ways to get it."""

    part: Part
    downloads: list[Download]  # to be tried in turn
    is_met: bool

    @property
    def kilobytes(self) -> float:
        """The estimated size of what its first source has still to send."""
        if self.is_met:
            return 0
        return sum(step.kilobytes for step in self.downloads[0].steps(Client(SILENT)))


def folder(incident: Incident) -> Path:
    """Returns where downloads are stored. It is hidden, so that no archive or handover carries it."""
    return incident.path("base") / ".downloads"


def note_fetched(incident: Incident, part: Part, download: Download, has_data: bool) -> None:
    """Remembers which source gave a part, and for what ground."""
    note = {"source": download.source.key, "area": download.area.outline.asWkt(6), "has_data": has_data}
    incident.remember(f"fetched {part.key}", json.dumps(note))


def _area_for(incident: Incident, source: Source, margin: float) -> areas.Area:
    """Returns the ground to fetch from a source, whose own margin is a limit."""
    if source.margin:
        margin = min(source.margin, margin or source.margin)
    return areas.of_interest(incident, margin)


def _need(incident: Incident, part: Part, margin: float, afresh: bool) -> Need | None:
    """Works out how to get a part, or returns None if no source serves the place."""
    note = json.loads(incident.setting(f"fetched {part.key}") or "{}")
    fetched_ground = QgsGeometry.fromWkt(note.get("area", ""))
    is_filed = not note.get("has_data") or any(part.key in entry.origin.split() for entry in catalog.entries(incident))
    usable: dict[Source, areas.Area] = {}
    for source in part.sources:
        area = _area_for(incident, source, margin)
        if source.serves(area.degrees) and not 0 < source.largest < area.square_kilometres:
            usable[source] = area
    if not usable:
        return None
    in_order = list(usable)
    if not afresh:
        in_order.sort(key=lambda source: source.key != note.get("source"))  # the last one's ground is stored
    is_covered = False
    if not fetched_ground.isEmpty():
        is_covered = fetched_ground.buffer(_AREA_TOLERANCE, 1).contains(usable[in_order[0]].outline)
        usable = {source: area.taking_in(fetched_ground) for source, area in usable.items()}
    downloads = [Download(source, part.dataset, usable[source], folder(incident)) for source in in_order]
    return Need(part, downloads, is_met=is_covered and is_filed and not afresh and not part.is_perishable)


def needs(incident: Incident, parts: list[Part], margin: float = 0, afresh: bool = False) -> dict[str, list[Need]]:
    """Returns the needs by dataset. A dataset that no source has for this place has none."""
    by_dataset: dict[str, list[Need]] = {}
    for part in parts:
        dataset_needs = by_dataset.setdefault(part.dataset, [])
        need = _need(incident, part, margin, afresh)
        if need:
            dataset_needs.append(need)
    return by_dataset


def is_supplied(incident: Incident, key: str) -> bool:
    """Tells whether the user has filed a dataset that a download would take the place of, and it covers the fire."""
    if key == HEAT or not DATASETS[key].is_whole:
        return False
    has_own = any(not entry.origin for entry in catalog.entries(incident, key))
    return has_own and BaseDataCheck(incident).covers_the_fire(key)


def size_in_words(kilobytes: float) -> str:
    """Words a size: "0.1 MB", "4.2 MB" or "1,200 MB"."""
    megabytes = kilobytes / 1000
    if megabytes >= 9.5:
        return f"{megabytes:,.0f} MB"
    return f"{max(megabytes, 0.1):.1f} MB"
