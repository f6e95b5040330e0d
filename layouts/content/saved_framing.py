"""The page, scale and frames that the user has chosen for a product. They hold until they are changed."""

from __future__ import annotations

import json
from dataclasses import replace
from typing import NamedTuple

from ...incident import schema
from ...incident.incident import Incident
from ...standards.products import Product
from ...toolkit import shapes
from ..model.sheet import Frame
from .request import MapRequest


class SavedFraming(NamedTuple):
    page: str = ""
    orientation: str = ""
    scale: int = 0
    middles: tuple[shapes.Position, ...] = ()  # of its frames, which then have that page, orientation and scale

    def frames(self, request: MapRequest, plane: shapes.Plane) -> list[Frame]:
        """None of them if this run has another page or scale."""
        if (request.page, request.orientation, request.scale) != self[:3]:
            return []
        return [Frame(at.x(), at.y(), self.scale) for at in map(plane.point, self.middles)]


def of(incident: Incident, product: Product) -> SavedFraming:
    stored = SavedFraming(*json.loads(incident.setting(f"arranged {product.code}") or "[]"))
    return stored._replace(middles=tuple((x, y) for x, y in stored.middles))


def applied(request: MapRequest, own: SavedFraming) -> MapRequest:
    """What the run itself asks for comes first."""
    return replace(
        request,
        page=request.page or own.page,
        orientation=request.orientation or own.orientation,
        scale=request.scale or own.scale,
    )


def keep(incident: Incident, product: Product, own: SavedFraming) -> None:
    """Earlier frames are forgotten, whoever drew them."""
    database = incident.db
    with database.transaction():
        incident.remember(f"arranged {product.code}", json.dumps(own) if own != SavedFraming() else None)
        starts = (f"frames {product.code} ", f"sheets {product.code} ")
        database.delete(schema.SETTINGS, [r for r in database.rows(schema.SETTINGS) if r["Key"].startswith(starts)])
        sheets = database.rows(schema.SHEETS)
        database.delete(schema.SHEETS, [row for row in sheets if (row["Layout"] or "").split()[:1] == [product.code]])
