"""Working out each sheet of a product. Nothing here draws, or changes a project."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple, Protocol

import numpy as np
from qgis.core import QgsGeometry, QgsRasterLayer, QgsRectangle

from ...basemap.check import ground_of
from ...common.text import tr
from ...incident import catalog, schema
from ...standards import ground as vocabulary
from ...standards import pages
from ...standards.products import PLAIN_TO_SEE, PLAIN_WORDS
from ...styles import apply
from ...styles.pen import LARGE, Pen
from ...toolkit import shapes
from ...toolkit.progress import Progress
from ..content import division_sheets, off_map, texts
from ..content.occupancy import Occupancy
from ..content.product_content import ProductContent
from ..content.snapshot import MapFeature
from ..model.page import Box, Page
from ..model.sheet import Frame, Grid, LegendEntry, Sheet, SheetItems, SheetTable, View
from ..project.user_edits import UserEdits
from . import grids, item_placement
from .framing import Framer, Framing
from .item_placement import FreeSpace
from .item_sizes import Builder, ItemContents
from .label_requests import Labeller, PlacedLabels
from .locator import locator

_MOST_POINTS, _MOST_FEATURES = 30, 300  # more would bury the numbers on an index
_PARTLY = "The base covers only part of this map"
_SMALLEST_WEIGHT = 0.68


class ProjectLayers(Protocol):
    """What planning needs to know of the master project's layers."""

    def data(self, scale: float) -> str:
        """The path of a copy of the product's rows that suits the scale."""

    def legend(self, view: View, data: str, hidden: Sequence[str]) -> list[LegendEntry]: ...

    def label_texts(self) -> Mapping[str, str]:
        """The expression for the labels of each layer whose labels are ours to place."""


class SheetContent(NamedTuple):
    """What sets one sheet apart from the others."""

    part: str = ""
    name: str = ""
    notes: tuple[str, ...] = ()
    table: SheetTable | None = None
    is_index: bool = False
    set_of: tuple[View, ...] = ()  # the sheets that count as this map, if there are several
    is_division: bool = False


@dataclass
class Plan:
    framing: Framing
    sheets: list[Sheet] = field(default_factory=list)
    names: list[str] = field(default_factory=list)  # of all its sheets
    warnings: list[str] = field(default_factory=list)
    overleaf: list[SheetTable] = field(default_factory=list)  # what found no room on a sheet


def pen_for(subject: ProductContent, page: Page) -> Pen:
    ink = subject.product.ink
    return Pen(ink == "bw", page.symbol_scale * (LARGE if ink == "large" else 1), apply.font())


def weight(scale: float) -> float:
    """Symbols are at their full size up to 1:30,000, and lighter where the same ground has less paper."""
    return round(max(_SMALLEST_WEIGHT, min(1.0, (30_000 / scale) ** 0.22)), 2)


def framer(subject: ProductContent, page: Page, own_box: Box | None = None) -> Framer:
    topo = pages.topo_scale(subject.snapshot.incident.details["UnitID"])
    return Framer(subject.ground, page, subject.request.scale, topo, own_box)


