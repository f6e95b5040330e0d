"""The page, scale and frames that the user has chosen for a product. They hold until they are changed."""

from __future__ import annotations

import json
from dataclasses import replace
from typing import NamedTuple

from ...incident import schema
from ...incident.incident import Incident
from ...standards.model import Row
from ...standards.products import Product
from ...toolkit import shapes
from ..model.sheet import Frame
from .request import MapRequest


class SavedFraming(NamedTuple):
    """The user's choices for one product. It is stored as a JSON list, so the order of its fields must stay."""

    page: str = ""
    orientation: str = ""
    scale: int = 0
    middles: tuple[shapes.Position, ...] = ()  # of its frames, which then have that page, orientation and scale

    def frames(self, request: MapRequest, plane: shapes.Plane) -> list[Frame]:
        """Returns the saved frames, or none if this run has another page, orientation or scale."""
        if (request.page, request.orientation, request.scale) != (self.page, self.orientation, self.scale):
            return []
        middles = [plane.point(position) for position in self.middles]
        return [Frame(middle.x(), middle.y(), self.scale) for middle in middles]


def of(incident: Incident, product: Product) -> SavedFraming:
    """Reads the user's choices for the product. They are blank if none were saved."""
    values = json.loads(incident.setting(_setting_key(product)) or "[]")
    saved = SavedFraming(*values)
    return saved._replace(middles=tuple((x, y) for x, y in saved.middles))


def applied(request: MapRequest, saved: SavedFraming) -> MapRequest:
    """Fills in from the saved choices whatever the run itself does not ask for."""
    return replace(
        request,
        page=request.page or saved.page,
        orientation=request.orientation or saved.orientation,
        scale=request.scale or saved.scale,
    )


def keep(incident: Incident, product: Product, own: SavedFraming) -> None:
    """Saves the user's choices, and forgets the product's earlier frames and sheets, whoever drew them."""
    database = incident.db
    is_blank = own == SavedFraming()
    with database.transaction():
        incident.remember(_setting_key(product), None if is_blank else json.dumps(own))
        prefixes = (f"frames {product.code} ", f"sheets {product.code} ")
        settings = [row for row in database.rows(schema.SETTINGS) if row["Key"].startswith(prefixes)]
        database.delete(schema.SETTINGS, settings)
        sheets = [row for row in database.rows(schema.SHEETS) if _is_sheet_of(product, row)]
        database.delete(schema.SHEETS, sheets)


def _setting_key(product: Product) -> str:
    return f"arranged {product.code}"


def _is_sheet_of(product: Product, row: Row) -> bool:
    """A layout's name begins with its product's code."""
    words = (row["Layout"] or "").split()
    return bool(words) and words[0] == product.code
