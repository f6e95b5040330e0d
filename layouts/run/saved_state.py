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
    """Returns the key of the setting that holds a product's last frames on that size of page."""
    return f"frames {product.code} {size}"


@dataclass(frozen=True)
class SavedState:
    """A product's master, frames and derived rows, held back so that a run that fails changes nothing."""

    product: Product
    page: Page
    master_draft: Path
    stays_edited: bool  # whether the master still counts as edited by the user
    is_reset: bool
    framing: Framing
    circumstances: object  # in which that framing may be used again
    index_rows: list[Row] | None  # the outlines of its sheets, or None where the user drew or placed them
    change_rows: Mapping[Layer, Sequence[Row]]  # what the map of changes shows

    def commit(self, incident: Incident) -> None:
        """Writes it all to the incident, and puts the master in its place."""
        master = Master(incident, self.product, self.page)
        if self.is_reset:
            saved_framing.keep(incident, self.product, saved_framing.SavedFraming())
        if self.index_rows is not None:
            SheetIndex(incident, master.layout_name, shapes.Plane(incident.crs)).keep(self.index_rows)
            incident.remember(frames_key(self.product, self.page.size), self.framing.as_text(self.circumstances))
        for layer, rows in self.change_rows.items():
            incident.db.replace(layer, rows)
        master.commit(self.master_draft, self.stays_edited)
