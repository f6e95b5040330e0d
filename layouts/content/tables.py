"""What the table on a product says."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Callable

from ...basemap.heights import Heights
from ...common.text import natural
from ...fire.measure import Figures, Measures
from ...standards.agencies import owner_title
from ...standards.categories import IN_COORDINATE_TABLE, NUMBERED
from ...standards.coordinates import format_spoken
from ...standards.labels import spoken
from ...standards.model import Row
from ...standards.products import Product
from ...styles import palettes
from ...toolkit import shapes
from ..model.sheet import UNKNOWN_ELEVATION, Column, ColumnKind, SheetTable

_FOR_PILOTS = ("Aerial Hazard", *IN_COORDINATE_TABLE)
_LONGEST_CELL = 44  # characters
_COORDINATE_COLUMNS = (
    Column("Label"),
    Column("Kind"),
    Column("Latitude"),
    Column("Longitude"),
    Column("Feet", ColumnKind.ELEVATION),
)
_STRUCTURE_COLUMNS = (Column("Structures"), Column("Inside"), Column("Within 1 mi"))
_REPAIR_COLUMNS = (Column("Status or treatment"), Column("Line or area"), Column("Sites"))
# The tables that a map prints just as they are measured, by the name that a product gives them.
_AS_MEASURED: dict[str, Callable[[Measures], Figures]] = {
    "heat": Measures.heat,
    "restrictions": Measures.restrictions,
}


def of_product(product: Product, measures: Measures, heights: Heights) -> SheetTable | None:
    """Returns the product's table, or None if it has none or the table would have no rows."""
    if not product.table:
        return None
    if product.table == "coordinates":
        return coordinates(measures.now.features("point", *_FOR_PILOTS), heights, _FOR_PILOTS)
    if product.table in ("damage", "triage"):
        return _structures(measures)
    if product.table == "ownership":
        return _ownership(measures)
    if product.table == "repair":
        return _repair(measures, with_treatments="treatments" in product.shows)
    figures = _AS_MEASURED[product.table](measures)
    return _table(figures.title, _columns_of(figures), figures.rows)


def coordinates(points: Sequence[Row], heights: Heights, order: Sequence[str]) -> SheetTable | None:
    """Lists the points' positions and elevations, by category in the given order, and then by name."""
    rows = []
    for point in sorted(points, key=lambda point: (order.index(point["FeatureCategory"]), natural(spoken(point)))):
        position = shapes.position(point["geom"])
        if not position:
            continue
        category = point["FeatureCategory"]
        if_nameless = f"{NUMBERED[category]}-?" if category in NUMBERED else ""
        longitude, latitude = position
        feet = heights.feet(position)
        rows.append(
            (
                spoken(point, if_nameless),
                category,
                format_spoken(latitude, "lat"),
                format_spoken(longitude, "lon"),
                UNKNOWN_ELEVATION if feet is None else int(round(feet, -1)),
            )
        )
    return _table("Coordinates (WGS 84)", _COORDINATE_COLUMNS, rows)


def _structures(measures: Measures) -> SheetTable | None:
    """Counts the structures of each class, the worst first, with their total last."""
    counts = measures.structures().rows
    if not counts:
        return None
    *classes, total = counts
    classes.sort(key=lambda row: palettes.severity(row[0]))
    return _table("Structures by class", _STRUCTURE_COLUMNS, [*classes, total])


def _ownership(measures: Measures) -> SheetTable | None:
    figures = measures.ownership()
    rows = [(owner_title(str(owner)), _whole(acres), _whole(percent)) for owner, acres, percent in figures.rows]
    return _table(figures.title, _columns_of(figures), rows)


def _repair(measures: Measures, with_treatments: bool) -> SheetTable | None:
    rows = [(status, f"{miles} mi", sites or None) for status, miles, sites in measures.repair().rows]
    if with_treatments:
        rows += [(treatment, f"{acres:,} ac", "") for treatment, acres in measures.treatments().rows]
    return _table("Totals", _REPAIR_COLUMNS, rows)


def _columns_of(figures: Figures) -> list[Column]:
    return [Column(title) for title in figures.header]


def _table(title: str, columns: Sequence[Column], rows: Iterable[Sequence[object]]) -> SheetTable | None:
    """Words the values as cells. There is no table without rows."""
    cells = [tuple(_cell(value) for value in row) for row in rows]
    return SheetTable.from_columns(title, columns, cells) if cells else None


def _cell(value: object) -> str:
    if value is None:
        return ""
    text = f"{value:,}" if isinstance(value, (int, float)) else " ".join(str(value).split())
    if len(text) > _LONGEST_CELL:
        return text[: _LONGEST_CELL - 1] + "…"
    return text


def _whole(number: object) -> str:
    """Rounds to a whole number, without making a little look like none."""
    if isinstance(number, float) and number >= 0.95:
        return f"{number:,.0f}"
    return "<1"
