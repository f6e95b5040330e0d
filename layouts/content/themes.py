"""The layers that a product works out for itself: the progression, and what has changed since the last shift."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import groupby
from pathlib import Path
from typing import Callable

from ...fire import changes, progression
from ...incident import schema
from ...standards import dates
from ...standards.model import Layer, Row
from ...standards.products import Product
from ...styles import derived
from ...styles.pen import Pen
from ...toolkit import shapes
from ...toolkit.progress import Progress
from ..model import cache
from ..model.sheet import SheetTable
from .request import MapRequest
from .snapshot import Snapshot
from .texts import short_date

_MOST_PERIMETERS, _MOST_PERIODS = 8, 24  # beyond the first it goes by day, and beyond the second by several days


@dataclass(frozen=True)
class Theme:
    rows: Mapping[Layer, Sequence[Row]] = field(default_factory=dict)
    styles: Mapping[Layer, Callable[[Pen], str]] = field(default_factory=dict)
    table: SheetTable | None = None
    warning: str = ""


def theme(snapshot: Snapshot, product: Product, request: MapRequest, progress: Progress) -> Theme:
    if product.theme == "progression":
        kept = None if request.sensitivity else cache.folder(snapshot.incident, "growth")
        return _progression(snapshot, progression.periods(snapshot.now, "perimeter", progress), kept)
    if product.theme != "changes":
        return Theme()
    found = changes.since_last_shift(snapshot.now, changes.shift_key(request.day, request.shift))
    return Theme(
        {layer: found.rows(layer.geometry) for layer in schema.CHANGES},
        {layer: partial(derived.changes, geometry=layer.geometry) for layer in schema.CHANGES},
        SheetTable(f"Since {found.since}", ("Change", "How much"), tuple(found.summary())),
        found.warning,
    )


def _periods(rows: list[Row]) -> list[list[Row]]:
    if len(rows) <= _MOST_PERIMETERS:
        return [[row] for row in rows]
    days = [list(of_day) for _, of_day in groupby(rows, lambda row: row["Label"][:10])]
    each = math.ceil(len(days) / _MOST_PERIODS)
    return [[row for day in days[start : start + each] for row in day] for start in range(0, len(days), each)]


def _grounds(periods: list[list[Row]], kept: Path | None) -> Iterator[bytes]:
    """The ground of each period as one shape. That takes a while, and only the last changes from night to night."""
    places = [kept / cache.digest([row["Chain"] for row in period]) if kept else None for period in periods]
    for period, place in zip(periods, places):
        ground = cache.read(place) if place else None
        if ground is None:
            merged = shapes.polygons_of(shapes.union(shapes.shape(row["geom"]) for row in period))
            ground = b"" if merged.isEmpty() else shapes.wkb(merged)
            if place and len(period) > 1:
                cache.write(place, ground)
        yield ground
    if kept:
        cache.tidy(kept, places)


def _progression(snapshot: Snapshot, rows: list[Row], kept: Path | None) -> Theme:
    merged, lines, rules, before = [], [], [], 0.0
    periods = _periods(rows)
    by_day = len(rows) > _MOST_PERIMETERS
    for period, ground in zip(periods, list(_grounds(periods, kept))):
        first, last = (snapshot.incident.local(dates.from_stored(row["PeriodEnd"])) for row in (period[0], period[-1]))
        name = " to ".join(dict.fromkeys(map(short_date, (first, last))))
        title, total = name if by_day else f"{name} {last:%H%M}", round(period[-1]["TotalAcres"])
        lines.append((title, f"+{total - before:,.0f}", f"{total:,}"))
        rules.append((f"{title}: +{total - before:,.0f} acres", name, [row["Chain"] for row in period]))
        values = {name: period[-1][name] for name in schema.PROGRESSION.by_name}
        merged += [{**values, "geom": ground}] if ground else []
        before = total
    colours = tuple(derived.growth_colours(len(lines)))
    table = SheetTable("Acres burned", ("Day" if by_day else "Mapped", "Growth", "In all"), tuple(lines), colours)
    style = partial(derived.growth, periods=rules)
    if before > 1.005 * snapshot.now.acres + 1:
        table = table._replace(title="Acres inside any perimeter so far")
    return Theme({schema.PROGRESSION: merged}, {schema.PROGRESSION: style}, table if lines else None)
