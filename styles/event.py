"""The style of an Event layer: a rule for each category, the marks under them, and the labels."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from ..common.xml import Xml
from ..forms.expressions import NOW, among, literal
from ..standards.categories import (
    ASSIGNMENTS,
    BREAKS,
    EMERGENCY,
    EVACUATION,
    INFRARED,
    NAME_PREFIXES,
    NUMBERED,
    ORIGIN,
    PERIMETERS,
    SATELLITE_HEAT,
    VITAL,
    is_built_line,
)
from ..standards.edition import Edition
from ..standards.evacuation import IN_LABEL
from ..standards.labels import BARE_NAME
from ..standards.model import Layer
from . import lines, marks, points, polygons, qml
from .pen import LARGE, RED, Look, Pen, Stroke
from .qml import LabelRule, StyleRule

VARIANTS = {"colour": Pen(), "bw": Pen(black_and_white=True), "large": Pen(scale=LARGE), "repair": Pen()}
FALLBACK_TITLE = "UNLISTED CATEGORY: check it"
LABEL_ONLY = ("Division Label", "Branch Label")
VITAL_SIZE = 9.0  # of a label, in points
DIVISION_SIZE = 15.0
_REST_TITLES = {SATELLITE_HEAT: "Satellite heat, older"}  # for the features that no special case takes
_HIDDEN_GREY = "#909090"
# By geometry: where a label goes, and how far from its feature.
_LABEL_PLACES = {"point": (qml.AROUND, 3.0), "line": (qml.PARALLEL, 2.0), "polygon": (qml.PERIMETER, 1.6)}

# The looks of the categories, by geometry.
_EDITION_LOOKS = {
    "gstop": {"point": points.GSTOP, "line": lines.GSTOP, "polygon": polygons.GSTOP},
    "geoops": {"point": points.GEOOPS, "line": lines.GEOOPS, "polygon": polygons.GEOOPS},
}
_DRAWING_LOOKS = {"point": points.DRAWN, "line": lines.DRAWN, "polygon": polygons.DRAWN}
_FALLBACKS = {"point": points.FALLBACK, "line": lines.FALLBACK, "polygon": polygons.FALLBACK}


def look(edition: Edition, layer: Layer, category: str | None) -> Look:
    """Returns a category's symbol, or the fallback for one that the layer does not list."""
    if category is None or category not in layer.categories:
        return _FALLBACKS[layer.geometry]
    looks = _EDITION_LOOKS[edition.key] if layer.event else _DRAWING_LOOKS
    return looks[layer.geometry][category]


class _SpecialCase(NamedTuple):
    """Some features of a category that have a symbol of their own, such as the evacuation areas under an order."""

    title: str
    test: str
    look: Look


