"""What the user asked of a run of maps."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from ...standards.products import Product
from ...standards.shifts import Shift
from ..project.moved_labels import MovedLabels


@dataclass(frozen=True)
class MapRequest:
    """The products to make, the shift that they are for, and the options of Make maps."""

    products: list[Product]
    shift: Shift
    page: str = ""  # when empty, each product has its own size
    orientation: str = ""  # when empty, whichever fits the fire
    scale: int = 0  # the denominator; with 0, Fireline chooses
    draft: bool = False
    sensitivity: str = ""  # a label such as For Official Use Only
    disclaimer: str = ""
    citation: str = ""
    declination: str = ""  # "auto", or the text to print
    logos: tuple[Path, ...] = ()
    acreage: bool = True
    vicinity: bool = False
    utm_grid: bool = False
    image: str = ""  # "png" or "jpeg", for an image beside each PDF
    sensitive: bool = False  # whether to draw archaeological, cultural and species data
    reset: bool = False  # whether to start the master projects afresh
    containment: bool = False
    usng_grid: bool = False
    division_sheets: bool = False
    address: str = ""  # where the user will put the newest maps, for the QR codes
    workers: int = 0  # processes to draw in; with none, all is done in QGIS itself
    moved: MovedLabels | None = None  # the moved labels of the editing project, if that is open
