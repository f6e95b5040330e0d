"""Recognises a row that is in the incident already, though it has no id and was read otherwise the last time."""

from __future__ import annotations

from functools import cached_property

from ...common.text import fold
from ...standards.categories import RECORDED, UNKNOWN
from ...standards.labels import without_status
from ...toolkit.geopackage import point_of
from .incoming import Incoming
from .stored_rows import StoredRow, StoredRows

_NameAndPlace = tuple[str, int, int]  # a folded label, and a position in millionths of a degree


class KnownRows:
    """Looks features up in the incident as it was before this import."""

    def __init__(self, stored: StoredRows) -> None:
        self._all = stored.all()
        self._imported = stored.imported()

    @cached_property
    def _by_origin(self) -> dict[str, list[StoredRow]]:
        by_origin: dict[str, list[StoredRow]] = {}
        for stored in self._imported:
            by_origin.setdefault(stored.record["Delivery"], []).append(stored)
        return by_origin

    @cached_property
    def _by_file_and_shape(self) -> dict[tuple[str, bytes], StoredRow]:
        """Has the rows that were imported under format 1, which recorded no origin."""
        without_origin = (stored for stored in self._imported if not stored.record["Delivery"])
        return {(stored.record["File"], stored.row["geom"]): stored for stored in without_origin}

    @cached_property
    def _by_name_and_place(self) -> dict[_NameAndPlace, str]:
        guids = {}
        for stored in self._all:
            key = _name_and_place(stored.category, stored.row.get("Label"), stored.row["geom"])
            if key:
                guids[key] = stored.guid
        return guids

    def same_row(self, feature: Incoming) -> str | None:
        """Returns the GUID that this row of this file was given. A track may be both a line and a perimeter."""
        candidates = self._by_origin.get(feature.origin or "", [])
        for stored in candidates:
            if stored.layer.geometry == feature.geometry:
                return stored.guid
        for stored in candidates:
            if UNKNOWN in (feature.category, stored.category):
                return stored.guid
        return self._same_row_in_format_1(feature)

    def _same_row_in_format_1(self, feature: Incoming) -> str | None:
        """Finds the same shape from a file of the same name, where one of the two readings knew less."""
        stored = self._by_file_and_shape.get((feature.table.file, feature.shape))
        if stored is None:
            return None
        row = stored.row
        was_undated = not feature.dating and not row.get(stored.layer.time_field) and row["Label"] == feature.label
        if was_undated or UNKNOWN in (feature.category, stored.category):
            return stored.guid
        return None

    def same_point(self, feature: Incoming) -> str | None:
        """Returns the GUID of the point with that label in that spot.

        A list is sent again each night with a new date, and DP-1 in the same spot is still DP-1.
        """
        if not self._by_name_and_place:
            return None
        key = _name_and_place(feature.category, feature.label, feature.shape)
        return self._by_name_and_place.get(key) if key else None


def _name_and_place(category: str, label: str | None, wkb: bytes | None) -> _NameAndPlace | None:
    if not label or category in RECORDED:
        return None
    position = point_of(wkb)
    if not position:
        return None
    x, y = position
    return fold(without_status(label) or ""), round(x * 1e6), round(y * 1e6)
