"""Puts one sheet together from its layout items, labels, grids and small maps."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from qgis.core import QgsGeometry, QgsRectangle

from ...styles.pen import Pen
from ..content.occupancy import Occupancy
from ..content.product_content import ProductContent
from ..model.page import Page
from ..model.sheet import Bounds, Grid, Sheet, SheetItems, SheetTable, View
from ..project.user_edits import UserEdits
from . import grids, plan_warnings
from .base_gaps import BaseGaps
from .item_arranger import ItemArranger
from .label_requests import Labeller, PlacedLabels
from .locator import locator
from .sheet_content import FramedSheet, SheetContent
from .sheet_layers import SheetLayers

_FULL_WEIGHT_SCALE = 30_000
_LEAST_WEIGHT = 0.68
_MOST_TINTED = 0.85  # of a sheet
_VICINITY_MARGIN = 1.5  # of a single sheet's width, on each side of it


class BuiltSheet(NamedTuple):
    """A sheet, with what found no room on it and what the user must be told about it."""

    sheet: Sheet
    overleaf: list[SheetTable]
    warnings: list[str]


class SheetBuilder:
    """Builds the sheets of one product."""

    def __init__(
        self,
        *,
        content: ProductContent,
        page: Page,
        pen: Pen,
        edits: UserEdits,
        layers: SheetLayers,
        arranger: ItemArranger,
        base_gaps: BaseGaps,
    ) -> None:
        self._content = content
        self._coverage = content.ground
        self._page = page
        self._pen = pen
        self._edits = edits
        self._layers = layers
        self._arranger = arranger
        self._base_gaps = base_gaps
        self._labellers: dict[tuple[str, float], Labeller] = {}  # by the copy of the rows and the symbols' weight

    def build(self, framed: FramedSheet) -> BuiltSheet:
        view = framed.view
        content = framed.content
        data = self._layers.data(view)
        is_tinted = self._is_tinted(view)
        if not is_tinted and self._lies_inside_the_fire(view):
            content = content.with_note("All of this sheet lies inside the fire.")

        arrangement = self._arranger.arrange(framed._replace(content=content))
        labels = self._place_labels(view, content, arrangement.items, data)
        warnings = plan_warnings.about_sheet(
            content,
            hides_features=arrangement.hides_features,
            base_stops_short=self._base_gaps.stops_within(view),
            lost_labels=labels.lost,
        )
        sheet = Sheet(
            page=self._page,
            part=content.part,
            view=view,
            layout_items=arrangement.items,
            data=data,
            hidden=self._layers.hidden(content),
            shows_index=content.is_index,
            is_tinted=is_tinted,
            grids=self._grids(view),
            labels=labels.labels,
            symbols=labels.symbols,
            named=labels.rows,
            locator=locator(self._content.snapshot.situation.place, self._pen.black_and_white),
            vicinity=vicinity_bounds(view, content),
            weight=symbol_weight(view.frame.scale),
        )
        return BuiltSheet(sheet=sheet, overleaf=arrangement.overleaf, warnings=warnings)

    def _is_tinted(self, view: View) -> bool:
        """A copier turns a tint to grey, so where the fire fills the sheet there is none."""
        (burned_share,) = Occupancy(self._coverage.burned, view).share(view, np.array([view.box]))
        return bool(burned_share < _MOST_TINTED)

    def _lies_inside_the_fire(self, view: View) -> bool:
        shows_edge = view.holds(self._coverage.edge).any()
        window = QgsGeometry.fromRect(QgsRectangle(*view.bounds))
        return not shows_edge and self._coverage.fire.intersects(window)

    def _place_labels(self, view: View, content: SheetContent, items: SheetItems, data: str) -> PlacedLabels:
        weight = symbol_weight(view.frame.scale)
        if (data, weight) not in self._labellers:
            self._labellers[data, weight] = Labeller(
                self._content, pen=self._pen, weight=weight, data=data, expressions=self._layers.label_expressions
            )
        return self._labellers[data, weight].place(
            view,
            taken=[*items.panels, *self._edits.fixed],
            with_features="point" not in content.left_out,
            numbered_sheets=content.map_views if content.is_index else (),
        )

    def _grids(self, view: View) -> tuple[Grid, ...]:
        snapshot = self._content.snapshot
        request = self._content.request
        crs = snapshot.plane.crs
        chosen = []
        if self._content.product.graticule or snapshot.incident.edition.always_graticule:
            chosen.append(grids.graticule(view, self._page, crs))
        if request.usng_grid:
            chosen.append(grids.usng_grid(view, self._page, crs))
        elif request.utm_grid:
            chosen.append(grids.utm_grid(view, self._page, crs))
        return tuple(chosen)


def symbol_weight(scale: float) -> float:
    """Symbols are at their full size up to 1:30,000, and lighter where the same ground has less paper."""
    weight = (_FULL_WEIGHT_SCALE / scale) ** 0.22
    return round(max(_LEAST_WEIGHT, min(1.0, weight)), 2)


def vicinity_bounds(view: View, content: SheetContent) -> Bounds:
    """Returns the ground of the vicinity map: all the sheets of a set, or the country round a single sheet."""
    if not content.is_of_a_set:
        return view._replace(box=view.box.grown(_VICINITY_MARGIN * view.box.width)).bounds
    bounds = np.array([sheet.bounds for sheet in content.map_views])
    southwest = bounds[:, :2].min(axis=0)
    northeast = bounds[:, 2:].max(axis=0)
    margin = (northeast - southwest) / 40
    west, south = (southwest - margin).tolist()
    east, north = (northeast + margin).tolist()
    return west, south, east, north
