"""Knowing a row that is in the incident already, though it has no id and was read otherwise the last time."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property

from ...common.text import fold
from ...standards.categories import RECORDED, UNKNOWN
from ...standards.labels import without_status
from ...standards.model import Layer, Row
from ...toolkit.geopackage import point_of
from .incoming import Incoming


class KnownRows:
    """Of the incident as it was before this import."""

    def __init__(self, rows: Mapping[str, tuple[Layer, Row]], records: Mapping[str, Row]) -> None:
        self._rows, self._records = dict(rows), dict(records)

    @cached_property
    def _by_origin(self) -> dict[str, list[str]]:
        found: dict[str, list[str]] = {}
        for guid, record in self._records.items():
            found.setdefault(record["Delivery"], []).append(guid)
        return found

    @cached_property
    def _by_file(self) -> dict[tuple[str, bytes], str]:
        """Format 1 recorded no origin."""
        old = (record for record in self._records.values() if not record["Delivery"])
        return {(record["File"], self._rows[record["GeometryID"]][1]["geom"]): record["GeometryID"] for record in old}

    @cached_property
    def _by_name(self) -> dict[object, str]:
        return {_name_and_place(row): guid for guid, (_, row) in self._rows.items() if _name_and_place(row)}

    def same_row(self, feature: Incoming) -> str | None:
        """The GUID that this row of this file was given. A track may be both a line and a perimeter."""
        category = feature.values["FeatureCategory"]
        candidates = self._by_origin.get(feature.origin or "", [])
        for guid in sorted(candidates, key=lambda guid: self._rows[guid][0].geometry != feature.layer.geometry):
            layer, row = self._rows[guid]
            if layer.geometry == feature.layer.geometry or UNKNOWN in (category, row["FeatureCategory"]):
                return guid
        return self._of_format_1(feature)

    def _of_format_1(self, feature: Incoming) -> str | None:
        """The same shape from a file of the same name, where one of the two readings knew less."""
        guid, values = self._by_file.get((feature.table.file, feature.values["geom"])), feature.values
        if guid is None:
            return None
        layer, row = self._rows[guid]
        was_undated = not feature.dating and not row.get(layer.time_field) and row["Label"] == values.get("Label")
        return guid if was_undated or UNKNOWN in (values["FeatureCategory"], row["FeatureCategory"]) else None

    def same_point(self, feature: Incoming) -> str | None:
        """A list is sent again each night with a new date, and DP-1 in the same spot is still DP-1."""
        return self._by_name.get(_name_and_place(feature.values)) if self._by_name else None


def _name_and_place(row: Row) -> tuple[str, int, int] | None:
    at = point_of(row["geom"]) if row.get("Label") and row["FeatureCategory"] not in RECORDED else None
    return (fold(without_status(row["Label"]) or ""), round(at[0] * 1e6), round(at[1] * 1e6)) if at else None
