"""Styles for vector base data. They stay quiet, so that the incident stands out."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable, NamedTuple

from ..common.text import natural
from ..common.xml import Xml
from ..forms.expressions import among, column
from ..incident.catalog import CatalogEntry
from ..standards import ground
from ..standards.agencies import owner_colour, owner_title
from ..standards.datasets import DATASETS
from . import glyphs as g
from . import palettes, qml
from .colours import fainter, mixed, see_through
from .pen import BLACK, GREY, PURPLE, WHITE, Pen, Stroke
from .qml import Drawing, LabelRule, StyleRule
from .topo import Topo
from .topo_roads import RoadsAndTrails

MOST_CLASSES = 40  # that a legend can hold
_OF_TERRAIN = {"contours": "line", "summits": "point", "sea": "polygon"}  # layers made from elevation, and their shapes
# Curved labels go into a PDF letter by letter, and could not be searched for.
_PLACEMENTS = {"point": qml.AROUND, "line": qml.PARALLEL, "polygon": qml.HORIZONTAL}
_YEAR = re.compile(r"(1[89]|20)\d\d")


class _Plain(NamedTuple):
    """The look of a dataset that is drawn as a simple line or marker."""

    colour: str
    dashes: tuple[float, ...] = ()
    shape: str = "circle"
    label_size: float = 7  # 0 for no labels


class _Hatched(NamedTuple):
    """The look of a dataset whose areas are hatched."""

    colour: str
    angle: float
    shape: str


class _LegendClass(NamedTuple):
    """One row of a theme's legend, and the values of the class column that it stands for."""

    title: str
    colour: str
    values: list[str]


_PLAIN = {
    "subdivisions": _Plain("#8a6d3b", dashes=(1, 1), shape="square"),
    "parcels": _Plain("#909090", label_size=0),
    "responseareas": _Plain("#7b5ea7", dashes=(6, 1.5)),
    "schools": _Plain("#6d4c41", shape="pentagon", label_size=6.5),
    "military": _Plain("#8d4a8f", dashes=(6, 2), shape="diamond", label_size=8),
}
_HATCHED = {
    "archaeology": _Hatched("#c2185b", angle=45, shape="star"),
    "cultural": _Hatched("#6a1b9a", angle=135, shape="diamond"),
    "endangered": _Hatched("#00897b", angle=0, shape="hexagon"),
    "wui": _Hatched("#c77700", angle=90, shape="square"),
}


