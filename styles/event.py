"""The style of an Event layer: a rule for each category, the marks under them, and the labels."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass

from ..common.xml import Xml
from ..forms.expressions import NOW, among, literal
from ..standards.categories import (
    ASSIGNMENTS,
    BREAKS,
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
from .pen import LARGE, RED, Look, Pen
from .qml import LabelRule, StyleRule

VARIANTS = {"colour": Pen(), "bw": Pen(black_and_white=True), "large": Pen(scale=LARGE), "repair": Pen()}
FALLBACK_TITLE = "UNLISTED CATEGORY: check it"
LABEL_ONLY = ("Division Label", "Branch Label")
_REST_TITLES = {SATELLITE_HEAT: "Satellite heat, older"}
_MODULES = {"point": points, "line": lines, "polygon": polygons}
VITAL_SIZE, DIVISION_SIZE = 9.0, 15.0


def look(edition: Edition, layer: Layer, category: str | None) -> Look:
    module = _MODULES[layer.geometry]
    looks = getattr(module, edition.key.upper()) if layer.event else module.DRAWN
    return looks[category] if category in layer.categories else module.FALLBACK


@dataclass(frozen=True)
class EventStyle:
    edition: Edition
    layer: Layer
    pen: Pen = Pen()
    repair: bool = False
    hollow: bool = False  # perimeters without their tint, over a theme whose colours matter
    only: Collection[str] | None = None  # the categories to have rules for, where a filter keeps the others out
    columns: Mapping[str, str] | None = None  # for a layer whose columns have other names
    spellings: Mapping[str, list[str]] | None = None  # …or whose categories do
    fire_is_left: str = ""  # an expression, for a layer whose edge lines may run either way. Ours are clockwise.
    movable: bool = False  # its labels are, in the editing project

    def field(self, name: str) -> str:
        """attribute() gives NULL for a column that a layer lacks, where a plain reference would fail."""
        return f"attribute({literal((self.columns or {}).get(name, name))})"

    def is_in(self, *categories: str) -> str:
        spelled = [text for category in categories for text in (category, *(self.spellings or {}).get(category, ()))]
        return among(f"coalesce({self.field('FeatureCategory')}, '')", spelled)

    @property
    def shown(self) -> str:
        def word(name: str) -> str:
            return f"lower(trim(coalesce({self.field(name)}, '')))"

        tests = [f"left({word('DeleteThis')}, 3) <> 'yes'", f"{word('IsVisible')} <> 'no'"]
        return " AND ".join(
            tests + [f"{word(name)} <> '{value.lower()}'" for name, value in self.edition.hidden_by.items()]
        )

    def rules(self) -> Iterator[StyleRule]:
        layer, pen = self.layer, self.pen
        for name, values in marks.MARKS.items():
            if (
                name in layer.by_name
                and (name != "RepairStatus" or self.repair)
                and (name != "StrategicLineType" or not self.repair)
            ):
                for value, mark in values.items():
                    if value in layer.by_name[name].domain:
                        test = f"{self.field(name)} = {literal(value)} AND {self.shown}"
                        yield StyleRule(
                            marks.TITLES[name].format(value),
                            test,
                            mark.draw(pen, layer.geometry, marks.WIDTHS[name]),
                            0,
                        )
        detail = f"coalesce(try(to_real({self.field('Angle')})), 0)" if layer.geometry == "point" else self.fire_is_left
        for category in layer.categories if self.only is None else self.only:
            is_built = is_built_line(category) and category != self.edition.controlled  # it shows over the edge
            level = 1 if category in (*PERIMETERS, *INFRARED) else 3 if is_built or category in (*VITAL, *BREAKS) else 2
            level += category in VITAL[:7]  # where symbols crowd, the way out and the hazard lie on top
            strokes = look(self.edition, layer, category).draw(pen, detail)
            if self.hollow and category in PERIMETERS:
                strokes = [pen.line(RED, 0.5)]
            rest = f"{self.is_in(category)} AND {self.shown}"
            for title, test, variant in self._variants(category):
                yield StyleRule(title, f"{rest} AND {test}", variant.draw(pen, ""), level + 1)
                rest += f" AND NOT {test}"
            yield StyleRule(_REST_TITLES.get(category, category), rest, strokes, level)
        fallback = look(self.edition, layer, None).draw(pen, "")
        # With an ELSE, QGIS does not first try every rule on every feature to choose what to fetch.
        unlisted = "ELSE" if self.movable else f"NOT {self.is_in(*layer.categories)} AND {self.shown}"
        yield StyleRule(FALLBACK_TITLE, unlisted, fallback, 3)
        ghost = (
            pen.marker("cross2", 3, "#909090", "#909090", 0.4)
            if layer.geometry == "point"
            else pen.line("#909090", 0.3, 1, 1)
        )
        yield StyleRule("Hidden or deleted", f"NOT ({self.shown})", [ghost], on=False)

    def _variants(self, category: str) -> Iterator[tuple[str, str, Look]]:
        """The title, test and look of each kind that a category is drawn as. The first that holds counts."""
        label = f"coalesce({self.field('Label')}, '')"
        for name, variant in polygons.EVACUATION_LEVELS.items() if category == EVACUATION else ():
            yield name, f"(regexp_match({label}, {literal(IN_LABEL[name])}) > 0)", variant
        # By their digits, which are UTC whatever zone QGIS gives them.
        seen = f"coalesce(try(format_date({self.field('PointDateTime')}, 'yyyyMMddHHmm')), '0')"
        for hours, variant in points.SATELLITE_AGES.items() if category == SATELLITE_HEAT else ():
            since = f"format_date({NOW} - make_interval(hours := {hours}), 'yyyyMMddHHmm')"
            yield f"Satellite heat, under {hours} hours old", f"({seen} >= {since})", variant

    def text(self) -> str:
        label = f"nullif(trim({self.field('Label')}), '')"
        cases = [
            f"WHEN {self.is_in(*names)} THEN CASE WHEN {label} IS NULL THEN '{prefix}-?' "
            f"WHEN regexp_match({label}, '(?i)^({prefix}[-. ]*[0-9]|{prefix}-|{names[0]})') THEN {label} "
            f"WHEN regexp_match({label}, '^[0-9]') THEN '{prefix}-' || {label} ELSE '{prefix} ' || {label} END"
            for names, prefix in (((c, f"Proposed {c}"), prefix) for c, prefix in NUMBERED.items())
        ] * (self.layer.geometry == "point")
        for category, prefix in NAME_PREFIXES.items():
            if category in self.layer.categories:
                is_bare = f"regexp_match({label}, {literal(BARE_NAME)})"
                cases.append(f"WHEN {self.is_in(category)} AND {is_bare} THEN '{prefix} ' || {label}")
        shifted = (
            f"to_datetime({self.field(self.layer.time_field)}) + make_interval(minutes := "
            "coalesce(to_int(@fireline_utc_offset), 0))"
        )
        time = f"try(format_date({shifted}, 'yyyy-MM-dd HHmm') || ' ' || coalesce(@fireline_zone, 'UTC'))"
        cases += [
            f"WHEN {self.is_in(ORIGIN, 'Fire Spread Prediction', 'Wind Speed & Direction')} "
            f"THEN concat({label} || ' ', {time})",
            f"WHEN {self.is_in('Water Source')} THEN coalesce({label}, {self.field('PointName')}, 'Water (kind?)')",
            f"WHEN {self.is_in('Hot Spot', SATELLITE_HEAT, *PERIMETERS, *INFRARED)} THEN NULL",
            f"WHEN {self.is_in(*ASSIGNMENTS)} AND @fireline_assignments THEN NULL",
            f"WHEN NOT {self.is_in(*self.layer.categories)} THEN concat({self.field('FeatureCategory')}, ': ' "
            f"|| {label})",
        ]
        otherwise = (
            f"coalesce({label}, {self.field('FeatureCategory')})" if self.layer.name == "Facility_Point" else label
        )
        text = f"CASE {' '.join(cases)} ELSE {otherwise} END"
        if "FeatureStatus" not in self.layer.by_name:
            return text
        status = self.field("FeatureStatus")
        return (
            f"trim(concat({text}, if({among(status, list(marks.MARKS['FeatureStatus']))}, ' (' || lower({status}) |"
            "| ')', '')))"
        )

    def labels(self) -> list[LabelRule]:
        text, vital, zone = self.text(), self.is_in(*VITAL), self.is_in(EVACUATION)
        if self.layer.categories == LABEL_ONLY:
            return [LabelRule(text, self.shown, 16, qml.OVER, bold=True, always=True, priority=10, halo=1)]
        placement, distance = {
            "point": (qml.AROUND, 3.0),
            "line": (qml.PARALLEL, 2.0),
            "polygon": (qml.PERIMETER, 1.6),
        }[self.layer.geometry]
        first = LabelRule(text, f"{vital} AND {self.shown}", VITAL_SIZE, placement, distance, bold=True, always=True)
        rest = LabelRule(text, f"NOT {vital} AND NOT {zone} AND {self.shown}", 7.5, placement, distance, priority=8)
        # Beside its outline, a zone's level would seem to be its neighbour's.
        zones = [LabelRule(text, f"{zone} AND {self.shown}", 8, qml.HORIZONTAL, priority=8, wrap=22)]
        found = [first._replace(priority=10), rest, *zones * (EVACUATION in self.layer.categories)]
        return [label._replace(halo=0.8, movable=self.movable) for label in found]

    def qml(self) -> Xml:
        return qml.style(self.layer.geometry, self.pen, list(self.rules()), self.labels())


def assignment_style(pen: Pen, movable: bool = False) -> Xml:
    """Names anchored on the edge and pushed out along Angle, by a distance on paper that suits their size."""

    def label(category: str, size: float, gap: float) -> LabelRule:
        half_width, half_height = f'length("Label") * {pen.mm(size * 0.1)}', pen.mm(size * 0.2)
        offset = (
            f'array(sin(radians("Angle")) * ({pen.mm(gap)} + {half_width}), -cos(radians("Angle")) * '
            f"{pen.mm(gap) + half_height:g})"
        )
        return LabelRule(
            '"Label"',
            f'"Kind" = {literal(category)}',
            size,
            qml.OVER,
            bold=True,
            always=True,
            priority=10,
            halo=1,
            offset=offset,
            movable=movable,
        )

    unseen = StyleRule("", "", [pen.marker("circle", 0.1, "#00000000")])
    return qml.style("point", pen, [unseen], [label("Division Break", DIVISION_SIZE, 5), label("Branch Break", 18, 15)])
