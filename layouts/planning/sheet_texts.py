"""Gathers what a sheet's layout items say: its heading, small print, notes and the list of what lies off it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property

from ...standards.products import PLAIN_WORDS
from ..content import off_map, texts
from ..content.product_content import ProductContent
from ..content.snapshot import MapFeature
from ..model.page import Page
from ..model.sheet import Column, LegendEntry, SheetTable, View
from . import grids
from .base_gaps import BaseGaps
from .item_blocks import ItemContents
from .sheet_content import SheetContent


class SheetTexts:
    """Words the sheets of one product."""

    def __init__(self, content: ProductContent, page: Page, base_gaps: BaseGaps) -> None:
        self._content = content
        self._snapshot = content.snapshot
        self._product = content.product
        self._request = content.request
        self._coverage = content.ground
        self._page = page
        self._base_gaps = base_gaps
        self._features_off: dict[frozenset[View], list[MapFeature]] = {}  # the sheets of a set all lack the same

    def item_contents(
        self, view: View, content: SheetContent, legend: Sequence[LegendEntry], off_map_lines: Sequence[str]
    ) -> ItemContents:
        """Returns all that the sheet's layout items must hold."""
        lacks_perimeter = self._product.public and not self._snapshot.perimeter
        notes_on_the_list = [texts.OFF_THE_MAP, *off_map_lines] if off_map_lines else []
        return ItemContents(
            heading={**self._heading, "sheet": [content.name]},
            small_print=[*self._small_print, *self._base_remarks(view)],
            notes=[*self._notes(view, content), *notes_on_the_list],
            notice=texts.NO_PERIMETER if lacks_perimeter else "",
            legend=tuple(legend),
            table=content.table,
            logos=len(self._request.logos),
            vicinity=self._request.vicinity or (content.is_of_a_set and not content.is_index),
        )

    def off_map_lines(self, view: View, content: SheetContent) -> list[str]:
        """Lists the features that are on no sheet of the map, and for a division those just beyond its own."""
        views = frozenset((view, *content.map_views))
        if views not in self._features_off:
            self._features_off[views] = off_map.features_off(self._coverage, list(views))
        features = list(self._features_off[views])
        if content.is_division:
            features += [point for point in off_map.just_outside(self._coverage, view) if point not in features]
        titles = PLAIN_WORDS if self._product.public else {}
        return off_map.list_by_category(features, view, titles, self._product.nautical)

    @cached_property
    def _heading(self) -> dict[str, list[str]]:
        banner = texts.banner(self._snapshot, self._product, self._request, self._content.is_sensitive)
        return {**texts.heading(self._snapshot, self._product, self._request), "banner": banner}

    @cached_property
    def _small_print(self) -> list[str]:
        content = self._content
        return texts.small_print(self._snapshot, self._product, self._request, content.datasets, content.produced)

    def _base_remarks(self, view: View) -> list[str]:
        remarks = []
        if self._base_gaps.stops_within(view):
            remarks.append("The base covers only part of this map")
        if self._base_gaps.omits_minor_roads(view):
            remarks.append("Minor roads may be left out")
        return remarks

    def _notes(self, view: View, content: SheetContent) -> list[str]:
        """Says what the map leaves out, or what a reader could get wrong."""
        product = self._product
        notes = list(content.notes)
        should_hold_the_fire = product.frames != "camp" and not content.map_views
        if should_hold_the_fire and not view.holds(self._coverage.edge).all():
            notes.append("Part of the fire lies beyond this map.")
        if not product.hot_spots and self._snapshot.interior_heat and "points" in product.shows:
            notes.append("Hot spots inside the fire are not shown.")
        if self._request.usng_grid:
            crs = self._snapshot.plane.crs
            notes.append(grids.usng_note(grids.usng_grid(view, self._page, crs), view, crs))
        if self._request.disclaimer:
            notes.append(self._request.disclaimer)
        return notes


def shorter_lists(off_map_lines: Sequence[str]) -> Iterator[list[str]]:
    """Yields the list of what lies off the map with ever fewer lines. A last line names the categories dropped."""
    for count in reversed(range(len(off_map_lines))):
        dropped = [line.partition(":")[0] for line in off_map_lines[count:]]
        categories = ",\t".join(dropped).rstrip(",")
        yield [*off_map_lines[:count], f"Listed on its own page:\t{categories}"]


def off_map_table(sheet_name: str, off_map_lines: Sequence[str]) -> SheetTable:
    """Turns the list of what lies off the map into a table, for a page of its own."""
    title = f"{sheet_name} {texts.OFF_THE_MAP}".strip(" :")
    rows = [tuple(line.replace("\t", " ").split(": ", 1)) for line in off_map_lines]
    return SheetTable.from_columns(title, (Column("What"), Column("Where")), rows)
