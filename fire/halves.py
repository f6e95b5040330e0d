"""Gives back its category to the half that a split has cut off a perimeter.

In a project without Fireline's split policies (forms/splitting.py), QGIS 3.30 and later give the new half the default
of every field that has a list of values. It then has no category, and the fire would lose that ground.
"""

from __future__ import annotations

import json

from ..common.text import tr
from ..incident import schema
from ..standards import dates
from ..standards.model import Row
from ..toolkit import shapes
from .perimeter_history import PerimeterHistory, PerimeterPart, ground_of


def restore_values(perimeters: PerimeterHistory) -> None:
    """Gives each such half the listed values of the row that it was cut from."""
    uncategorised = [row for row in perimeters.rows if row["geom"] and not row["FeatureCategory"]]
    if not uncategorised:
        return
    database = perimeters.incident.db
    snapshots = {row["PartID"]: row for row in database.rows(schema.PERIMETER_SHAPES) if row["Shape"]}
    listed_fields = [field.name for field in perimeters.layer.fields if field.domain]
    for half in uncategorised:
        for part in perimeters.parts:
            if part.id in snapshots and _was_cut_from(half, part, snapshots[part.id]):
                database.amend(perimeters.layer, half, {name: part.row[name] for name in listed_fields})
                text = tr(
                    "A piece that was split off the perimeter of {time} had no category. It was given the "
                    "perimeter's category and access."
                )
                perimeters.warnings.append(text.format(time=perimeters.incident.when(part.when.time)))
                break


def _was_cut_from(half: Row, part: PerimeterPart, snapshot: Row) -> bool:
    """Whether the half bears the part's time, which a split copies, and lies on ground that the part has lost."""
    if not part.row or not part.row["FeatureCategory"] or part.row["geom"] == snapshot["Shape"]:
        return False
    time = dates.from_stored(json.loads(snapshot["RowValues"]).get("PolygonDateTime"))
    if time and time != dates.from_stored(half["PolygonDateTime"]):
        return False
    shape = ground_of(half["geom"])
    if shape.isEmpty() or shapes.mostly_inside(shape, part.shape):
        return False
    return shapes.mostly_inside(shape, shapes.usable(snapshot["Shape"]))