class Planner:
    def __init__(self, subject: ProductContent, page: Page, kept: UserEdits, stage: ProjectLayers) -> None:
        self.subject, self.page, self.kept, self.stage = subject, page, kept, stage
        self.ground, self.product, self.request = subject.ground, subject.product, subject.request
        self.framer, self.pen = framer(subject, page, kept.frame), pen_for(subject, page)
        self._floors: dict[float, FreeSpace] = {}
        self._legends: dict[float, list[LegendEntry]] = {}
        self._off: dict[frozenset[View], list[MapFeature]] = {}  # the sheets of a set all lack the same
        self._namers: dict[tuple[str, float], Labeller] = {}

    def framing(self, earlier: Framing | None, redrawn: Sequence[Frame]) -> Framing:
        """The user's own sheets or view, else last night's, else afresh."""
        whole, way = SheetContent(table=self.subject.table), self.page.orientation
        own = tuple(redrawn) or ((self.kept.view,) if self.kept.view and not self.request.scale else ())
        if own:
            return Framing(way, own, len(own) > 1 or not self._floats(self.framer.view(own[0], False), whole))
        kept = earlier and self.framer.kept(earlier, lambda view: self._floats(view, whole))
        return kept or self.framer.fresh(lambda view: self._floats(view, whole))

    def plan(self, framing: Framing, progress: Progress, only: int | None = None) -> Plan:
        plan, views = Plan(framing), tuple(self.framer.view(frame, framing.has_strip) for frame in framing.frames)
        if len(views) == 1:
            wanted = [(views[0], framing.has_strip, SheetContent(table=self.subject.table))]
        else:
            wanted = [(self._overview(views), True, self._index(views))]
            for index, view in enumerate(views):
                joins = off_map.neighbours(views, index)
                wanted.append(
                    (
                        view,
                        True,
                        SheetContent(f"MP{index + 1}", f"Sheet {index + 1} of {len(views)}", (joins,), set_of=views),
                    )
                )
        if self.request.division_sheets and self.product.tiled:
            found = list(division_sheets.divisions(self.subject))
            wanted += [self._division(one, views) for one in found]
            if any(not one.is_named for one in found):
                text = tr("Some divisions have no name. Begin each with a Division Break that has its name as Label.")
                plan.warnings.append(text)
            plan.warnings += [tr("There are no divisions to make sheets of. Draw the Division Breaks.")] * (not found)
        plan.names = [content.name for _, _, content in wanted]
        for view, has_strip, content in progress.over(wanted if only is None else [wanted[min(only, len(wanted) - 1)]]):
            plan.sheets.append(self._sheet(view, has_strip, content, plan))
        return plan

    def _overview(self, views: Sequence[View]) -> View:
        box = shapes.bounds(QgsGeometry.fromRect(QgsRectangle(*view.bounds)) for view in views) or QgsRectangle()
        scale = pages.round_scale(self.framer.least_scale(box, self.framer.box(True)))
        return self.framer.view(Frame(box.center().x(), box.center().y(), scale), True)

    @cached_property
    def _left_to_the_sheets(self) -> list[str]:
        """The kinds of shape that an index does without."""
        if len(self.ground.things) > _MOST_FEATURES:
            return ["point", "line"]
        return ["point"] * (len(self.ground.points) > _MOST_POINTS)

    def _index(self, views: tuple[View, ...]) -> SheetContent:
        left = " and ".join(f"{geometry}s" for geometry in self._left_to_the_sheets).capitalize()
        note = (f"{left} are on the sheets.",) * bool(left)
        return SheetContent("MPindex", f"Index of {len(views)} sheets", note, self.subject.table, True, views)

    def _division(self, division: division_sheets.Division, views: tuple[View, ...]) -> tuple[View, bool, SheetContent]:
        content = SheetContent(division.part, division.title, table=division.table, set_of=views, is_division=True)
        fits = pages.round_scale(self.framer.least_scale(division.ground, self.framer.box(True)))
        scale = max(int(views[0].frame.scale), fits)
        options = (self.framer.view(one, False) for one in self.framer.options(division.ground, scale, False, False))
        if view := next((view for view in options if self._floats(view, content)), None):
            return view, False, content
        over_strip = [self.framer.view(frame, True) for frame in self.framer.around(division.ground, scale, True)]
        roomy = (
            one
            for one in over_strip
            if item_placement.has_room_for_table(self._floor(one), self._builder(one, content, []))
        )
        return next(roomy, over_strip[0]), True, content

    def _floor(self, view: View) -> FreeSpace:
        """One picture of the ink serves all the views near it at that scale."""
        near, beyond_, size = self._floors.get(view.frame.scale), max(view.box[2:]) / 2, self.pen.scale
        if near is None or np.abs(np.subtract(near.view.frame, view.frame)).max() > 0.8 * beyond_ * view.step:
            ink = Occupancy(self.ground.marks, view, 6.5 * size, 6 * size, beyond_)
            landmarks = Occupancy(self.ground.landmarks, view, 8 * size, 3 * size, beyond_)
            near = self._floors[view.frame.scale] = FreeSpace(view, ink, landmarks, self.kept.fixed)
        return replace(near, view=view)

    def _floats(self, view: View, content: SheetContent) -> bool:
        """With the legend of the first view that was tried at that scale."""
        if view.frame.scale not in self._legends:
            earlier = next(iter(self._legends.values()), None)
            self._legends[view.frame.scale] = earlier or self._legend(view, content)
        entries = self._legends[view.frame.scale]
        builder = self._builder(view, content, [*entries, *entries[-1:]])
        is_hopeless = builder.table().height > 0.7 * view.box.height
        return item_placement.afloat(self._floor(view), builder, not is_hopeless) is not None

    def _hidden(self, content: SheetContent) -> tuple[str, ...]:
        hidden = ["dem summits"] * (content.is_index or self.product.public or bool(self.product.theme))
        hidden += ["dem contours"] * content.is_index
        layers = self.subject.snapshot.incident.edition.layers if content.is_index else ()
        hidden += [layer.name for layer in layers if layer.geometry in self._left_to_the_sheets]
        return (*hidden, *[schema.LABELS.name] * (schema.LABELS.name in self._label_texts))

    @cached_property
    def _label_texts(self) -> Mapping[str, str]:
        return {} if self.kept.is_turned else self.stage.label_texts()

    def _legend(self, view: View, content: SheetContent, has_table: bool = True) -> list[LegendEntry]:
        """The progression's table has its colours, and so stands in for its legend."""
        hidden = [*self._hidden(content), *[schema.PROGRESSION.name] * (has_table and bool(content.table))]
        entries = self.stage.legend(view, self.stage.data(view.frame.scale), hidden)
        if not self.product.public:
            return entries
        needed = (one for one in entries if not one.title.startswith(PLAIN_TO_SEE))
        return [one._replace(shown=PLAIN_WORDS.get(one.shown, one.shown)) for one in needed]

    @cached_property
    def _heading(self) -> dict[str, list[str]]:
        one = self.subject
        banner = texts.banner(one.snapshot, one.product, one.request, one.is_sensitive)
        return {**texts.heading(one.snapshot, one.product, one.request), "banner": banner}

    @cached_property
    def _small_print(self) -> list[str]:
        one = self.subject
        return texts.small_print(one.snapshot, one.product, one.request, one.datasets, one.produced)

    def _off_the_map(self, view: View, content: SheetContent) -> list[str]:
        views = frozenset((view, *content.set_of))
        if views not in self._off:
            self._off[views] = off_map.things_off(self.ground, list(views))
        things = list(self._off[views])
        if content.is_division:
            things += [one for one in off_map.just_outside(self.ground, view) if one not in things]
        lines = off_map.listed(things, view, PLAIN_WORDS if self.product.public else {}, self.product.nautical)
        return [texts.OFF_THE_MAP, *lines] if lines else []

    def _remarks(self, view: View, content: SheetContent) -> list[str]:
        """What the map leaves out, or a reader could get wrong."""
        subject, crs, found = self.subject, self.subject.snapshot.plane.crs, list(content.notes)
        if self.product.frames != "camp" and not content.set_of and not view.holds(self.ground.edge).all():
            found.append("Part of the fire lies beyond this map.")
        if not self.product.hot_spots and subject.snapshot.interior_heat and "points" in self.product.shows:
            found.append("Hot spots inside the fire are not shown.")
        if self.request.usng_grid:
            found.append(grids.usng_note(self._grids(view)[-1], view, crs))
        return [*found, *filter(None, [self.request.disclaimer])]

    def _base_remarks(self, view: View) -> list[str]:
        subject = self.subject
        window = subject.snapshot.plane.back(QgsGeometry.fromRect(QgsRectangle(*view.bounds)))
        is_thinned = view.frame.scale * self.pen.scale**0.7 > vocabulary.ROADS["driveway"].least * 1.15
        is_cut = any(not area.contains(window) for area in self._areas)
        remarks = {
            _PARTLY: ("dem" in subject.datasets and subject.heights.stops_within(window)) or is_cut,
            "Minor roads may be left out": is_thinned and self._has_roads,
        }
        return [text for text, holds in remarks.items() if holds]

    @cached_property
    def _areas(self) -> list[QgsGeometry]:
        """The ground that the roads, trails and water were each cut to, and that a scanned topographic base has."""
        incident, datasets = self.subject.snapshot.incident, self.subject.datasets
        filed = (catalog.entries(incident, key) for key in ("roads", "trails", "hydrography") if key in datasets)
        areas = [shapes.union(QgsGeometry.fromWkt(entry.area) for entry in own) for own in filed]
        scans = [QgsRasterLayer(entry.uri) for entry in catalog.for_maps(incident, "topo") if "topo" in datasets]
        areas.append(shapes.union(ground_of(scan) for scan in scans if scan.isValid() and scan.crs().isValid()))
        return [area for area in areas if not area.isEmpty()]

    @cached_property
    def _has_roads(self) -> bool:
        return "roads" in self.subject.datasets and bool(catalog.for_maps(self.subject.snapshot.incident, "roads"))

    def _builder(
        self, view: View, content: SheetContent, legend: Sequence[LegendEntry], off: Sequence[str] | None = None
    ) -> Builder:
        off = self._off_the_map(view, content) if off is None else off
        contents = ItemContents(
            {**self._heading, "sheet": [content.name]},
            [*self._small_print, *self._base_remarks(view)],
            [*self._remarks(view, content), *off],
            texts.NO_PERIMETER if self.product.public and not self.subject.snapshot.perimeter else "",
            tuple(legend),
            content.table,
            len(self.request.logos),
            self.request.vicinity or (len(content.set_of) > 1 and not content.is_index),
        )
        return Builder(contents, self.page.type_scale, self.kept.absent)

    def _arranged(self, view: View, has_strip: bool, builder: Builder) -> tuple[SheetItems, bool]:
        floor = self._floor(view)
        if not has_strip:
            smaller = (replace(builder, size=builder.size * size) for size in (1, 0.9, 0.8))
            tries = (item_placement.afloat(floor, one, needs) for one in smaller for needs in (True, False))
            if found := next(filter(None, tries), None):
                return found, True
        return item_placement.in_strip(self.page, floor, builder)

    def _furniture(self, view: View, has_strip: bool, content: SheetContent, plan: Plan) -> SheetItems:
        legend, off = self._legend(view, content), self._off_the_map(view, content)
        furniture, fits = self._arranged(view, has_strip, self._builder(view, content, legend))
        if content.table and "table" not in (*furniture.boxes, *self.kept.moved):
            plan.overleaf.append(content.table)
            content = content._replace(table=None, notes=(*content.notes, f"{content.table.title}: on its own page."))
            legend = self._legend(view, content, False)
            furniture, fits = self._arranged(view, has_strip, self._builder(view, content, legend))
        if off and (not fits or "notes" in self.kept.removed):
            rows = tuple(tuple(line.replace("\t", " ").split(": ", 1)) for line in off[1:])
            plan.overleaf.append(SheetTable(f"{content.name} {texts.OFF_THE_MAP}".strip(" :"), ("What", "Where"), rows))
            furniture = self._with_shorter_list(view, has_strip, content, legend, off)
        if self._floor(view).hides_anything(self.kept.fixed if has_strip else [*self.kept.fixed, *furniture.panels]):
            plan.warnings.append(tr("Something that was moved or added in its layout may hide the fire or a feature."))
        return furniture

    def _with_shorter_list(
        self, view: View, has_strip: bool, content: SheetContent, legend: list[LegendEntry], off: list[str]
    ) -> SheetItems:
        """The most urgent lines that fit, and the names of the other categories."""
        for count in reversed(range(1, len(off))):
            rest = "\t".join(f"{line.partition(':')[0]}," for line in off[count:]).rstrip(",")
            shorter = [*off[:count], f"Listed on its own page:\t{rest}"]
            furniture, fits = self._arranged(view, has_strip, self._builder(view, content, legend, shorter))
            if fits:
                break
        return furniture

    def _grids(self, view: View) -> tuple[Grid, ...]:
        crs, request = self.subject.snapshot.plane.crs, self.request
        has_graticule = self.product.graticule or self.subject.snapshot.incident.edition.always_graticule
        found = [grids.graticule(view, self.page, crs)] if has_graticule else []
        if request.utm_grid or request.usng_grid:
            found.append(grids.squares(view, self.page, crs, request.usng_grid))
        return tuple(found)

    def _named(self, view: View, content: SheetContent, furniture: SheetItems, data: str) -> PlacedLabels:
        key = data, weight(view.frame.scale)
        if key not in self._namers:
            one = self.subject
            self._namers[key] = Labeller(
                one.snapshot, self.ground, self.pen, key[1], data, one.moved, self._label_texts
            )
        taken = [*furniture.panels, *self.kept.fixed]
        if content.is_index:
            return self._namers[key].on(view, taken, "point" not in self._left_to_the_sheets, content.set_of)
        return self._namers[key].on(view, taken, True)

    def _is_tinted(self, view: View) -> bool:
        """A copier turns a tint to grey, so where the fire fills the sheet there is none."""
        return bool(Occupancy(self.ground.burned, view, 0, 0).share(view, np.array([view.box]))[0] < 0.85)

    def _sheet(self, view: View, has_strip: bool, content: SheetContent, plan: Plan) -> Sheet:
        data, is_tinted = self.stage.data(view.frame.scale), self._is_tinted(view)
        window = QgsGeometry.fromRect(QgsRectangle(*view.bounds))
        if not is_tinted and not view.holds(self.ground.edge).any() and self.ground.fire.intersects(window):
            content = content._replace(notes=(*content.notes, "All of this sheet lies inside the fire."))
        furniture = self._furniture(view, has_strip, content, plan)
        named = self._named(view, content, furniture, data)
        if content.table and content.table.header[-1] == "Feet" and any(row[-1] == "?" for row in content.table.rows):
            plan.warnings.append(tr("The table lacks the elevations that the terrain does not give. Get or add a DEM."))
        if _PARTLY in self._base_remarks(view) and not content.is_index:
            plan.warnings.append(tr("The base data stops short of the map's edge. Get or add it with a wider MARGIN."))
        if named.lost and not content.is_index:
            text = tr("There is no room for these labels: {names}. Choose a larger page or scale.")
            plan.warnings.append(text.format(names=", ".join(named.lost[:20]) + " …" * (len(named.lost) > 20)))
        around = view._replace(box=view.box.grown(1.5 * view.box.width))
        return Sheet(
            self.page,
            content.part,
            view,
            furniture,
            data,
            self._hidden(content),
            content.is_index,
            is_tinted,
            self._grids(view),
            named.labels,
            named.symbols,
            named.rows or {},
            locator(self.subject.snapshot.now.place, self.pen.black_and_white),
            self._extent_of(content.set_of) if len(content.set_of) > 1 else around.bounds,
            weight(view.frame.scale),
        )

    def _extent_of(self, views: Sequence[View]) -> tuple[float, float, float, float]:
        sides = np.array([view.bounds for view in views])
        low, high = sides[:, :2].min(axis=0), sides[:, 2:].max(axis=0)
        (west, south), (east, north) = (low - (high - low) / 40).tolist(), (high + (high - low) / 40).tolist()
        return west, south, east, north
