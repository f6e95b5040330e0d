"""What one product shows tonight, whatever its page: its ground, base data, table and theme."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import datetime

from qgis.core import QgsGeometry

from ...basemap.heights import Heights
from ...fire.measure import Measures
from ...incident import catalog
from ...standards.datasets import DATASETS
from ...standards.products import Product
from ...toolkit import shapes
from ...toolkit.progress import Progress
from ..model.sheet import Frame, SheetTable
from ..project.moved_labels import MovedLabels
from . import saved_framing, tables, themes
from .coverage import Coverage
from .request import MapRequest
from .saved_framing import SavedFraming
from .snapshot import Snapshot
from .themes import Theme


@dataclass(frozen=True)
class ProductContent:
    """All that is known of a product before its page is chosen."""

    snapshot: Snapshot
    product: Product
    request: MapRequest  # with the page and scale that the user has saved for this product filled in
    produced: datetime
    datasets: list[str]  # the keys of the base data that it may draw
    is_sensitive: bool
    ground: Coverage
    theme: Theme
    table: SheetTable | None
    heights: Heights
    moved: MovedLabels  # the labels that the user has moved
    user_frames: list[Frame]  # the frames that the user has placed in the preview


def content_of(
    snapshot: Snapshot,
    product: Product,
    request: MapRequest,
    produced: datetime,
    moved: MovedLabels,
    progress: Progress,
) -> ProductContent:
    """Works out what the product shows."""
    incident = snapshot.incident
    saved = SavedFraming() if request.reset else saved_framing.of(incident, product)
    request = saved_framing.applied(request, saved)

    may_be_sensitive = request.sensitive and not product.public
    datasets = [key for key in product.datasets if may_be_sensitive or not DATASETS[key].sensitive]
    is_sensitive = any(DATASETS[key].sensitive and catalog.entries(incident, key) for key in datasets)

    theme = themes.theme(snapshot, product, request, progress)
    heights = Heights(incident)
    return ProductContent(
        snapshot=snapshot,
        product=product,
        request=request,
        produced=produced,
        datasets=datasets,
        is_sensitive=is_sensitive,
        ground=Coverage(snapshot, product, _highlights(snapshot, product, theme)),
        theme=theme,
        table=theme.table or tables.of_product(product, Measures(snapshot.situation), heights),
        heights=heights,
        moved=moved,
        user_frames=saved.frames(request, snapshot.plane),
    )


def _highlights(snapshot: Snapshot, product: Product, theme: Theme) -> list[QgsGeometry]:
    """Returns the shapes that a map of changes marks, in the map's coordinate system."""
    highlights = []
    if product.theme == "changes":
        for rows in theme.rows.values():
            highlights += [snapshot.plane.of(shapes.shape(row["geom"])) for row in rows]
    return highlights
