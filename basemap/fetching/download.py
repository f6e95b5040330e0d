"""The requests that bring one source's ground onto its shelves."""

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
    shelf: DownloadStore
    name: str
    fetch: Callable[[], bytes]
    kilobytes: float


@dataclass(frozen=True)
class Download:
    source: Source
    dataset: str
    area: Area
    root: Path

    @property
    def wanted(self) -> Piece:
        return around(self.area.degrees)

    @property
    def shelves(self) -> dict[str, DownloadStore]:
        return {layer: DownloadStore(self.root, self.source, layer) for layer in self.source.layers.split() or [""]}

    def steps(self, client: Client) -> Iterator[Step]:
        """What is still to be fetched. Nothing is asked of the network until a step is run."""
        source, shelves = self.source, self.shelves
        for layer, shelf in shelves.items():
            if source.kind == "file":
                fetch = partial(features.whole_file, source, layer, client)
                yield Step(shelf, f"whole{source.files}", fetch, source.kilobytes / len(shelves))
            elif source.kind == "tiles":
                yield from self._tiles(shelf, client)
            else:
                most = pictures.most_degrees(source) if source.is_raster else source.piece
                get = self._getter(layer, shelf, client)
                for piece in shelf.lacking(self.wanted, most):
                    name = piece.name + (".tif" if source.is_raster else ".json.gz")
                    yield Step(
                        shelf, name, partial(get, piece), piece.square_kilometres * source.kilobytes / len(shelves)
                    )

    def _tiles(self, shelf: DownloadStore, client: Client) -> Iterator[Step]:
        for tile in pictures.tiles_over(self.source, self.wanted):
            if not (shelf.folder / pictures.tile_name(tile)).exists():
                fetch = partial(pictures.tile, self.source, tile, client)
                yield Step(shelf, pictures.tile_name(tile), fetch, self.source.kilobytes)

    def _getter(self, layer: str, shelf: DownloadStore, client: Client) -> Callable[[Piece], bytes]:
        source = self.source
        if source.is_raster:
            return lambda piece: pictures.image(source, piece, client, self.dataset not in ("dem", "orthoimagery"))
        if source.kind == "overpass":
            return lambda piece: features.packed(features.from_overpass(source, piece, client))
        if source.kind == "products":
            return lambda piece: features.packed(features.from_products(source, piece, client, shelf))
        service = features.layer_of(source, layer, client)
        return lambda piece: features.packed(service.features(piece.degrees))

    def check(self) -> None:
        """Once all of it is on the shelves."""
        for shelf in self.shelves.values() if self.source.kind in ("image", "wcs") else ():
            pictures.check_has_ground(self.source, shelf, self.wanted, self.dataset == "dem")

    def probe(self, client: Client) -> None:
        """Asks the least that shows whether it works."""
        source, wanted = self.source, self.wanted
        x, y = (wanted.west + wanted.east) // 2, (wanted.south + wanted.north) // 2
        spot = Piece(x, y, x + 1, y + 1)
        for layer in self.shelves:
            if source.kind == "arcgis":
                features.layer_of(source, layer, client).count(spot.degrees)
            elif source.kind == "products":
                features.listed_products(source, spot, client)
            elif source.kind == "file":
                features.whole_file(source, layer, client)
            elif source.kind == "tiles":
                if not pictures.tile(source, pictures.tiles_over(source, spot)[0], client):
                    raise pictures.no_tiles(source)
            else:
                self._getter(layer, self.shelves[layer], client)(spot)

    def forget(self) -> None:
        for shelf in self.shelves.values():
            shelf.clear()