@dataclass(frozen=True)
class BaseStyle:
    """Writes the symbols and labels of one vector layer of base data."""

    entry: CatalogEntry
    pen: Pen
    classes: Sequence[object] = ()  # the values of the class column
    is_theme: bool = False  # whether the map is about this dataset

    def qml(self) -> Xml:
        geometry = _OF_TERRAIN.get(self.entry.geometry, self.entry.geometry)
        drawing = self._drawing()
        return qml.style(geometry, self.pen, drawing.rules, drawing.labels)

    def _drawing(self) -> Drawing:
        entry = self.entry
        topo = self._topo
        ways = RoadsAndTrails(self.pen, entry.geometry)
        subject = entry.geometry if entry.geometry in _OF_TERRAIN else entry.dataset
        if subject == "contours":
            return topo.contours(feet=entry.layer.rpartition("_")[2])
        if subject == "roads" and entry.geometry != "line":
            return self._plain()
        drawers: dict[str, Callable[[], Drawing]] = {
            "roads": ways.roads,
            "trails": ways.trails,
            "hydrography": topo.hydrography,
            "sea": topo.sea,
            "gnis": topo.gnis,
            "summits": topo.summits,
            "communities": topo.communities,
            "plss": topo.plss,
            "powerlines": topo.powerlines,
            "political": topo.political,
            "wilderness": topo.wilderness,
            "infrastructure": self._infrastructure,
            "tfr": self._flight_restrictions,
            "airports": self._airports,
            "aviationhazards": self._aviation_hazards,
            "ownership": self._ownership,
            "vegetation": self._vegetation,
            "fuels": self._fuels,
            "firehistory": self._fire_history,
            "structures": self._structures,
        }
        return drawers.get(subject, self._plain)()

    @property
    def _topo(self) -> Topo:
        return Topo(self.pen, self.entry.geometry)

    @property
    def _class(self) -> str:
        """The expression for a feature's class, as text."""
        return f"coalesce(to_string({column(self.entry.class_field)}), '')"

    @property
    def _values(self) -> list[str]:
        """The texts that `_class` can give, in order."""
        texts = {"" if value is None else str(value).removesuffix(".0") for value in self.classes}
        return sorted(texts, key=natural)

    def _text(self, name: str) -> str:
        """Writes the expression for a column's text. Data that format 1 filed may still say "none" for NULL."""
        if name in (ground.NAME, ground.CLASS):
            return column(name)
        is_null = among(f"lower(trim({column(name)}))", sorted({*ground.NULL_WORDS, "n/a", "<null>"}))
        return f"if({is_null}, NULL, {column(name)})"

    def _names(self, size: float, colour: str = BLACK, text: str = "", **settings: object) -> list[LabelRule]:
        """Returns a rule that labels features with `text` or else their names, or no rule if there is neither."""
        if not size or not (text or self.entry.name_field):
            return []
        placement = _PLACEMENTS[self.entry.geometry]
        label = LabelRule(
            text or self._text(self.entry.name_field),
            size=size,
            placement=placement,
            distance=1.4 if placement == qml.AROUND else 0.7,
            colour=colour,
            repeat=130,
        )
        return [label._replace(**settings)]  # type: ignore[arg-type]

    def _marker_or_line(
        self, colour: str, dashes: tuple[float, ...] = (), shape: str = "circle", size: float = 1.8
    ) -> list[Stroke]:
        if self.entry.geometry == "point":
            return [self.pen.marker(shape, size, colour, colour if shape == "cross" else WHITE, width=0.2)]
        return [self.pen.line(colour, width=0.4 if dashes else 0.15, dashes=dashes)]

    def _plain(self) -> Drawing:
        """Draws every feature alike."""
        key = self.entry.dataset
        if key in _HATCHED:
            hatched = _HATCHED[key]
            strokes = self._marker_or_line(hatched.colour, dashes=(3, 0.6), shape=hatched.shape, size=4.4)
            if self.entry.geometry == "polygon":
                strokes.insert(0, self.pen.hatch(hatched.colour, hatched.angle, every=1.8))
            labels = self._names(size=7.5, colour=hatched.colour, priority=7)
        else:
            plain = _PLAIN.get(key, _Plain(GREY))
            strokes = self._marker_or_line(plain.colour, plain.dashes, plain.shape)
            labels = self._names(size=plain.label_size, colour=plain.colour, priority=4)
        return Drawing([StyleRule(DATASETS[key].title, "", strokes)], labels)

    def _infrastructure(self) -> Drawing:
        """Draws a line with long dashes and dots, so that it is not taken for a trail."""
        ink = "#48555c"
        texts = [self._text(name) for name in (self.entry.name_field, self.entry.class_field) if name]
        text = f"coalesce({', '.join(texts)})" if texts else ""
        labels = self._names(size=6, colour=ink, text=text, test=self._topo.within(70_000), priority=3, wrap=20)
        strokes = self._marker_or_line(ink, dashes=(5, 0.6, 0.5, 0.6), shape="diamond", size=1.9)
        return Drawing([StyleRule(DATASETS["infrastructure"].title, self._topo.within(160_000), strokes)], labels)

    def _flight_restrictions(self) -> Drawing:
        day = self.entry.added[:10]
        clock = self.entry.added[11:16]
        strokes = self._marker_or_line(PURPLE, dashes=(4, 1.5))
        rule = StyleRule(f"Flight restriction, as of {day} {clock} UTC", "", strokes)
        return Drawing([rule], self._names(size=8, colour=PURPLE, bold=True, priority=7))

    def _airports(self) -> Drawing:
        if self.entry.geometry != "point":
            return self._plain()
        ink = "#283593"
        rule = StyleRule("Airport or helibase", "", [self.pen.icon(g.moved(g.aircraft(ink), scale=1.4), size=5)])
        return Drawing([rule], self._names(size=8, colour=ink, bold=True, priority=8, distance=2.6))

    def _aviation_hazards(self) -> Drawing:
        pen = self.pen
        mast = pen.icon(g.haloed("M-26 42L0-42 26 42M-17 14H17", PURPLE, width=10), size=4.6)
        if self.entry.geometry == "point":
            strokes = [mast]
        else:
            strokes = [pen.line(PURPLE, width=0.5), pen.along(mast, every=14, start=4, upright=True)]
        texts = [self._text(name) for name in (self.entry.class_field, self.entry.name_field) if name]
        spaced = ", ' ', ".join(texts)
        text = f"trim(concat({spaced}))" if texts else ""
        labels = self._names(size=8, colour=PURPLE, text=text, bold=True, priority=9, distance=2.6)
        return Drawing([StyleRule("Aviation hazard (base data)", "", strokes)], labels)

    def _class_rule(self, legend_class: _LegendClass, alpha: str = "a8") -> StyleRule:
        title, colour, values = legend_class
        if self.entry.geometry == "polygon":
            tint = see_through(colour) if self.entry.dataset == "ownership" else colour + alpha
            if not self.is_theme:
                tint = fainter(tint, 0.5)
            strokes = [self.pen.fill(tint), self.pen.line(mixed(colour, BLACK, 0.45), width=0.12)]
        else:
            strokes = self._marker_or_line(colour, dashes=(9, 0.1), size=3)
        return StyleRule(title or "Unclassified", among(self._class, values), strokes)

    def _by_convention(self, titles: list[str], conventional: list[str | None]) -> Drawing:
        """Draws a class for each of `_values`, given its title and its usual colour, if it has one."""
        values = self._values
        if not values:
            return self._plain()
        groups = [[value] for value in values]
        if len(values) > MOST_CLASSES:  # too many for a legend: keep the conventions apart and pool the rest
            pooled: dict[str | None, list[str]] = {}
            for value, colour in zip(values, conventional):
                pooled.setdefault(colour, []).append(value)
            titles = [f"{group[0]} and the like" if colour else "Other" for colour, group in pooled.items()]
            conventional = list(pooled)
            groups = list(pooled.values())
        legend = map(_LegendClass, titles, palettes.class_colours(conventional), groups)
        return Drawing([self._class_rule(legend_class) for legend_class in legend], labels=[])

    def _ownership(self) -> Drawing:
        titles = [owner_title(value) for value in self._values]
        return self._by_convention(titles, [owner_colour(value) for value in self._values])

    def _vegetation(self) -> Drawing:
        titles = self._values
        return self._by_convention(titles, [palettes.conventional_colour("vegetation", title) for title in titles])

    def _fuels(self) -> Drawing:
        titles = [palettes.fuel_title(value) for value in self._values]
        return self._by_convention(titles, [palettes.conventional_colour("fuels", title) for title in titles])

    def _decades(self) -> list[_LegendClass]:
        """Groups past fires by decade, the oldest first and the undated last."""
        by_decade: dict[str, list[str]] = {}
        undated = []
        for value in self._values:
            year = _YEAR.search(value)
            if year:
                by_decade.setdefault(f"{year[0][:3]}0s", []).append(value)
            else:
                undated.append(value)
        colours = palettes.through_time(len(by_decade) + 2)  # the two warmest are left to the present fire
        legend = [_LegendClass(decade, colour, by_decade[decade]) for decade, colour in zip(sorted(by_decade), colours)]
        if undated:
            legend.append(_LegendClass("Year unknown", "#b5b5b5", undated))
        return legend

    def _fire_history(self) -> Drawing:
        if not self._values:
            return self._plain()
        rules = []
        for level, decade in enumerate(self._decades()):
            rules.append(self._class_rule(decade, alpha="88")._replace(level=level))
        name = f"{self._text(self.entry.name_field)} || ' ', " if self.entry.name_field else ""
        text = f"concat({name}regexp_substr({self._class}, '((?:1[89]|20)[0-9][0-9])'))"
        return Drawing(rules, self._names(size=8, colour="#202020", text=text, bold=True, priority=7, shortest=5))

    def _structures(self) -> Drawing:
        if not self.is_theme:
            return self._buildings()
        values = sorted(self._values, key=palettes.severity)
        rules = []
        for index, value in enumerate(values or [""]):
            test = among(self._class, [value]) if values else ""
            level = 9 - palettes.severity(value)  # the worst lie on top
            rules.append(StyleRule(value or "Not assessed", test, self._structure_strokes(value, index), level))
        return Drawing(rules, self._names(size=5.5, distance=1.8, obstacle=True))

    def _structure_strokes(self, value: str, index: int) -> list[Stroke]:
        """Draws a class of damage or triage. One without a convention gets the spare colour of its index."""
        convention = palettes.convention(palettes.STRUCTURES, value)
        if convention:
            colour = convention.colour
            shape = convention.shape
        else:
            colour = palettes.SPARE[index % len(palettes.SPARE)] if value else "#9e9e9e"
            shape = "hexagon"
        if self.entry.geometry == "point":
            return [self.pen.marker(shape, size=1.9, fill=colour, edge=BLACK, width=0.1)]
        return self._filled(colour, self.pen.line(BLACK, width=0.15))

    def _buildings(self) -> Drawing:
        """Draws structures as a quiet backdrop."""
        grey = "#6c6c6c"
        if self.entry.geometry == "point":
            strokes = [self.pen.marker("square", size=0.45, fill=grey)]
        else:
            strokes = self._filled(grey, self.pen.line(grey, width=0.1))
        return Drawing([StyleRule("Building", self._topo.within(50_000), strokes)], labels=[])

    def _filled(self, colour: str, outline: Stroke) -> list[Stroke]:
        """Returns the outline, with a fill under it if the layer has areas."""
        if self.entry.geometry == "polygon":
            return [self.pen.fill(colour), outline]
        return [outline]
