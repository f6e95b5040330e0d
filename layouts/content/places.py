"""Turns shapes into arrays of places along them, which NumPy can test against a frame all at once."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np
from qgis.core import QgsGeometry

from ...toolkit import lines, shapes


def joined(arrays: Iterable[np.ndarray]) -> np.ndarray:
    """Joins arrays of x and y into one, which has two columns even if there are none."""
    return np.vstack([np.empty((0, 2)), *arrays])


def places_along(shape: QgsGeometry, step: float, tolerance: float) -> np.ndarray:
    """Returns a shape's points, or places at most `step` apart along its lines or outline, once simplified."""
    outline = shapes.boundary(shape) if shapes.kind(shape) == "polygon" else shape
    places = []
    for kind, parts in shapes.parts_by_kind(outline).items():
        for part in parts:
            if kind == "point":
                places.append(np.array([[part.asPoint().x(), part.asPoint().y()]]))
            else:
                line = part.simplify(tolerance) or part
                places.append(lines.points_of(shapes.wkb(line.densifyByDistance(step))))
    return joined(places)


def places_of_points(points: Iterable[QgsGeometry]) -> np.ndarray:
    return joined(places_along(point, step=1, tolerance=0) for point in points)
