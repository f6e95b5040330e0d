"""The rows of one layer as the checks see them, whether from an incident or an outside file."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import compress
from typing import Any, Callable

from ..common.text import as_text
from ..standards import access, dates
from ..standards.edition import Edition
from ..standards.labels import called
from ..standards.model import Layer
from ..standards.rules import Finding, finding
from ..toolkit import shapes
from ..toolkit.geopackage import point_of


@dataclass
class CheckedLayer:
    name: str
    edition: Edition
    layer: Layer
    ids: list[int]
    columns: dict[str, list[Any]]  # by standard field name
    geoms: list[bytes | None]
    has_history: bool = False  # an archive extract or a WFIGS series: ids repeat, once for each edit
    many_fires: bool = False
    unplaced: dict[int, str] = field(default_factory=dict)

    def column(self, name: str) -> list[Any]:
        return self.columns.get(name) or [None] * len(self.ids)

    def where(self, name: str, test: Callable[[Any], object]) -> Iterator[tuple[int, Any]]:
        """Row index and value where `test` holds. Each distinct value is tested once."""
        values = self.column(name)
        hits = set(filter(test, set(values)))
        return compress(enumerate(values), map(hits.__contains__, values)) if hits else iter(())

    @cached_property
    def retired(self) -> set[int]:
        """Rows that are on no map: hidden ones, and all but the last edit of each feature."""
        rows: set[int] = set()
        for name in ("DeleteThis", "IsVisible", *self.edition.hidden_by):
            rows.update(i for i, _ in self.where(name, lambda v, n=name: access.is_hidden(self.edition, {n: v})))  # type: ignore[misc]
        if self.has_history:
            latest: dict[object, int] = {}
            edits = [dates.from_stored(value) for value in self.column("DateCurrent")]
            for index in sorted(range(len(edits)), key=lambda i: str(edits[i] or "")):
                latest[as_text(self.column("GeometryID")[index]).upper() or index] = index
            rows.update(set(range(len(edits))) - set(latest.values()))
        return rows

    def shown(self, *categories: str) -> list[int]:
        wanted = {category.lower() for category in categories}
        return [
            i for i, _ in self.where("FeatureCategory", lambda v: as_text(v).lower() in wanted) if i not in self.retired
        ]

    @cached_property
    def positions(self) -> list[shapes.Position | None]:
        return [point_of(geom) or shapes.position(geom) for geom in self.geoms]

    def finding(self, rule: str, index: int, name: str, problem: str, severity: str = "") -> Finding:
        value = self.columns[name][index] if name in self.columns else None
        found = finding(rule, self.name, self.ids[index], name, value, problem, severity)
        return found._replace(position=self.positions[index], name=self.called(index))

    def called(self, index: int) -> str:
        category, label = (self.columns[n][index] if n in self.columns else None for n in ("FeatureCategory", "Label"))
        return called(category, label, self.ids[index]).strip()
