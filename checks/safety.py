"""Checks for the mistakes that endanger people."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator
from typing import Callable

from ..common.text import as_text, tr
from ..standards.categories import BASE, NUMBERED
from ..standards.coordinates import format_ddm, kilometres, parse_angle, parse_number
from ..standards.identifiers import find_guid, name_key
from ..standards.inference import label_number, numbered_label
from ..standards.model import Row
from ..standards.rules import Finding
from ..toolkit import shapes
from ..toolkit.geopackage import point_of
from .checked_layer import CheckedLayer

# The fields that say which fire a row belongs to, each with what makes its spellings comparable.
IDENTIFYING_FIELDS: dict[str, Callable[[str], str | None]] = {"IncidentName": name_key, "IRWINID": find_guid}

_STALE_METRES = 10  # beyond the rounding of the text
_MOST_ROUNDING = 0.001  # degrees
_UNREADABLE = math.inf
_ACRES_ROUNDING = 0.1
_ACRES_SHARE = 0.005  # by which ways of measuring an area differ


def geometry(checked: CheckedLayer) -> Iterator[Finding]:
    """Finds shapes that are empty or invalid."""
    for index, geom in enumerate(checked.geoms):
        if point_of(geom):
            continue
        shape = shapes.unwrapped(shapes.shape(geom))
        if shape.isEmpty():
            cause = checked.unplaced.get(index)
            if cause:
                problem = tr("The feature has no position: {cause}.").format(cause=cause)
            else:
                problem = tr("The shape is empty.")
            yield checked.finding("geometry", index, "", problem)
        elif not shape.isGeosValid():
            yield checked.finding("geometry", index, "", tr("The shape crosses itself or is otherwise invalid."))


def coordinates(checked: CheckedLayer) -> Iterator[Finding]:
    """Finds points whose coordinate text puts them elsewhere. The finding is on the text that is further out."""
    if checked.layer.geometry != "point":
        return
    rows = zip(checked.positions, checked.column("LongWGS84_DDM"), checked.column("LatWGS84_DDM"))
    for index, (position, lon_text, lat_text) in enumerate(rows):
        if position is None:
            continue
        lon, lat = position
        if lon_text == format_ddm(lon) and lat_text == format_ddm(lat):
            continue
        lon_error = _metres_out(lon_text, position, is_longitude=True)
        lat_error = _metres_out(lat_text, position, is_longitude=False)
        name = "LatWGS84_DDM" if lat_error > lon_error else "LongWGS84_DDM"
        worst_error = max(lon_error, lat_error)
        if worst_error == _UNREADABLE:
            problem = tr("'{value}' cannot be read as a coordinate.").format(value=checked.columns[name][index])
            yield checked.finding("stale-coordinates", index, name, problem)
        elif worst_error > _STALE_METRES:
            problem = tr("The {category} says {text} but is at {right}, {distance} m away.").format(
                category=checked.value("FeatureCategory", index),
                text=f"{as_text(lat_text)}, {as_text(lon_text)}",
                right=f"{format_ddm(lat)}, {format_ddm(lon)}",
                distance=f"{math.hypot(lon_error, lat_error):,.0f}",
            )
            yield checked.finding("stale-coordinates", index, name, problem)


def _metres_out(text: object, position: shapes.Position, is_longitude: bool) -> float:
    """Returns how far one coordinate's text is from the position. Blank text and mere rounding are not out at all."""
    if not as_text(text):
        return 0.0
    angle = parse_angle(text)
    if angle is None:
        return _UNREADABLE
    lon, lat = position
    true_degrees = lon if is_longitude else lat
    if abs(angle.degrees - true_degrees) <= min(angle.step, _MOST_ROUNDING):
        return 0.0
    if is_longitude:
        return 1000 * kilometres(angle.degrees, lat, position)
    return 1000 * kilometres(lon, angle.degrees, position)


def labels(checked: CheckedLayer) -> Iterator[Finding]:
    """Finds drop points, helispots and the like that have no label, or the number of another."""
    texts = checked.column("Label")
    for category in NUMBERED:
        labelled = []
        for index in checked.shown(category):
            if as_text(texts[index]):
                labelled.append(index)
            else:
                yield _missing_label(checked, index, category)
        yield from _duplicate_labels(checked, labelled, category)


def _missing_label(checked: CheckedLayer, index: int, category: str) -> Finding:
    problem = tr("The {category} has no label.").format(category=category)
    comments = checked.value("Comments", index)
    if numbered_label(as_text(comments)):
        problem += " " + tr("Its Comments say '{value}'.").format(value=comments)
    return checked.finding("missing-label", index, "Label", problem)


def _duplicate_labels(checked: CheckedLayer, indexes: list[int], category: str) -> Iterator[Finding]:
    numbers = {}  # by index; each fire has its own numbers
    for index in indexes:
        fire = name_key(as_text(checked.value("IncidentName", index))) if checked.has_many_fires else ""
        numbers[index] = (fire, label_number(as_text(checked.value("Label", index))))
    uses = Counter(numbers.values())
    last_index = {number: index for index, number in numbers.items()}
    for index, number in numbers.items():
        if uses[number] > 1:
            text = tr("{count} {category} features have the number of '{value}'.")
            if last_index[number] == index:
                text = tr("Added last.") + " " + text
            problem = text.format(count=uses[number], category=category, value=checked.value("Label", index))
            yield checked.finding("duplicate-label", index, "Label", problem)


def one_base(checked: CheckedLayer) -> Iterator[Finding]:
    """Finds an incident with more than one base."""
    fires = {}
    for index in checked.shown(BASE):
        fires[index] = as_text(checked.value("IncidentName", index)) if checked.has_many_fires else ""
    bases = Counter(fires.values())
    for index, fire in fires.items():
        if bases[fire] > 1:
            problem = tr("The incident has {count} bases; there is only ever one.").format(count=bases[fire])
            yield checked.finding("duplicate-base", index, "FeatureCategory", problem)


def acres(checked: CheckedLayer) -> Iterator[Finding]:
    """Finds GISAcres that the shape does not have."""
    for index, value in enumerate(checked.columns.get("GISAcres", ())):
        stated = parse_number(value) if value is not None else None
        if stated is None or not checked.geoms[index]:
            continue
        shape = shapes.usable(checked.geoms[index])
        measured = shapes.acres(shape)
        # The standard lets unburned islands be counted in.
        if _acres_differ(stated, measured) and _acres_differ(stated, shapes.acres(shape.removeInteriorRings())):
            text = tr("It says {value} acres, but the shape has {right}.")
            problem = text.format(value=f"{stated:,.1f}", right=f"{measured:,.1f}")
            yield checked.finding("acres", index, "GISAcres", problem)


def _acres_differ(stated: float, measured: float) -> bool:
    return abs(stated - measured) > max(_ACRES_ROUNDING, measured * _ACRES_SHARE)


def other_incident(checked: CheckedLayer, identity: Row) -> Iterator[Finding]:
    """Finds rows that name another fire than the one of this `identity`."""
    for name, normalise in IDENTIFYING_FIELDS.items():
        ours = normalise(identity[name]) if identity.get(name) else None
        if not ours:
            continue
        stated = [value for value in set(checked.column(name)) if as_text(value)]
        others = {value for value in stated if normalise(as_text(value)) not in (ours, None)}
        for index, value in checked.where(name, others.__contains__):
            text = tr("{field} is '{value}', but the incident's is '{right}'.")
            problem = text.format(field=name, value=value, right=identity[name])
            yield checked.finding("other-incident", index, name, problem)
