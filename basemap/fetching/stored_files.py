"""Filing what has been downloaded."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from ...common.text import tr
from ...incident import schema
from ...incident.incident import Incident
from ...readers import positions
from ...readers.table import Table, unreadable
from ...readers.vector import Window
from ...standards.datasets import DATASETS
from ...standards.model import Row
from ...toolkit import files, ogrio
from ...toolkit.progress import Progress
from .. import rasters, recognise
from ..filing import filing
from ..native.reading import Reading
from ..native.schemas import NATIONAL
from ..vectors import Cutter, Extract
from . import features, pictures
from .download import Download


def _label(download: Download) -> str:
    return f"{download.source.key} ({download.source.host})"


def _tables(download: Download, window: Window, work: Path) -> Iterator[tuple[Table, str]]:
    """Each with the kind of road that its layer holds, if the layer says."""
    for layer, shelf in download.shelves.items():
        for table in features.tables(download.source, shelf, download.wanted, window, work):
            table.file, table.is_worldwide = _label(download), True
            if table.ids and not recognise.is_bookkeeping(table):
                table.name = download.dataset
                yield table, layer.partition(":")[2]


def _as_kind(reading: Reading | None, kind: str) -> Reading | None:
    return reading._replace(kind=kind) if reading and kind and reading.dataset == "roads" else reading


def _extracts(download: Download, work: Path, progress: Progress) -> list[Extract]:
    cutter = Cutter(download.area)
    found: dict[tuple[str, str], Extract] = {}
    for table, kind in _tables(download, Window(cutter.rough_box, "", progress), work):
        positions.locate(table, None)
        taken = recognise.take(table, recognise.Asked(DATASETS[download.dataset], only_as_known=True))
        if taken is None:
            continue
        progress.warn(*taken.warnings)
        readings = [_as_kind(reading, kind) for reading in taken.readings]
        trust = taken.trust if taken.producer else NATIONAL
        for (key, geometry), rows in cutter.cut(table, readings, progress).items():
            made = Extract(key, geometry, _label(download), trust, [download.source.credit], True, taken.has_classes)
            found.setdefault((key, geometry), made).rows += rows
    return list(found.values())


def file_vectors(incident: Incident, origin: str, download: Download, progress: Progress) -> int:
    """Takes the place of that part's earlier download. Returns the number of features."""

    def replaces(new: Row, old: Row) -> bool:
        is_alike = new["Geometry"] == old["Geometry"] or old["Geometry"] == "raster"
        return is_alike and DATASETS[new["Dataset"]].is_whole and new["Dataset"] != "structures" and not old["Basis"]

    earlier = incident.db.rows(schema.BASE_DATA, Origin=[origin])
    with files.scratch() as work, filing(incident, replaces, progress.part(1, 1), earlier=earlier) as filed:
        extracts = _extracts(download, work, progress.part(0, 0.8))
        for extract in extracts:
            filed.add_vector(extract, download.area, Origin=origin)
    return sum(len(extract.rows) for extract in extracts)


def file_rasters(incident: Incident, downloads: dict[str, Download], progress: Progress) -> None:
    """The parts make one picture, with the finer over the coarser."""
    first = max(downloads.values(), key=lambda download: download.area.square_kilometres)
    row = {
        "Dataset": first.dataset,
        "Source": "; ".join(map(_label, downloads.values())),
        "Credit": "; ".join(dict.fromkeys(download.source.credit for download in downloads.values())),
        "Origin": " ".join(downloads),
    }
    damaged = tr("Run this again with REFRESH.")
    guard = ogrio.guarded(lambda cause: unreadable(_label(first), cause, damaged), OGR_SQLITE_SYNCHRONOUS="OFF")
    with filing(incident, lambda new, old: True, progress.part(1, 1)) as filed, guard:
        tiles = [
            tile
            for download in downloads.values()
            for shelf in download.shelves.values()
            for tile in pictures.mosaics(download.source, shelf, download.wanted)
        ]
        tiles.sort(key=lambda tile: -rasters.cell_metres(tile))
        if not filed.add_raster(tiles, row, first.area, progress):
            raise unreadable(_label(first), tr("it holds nothing near the fire"), tr("Check its address."))
