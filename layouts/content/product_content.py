"""What one product is about tonight, whatever its page: its ground, words, table and theme."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import datetime

from ...basemap.heights import Heights
from ...fire.measure import Measures
from ...incident import catalog
from ...standards.datasets import DATASETS
from ...standards.products import Product
from ...toolkit import shapes
from ...toolkit.progress import Progress
from ..model.sheet import Frame, SheetTable
from ..project.moved_labels import Moved
from . import saved_framing, tables, themes
from .coverage import Coverage
from .request import MapRequest
from .saved_framing import SavedFraming
from .snapshot import Snapshot
from .themes import Theme


@dataclass(frozen=True)
class ProductContent:
    snapshot: Snapshot
    product: Product
    request: MapRequest
    produced: datetime
    datasets: list[str]
    is_sensitive: bool
    ground: Coverage
    theme: Theme
    table: SheetTable | None
    heights: Heights
    moved: Moved
    dragged: list[Frame]


def content_of(
    snapshot: Snapshot, product: Product, request: MapRequest, produced: datetime, moved: Moved, progress: Progress
) -> ProductContent:
    incident, may_be_sensitive = snapshot.incident, request.sensitive and not product.public
    own = SavedFraming() if request.reset else saved_framing.of(incident, product)
    request = saved_framing.applied(request, own)
    datasets = [key for key in product.datasets if may_be_sensitive or not DATASETS[key].sensitive]
    is_sensitive = any(DATASETS[key].sensitive and catalog.entries(incident, key) for key in datasets)
    theme, heights = themes.theme(snapshot, product, request, progress), Heights(incident)
    marked = [row for rows in theme.rows.values() for row in rows if product.theme == "changes"]
    ground = Coverage(snapshot, product, [snapshot.plane.of(shapes.shape(row["geom"])) for row in marked])
    table = theme.table or tables.of_product(product, Measures(snapshot.now), heights)
    dragged = own.frames(request, snapshot.plane)
    return ProductContent(
        snapshot, product, request, produced, datasets, is_sensitive, ground, theme, table, heights, moved, dragged
    )
