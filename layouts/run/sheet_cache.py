"""Naming the entries under which drawn sheets are cached, so that a sheet on which nothing changed is not drawn again.

An entry's name is a digest of all that its drawing depends on. So nothing is ever marked as out of date: a change gives
another name, under which nothing is found. Whatever can change a sheet must therefore be in its digest.

A sheet is cached without its small print, whose times differ at every run.
"""

from __future__ import annotations

import hashlib
from dataclasses import replace
from functools import cached_property, lru_cache
from pathlib import Path

from qgis.core import Qgis

from ...incident import catalog
from ...standards.model import Row
from ...toolkit import geopackage, shapes
from ..content.snapshot import MapFeature
from ..model import cache
from ..model.cache import digest
from ..model.sheet import Sheet, SheetItems
from ..project import project_layers
from ..project.layout_items import SMALL_PRINT
from .prepare import PreparedProduct

_PLUGIN_FOLDER = Path(__file__).parents[2]
_CODE = ("layouts/**/*.py", "layouts/templates/*", "styles/**/*.py", "toolkit/**/*.py")  # that decides how maps look
_REACH = 40.0  # millimetres beyond the frame from which a symbol or a label might show on it
_GROUPS_DRAWN_BY_AGE = ("satellite",)  # these look different an hour later, though no row has changed


def _file_stamp(path: Path) -> object:
    """Returns a value that changes whenever the file does."""
    return str(path), geopackage.stamp(path)


def _code_files() -> list[Path]:
    paths: list[Path] = []
    for pattern in _CODE:
        paths += _PLUGIN_FOLDER.glob(pattern)
    return sorted(paths)


@lru_cache
def _code_digest() -> str:
    """Returns a digest that changes with QGIS's version and with our own code."""
    return digest((Qgis.QGIS_VERSION_INT, [_file_stamp(path) for path in _code_files()]))


class SheetCache:
    """Gives the paths of the cache's entries for one product's sheets. `sheet_pdf` reads and writes them."""

    def __init__(self, prepared: PreparedProduct) -> None:
        content = prepared.content
        self.folder = cache.folder(content.snapshot.incident, content.product.code)
        self._prepared = prepared
        self._content = content
        self._layers = project_layers.managed_layers(prepared.project)

        is_secret = content.is_sensitive or content.product.restricted or content.request.sensitivity
        is_edited = prepared.master.stays_edited  # nobody can tell what such a master depends on
        needs_image = content.request.image  # which the cache does not hold
        changes_with_time = any(feature.group in _GROUPS_DRAWN_BY_AGE for feature in content.ground.features)
        self._may_cache = not (is_edited or is_secret or needs_image or changes_with_time)

    def entry_for(self, sheet: Sheet) -> Path | None:
        """Returns the entry for the sheet, or None if it may not be cached."""
        if not self._may_cache or SMALL_PRINT not in sheet.layout_items.boxes:
            return None
        features = self._features_on(sheet)
        feature_marks = [self._content.snapshot.mark(feature) for feature in features]
        return self.folder / digest((self._common_to_sheets, self._comparable_sheet(sheet, features), feature_marks))

    @cached_property
    def _common_to_sheets(self) -> str:
        """A digest of what every sheet depends on, wherever its frame lies."""
        content = self._content
        snapshot = content.snapshot
        theme_rows: list[Row] = []
        for rows in content.theme.rows.values():
            theme_rows += rows
        outlines = [shapes.wkb(snapshot.fire), *(row["geom"] for row in theme_rows)]
        inputs = [
            _code_digest(),
            snapshot.plane.crs.toWkt(),
            self._base_data_stamps(),
            project_layers.variables(snapshot.incident),
            self._prepared.project.metadata().title(),
            self._sources_and_styles(),
            [_file_stamp(logo) for logo in content.request.logos],
            self._prepared.plan.framing,
            snapshot.names(content.product),
            [hashlib.sha256(outline or b"").digest() for outline in outlines],
            [{**row, "geom": None} for row in theme_rows],
        ]
        return digest(inputs)

    def _base_data_stamps(self) -> list[object]:
        incident = self._content.snapshot.incident
        stamps = []
        for dataset in self._content.datasets:
            stamps += [_file_stamp(entry.path) for entry in catalog.for_maps(incident, dataset)]
        return stamps

    def _sources_and_styles(self) -> list[object]:
        described: list[object] = []
        for key in sorted(self._layers):
            layer = self._layers[key]
            described.append((key, layer.source(), layer.customProperty(project_layers.STYLE_VERSION)))
        return described

    def _features_on(self, sheet: Sheet) -> list[MapFeature]:
        """Returns the features that lie on the sheet, or near enough to show on it."""
        coverage = self._content.ground
        near = [coverage.features[index] for index in coverage.near(sheet.view, _REACH)]
        return [feature for feature in near if feature.layer.name not in sheet.hidden]

    def _comparable_sheet(self, sheet: Sheet, features: list[MapFeature]) -> Sheet:
        """Returns the sheet without what may differ between two runs that would draw the same picture.

        That is the scratch folder of its data, the numbers of labelled rows that lie elsewhere, and some of its items.
        """
        on_sheet = {(feature.layer.name, feature.row["fid"]) for feature in features}
        named = {}
        for layer_name, ids in sheet.named.items():
            named[layer_name] = tuple(fid for fid in ids if (layer_name, fid) in on_sheet)
        items = self._comparable_items(sheet.layout_items)
        return replace(sheet, data=Path(sheet.data).name, layout_items=items, named=named)

    def _comparable_items(self, items: SheetItems) -> SheetItems:
        """Drops the small print, and has the legend name layers by key, since QGIS makes up their ids."""
        keys_by_id = {layer.id(): key for key, layer in self._layers.items()}
        entries = tuple(entry._replace(layer=keys_by_id[entry.layer]) for entry in items.legend.entries)
        texts = {name: text for name, text in items.texts.items() if name != SMALL_PRINT}
        return replace(items, texts=texts, legend=items.legend._replace(entries=entries))
