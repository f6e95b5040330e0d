"""Writing base data into the incident, with its metadata and its rows in the catalog: all of a batch, or none."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Callable, NamedTuple

from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem

from ..common.text import tr
from ..incident import schema
from ..incident.incident import Incident
from ..incident.metadata import Metadata
from ..standards import ground
from ..standards.datasets import DATASETS
from ..standards.model import Row
from ..toolkit import clock, files, ogrio, shapes
from ..toolkit.progress import Progress
from . import rasters, vectors
from .area import Area
from .terrain import Terrain
from .vectors import Extract

IS_NEW = "base data is new"  # a setting, until the editing project shows it


class Staged(NamedTuple):
    """A file that is written but not yet published, with its row for the catalog."""

    draft: Path
    row: Row


class Filing:
    """One batch of base data on its way into the incident. `filing` makes it and publishes it."""

    def __init__(self, incident: Incident, batch: files.Batch, is_modified: bool) -> None:
        self.incident = incident
        self._batch = batch
        self._is_modified = is_modified
        self.staged: list[Staged] = []

    def _draft(self, data: str, geometry: str, crs: QgsCoordinateReferenceSystem, dataset: str) -> Path:
        """Returns where to write a file, which will be published under its standard name and folder."""
        is_raster = geometry == "raster"
        usual_folder = DATASETS[dataset].folder or ("raster" if is_raster else "vector")
        folder = "modified" if self._is_modified else usual_folder
        naming = self.incident.edition.naming
        parts = {"data": data, "geometry": naming.geometry_codes[geometry], "crs": shapes.crs_code(naming, crs)}
        name = self.incident.file_name("theme", "tif" if is_raster else "gpkg", **parts)
        return self._batch.path(self.incident.path(folder) / name)

    def _stage(self, draft: Path, area: Area, row: Row) -> Metadata:
        """Notes a row for the catalog, and writes the metadata beside the file, once for all of its layers."""
        dataset = DATASETS[row["Dataset"]]
        restriction = "Sensitive. Not for public distribution." if dataset.sensitive else "As for the source"
        source = _listed((row["Source"], row["Credit"]))
        metadata = Metadata(
            self.incident,
            dataset.title,
            row["Geometry"],
            clock.now(),
            source,
            area.plane.crs,
            area.degrees,
            restriction,
        )
        if all(staged.draft != draft for staged in self.staged):
            metadata.write_beside(draft)
        self.staged.append(Staged(draft, {"Added": clock.stamp(), "Area": area.outline.asWkt(5), **row}))
        return metadata

    def add_vector(self, extract: Extract, area: Area, **more_columns: str) -> Staged:
        """Writes an extract as a GeoPackage. `more_columns` go into its row: a Basis marks a layer that maps draw."""
        key = extract.dataset
        data = f"{key}drawn" if "Basis" in more_columns else key
        draft = self._draft(data, extract.geometry, area.plane.crs, key)
        with ogrio.writing(draft):
            vectors.write(draft, key, extract.geometry, vectors.as_table(extract.rows), area.plane.crs)
        is_classed = extract.has_classes
        if is_classed and key == "structures":
            is_classed = any(values[ground.CLASS] for values, _ in extract.rows)
        row = {
            "Dataset": key,
            "Geometry": extract.geometry,
            "LayerName": key,
            "Source": extract.source,
            "Trust": extract.trust,
            "Credit": _listed(extract.credits),
            "NameField": ground.NAME if extract.has_names else None,
            "ClassField": ground.CLASS if is_classed else None,
            **more_columns,
        }
        metadata = self._stage(draft, area, row)
        metadata.embed(draft, key)
        return self.staged[-1]

    def add_raster(
        self,
        tiles: list[gdal.Dataset],
        row: Row,
        area: Area,
        progress: Progress,
        crs: str = "",
        metres_per_value: float = 1.0,
    ) -> bool:
        """Writes tiles as one raster, or returns False if they are far off.

        `row` has its Dataset, Source and Credit. `crs` is for tiles that name none.
        """
        key = row["Dataset"]
        draft = self._draft(key, "raster", area.plane.crs, key)
        cutting = progress.part(0, 0.3 if key == "dem" else 1)
        if not rasters.cut(tiles, draft, DATASETS[key], area, crs, metres_per_value, cutting):
            return False
        self._stage(draft, area, {**row, "Geometry": "raster"})
        if key == "dem":
            self._add_terrain(Terrain(draft, metres_per_value, area.plane.crs), row, area, progress.part(0.3, 0.9))
        return True

    def _add_terrain(self, terrain: Terrain, row: Row, area: Area, progress: Progress) -> None:
        contours = self._draft("contours", "line", area.plane.crs, "dem")
        relief = self._draft("relief", "raster", area.plane.crs, "dem")
        for kind, name in terrain.write_vectors(contours, progress):
            self._stage(contours, area, {**row, "Geometry": kind, "LayerName": name})
        terrain.write_relief(relief)
        self._stage(relief, area, {**row, "Geometry": "relief"})

    def published(self, draft: Path) -> Path:
        """Returns where a draft went, once the batch is over."""
        return self._batch.published[draft]


def _listed(texts: Sequence[str]) -> str:
    """Joins the texts, without blanks or repeats."""
    return "; ".join(dict.fromkeys(filter(None, texts)))


@contextmanager
def filing(
    incident: Incident,
    replaces: Callable[[Row, Row], bool],
    progress: Progress,
    is_modified: bool = False,
    earlier: Sequence[Row] = (),
) -> Iterator[Filing]:
    """Gives a batch to add to, then publishes its files and enters them in the catalog.

    The catalog loses the `earlier` rows, and those of a new row's dataset for which `replaces(new, old)` holds.
    """
    with files.batch(incident.path("data")) as batch:
        pending = Filing(incident, batch, is_modified)
        yield pending
        progress.at(1)
    rows = [{**row, "Path": incident.relative(batch.published[draft])} for draft, row in pending.staged]
    if not (rows or earlier):
        return
    with batch.withdrawn_on_failure(), incident.db.transaction():
        replaced = []
        for old in incident.db.rows(schema.BASE_DATA, Dataset={row["Dataset"] for row in rows}):
            if any(new["Dataset"] == old["Dataset"] and replaces(new, old) for new in rows):
                replaced.append(old)
        incident.db.delete(schema.BASE_DATA, [*earlier, *replaced])
        incident.db.insert(schema.BASE_DATA, rows)
        incident.remember(IS_NEW, "yes")
        titles = dict.fromkeys(DATASETS[row["Dataset"]].title for row in rows if not row.get("Basis"))
        if titles:
            incident.log("base data", f"Added base data: {', '.join(titles)}")
    # Of each dataset, the first replaced file that was neither drawn nor downloaded.
    by_hand = {old["Dataset"]: old["Path"] for old in reversed(replaced) if not old["Basis"] and not old["Origin"]}
    for path in by_hand.values():
        progress.warn(tr("Maps now use this in place of {path}, which stays on disk.").format(path=path))
