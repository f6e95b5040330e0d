"""The layer of a product's sheet outlines, which is worked out afresh each time until someone redraws it."""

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

_OVERSIZE = 1.02  # an outline up to this many times a sheet's size keeps the set's scale


@dataclass
class SheetIndex:
    """Reads and writes the outlines of one layout's sheets in the incident's database."""

    incident: Incident
    layout: str  # its name
    plane: shapes.Plane

    @property
    def _setting_key(self) -> str:
        """Where the checksum of the outlines is kept, as Fireline last wrote them."""
        return f"sheets {self.layout}"

    def redrawn(self, view: View) -> list[Frame]:
        """Returns the user's own sheets, or none if the index is as Fireline left it. `view` is any usual sheet's."""
        rows = [row for row in self.incident.db.rows(schema.SHEETS, Layout=[self.layout]) if row["geom"]]
        if _checksum(rows) == self.incident.setting(self._setting_key):
            return []
        rows.sort(key=lambda row: (row["Sheet"] is None, row["Sheet"] or 0))  # those with no number come last
        return [self._frame_of(row, view) for row in rows]

    def _frame_of(self, row: Row, view: View) -> Frame:
        """An outline that is too large for a sheet gets a scale of its own."""
        box = self.plane.of(shapes.shape(row["geom"])).boundingBox()
        least_scale = 1000 * view.unit * max(box.width() / view.box.width, box.height() / view.box.height)
        fits = least_scale <= view.frame.scale * _OVERSIZE
        scale = view.frame.scale if fits else pages.round_scale(least_scale)
        return Frame(box.center().x(), box.center().y(), scale)

    def rows(self, views: Iterable[View]) -> list[Row]:
        """Returns the index's rows for those sheets."""
        rows: list[Row] = []
        for number, view in enumerate(views, start=1):
            outline = self.plane.back(QgsGeometry.fromRect(QgsRectangle(*view.bounds)))
            rows.append({"Layout": self.layout, "Sheet": number, "geom": shapes.wkb(shapes.gathered([outline]))})
        return rows

    def keep(self, rows: list[Row]) -> None:
        """Stores the rows, with a checksum by which a later run can tell whether the user has changed them."""
        self.incident.db.replace(schema.SHEETS, rows, Layout=[self.layout])
        self.incident.remember(self._setting_key, _checksum(rows))


def _checksum(rows: list[Row]) -> str:
    outlines = [(row["Sheet"], row["geom"]) for row in rows]
    return hashlib.sha256(repr(outlines).encode()).hexdigest()
