"""The rows of one layer as the checks see them, whether from an incident or an outside file."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property, partial
from itertools import compress
from typing import Any, Callable

from ..common.text import as_text
from ..standards import access, dates
from ..standards.edition import Edition
from ..standards.labels import feature_name
from ..standards.model import Layer
from ..standards.rules import Finding, finding
from ..toolkit import shapes
from ..toolkit.geopackage import point_of


@dataclass
class CheckedLayer:
    """A layer held as whole columns, so that large files are checked quickly. A row is known by its index in them."""

    name: str
    edition: Edition
    layer: Layer
    ids: list[int]
    columns: dict[str, list[Any]]  # by standard field name; an outside file may hold anything in them
    geoms: list[bytes | None]
    has_history: bool = False  # an archive extract or a WFIGS series: ids repeat, once for each edit
    has_many_fires: bool = False
    unplaced: dict[int, str] = field(default_factory=dict)  # why a row has no position, by index

    def column(self, name: str) -> list[Any]:
        """Returns a column's values, which are all None if it is missing."""
        return self.columns.get(name) or [None] * len(self.ids)

    def value(self, name: str, index: int) -> object:
        return self.columns[name][index] if name in self.columns else None

    def where(self, name: str, test: Callable[[Any], object]) -> Iterator[tuple[int, Any]]:
        """Yields the index and value of each row whose value passes `test`. Each distinct value is tested once."""
        values = self.column(name)
        passing = set(filter(test, set(values)))
        if not passing:
            return iter(())
        return compress(enumerate(values), map(passing.__contains__, values))

    @cached_property
    def retired(self) -> set[int]:
        """The rows that are on no map: hidden ones, and all but the last edit of each feature."""
        indexes: set[int] = set()
        for name in ("DeleteThis", "IsVisible", *self.edition.hidden_by):
            indexes.update(index for index, _ in self.where(name, partial(self._hides_a_row, name)))
        if self.has_history:
            indexes.update(self._earlier_edits())
        return indexes

    def _hides_a_row(self, name: str, value: object) -> bool:
        return access.is_hidden(self.edition, {name: value})

    def _earlier_edits(self) -> set[int]:
        edit_times = [dates.from_stored(value) for value in self.column("DateCurrent")]
        guids = self.column("GeometryID")
        indexes = range(len(edit_times))
        last_edits: dict[str | int, int] = {}
        for index in sorted(indexes, key=lambda index: str(edit_times[index] or "")):
            feature = as_text(guids[index]).upper() or index  # a row without an id is a feature of its own
            last_edits[feature] = index
        return set(indexes) - set(last_edits.values())

    def shown(self, *categories: str) -> list[int]:
        """Returns the indexes of the rows of these categories that are on the map."""
        wanted = {category.lower() for category in categories}
        matches = self.where("FeatureCategory", lambda value: as_text(value).lower() in wanted)
        return [index for index, _ in matches if index not in self.retired]

    @cached_property
    def positions(self) -> list[shapes.Position | None]:
        return [point_of(geom) or shapes.position(geom) for geom in self.geoms]

    def finding(self, rule: str, index: int, field_name: str, problem: str, severity: str = "") -> Finding:
        """Returns a finding about one row. `field_name` is blank if it is about the shape."""
        value = self.value(field_name, index)
        unplaced = finding(rule, self.name, self.ids[index], field_name, value, problem, severity)
        return unplaced._replace(position=self.positions[index], name=self.called(index))

    def called(self, index: int) -> str:
        """Returns what people call the feature."""
        return feature_name(self.value("FeatureCategory", index), self.value("Label", index), self.ids[index]).strip()
