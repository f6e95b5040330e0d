"""Turns the tables of a file that is no incident's into layers that the checks can read."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from typing import Callable, TypeVar

from ..common.text import as_text
from ..exchange.importing.values import best_values
from ..readers.table import Table
from ..standards.columns import find_column, match_columns
from ..standards.edition import Edition
from ..standards.model import Layer, Row
from ..toolkit import shapes
from .checked_layer import CheckedLayer
from .safety import IDENTIFYING_FIELDS

T = TypeVar("T")

_POINT_BYTES = 21  # only a plain point has WKB of this length


def layers_of(table: Table, edition: Edition, is_placed: bool) -> Iterator[CheckedLayer]:
    """Yields the table's rows by the edition's layer that each belongs in.

    A file may mix points, lines and polygons, and an edition may keep one kind in several layers.
    """
    geometries = [_geometry_of(geom) for geom in table.shapes or []]
    usual_geometry = next((geometry for geometry, _ in Counter(geometries).most_common() if geometry), "point")
    category_field = edition.layers[0].by_name["FeatureCategory"]
    category_columns = match_columns([category_field], list(table.columns)).get("FeatureCategory")
    categories = best_values(table, category_columns) if category_columns else [None] * len(geometries)
    kinds = list(zip(geometries, categories))

    # A layer that is not one of the Event layers is known by its name alone.
    named_layer = next((layer for layer in edition.layers if not layer.event and layer.name == table.name), None)
    layer_of = {}
    for geometry, category in set(kinds):
        layer_of[geometry, category] = named_layer or edition.layer_for(geometry or usual_geometry, as_text(category))
    for layer in edition.layers:
        if any(layer is used for used in layer_of.values()):
            indexes = [index for index, kind in enumerate(kinds) if layer_of[kind] is layer]
            yield _checked_layer(table, edition, layer, indexes, is_placed)


def _geometry_of(geom: bytes | None) -> str:
    """Returns point, line or polygon, or a blank for an empty shape."""
    if geom and len(geom) == _POINT_BYTES:
        return "point"
    return next(iter(shapes.parts_by_kind(shapes.shape(geom))), "")


def _checked_layer(table: Table, edition: Edition, layer: Layer, indexes: list[int], is_placed: bool) -> CheckedLayer:
    """Returns the table's rows at the `indexes`, with their columns under the standard's names."""

    def pick(values: list[T]) -> list[T]:
        return values if len(indexes) == len(values) else [values[index] for index in indexes]

    matched = match_columns(layer.fields, list(table.columns))
    columns = {name: pick(best_values(table, candidates)) for name, candidates in matched.items()}
    id_column = matched.get("GeometryID", [""])[0].lower()
    is_archive_extract = bool(find_column(table.columns, "gdbfromdate gdbfromd"))
    is_wfigs_series = id_column.startswith(("source", "poly_"))
    unplaced = {}
    if table.unplaced:
        unplaced = {new: table.unplaced[old] for new, old in enumerate(indexes) if old in table.unplaced}
    return CheckedLayer(
        table.name,
        edition,
        layer,
        ids=pick(table.ids),
        columns=columns,
        geoms=pick(table.shapes or []) if is_placed else [None] * len(indexes),
        has_history=is_archive_extract or is_wfigs_series,
        unplaced=unplaced,
    )


def prevailing_incident(layers: list[CheckedLayer]) -> Row | None:
    """Returns the name and IRWIN id that most rows give, as far as they give any, or None if no one fire has most."""
    identity: Row = {}
    for name, normalise in IDENTIFYING_FIELDS.items():
        spellings: Counter[object] = Counter()
        for checked in layers:
            spellings.update(checked.columns.get(name, ()))
        uses = _uses_by_meaning(spellings, normalise)
        if not uses:
            continue
        ((commonest, count),) = uses.most_common(1)
        if count <= sum(uses.values()) / 2:
            return None
        texts = (as_text(value) for value, _ in spellings.most_common())
        identity[name] = next(text for text in texts if text and normalise(text) == commonest)
    return identity


def _uses_by_meaning(spellings: Counter[object], normalise: Callable[[str], str | None]) -> Counter[str]:
    uses: Counter[str] = Counter()
    for value, count in spellings.items():
        text = as_text(value)
        meaning = normalise(text) if text else None
        if meaning is not None:
            uses[meaning] += count
    return uses
