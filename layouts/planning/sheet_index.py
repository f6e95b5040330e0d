"""The sheet index: worked out afresh each time, until someone redraws it."""

from __future__ import annotations

import hashlib
from collections.abc import Iterable
from dataclasses import dataclass

from qgis.core import QgsGeometry, QgsRectangle

from ...incident import schema
from ...incident.incident import Incident
from ...standards import pages
from ...standards.model import Row
from ...toolkit import shapes
from ..model.sheet import Frame, View


def _signature(rows: list[Row]) -> str:
    return hashlib.sha256(repr([(row["Sheet"], row["geom"]) for row in rows]).encode()).hexdigest()


@dataclass
class SheetIndex:
    incident: Incident
    layout: str
    plane: shapes.Plane

    def redrawn(self, view: View) -> list[Frame]:
        """The user's own sheets, if the index is no longer as it was left. One that is too large gets its own scale."""
        rows = [row for row in self.incident.db.rows(schema.SHEETS, Layout=[self.layout]) if row["geom"]]
        if _signature(rows) == self.incident.setting(f"sheets {self.layout}"):
            return []
        frames = []
        for row in sorted(rows, key=lambda row: (row["Sheet"] is None, row["Sheet"] or 0)):
            box = self.plane.of(shapes.shape(row["geom"])).boundingBox()
            least = 1000 * view.unit * max(box.width() / view.box.width, box.height() / view.box.height)
            scale = view.frame.scale if least <= view.frame.scale * 1.02 else pages.round_scale(least)
            frames.append(Frame(box.center().x(), box.center().y(), scale))
        return frames

    def rows(self, views: Iterable[View]) -> list[Row]:
        outlines = (self.plane.back(QgsGeometry.fromRect(QgsRectangle(*view.bounds))) for view in views)
        return [
            {"Layout": self.layout, "Sheet": i, "geom": shapes.wkb(shapes.gathered([outline]))}
            for i, outline in enumerate(outlines, 1)
        ]

    def keep(self, rows: list[Row]) -> None:
        self.incident.db.replace(schema.SHEETS, rows, Layout=[self.layout])
        self.incident.remember(f"sheets {self.layout}", _signature(rows))
