"""The mistakes that endanger people."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from statistics import median
from typing import Any

from ..common.text import as_text, tr
from ..standards.categories import BASE, MAY_BE_FAR, NUMBERED, PERIMETERS
from ..standards.coordinates import format_ddm, in_miles, kilometres, parse_angle, parse_number
from ..standards.identifiers import find_guid, name_key
from ..standards.inference import label_number, numbered_label
from ..standards.model import Row
from ..standards.rules import Finding
from ..toolkit import shapes
from ..toolkit.geopackage import point_of
from .checked_layer import CheckedLayer

STALE_METRES = 10  # beyond the rounding of the text
FAR_KM, FAR_KM_FOR_SUPPORT = 25, 150  # from the box round the fire


def geometry(subject: CheckedLayer) -> Iterator[Finding]:
    for index, geom in enumerate(subject.geoms):
        if point_of(geom):
            continue
        shape = shapes.unwrapped(shapes.shape(geom))
        if shape.isEmpty():
            cause = subject.unplaced.get(index)
            problem = (
                tr("The feature has no position: {cause}.").format(cause=cause) if cause else tr("The shape is empty.")
            )
            yield subject.finding("geometry", index, "", problem)
        elif not shape.isGeosValid():
            yield subject.finding("geometry", index, "", tr("The shape crosses itself or is otherwise invalid."))


def coordinates(subject: CheckedLayer) -> Iterator[Finding]:
    """One finding a point, on the text that is further out."""
    if subject.layer.geometry != "point":
        return
    texts = zip(subject.column("LongWGS84_DDM"), subject.column("LatWGS84_DDM"))
    for index, (at, (lon, lat)) in enumerate(zip(subject.positions, texts)):
        if at is None or (lon == format_ddm(at[0]) and lat == format_ddm(at[1])):
            continue
        errors = {"LongWGS84_DDM": _error(lon, at, 0), "LatWGS84_DDM": _error(lat, at, 1)}
        name = max(errors, key=lambda key: errors[key])
        if errors[name] == float("inf"):
            problem = tr("'{value}' cannot be read as a coordinate.").format(value=subject.columns[name][index])
            yield subject.finding("stale-coordinates", index, name, problem)
        elif errors[name] > STALE_METRES:
            problem = tr("The {category} says {text} but is at {right}, {distance} m away.").format(
                category=subject.column("FeatureCategory")[index],
                text=f"{as_text(lat)}, {as_text(lon)}",
                right=f"{format_ddm(at[1])}, {format_ddm(at[0])}",
                distance=f"{sum(error**2 for error in errors.values()) ** 0.5:,.0f}",
            )
            yield subject.finding("stale-coordinates", index, name, problem)


def _error(text: Any, at: shapes.Position, axis: int) -> float:
    if not as_text(text):
        return 0.0
    angle = parse_angle(text)
    if angle is None:
        return float("inf")
    if abs(angle.degrees - at[axis]) <= min(angle.step, 0.001):
        return 0.0
    return 1000 * kilometres(*((angle.degrees, at[1]) if axis == 0 else (at[0], angle.degrees)), at)


def labels(subject: CheckedLayer) -> Iterator[Finding]:
    texts, comments, fires = subject.column("Label"), subject.column("Comments"), subject.column("IncidentName")
    for category in NUMBERED:
        keys = {}
        for index in subject.shown(category):
            if as_text(texts[index]):
                keys[index] = (
                    name_key(as_text(fires[index])) if subject.many_fires else "",
                    label_number(as_text(texts[index])),
                )
                continue
            problem = tr("The {category} has no label.").format(category=category)
            if numbered_label(as_text(comments[index])):
                problem += " " + tr("Its Comments say '{value}'.").format(value=comments[index])
            yield subject.finding("missing-label", index, "Label", problem)
        uses = Counter(keys.values())
        last = {key: index for index, key in keys.items()}
        for index, key in keys.items():
            if uses[key] > 1:
                problem = tr("{count} {category} features have the number of '{value}'.")
                if last[key] == index:
                    problem = tr("Added last.") + " " + problem
                yield subject.finding(
                    "duplicate-label",
                    index,
                    "Label",
                    problem.format(count=uses[key], category=category, value=texts[index]),
                )


def one_base(subject: CheckedLayer) -> Iterator[Finding]:
    fires = {i: as_text(subject.column("IncidentName")[i]) if subject.many_fires else "" for i in subject.shown(BASE)}
    uses = Counter(fires.values())
    for index, fire in fires.items():
        if uses[fire] > 1:
            problem = tr("The incident has {count} bases; there is only ever one.").format(count=uses[fire])
            yield subject.finding("duplicate-base", index, "FeatureCategory", problem)


def _differs(stated: float, measured: float) -> bool:
    return abs(stated - measured) > max(0.1, measured * 0.005)


def acres(subject: CheckedLayer) -> Iterator[Finding]:
    for index, value in enumerate(subject.columns.get("GISAcres", ())):
        stated = parse_number(value) if value is not None else None
        if stated is not None and subject.geoms[index]:
            shape = shapes.usable(subject.geoms[index])
            right = shapes.acres(shape)
            # The standard lets unburned islands be counted in.
            if _differs(stated, right) and _differs(stated, shapes.acres(shape.removeInteriorRings())):
                problem = tr("It says {value} acres, but the shape has {right}.").format(
                    value=f"{stated:,.1f}", right=f"{right:,.1f}"
                )
                yield subject.finding("acres", index, "GISAcres", problem)


def other_incident(subject: CheckedLayer, ours: Row) -> Iterator[Finding]:
    for name, key in (("IncidentName", name_key), ("IRWINID", find_guid)):
        right = key(ours[name]) if ours.get(name) else None
        others = {v for v in set(subject.column(name)) if right and as_text(v) and key(as_text(v)) not in (right, None)}
        for index, value in subject.where(name, others.__contains__):
            problem = tr("{field} is '{value}', but the incident's is '{right}'.")
            yield subject.finding(
                "other-incident", index, name, problem.format(field=name, value=value, right=ours[name])
            )


def fire_box(subjects: list[CheckedLayer]) -> tuple[shapes.Position, float, float] | None:
    """The fire's middle and half its width and height, in degrees. Without a perimeter, where most features are."""
    outlines = [
        shapes.unwrapped(shapes.shape(s.geoms[i])) for s in subjects for i in s.shown(*PERIMETERS) if s.geoms[i]
    ]
    centres = [(box.center().x(), box.center().y()) for box in (outline.boundingBox() for outline in outlines)]
    places = centres or [at for subject in subjects for at in subject.positions if at]
    if not places:
        return None
    xs, ys = sorted(_east_of(x, places[0][0]) + places[0][0] for x, _ in places), sorted(y for _, y in places)
    middle = (xs[(len(xs) - 1) // 2], ys[(len(ys) - 1) // 2]) if len(places) > 2 else places[0]
    boxes = [o.boundingBox() for o, at in zip(outlines, centres) if kilometres(*at, middle) < 100]
    if not boxes:
        return (
            middle,
            3 * median(abs(x - middle[0]) for x in xs) * (len(xs) > 2),
            3 * median(abs(y - middle[1]) for y in ys) * (len(ys) > 2),
        )
    west, east = (
        min(_east_of(b.xMinimum(), middle[0]) for b in boxes),
        max(_east_of(b.xMaximum(), middle[0]) for b in boxes),
    )
    south, north = min(b.yMinimum() for b in boxes), max(b.yMaximum() for b in boxes)
    return (middle[0] + (west + east) / 2, (south + north) / 2), (east - west) / 2, (north - south) / 2


def _east_of(lon: float, origin: float) -> float:
    return (lon - origin + 180) % 360 - 180


def far_from_fire(subject: CheckedLayer, box: tuple[shapes.Position, float, float]) -> Iterator[Finding]:
    (x, y), across, up = box
    categories = subject.column("FeatureCategory")
    for index, at in enumerate(subject.positions):
        if at is None or (abs(at[0] - x) < across + 0.2 and abs(at[1] - y) < up + 0.1) or index in subject.retired:
            continue
        nearest = x + max(-across, min(across, _east_of(at[0], x))), y + max(-up, min(up, at[1] - y))
        distance = kilometres(*at, nearest)
        if distance > (FAR_KM_FOR_SUPPORT if categories[index] in MAY_BE_FAR else FAR_KM):
            problem = tr("The {category} is {distance} miles from the fire.")
            yield subject.finding(
                "far-from-fire", index, "", problem.format(category=categories[index], distance=in_miles(distance))
            )
