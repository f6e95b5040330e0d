"""Styles for vector base data. They stay quiet, so that the incident stands out."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

from ..common.text import natural
from ..common.xml import Xml
from ..forms.expressions import among, column
from ..incident.catalog import CatalogEntry
from ..standards import ground
from ..standards.agencies import owner_colour, owner_title
from ..standards.datasets import DATASETS
from . import glyphs as g
from . import palettes, qml
from .pen import BLACK, PURPLE, WHITE, Pen, Stroke
from .qml import LabelRule, StyleRule
from .topo import Topo

_SENSITIVE = "#c2185b"
MOST_CLASSES = 40
_OF_TERRAIN = {"contours": "line", "summits": "point", "sea": "polygon"}
# Dataset -> colour, line dashes, marker shape and label size.
_PLAIN: dict[str, tuple[str, tuple[float, ...], str, float]] = {
    "subdivisions": ("#8a6d3b", (1, 1), "square", 7),
    "parcels": ("#909090", (), "circle", 0),
    "responseareas": ("#7b5ea7", (6, 1.5), "circle", 7),
    "schools": ("#6d4c41", (), "pentagon", 6.5),
    "military": ("#8d4a8f", (6, 2), "diamond", 8),
}
_HATCHED = {
    "archaeology": (_SENSITIVE, 45, "star"),
    "cultural": ("#6a1b9a", 135, "diamond"),
    "endangered": ("#00897b", 0, "hexagon"),
    "wui": ("#c77700", 90, "square"),
}


@dataclass(frozen=True)
class BaseStyle:
    entry: CatalogEntry
    pen: Pen
    classes: Sequence[object] = ()  # the values of the class column
    is_theme: bool = False  # whether the map is about this dataset

    @property
    def _class(self) -> str:
        return f"coalesce(to_string({column(self.entry.class_field)}), '')"

    @property
    def _values(self) -> list[str]:
        return sorted({"" if v is None else str(v).removesuffix(".0") for v in self.classes}, key=natural)

    def qml(self) -> Xml:
        entry, geometry = self.entry, _OF_TERRAIN.get(self.entry.geometry, self.entry.geometry)
        subject = entry.geometry if entry.geometry in _OF_TERRAIN else entry.dataset
        if subject == "contours":
            rules, labels = self._topo.contours(entry.layer.rpartition("_")[2])
        elif subject == "roads" and geometry != "line":
            rules, labels = self._plain()
        else:
            own = getattr(self, f"_{subject}", self._plain)
            rules, labels = getattr(self._topo, subject, own)()
        return qml.style(geometry, self.pen, rules, labels)

    @property
    def _topo(self) -> Topo:
        return Topo(self.pen, self.entry.geometry)

    def _text(self, name: str) -> str:
        """Data that format 1 filed may still say "none"."""
        if name in (ground.NAME, ground.CLASS):
            return column(name)
        is_null = among(f"lower(trim({column(name)}))", sorted({*ground.NULL_WORDS, "n/a", "<null>"}))
        return f"if({is_null}, NULL, {column(name)})"

    def _names(self, size: float, colour: str = BLACK, text: str = "", **more: object) -> list[LabelRule]:
        if not size or not (text or self.entry.name_field):
            return []
        # Curved labels go into a PDF letter by letter, and could not be searched for.
        placement = {"point": qml.AROUND, "line": qml.PARALLEL, "polygon": qml.HORIZONTAL}[self.entry.geometry]
        label = LabelRule(
            text or self._text(self.entry.name_field),
            "",
            size,
            placement,
            1.4 if placement == qml.AROUND else 0.7,
            colour,
            repeat=130,
        )
        return [label._replace(**more)]  # type: ignore[arg-type]

    def _shape(
        self, colour: str, dashes: tuple[float, ...] = (), shape: str = "circle", size: float = 1.8
    ) -> list[Stroke]:
        if self.entry.geometry == "point":
            return [self.pen.marker(shape, size, colour, colour if shape == "cross" else WHITE, 0.2)]
        return [self.pen.line(colour, 0.4 if dashes else 0.15, *dashes)]

    def _plain(self) -> tuple[list[StyleRule], list[LabelRule]]:
        key = self.entry.dataset
        if key in _HATCHED:
            colour, angle, shape = _HATCHED[key]
            strokes = [self.pen.hatch(colour, angle, 1.8)] * (self.entry.geometry == "polygon") + self._shape(
                colour, (3, 0.6), shape, 4.4
            )
            return [StyleRule(DATASETS[key].title, "", strokes)], self._names(7.5, colour, priority=7)
        colour, dashes, shape, size = _PLAIN.get(key, ("#707070", (), "circle", 7))
        return [StyleRule(DATASETS[key].title, "", self._shape(colour, dashes, shape))], self._names(
            size, colour, priority=4
        )

    def _infrastructure(self) -> tuple[list[StyleRule], list[LabelRule]]:
        """A line is long-dashed and dotted, so that it is no trail."""
        ink, near = "#48555c", self._topo.within(70_000)
        named = [self._text(name) for name in (self.entry.name_field, self.entry.class_field) if name]
        labels = self._names(6, ink, f"coalesce({', '.join(named)})" if named else "", test=near, priority=3, wrap=20)
        strokes = self._shape(ink, (5, 0.6, 0.5, 0.6), "diamond", 1.9)
        return [StyleRule(DATASETS["infrastructure"].title, self._topo.within(160_000), strokes)], labels

    def _tfr(self) -> tuple[list[StyleRule], list[LabelRule]]:
        title = f"Flight restriction, as of {self.entry.added[:10]} {self.entry.added[11:16]} UTC"
        return [StyleRule(title, "", self._shape(PURPLE, (4, 1.5)))], self._names(8, PURPLE, bold=True, priority=7)

    def _airports(self) -> tuple[list[StyleRule], list[LabelRule]]:
        if self.entry.geometry != "point":
            return self._plain()
        return [
            StyleRule("Airport or helibase", "", [self.pen.icon(g.moved(g.aircraft("#283593"), 1.4), 5)])
        ], self._names(8, "#283593", bold=True, priority=8, distance=2.6)

    def _aviationhazards(self) -> tuple[list[StyleRule], list[LabelRule]]:
        pen = self.pen
        mast = pen.icon(g.haloed("M-26 42L0-42 26 42M-17 14H17", PURPLE, 10), 4.6)
        strokes = (
            [mast] if self.entry.geometry == "point" else [pen.line(PURPLE, 0.5), pen.along(mast, 14, 4, upright=True)]
        )
        parts = [self._text(name) for name in (self.entry.class_field, self.entry.name_field) if name]
        text = "trim(concat({}))".format(", ' ', ".join(parts)) if parts else ""
        labels = self._names(8, PURPLE, text, bold=True, priority=9, distance=2.6)
        return [StyleRule("Aviation hazard (base data)", "", strokes)], labels

    def _classed(
        self, titles: list[str], colours: list[str], values: list[list[str]], alpha: str = "a8"
    ) -> list[StyleRule]:
        def strokes(colour: str) -> list[Stroke]:
            if self.entry.geometry == "polygon":
                tint = palettes.see_through(colour) if self.entry.dataset == "ownership" else colour + alpha
                return [
                    self.pen.fill(tint if self.is_theme else palettes.fainter(tint, 0.5)),
                    self.pen.line(palettes.mixed(colour, BLACK, 0.45), 0.12),
                ]
            return self._shape(colour, (9, 0.1), size=3)

        return [
            StyleRule(title or "Unclassified", among(self._class, group), strokes(colour))
            for title, colour, group in zip(titles, colours, values)
        ]

    def _by_convention(
        self, titles: list[str], conventional: list[str | None]
    ) -> tuple[list[StyleRule], list[LabelRule]]:
        values = [[value] for value in self._values]
        if not values:
            return self._plain()
        if len(values) > MOST_CLASSES:  # too many for a legend: keep the conventions apart and pool the rest
            kinds = list(dict.fromkeys(conventional))
            values = [[v for v, c in zip(self._values, conventional) if c == kind] for kind in kinds]
            titles = [f"{group[0]} and the like" if kind else "Other" for kind, group in zip(kinds, values)]
            conventional = kinds
        return self._classed(titles, palettes.class_colours(conventional), values), []

    def _ownership(self) -> tuple[list[StyleRule], list[LabelRule]]:
        return self._by_convention(
            list(map(owner_title, self._values)), [owner_colour(value) for value in self._values]
        )

    def _vegetation(self) -> tuple[list[StyleRule], list[LabelRule]]:
        return self._by_convention(self._values, [conventional_colour("vegetation", value) for value in self._values])

    def _fuels(self) -> tuple[list[StyleRule], list[LabelRule]]:
        titles = [palettes.fuel_title(value) for value in self._values]
        return self._by_convention(titles, [conventional_colour("fuels", title) for title in titles])

    def _firehistory(self) -> tuple[list[StyleRule], list[LabelRule]]:
        decades: dict[str, list[str]] = {}
        for value in self._values:
            year = re.search(r"(1[89]|20)\d\d", value)
            decades.setdefault(f"{year[0][:3]}0s" if year else "Year unknown", []).append(value)
        if not decades:
            return self._plain()
        dated = sorted(title for title in decades if title[0].isdigit())
        titles = [*dated, *(title for title in decades if title not in dated)]
        # The warmest colours are left to the present fire.
        colours = [*palettes.through_time(len(dated) + 2)[: len(dated)], "#b5b5b5"]
        rules = self._classed(titles, colours, [decades[title] for title in titles], "88")
        name = f"{self._text(self.entry.name_field)} || ' ', " if self.entry.name_field else ""
        text = f"concat({name}regexp_substr({self._class}, '((?:1[89]|20)[0-9][0-9])'))"
        return [rule._replace(level=i) for i, rule in enumerate(rules)], self._names(
            8, "#202020", text, bold=True, priority=7, shortest=5
        )

    def _structures(self) -> tuple[list[StyleRule], list[LabelRule]]:
        if not self.is_theme:
            grey, geometry = "#6c6c6c", self.entry.geometry
            outline = [*[self.pen.fill(grey)] * (geometry == "polygon"), self.pen.line(grey, 0.1)]
            strokes = [self.pen.marker("square", 0.45, grey)] if geometry == "point" else outline
            return [StyleRule("Building", self._topo.within(50_000), strokes)], []
        pen, rules = self.pen, []
        for i, value in enumerate(sorted(self._values, key=palettes.severity) or [""]):
            _, colour, shape = palettes.match(palettes.STRUCTURES, value) or (
                "",
                palettes.SPARE[i % len(palettes.SPARE)] if value else "#9e9e9e",
                "hexagon",
            )
            strokes = (
                [pen.marker(shape, 1.9, colour, BLACK, 0.1)]
                if self.entry.geometry == "point"
                else [*[pen.fill(colour)] * (self.entry.geometry == "polygon"), pen.line(BLACK, 0.15)]
            )
            test, level = among(self._class, [value]) if self._values else "", 9 - palettes.severity(value)
            rules.append(StyleRule(value or "Not assessed", test, strokes, level))
        return rules, self._names(5.5, distance=1.8, obstacle=True)


def conventional_colour(dataset: str, title: str) -> str | None:
    found = palettes.match(palettes.FUELS if dataset == "fuels" else palettes.VEGETATION, title)
    return found[1] if found else None
