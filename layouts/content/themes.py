"""The layers that a product works out for itself: the progression, and what has changed since the last shift."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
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
from ..model.sheet import Column, SheetTable
from .request import MapRequest
from .snapshot import Snapshot
from .texts import short_date

_MOST_PERIMETERS = 8  # a progression with more goes by day
_MOST_PERIODS = 24  # and one with more days goes by several days

_Period = list[Row]  # the rows of the progression that share a colour, the earliest first


@dataclass(frozen=True)
class Theme:
    """A product's own layers, with their styles, and the table and warning that go with them."""

    rows: Mapping[Layer, Sequence[Row]] = field(default_factory=dict)
    styles: Mapping[Layer, Callable[[Pen], str]] = field(default_factory=dict)  # each makes the layer's QML
    table: SheetTable | None = None
    warning: str = ""


def theme(snapshot: Snapshot, product: Product, request: MapRequest, progress: Progress) -> Theme:
    """Works out the product's theme. For most products it is empty."""
    if product.theme == "progression":
        # Nothing of a map that is marked as sensitive is left in the cache.
        cache_folder = None if request.sensitivity else cache.folder(snapshot.incident, "growth")
        rows = progression.periods(snapshot.situation, "perimeter", progress)
        return _progression(snapshot, rows, cache_folder)
    if product.theme == "changes":
        return _changes(snapshot, request)
    return Theme()


def _changes(snapshot: Snapshot, request: MapRequest) -> Theme:
    changed = changes.since_last_shift(snapshot.situation, request.shift)
    columns = (Column("Change"), Column("How much"))
    return Theme(
        rows={layer: changed.rows(layer.geometry) for layer in schema.CHANGES},
        styles={layer: partial(derived.changes, geometry=layer.geometry) for layer in schema.CHANGES},
        table=SheetTable.from_columns(f"Since {changed.since}", columns, changed.summary()),
        warning=changed.warning,
    )


def _progression(snapshot: Snapshot, rows: list[Row], cache_folder: Path | None) -> Theme:
    """Makes a shape, a style rule and a line of the table for each period of the fire's growth."""
    is_by_day = len(rows) > _MOST_PERIMETERS
    periods = _periods_of_days(rows) if is_by_day else [[row] for row in rows]
    layer_rows = []
    table_rows = []
    style_rules = []
    acres_so_far = 0.0
    for period, shape in zip(periods, _period_shapes(periods, cache_folder)):
        name, title = _name_and_title(snapshot, period, is_by_day)
        total = round(period[-1]["TotalAcres"])
        growth = f"+{total - acres_so_far:,.0f}"
        table_rows.append((title, growth, f"{total:,}"))
        style_rules.append((f"{title}: {growth} acres", name, _chains(period)))
        if shape:
            values = {column: period[-1][column] for column in schema.PROGRESSION.by_name}
            layer_rows.append({**values, "geom": shape})
        acres_so_far = total

    # Where a perimeter has shrunk, the total is more than the acres in the map's heading.
    exceeds_the_fire = acres_so_far > 1.005 * snapshot.situation.acres + 1
    table = SheetTable.from_columns(
        title="Acres inside any perimeter so far" if exceeds_the_fire else "Acres burned",
        columns=(Column("Day" if is_by_day else "Mapped"), Column("Growth"), Column("In all")),
        rows=table_rows,
        colours=derived.growth_colours(len(table_rows)),
    )
    return Theme(
        rows={schema.PROGRESSION: layer_rows},
        styles={schema.PROGRESSION: partial(derived.growth, periods=style_rules)},
        table=table if table_rows else None,
    )


def _periods_of_days(rows: list[Row]) -> list[_Period]:
    """Groups the rows by day, or by as many days as keeps the periods few enough."""
    days = [list(rows_of_day) for _, rows_of_day in groupby(rows, key=_day)]
    days_in_a_period = math.ceil(len(days) / _MOST_PERIODS)
    periods = []
    for start in range(0, len(days), days_in_a_period):
        periods.append([row for day in days[start : start + days_in_a_period] for row in day])
    return periods


def _day(row: Row) -> str:
    """A row's label begins with its date."""
    return row["Label"][: len("yyyy-mm-dd")]


def _chains(period: _Period) -> list[str]:
    """Returns the Chain of each row, which identifies its perimeter and all those before it."""
    return [row["Chain"] for row in period]


def _name_and_title(snapshot: Snapshot, period: _Period, is_by_day: bool) -> tuple[str, str]:
    """Returns the period's name on the map, and its title in the table and the legend."""
    first, last = (snapshot.incident.local(dates.from_stored(row["PeriodEnd"])) for row in (period[0], period[-1]))
    name = short_date(first)
    if short_date(last) != name:
        name += f" to {short_date(last)}"
    title = name if is_by_day else f"{name} {last:%H%M}"
    return name, title


def _period_shapes(periods: list[_Period], cache_folder: Path | None) -> list[bytes]:
    """Merges each period's ground into one shape. That is slow, and only the last changes from night to night."""
    if cache_folder is None:
        return [_merged(period) for period in periods]
    paths = [cache_folder / cache.digest(_chains(period)) for period in periods]
    merged = []
    for period, path in zip(periods, paths):
        shape = cache.read(path)
        if shape is None:
            shape = _merged(period)
            if len(period) > 1:
                cache.write(path, shape)
        merged.append(shape)
    cache.tidy(cache_folder, paths)
    return merged


def _merged(period: _Period) -> bytes:
    """Returns the period's ground as WKB, or nothing if the fire did not grow."""
    ground = shapes.polygons_of(shapes.union(shapes.shape(row["geom"]) for row in period))
    return b"" if ground.isEmpty() else shapes.wkb(ground)
