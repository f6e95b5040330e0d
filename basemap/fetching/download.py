"""The requests that bring one source's data for an area into its stores."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Callable, NamedTuple

from ...toolkit.network import Client
from ..area import Area
from . import features, pictures
from .sources import Source
from .store import DownloadStore, Piece, around


class Step(NamedTuple):
    """One thing to fetch, and where to keep it."""

    store: DownloadStore
    name: str
    fetch: Callable[[], bytes]
    kilobytes: float  # as estimated


@dataclass(frozen=True)
class Download:
    """One source's data for one area. Its stores lie under `root`."""

    source: Source
    dataset: str
    area: Area
    root: Path

    @property
    def wanted(self) -> Piece:
        return around(self.area.degrees)

    @property
    def stores(self) -> dict[str, DownloadStore]:
        """The store of each of the source's layers. A source without layers has one, under ""."""
        layers = self.source.layers.split() or [""]
        return {layer: DownloadStore(self.root, self.source, layer) for layer in layers}

    def steps(self, client: Client) -> Iterator[Step]:
        """Yields what is still to be fetched. Nothing is asked of the network until a step is run."""
        source = self.source
        stores = self.stores
        for layer, store in stores.items():
            if source.kind == "file":
                fetch = partial(features.whole_file, source, layer, client)
                yield Step(store, f"whole{source.files}", fetch, source.kilobytes / len(stores))
            elif source.kind == "tiles":
                yield from self._tile_steps(store, client)
            else:
                most_degrees = pictures.most_degrees(source) if source.is_raster else source.piece
                ending = ".tif" if source.is_raster else ".json.gz"
                fetch_piece = self._piece_fetcher(layer, store, client)
                for piece in store.lacking(self.wanted, most_degrees):
                    kilobytes = piece.square_kilometres * source.kilobytes / len(stores)
                    yield Step(store, piece.name + ending, partial(fetch_piece, piece), kilobytes)

    def _tile_steps(self, store: DownloadStore, client: Client) -> Iterator[Step]:
        for tile in pictures.tiles_over(self.source, self.wanted):
            if not (store.folder / tile.file_name).exists():
                fetch = partial(pictures.fetch_tile, self.source, tile, client)
                yield Step(store, tile.file_name, fetch, self.source.kilobytes)

    def _piece_fetcher(self, layer: str, store: DownloadStore, client: Client) -> Callable[[Piece], bytes]:
        source = self.source
        if source.is_raster:
            holds_classes = self.dataset not in ("dem", "orthoimagery")
            return lambda piece: pictures.fetch_image(source, piece, client, holds_classes)
        if source.kind == "overpass":
            return lambda piece: features.packed(features.from_overpass(source, piece, client))
        if source.kind == "products":
            return lambda piece: features.packed(features.from_products(source, piece, client, store))
        service = features.layer_of(source, layer, client)
        return lambda piece: features.packed(service.features(piece.degrees))

    def check(self) -> None:
        """Refuses a picture that is blank, once all of it is stored."""
        if self.source.kind in ("image", "wcs"):
            for store in self.stores.values():
                pictures.check_has_ground(self.source, store, self.wanted, is_terrain=self.dataset == "dem")

    def probe(self, client: Client) -> None:
        """Asks the source the least that shows whether it works."""
        source = self.source
        west, south, east, north = self.wanted
        x, y = (west + east) // 2, (south + north) // 2
        middle = Piece(x, y, x + 1, y + 1)
        for layer, store in self.stores.items():
            if source.kind == "arcgis":
                features.layer_of(source, layer, client).count(middle.degrees)
            elif source.kind == "products":
                features.listed_products(source, middle, client)
            elif source.kind == "file":
                features.whole_file(source, layer, client)
            elif source.kind == "tiles":
                if not pictures.fetch_tile(source, pictures.tiles_over(source, middle)[0], client):
                    raise pictures.no_tiles(source)
            else:
                fetch_piece = self._piece_fetcher(layer, store, client)
                fetch_piece(middle)

    def forget(self) -> None:
        """Deletes what is stored, so that all of it is fetched again."""
        for store in self.stores.values():
            store.clear()
