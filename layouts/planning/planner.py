"""Works out each sheet of a product. Nothing here draws, or changes a project.

`Planner` only puts the steps in order. `frame_choice` chooses the ground, `sheet_content` what sets each sheet apart,
`item_arranger` where its layout items go, and `sheet_builder` the rest; `plan_warnings` words what went wrong.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

from ...standards import pages
from ...styles import apply
from ...styles.pen import LARGE, Pen
from ...toolkit.progress import Progress
from ..content import division_sheets
from ..content.product_content import ProductContent
from ..model.page import Box, Page
from ..model.sheet import Frame, Sheet, SheetTable, View
from ..project.user_edits import UserEdits
from . import plan_warnings, sheet_content
from .base_gaps import BaseGaps
from .frame_choice import FrameChooser
from .framing import Framer, Framing
from .item_arranger import ItemArranger
from .sheet_builder import SheetBuilder
from .sheet_content import FramedSheet, SheetContent
from .sheet_layers import ProjectLayers, SheetLayers
from .sheet_texts import SheetTexts


@dataclass
class Plan:
    """A product's sheets, ready to be drawn, and what the user must be told about them."""

    framing: Framing
    sheets: list[Sheet] = field(default_factory=list)
    names: list[str] = field(default_factory=list)  # of all its sheets, even if only one was planned
    warnings: list[str] = field(default_factory=list)
    overleaf: list[SheetTable] = field(default_factory=list)  # what found no room on a sheet, for a page of its own


def pen_for(subject: ProductContent, page: Page) -> Pen:
    """Returns the colours, size and typeface of the product's symbols on that page."""
    ink = subject.product.ink
    scale = page.symbol_scale * LARGE if ink == "large" else page.symbol_scale
    return Pen(ink == "bw", scale, apply.font())


def framer(subject: ProductContent, page: Page, own_box: Box | None = None) -> Framer:
    """Returns the product's framer for that page. `own_box` is where the user has put the map on the paper."""
    return Framer(
        coverage=subject.ground,
        page=page,
        asked_scale=subject.request.scale,
        topo_scale=pages.topo_scale(subject.snapshot.incident.details["UnitID"]),
        user_box=own_box,
    )


class Planner:
    """Plans one product on one page: first its frames, then its sheets."""

    def __init__(self, subject: ProductContent, page: Page, kept: UserEdits, stage: ProjectLayers) -> None:
        """`kept` is what the user has changed in the master's layout, and `stage` tells of the master's layers."""
        self._content = subject
        self._edits = kept
        self._whole_map = SheetContent(table=subject.table)
        self.framer = framer(subject, page, kept.frame)

        pen = pen_for(subject, page)
        layers = SheetLayers(subject, stage, is_rotated=kept.is_turned)
        base_gaps = BaseGaps(subject, pen)
        texts = SheetTexts(subject, page, base_gaps)
        arranger = ItemArranger(coverage=subject.ground, page=page, pen=pen, edits=kept, layers=layers, texts=texts)
        self._frames = FrameChooser(self.framer, items_float=arranger.items_float, table_floats=arranger.table_floats)
        self._builder = SheetBuilder(
            content=subject, page=page, pen=pen, edits=kept, layers=layers, arranger=arranger, base_gaps=base_gaps
        )

    def framing(self, earlier: Framing | None, redrawn: Sequence[Frame]) -> Framing:
        """Chooses the frames. `earlier` is last night's framing, and `redrawn` has any that the user has placed."""
        user_frames = tuple(redrawn)
        if not user_frames and self._edits.view and not self._content.request.scale:
            user_frames = (self._edits.view,)
        return self._frames.choose(self._whole_map, user_frames, earlier)

    def plan(self, framing: Framing, progress: Progress, only: int | None = None) -> Plan:
        """Plans all the sheets, or with `only` just the one at that index, or the last if there are fewer."""
        plan = Plan(framing)
        views = tuple(self.framer.view(frame, framing.has_strip) for frame in framing.frames)
        framed = self._main_sheets(views, framing.has_strip)
        if self._content.request.division_sheets and self._content.product.tiled:
            divisions = list(division_sheets.divisions(self._content))
            for division in divisions:
                content = sheet_content.of_division(division, views)
                framed.append(self._frames.around_division(division.box, views[0].frame.scale, content))
            plan.warnings += plan_warnings.about_divisions(divisions)

        plan.names = [sheet.content.name for sheet in framed]
        if only is not None:
            framed = [framed[min(only, len(framed) - 1)]]
        for sheet in progress.over(framed):
            built = self._builder.build(sheet)
            plan.sheets.append(built.sheet)
            plan.overleaf += built.overleaf
            plan.warnings += built.warnings
        return plan

    def _main_sheets(self, views: tuple[View, ...], has_strip: bool) -> list[FramedSheet]:
        """Returns the only sheet, or else an index followed by the numbered sheets."""
        if len(views) == 1:
            return [FramedSheet(views[0], self._whole_map, has_strip=has_strip)]
        coverage = self._content.ground
        index = sheet_content.of_index(
            views, self._content.table, feature_count=len(coverage.features), point_count=len(coverage.points)
        )
        sheets = [FramedSheet(self._frames.overview(views), index, has_strip=True)]
        for number, view in enumerate(views, start=1):
            sheets.append(FramedSheet(view, sheet_content.of_numbered_sheet(views, number), has_strip=True))
        return sheets