@dataclass(frozen=True)
class EventStyle:
    """Writes the symbols and labels of one layer of an incident."""

    edition: Edition
    layer: Layer
    pen: Pen = Pen()
    repair: bool = False  # marks repair status in place of the strategic bands
    hollow: bool = False  # perimeters without their tint, over a theme whose colours matter
    only: Collection[str] | None = None  # the categories to have rules for, where a filter keeps the others out
    columns: Mapping[str, str] | None = None  # for a layer whose columns have other names
    spellings: Mapping[str, list[str]] | None = None  # …or whose categories do
    fire_is_left: str = ""  # an expression, for a layer whose edge lines may run either way. Ours are clockwise.
    movable: bool = False  # whether its labels can be moved, as in the editing project

    def field(self, name: str) -> str:
        """Reads a field by attribute(), which gives NULL for a missing column where a plain reference would fail."""
        return f"attribute({literal((self.columns or {}).get(name, name))})"

    def is_in(self, *categories: str) -> str:
        """Writes a test of whether a feature has one of the categories."""
        spellings = []
        for category in categories:
            spellings += [category, *(self.spellings or {}).get(category, ())]
        return among(f"coalesce({self.field('FeatureCategory')}, '')", spellings)

    @property
    def shown(self) -> str:
        """A test of whether a feature is neither deleted nor hidden."""

        def lower_text(name: str) -> str:
            return f"lower(trim(coalesce({self.field(name)}, '')))"

        tests = [f"left({lower_text('DeleteThis')}, 3) <> 'yes'", f"{lower_text('IsVisible')} <> 'no'"]
        for name, value in self.edition.hidden_by.items():
            tests.append(f"{lower_text(name)} <> '{value.lower()}'")
        return " AND ".join(tests)

    def rules(self) -> Iterator[StyleRule]:
        """Yields the rules in the legend's order: marks, categories, unlisted categories, and hidden features."""
        yield from self._mark_rules()
        categories = self.layer.categories if self.only is None else self.only
        for category in categories:
            yield from self._category_rules(category)
        yield self._fallback_rule()
        yield self._hidden_rule()

    def _mark_rules(self) -> Iterator[StyleRule]:
        layer = self.layer
        left_out = "StrategicLineType" if self.repair else "RepairStatus"
        for name, marks_by_value in marks.MARKS.items():
            if name == left_out or name not in layer.by_name:
                continue
            for value, mark in marks_by_value.items():
                if value in layer.by_name[name].domain:
                    test = f"{self.field(name)} = {literal(value)} AND {self.shown}"
                    strokes = mark.draw(self.pen, layer.geometry, marks.WIDTHS[name])
                    yield StyleRule(marks.TITLES[name].format(value), test, strokes, level=0)

    def _level(self, category: str) -> int:
        """Returns how high a category lies among the layer's symbols."""
        if category in (*PERIMETERS, *INFRARED):
            return 1
        if category in EMERGENCY:
            return 4
        shows_over_edge = is_built_line(category) and category != self.edition.controlled
        if shows_over_edge or category in (*VITAL, *BREAKS):
            return 3
        return 2

    def _strokes(self, category: str) -> list[Stroke]:
        if self.hollow and category in PERIMETERS:
            return [self.pen.line(RED, width=0.5)]
        if self.layer.geometry == "point":
            direction = f"coalesce(try(to_real({self.field('Angle')})), 0)"
        else:
            direction = self.fire_is_left
        return look(self.edition, self.layer, category).draw(self.pen, direction)

    def _category_rules(self, category: str) -> Iterator[StyleRule]:
        level = self._level(category)
        rest = f"{self.is_in(category)} AND {self.shown}"
        for case in self._special_cases(category):
            yield StyleRule(case.title, f"{rest} AND {case.test}", case.look.draw(self.pen, ""), level + 1)
            rest += f" AND NOT {case.test}"
        yield StyleRule(_REST_TITLES.get(category, category), rest, self._strokes(category), level)

    def _special_cases(self, category: str) -> Iterator[_SpecialCase]:
        """Yields a category's special cases. The first that holds counts."""
        if category == EVACUATION:
            label = f"coalesce({self.field('Label')}, '')"
            for name, level_look in polygons.EVACUATION_LEVELS.items():
                yield _SpecialCase(name, f"(regexp_match({label}, {literal(IN_LABEL[name])}) > 0)", level_look)
        elif category == SATELLITE_HEAT:
            # Times are compared by their digits, which are UTC whatever zone QGIS gives them.
            seen = f"coalesce(try(format_date({self.field('PointDateTime')}, 'yyyyMMddHHmm')), '0')"
            for hours, age_look in points.SATELLITE_AGES.items():
                since = f"format_date({NOW} - make_interval(hours := {hours}), 'yyyyMMddHHmm')"
                yield _SpecialCase(f"Satellite heat, under {hours} hours old", f"({seen} >= {since})", age_look)

    def _fallback_rule(self) -> StyleRule:
        # With an ELSE, QGIS does not first try every rule on every feature to choose what to fetch.
        test = "ELSE" if self.movable else f"NOT {self.is_in(*self.layer.categories)} AND {self.shown}"
        return StyleRule(FALLBACK_TITLE, test, _FALLBACKS[self.layer.geometry].draw(self.pen, ""), level=3)

    def _hidden_rule(self) -> StyleRule:
        if self.layer.geometry == "point":
            stroke = self.pen.marker("cross2", size=3, fill=_HIDDEN_GREY, edge=_HIDDEN_GREY, width=0.4)
        else:
            stroke = self.pen.line(_HIDDEN_GREY, width=0.3, dashes=(1, 1))
        return StyleRule("Hidden or deleted", f"NOT ({self.shown})", [stroke], on=False)

    def text(self) -> str:
        """Writes the expression for a feature's label."""
        label = f"nullif(trim({self.field('Label')}), '')"
        category = self.field("FeatureCategory")
        dated = self.is_in(ORIGIN, "Fire Spread Prediction", "Wind Speed & Direction")
        cases = [
            *self._prefix_cases(label),
            f"WHEN {dated} THEN concat({label} || ' ', {self._local_time()})",
            f"WHEN {self.is_in('Water Source')} THEN coalesce({label}, {self.field('PointName')}, 'Water (kind?)')",
            f"WHEN {self.is_in('Hot Spot', SATELLITE_HEAT, *PERIMETERS, *INFRARED)} THEN NULL",
            f"WHEN {self.is_in(*ASSIGNMENTS)} AND @fireline_assignments THEN NULL",
            f"WHEN NOT {self.is_in(*self.layer.categories)} THEN concat({category}, ': ' || {label})",
        ]
        otherwise = f"coalesce({label}, {category})" if self.layer.name == "Facility_Point" else label
        text = f"CASE {' '.join(cases)} ELSE {otherwise} END"
        if "FeatureStatus" not in self.layer.by_name:
            return text
        status = self.field("FeatureStatus")
        is_tentative = among(status, list(marks.MARKS["FeatureStatus"]))
        return f"trim(concat({text}, if({is_tentative}, ' (' || lower({status}) || ')', '')))"

    def _prefix_cases(self, label: str) -> Iterator[str]:
        """Yields the WHEN clauses that put DP, H, Div or Branch before a label that lacks it."""
        if self.layer.geometry == "point":
            for category, prefix in NUMBERED.items():
                yield (
                    f"WHEN {self.is_in(category, f'Proposed {category}')} THEN CASE "
                    f"WHEN {label} IS NULL THEN '{prefix}-?' "
                    f"WHEN regexp_match({label}, '(?i)^({prefix}[-. ]*[0-9]|{prefix}-|{category})') THEN {label} "
                    f"WHEN regexp_match({label}, '^[0-9]') THEN '{prefix}-' || {label} "
                    f"ELSE '{prefix} ' || {label} END"
                )
        is_bare = f"regexp_match({label}, {literal(BARE_NAME)})"
        for category, prefix in NAME_PREFIXES.items():
            if category in self.layer.categories:
                yield f"WHEN {self.is_in(category)} AND {is_bare} THEN '{prefix} ' || {label}"

    def _local_time(self) -> str:
        """Writes the expression for when a feature was seen, in the incident's time zone."""
        offset = "make_interval(minutes := coalesce(to_int(@fireline_utc_offset), 0))"
        local = f"to_datetime({self.field(self.layer.time_field)}) + {offset}"
        return f"try(format_date({local}, 'yyyy-MM-dd HHmm') || ' ' || coalesce(@fireline_zone, 'UTC'))"

    def labels(self) -> list[LabelRule]:
        """Returns the label rules. Labels that a crew's safety rests on are bold, and always drawn."""
        text = self.text()
        if self.layer.categories == LABEL_ONLY:
            return [
                LabelRule(text, self.shown, size=16, placement=qml.OVER, bold=True, always=True, priority=10, halo=1)
            ]
        is_vital = self.is_in(*VITAL)
        is_zone = self.is_in(EVACUATION)
        placement, distance = _LABEL_PLACES[self.layer.geometry]
        usual = LabelRule(text, placement=placement, distance=distance, priority=8, halo=0.8, movable=self.movable)
        labels = [
            usual._replace(test=f"{is_vital} AND {self.shown}", size=VITAL_SIZE, bold=True, always=True, priority=10),
            usual._replace(test=f"NOT {is_vital} AND NOT {is_zone} AND {self.shown}", size=7.5),
        ]
        if EVACUATION in self.layer.categories:
            # Beside its outline, a zone's level would seem to be its neighbour's.
            inside = usual._replace(placement=qml.HORIZONTAL, distance=1.0, wrap=22)
            labels.append(inside._replace(test=f"{is_zone} AND {self.shown}", size=8))
        return labels

    def qml(self) -> Xml:
        return qml.style(self.layer.geometry, self.pen, list(self.rules()), self.labels())


def assignment_style(pen: Pen, movable: bool = False) -> Xml:
    """Styles division and branch names: anchored on the edge, and pushed out along Angle to suit their size."""

    def label(category: str, size: float, gap: float) -> LabelRule:
        half_width = f'length("Label") * {pen.mm(size * 0.1)}'
        half_height = pen.mm(size * 0.2)
        offset = (
            f'array(sin(radians("Angle")) * ({pen.mm(gap)} + {half_width}), -cos(radians("Angle")) * '
            f"{pen.mm(gap) + half_height:g})"
        )
        return LabelRule(
            '"Label"',
            f'"Kind" = {literal(category)}',
            size=size,
            placement=qml.OVER,
            bold=True,
            always=True,
            priority=10,
            halo=1,
            offset=offset,
            movable=movable,
        )

    unseen = StyleRule("", "", [pen.marker("circle", size=0.1, fill="#00000000")])
    labels = [label("Division Break", size=DIVISION_SIZE, gap=5), label("Branch Break", size=18, gap=15)]
    return qml.style("point", pen, [unseen], labels)
