"""Which of an incident's base layers a map draws at its scale, and in what order."""

from __future__ import annotations

from ...incident.catalog import CatalogEntry

# The denominators of the scales from which contours are coarser, and from which there are none.
_COARSE_CONTOURS_FROM = 42000
_NO_CONTOURS_FROM = 140000

# A layer of a higher level is drawn over one of a lower.
GEOMETRY_LEVELS = {"raster": 0, "relief": 1, "polygon": 3, "contours": 4, "line": 5, "point": 6}
_THEME_RASTER_LEVEL = 2
_OTHER_GEOMETRY_LEVEL = 5.5
_THEME_STRUCTURES_LEVEL = 7
# Lakes hide the lines that run through them, and roads cross both.
_DATASET_LEVELS = {
    ("hydrography", "line"): 4.2,
    ("dem", "sea"): 4.3,
    ("hydrography", "polygon"): 4.4,
    ("plss", "polygon"): 4.5,
    ("structures", "polygon"): 4.6,
    ("structures", "point"): 4.6,
    ("trails", "line"): 5.1,
    ("roads", "line"): 5.2,
    ("powerlines", "line"): 5.3,
}


def to_draw(entries: list[CatalogEntry], scale: float, theme: str, wants_contours: bool) -> list[CatalogEntry]:
    """Returns the entries that the map draws, bottom first. `theme` is the dataset that the map is about, if any."""
    datasets = {entry.dataset for entry in entries}
    contours = None
    if wants_contours and "topo" not in datasets:  # a scanned topographic map has its own
        contours = _contours_for(entries, scale)
    drawn = [entry for entry in entries if _is_drawn(entry, datasets, contours)]
    return sorted(drawn, key=lambda entry: _level(entry, theme))


def _contours_for(entries: list[CatalogEntry], scale: float) -> CatalogEntry | None:
    """Chooses the one layer of contours that suits the scale."""
    finest_first = sorted((entry for entry in entries if entry.geometry == "contours"), key=_contour_interval)
    if not finest_first or scale >= _NO_CONTOURS_FROM:
        return None
    if scale >= _COARSE_CONTOURS_FROM and len(finest_first) > 1:
        return finest_first[1]
    return finest_first[0]


def _contour_interval(entry: CatalogEntry) -> int:
    """Reads the number at the end of the layer's name."""
    return int(entry.layer.rpartition("_")[2])


def _is_drawn(entry: CatalogEntry, datasets: set[str], chosen_contours: CatalogEntry | None) -> bool:
    if entry.geometry == "contours":
        return entry is chosen_contours
    if entry.geometry == "relief":
        return "hillshade" not in datasets
    if entry.geometry == "summits":
        return "topo" not in datasets
    is_bare_elevation = entry.dataset == "dem" and entry.geometry == "raster"
    return not is_bare_elevation


def _level(entry: CatalogEntry, theme: str) -> float:
    if entry.dataset == theme and entry.geometry == "raster":
        return _THEME_RASTER_LEVEL
    if entry.dataset == theme == "structures":
        return _THEME_STRUCTURES_LEVEL
    usual_level = GEOMETRY_LEVELS.get(entry.geometry, _OTHER_GEOMETRY_LEVEL)
    return _DATASET_LEVELS.get((entry.dataset, entry.geometry), usual_level)
