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
    """Yields each stored table, with the kind of road that its layer holds if the list of sources says."""
    for layer, store in download.stores.items():
        _number, _, road_kind = layer.partition(":")
        for table in features.tables(download.source, store, download.wanted, window, work):
            table.file = _label(download)
            table.is_worldwide = True
            if table.ids and not recognise.is_bookkeeping(table):
                table.name = download.dataset
                yield table, road_kind


def _with_road_kind(reading: Reading | None, kind: str) -> Reading | None:
    if reading and kind and reading.dataset == "roads":
        return reading._replace(kind=kind)
    return reading


def _extracts(download: Download, work: Path, progress: Progress) -> list[Extract]:
    cutter = Cutter(download.area)
    extracts: dict[tuple[str, str], Extract] = {}
    for table, road_kind in _tables(download, Window(cutter.rough_box, progress=progress), work):
        positions.locate(table, None)
        recognised = recognise.recognise_layer(
            table, recognise.LayerHints(DATASETS[download.dataset], only_as_known=True)
        )
        if recognised is None:
            continue
        progress.warn(*recognised.warnings)
        readings = [_with_road_kind(reading, road_kind) for reading in recognised.readings]
        for (key, geometry), rows in cutter.cut(table, readings, progress).items():
            if (key, geometry) not in extracts:
                extracts[key, geometry] = Extract(
                    key,
                    geometry,
                    source=_label(download),
                    trust=recognised.trust if recognised.producer else NATIONAL,
                    credits=[download.source.credit],
                    has_names=True,
                    has_classes=recognised.has_classes,
                )
            extracts[key, geometry].rows += rows
    return list(extracts.values())


def _replaces(new: Row, old: Row) -> bool:
    """Tells whether downloaded features take the place of an old row of their dataset, whatever its origin."""
    is_alike = new["Geometry"] == old["Geometry"] or old["Geometry"] == "raster"
    return is_alike and DATASETS[new["Dataset"]].is_whole and new["Dataset"] != "structures" and not old["Basis"]


def file_vectors(incident: Incident, origin: str, download: Download, progress: Progress) -> int:
    """Files features in place of the earlier download of the part `origin`. Returns how many there are."""
    earlier = incident.db.rows(schema.BASE_DATA, Origin=[origin])
    with files.scratch() as work, filing(incident, _replaces, progress.part(1, 1), earlier=earlier) as batch:
        extracts = _extracts(download, work, progress.part(0, 0.8))
        for extract in extracts:
            batch.add_vector(extract, download.area, Origin=origin)
    return sum(len(extract.rows) for extract in extracts)


def file_rasters(incident: Incident, downloads: dict[str, Download], progress: Progress) -> None:
    """Files the downloads of a dataset's parts as one picture, with the finer over the coarser."""
    widest = max(downloads.values(), key=lambda download: download.area.square_kilometres)
    row = {
        "Dataset": widest.dataset,
        "Source": "; ".join(map(_label, downloads.values())),
        "Credit": "; ".join(dict.fromkeys(download.source.credit for download in downloads.values())),
        "Origin": " ".join(downloads),
    }
    remedy = tr("Run this again with REFRESH.")
    guard = ogrio.guarded(lambda cause: unreadable(_label(widest), cause, remedy), OGR_SQLITE_SYNCHRONOUS="OFF")
    with filing(incident, lambda new, old: True, progress.part(1, 1)) as batch, guard:
        tiles = []
        for download in downloads.values():
            for store in download.stores.values():
                tiles += pictures.stored_rasters(download.source, store, download.wanted)
        tiles.sort(key=rasters.cell_metres, reverse=True)
        if not batch.add_raster(tiles, row, widest.area, progress):
            raise unreadable(_label(widest), tr("it holds nothing near the fire"), tr("Check its address."))
