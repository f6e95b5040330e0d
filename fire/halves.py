"""Giving back its category to the piece that a split has cut off a perimeter.

In a project without Fireline's split policies (forms/splitting.py), QGIS 3.30 and later give the new piece the default
of every field that has a list of values. It then has no category, and the fire would lose that ground.
"""

from __future__ import annotations

import json

from ..common.text import tr
from ..incident import schema
from ..standards import dates
from ..standards.model import Row
from ..toolkit import shapes
from .perimeter_history import PerimeterHistory, PerimeterPart


def restore_values(record: PerimeterHistory) -> None:
    """Gives each such piece the listed values of the row that it was cut from."""
    pieces = [row for row in record.rows if row["geom"] and not row["FeatureCategory"]]
    if not pieces:
        return
    database = record.incident.db
    kept = {row["PartID"]: row for row in database.rows(schema.KEPT) if row["Shape"]}
    listed = [field.name for field in record.layer.fields if field.domain]
    for piece in pieces:
        for part in record.parts:
            if part.id in kept and _was_cut_from(piece, part, kept[part.id]):
                database.amend(record.layer, piece, {name: part.row[name] for name in listed})
                text = tr(
                    "A piece that was split off the perimeter of {time} had no category. It was given the "
                    "perimeter's category and access."
                )
                record.warnings.append(text.format(time=record.incident.when(part.when.time)))
                break


def _was_cut_from(piece: Row, part: PerimeterPart, kept: Row) -> bool:
    """Whether the piece bears the part's time, which a split copies, and lies on ground that the part has lost."""
    if not part.row or not part.row["FeatureCategory"] or part.row["geom"] == kept["Shape"]:
        return False
    time = dates.from_stored(json.loads(kept["RowValues"]).get("PolygonDateTime"))
    if time and time != dates.from_stored(piece["PolygonDateTime"]):
        return False
    shape = shapes.polygons_of(shapes.usable(piece["geom"]))
    if shape.isEmpty() or shapes.mostly_inside(shape, part.shape):
        return False
    return shapes.mostly_inside(shape, shapes.usable(kept["Shape"]))
