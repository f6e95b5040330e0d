"""What an incident keeps of a product once all of a run's maps are whole."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from ...incident.incident import Incident
from ...standards.model import Layer, Row
from ...standards.products import Product
from ...toolkit import shapes
from ..content import saved_framing
from ..model.page import Page
from ..planning.framing import Framing
from ..planning.sheet_index import SheetIndex
from ..project.master import Master


def frames_key(product: Product, size: str) -> str:
    return f"frames {product.code} {size}"


@dataclass(frozen=True)
class SavedState:
    product: Product
    page: Page
    master: Path  # its draft
    stays_edited: bool
    is_reset: bool
    framing: Framing
    circumstances: object  # in which that framing holds
    index_rows: list[Row] | None  # None where the sheets are the user's own
    changes: Mapping[Layer, Sequence[Row]]

    def commit(self, incident: Incident) -> None:
        master = Master(incident, self.product, self.page)
        if self.is_reset:
            saved_framing.keep(incident, self.product, saved_framing.SavedFraming())
        if self.index_rows is not None:
            SheetIndex(incident, master.layout_name, shapes.Plane(incident.crs)).keep(self.index_rows)
            incident.remember(frames_key(self.product, self.page.size), self.framing.as_text(self.circumstances))
        for layer, rows in self.changes.items():
            incident.db.replace(layer, rows)
        master.commit(self.master, self.stays_edited)
