"""What the table on a product says."""

from __future__ import annotations

from collections.abc import Sequence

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
from ..model.sheet import SheetTable

_FOR_PILOTS = ("Aerial Hazard", *IN_COORDINATE_TABLE)
_LONGEST = 44  # characters in a cell


def _text(value: object) -> str:
    return "" if value is None else f"{value:,}" if isinstance(value, (int, float)) else " ".join(str(value).split())


def _cut(text: str) -> str:
    return text if len(text) <= _LONGEST else text[: _LONGEST - 1] + "…"


def as_table(figures: Figures) -> SheetTable | None:
    rows = tuple(tuple(_cut(_text(value)) for value in row) for row in figures.rows)
    return SheetTable(figures.title, figures.header, rows) if rows else None


def _whole(number: object) -> str:
    return f"{number:,.0f}" if isinstance(number, float) and number >= 0.95 else "<1"


def coordinates(points: Sequence[Row], heights: Heights, order: Sequence[str]) -> SheetTable | None:
    """An elevation that the terrain does not give is a question mark."""
    rows = []
    for row in sorted(points, key=lambda one: (order.index(one["FeatureCategory"]), natural(spoken(one)))):
        if at := shapes.position(row["geom"]):
            feet = heights.feet(at)
            place = format_spoken(at[1], "lat"), format_spoken(at[0], "lon")
            name = spoken(row, f"{NUMBERED[kind]}-?" if (kind := row["FeatureCategory"]) in NUMBERED else "")
            rows.append((name, row["FeatureCategory"], *place, "?" if feet is None else int(round(feet, -1))))
    return as_table(Figures("Coordinates (WGS 84)", ("Label", "Kind", "Latitude", "Longitude", "Feet"), rows))


def of_product(product: Product, measures: Measures, heights: Heights) -> SheetTable | None:
    if product.table == "coordinates":
        return coordinates(measures.now.features("point", *_FOR_PILOTS), heights, _FOR_PILOTS)
    if product.table in ("damage", "triage"):
        header = ("Structures", "Inside", "Within 1 mi")
        counts = measures.structures().rows
        worst_first = [*sorted(counts[:-1], key=lambda row: palettes.severity(row[0])), *counts[-1:]]
        return as_table(Figures("Structures by class", header, worst_first))
    if product.table == "ownership":
        found = measures.ownership()
        return as_table(
            found._replace(
                rows=[(owner_title(str(owner)), _whole(acres), _whole(part)) for owner, acres, part in found.rows]
            )
        )
    if product.table == "repair":
        progress, areas = measures.repair(), measures.treatments().rows if "treatments" in product.shows else []
        rows = [(name, f"{miles} mi", points or None) for name, miles, points in progress.rows]
        rows += [(name, f"{acres:,} ac", "") for name, acres in areas]
        return as_table(Figures("Totals", ("Status or treatment", "Line or area", "Sites"), rows))
    return as_table(getattr(measures, product.table)()) if product.table else None
