"""Writing base data into the incident, with its metadata and its rows in the catalog: all of a batch, or none."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Callable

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


class Filing:
    def __init__(self, incident: Incident, batch: files.Batch, is_modified: bool) -> None:
        self.incident, self._batch, self._is_modified = incident, batch, is_modified
        self.staged: list[tuple[Path, Row]] = []

    def _draft(self, data: str, geometry: str, crs: QgsCoordinateReferenceSystem, dataset: str) -> Path:
        naming, is_raster = self.incident.edition.naming, geometry == "raster"
        role = "modified" if self._is_modified else DATASETS[dataset].folder or ("raster" if is_raster else "vector")
        parts = {"data": data, "geometry": naming.geometry_codes[geometry], "crs": shapes.crs_code(naming, crs)}
        return self._batch.path(
            self.incident.path(role) / self.incident.file_name("theme", "tif" if is_raster else "gpkg", **parts)
        )

    def _stage(self, draft: Path, area: Area, row: Row) -> Metadata:
        kind = DATASETS[row["Dataset"]]
        restriction = "Sensitive. Not for public distribution." if kind.sensitive else "As for the source"
        source = "; ".join(dict.fromkeys(filter(None, (row["Source"], row["Credit"]))))
        metadata = Metadata(
            self.incident, kind.title, row["Geometry"], clock.now(), source, area.plane.crs, area.degrees, restriction
        )
        if draft not in dict(self.staged):
            metadata.write_beside(draft)
        self.staged.append((draft, {"Added": clock.stamp(), "Area": area.outline.asWkt(5), **row}))
        return metadata

    def vector(self, extract: Extract, area: Area, **more: Any) -> Path:
        key, geometry = extract.dataset, extract.geometry
        draft = self._draft(key + "drawn" * ("Basis" in more), geometry, area.plane.crs, key)
        with ogrio.writing(draft):
            vectors.write(draft, key, geometry, vectors.as_table(extract.rows), area.plane.crs)
        is_classed = extract.has_classes and (key != "structures" or any(row[ground.CLASS] for row, _ in extract.rows))
        row = {
            "Dataset": key, "Geometry": geometry, "LayerName": key, "Source": extract.source, "Trust": extract.trust,
            "Credit": "; ".join(dict.fromkeys(filter(None, extract.credits))),
            "NameField": ground.NAME if extract.has_names else None,
            "ClassField": ground.CLASS if is_classed else None,
        }  # fmt: skip
        self._stage(draft, area, {**row, **more}).embed(draft, key)
        return draft

    def raster(self, tiles: list[Any], row: Row, area: Area, crs: str, unit: float, progress: Progress) -> bool:
        """False if it is far off. `row` has its Dataset, Source and Credit; `unit` is an elevation's, in metres."""
        key, own_crs = row["Dataset"], area.plane.crs
        draft = self._draft(key, "raster", own_crs, key)
        if not rasters.cut(tiles, draft, DATASETS[key], area, crs, unit, progress.part(0, 0.3 if key == "dem" else 1)):
            return False
        self._stage(draft, area, {**row, "Geometry": "raster"})
        if key == "dem":
            terrain = Terrain(draft, unit, own_crs)
            lines, shaded = self._draft("contours", "line", own_crs, key), self._draft("relief", "raster", own_crs, key)
            for kind, name in terrain.vectors(lines, progress.part(0.3, 0.9)):
                self._stage(lines, area, {**row, "Geometry": kind, "LayerName": name})
            terrain.relief(shaded)
            self._stage(shaded, area, {**row, "Geometry": "relief"})
        return True

    def published(self, draft: Path) -> Path:
        return self._batch.published[draft]


@contextmanager
def filing(
    incident: Incident,
    replaces: Callable[[Row, Row], bool],
    progress: Progress,
    is_modified: bool = False,
    earlier: Sequence[Row] = (),
) -> Iterator[Filing]:
    """The catalog loses the `earlier` rows, and those of a new row's dataset for which `replaces(new, old)` holds."""
    with files.batch(incident.path("data")) as batch:
        yield (made := Filing(incident, batch, is_modified))
        progress.at(1)
    rows = [{**row, "Path": incident.relative(batch.published[draft])} for draft, row in made.staged]
    if not (rows or earlier):
        return
    with batch.withdrawn_on_failure(), incident.db.transaction():
        alike = incident.db.rows(schema.BASE_DATA, Dataset={row["Dataset"] for row in rows})
        gone = [old for old in alike if any(new["Dataset"] == old["Dataset"] and replaces(new, old) for new in rows)]
        incident.db.delete(schema.BASE_DATA, [*earlier, *gone])
        incident.db.insert(schema.BASE_DATA, rows)
        incident.remember(IS_NEW, "yes")
        if added := list(dict.fromkeys(DATASETS[row["Dataset"]].title for row in rows if not row.get("Basis"))):
            incident.log("base data", f"Added base data: {', '.join(added)}")
    by_hand = {old["Dataset"]: old["Path"] for old in reversed(gone) if not old["Basis"] and not old["Origin"]}
    for path in by_hand.values():
        progress.warn(tr("Maps now use this in place of {path}, which stays on disk.").format(path=path))
