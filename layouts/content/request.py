"""What the user asked of a run of maps."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import date
from pathlib import Path

from ...standards.products import Product
from ..project.moved_labels import Moved


@dataclass(frozen=True)
class MapRequest:
    products: list[Product]
    day: date
    shift: str
    page: str = ""
    orientation: str = ""
    scale: int = 0
    draft: bool = False
    sensitivity: str = ""
    disclaimer: str = ""
    citation: str = ""
    declination: str = ""
    logos: tuple[Path, ...] = ()
    acreage: bool = True
    vicinity: bool = False
    utm_grid: bool = False
    image: str = ""
    sensitive: bool = False
    reset: bool = False
    containment: bool = False
    usng_grid: bool = False
    division_sheets: bool = False
    address: str = ""  # where the user will put the newest maps, for the QR codes
    workers: int = 0  # processes to draw in; with none, all is done in QGIS itself
    moved: Moved | None = None  # labels of the editing project, where that is open
