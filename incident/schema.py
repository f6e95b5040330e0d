"""Fireline's own tables in the incident's GeoPackage, beside the edition's layers."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from ..standards.edition import Edition
from ..standards.model import Field, Layer, Table
from ..standards.records.report_elements import REPORT_TABLES
from ..toolkit import ogrio

FORMAT_VERSION = 2


def _fields(text: str) -> tuple[Field, ...]:
    """Reads fields that are written as `Name` for text, or as `Name:kind`, with spaces between them."""
    fields = []
    for word in text.split():
        name, _, kind = word.partition(":")
        fields.append(Field(name, kind) if kind else Field(name))
    return tuple(fields)


# The incident and its files

# The incident's details, in one row.
IDENTITY = Table(
    "Incident",
    _fields(
        """FormatVersion:int Edition IncidentName UnitID LocalIncidentID Year:int TimeZone CRS IRWINID GACC
        Author ContactEmail ContactPhone IMTName EventKind EventCategory Longitude:real Latitude:real
        IsSample:int"""
    ),
)
# Where each imported row came from, with the columns and values that had no place in its layer.
SOURCES = Table("Source_Record", _fields("GeometryID SourceID Delivery File Fingerprint Stamp OtherValues"))
# `Path` starts from the projects' folder, where a form looks for it.
PHOTOS = Table("Photo", _fields("GeometryID Path Original Digest"))
# Old perimeters and flights, so that a plain layer filter can leave them out.
SUPERSEDED = Table("Superseded", _fields("Layer FeatureId:int"))
# `Area` is the ground that it was cut to, as WKT. `Origin` is its row in the list of sources, if it was downloaded.
# A layer that is drawn from others has the state of those in `Basis`.
BASE_DATA_SINCE_FORMAT_2 = _fields("Credit Trust:int Area Origin Basis")
BASE_DATA = Table(
    "Base_Data",
    (*_fields("Dataset Path LayerName Geometry NameField ClassField Source Added:date"), *BASE_DATA_SINCE_FORMAT_2),
)
LOG = Table("Unit_Log", _fields("Time:date Kind Entry Author"))
ROSTER = Table("Roster", _fields("Name Position HomeBase"))
SETTINGS = Table("Setting", _fields("Key Value"))
# QGIS's own table of default styles, so that the GeoPackage alone opens with its symbols and forms.
STYLES = Table(
    "layer_styles",
    _fields(
        """f_table_catalog f_table_schema f_table_name f_geometry_column styleName styleQML styleSLD useAsDefault:int
        description owner ui update_time:date"""
    ),
)

# The state of the fire. `Parts`, `Pieces` and `Members` are ids with spaces between them.

# One row: the chosen perimeter version and flight, and what was current when the last change finished.
STATE = Table("Fire_State", _fields("Perimeter Flight Tolerance:real ShownVersion ShownAcres:real"))
VERSIONS = Table(
    "Perimeter_Version",
    _fields("VersionID Time:date TimeBasis Source Parts Pieces FlightID Provisional:int Doubtful:int"),
)
PARTS = Table(
    "Perimeter_Part",
    _fields(
        "PartID GeometryID FeatureId:int Time:date TimeBasis Collected:date Edited:date NotBefore:date Source State"
    ),
)
# Each part's shape and attributes as last reconciled, from which an edited or deleted row is put back.
PERIMETER_SHAPES = Table("Perimeter_Shape", _fields("PartID Shape:blob RowValues"))
FLIGHTS = Table("Flight", _fields("FlightID Time:date TimeBasis Source IsWhole:int Beside Members"))
# What Fireline has done with a line on the edge, the access that it gave it, and the metres that it has moved it.
EDGE_LINES = Table("Edge_Line", _fields("GeometryID Role Access Drift:real"))
FIRE_TABLES = (STATE, VERSIONS, PARTS, PERIMETER_SHAPES, FLIGHTS, EDGE_LINES)

# Undo, shifts and syncing

# The journal. `Changes` is JSON.
STEPS = Table("Undo_Step", _fields("Time:date Words Changes"))
# What the maps of each of the last shifts showed, and what has changed since the one before.
SHIFTS = Table("Shift_State", _fields("Shift Made:date GeometryID Category Label Shape:blob"))
CHANGES = tuple(
    Layer(f"Change_{geometry.title()}", geometry, _fields("Kind Label"), event=False)
    for geometry in ("polygon", "line", "point")
)
# For each hub, every record as it was last agreed. `Stamp` is a hash of the row that was last seen to equal it.
AGREED = Table("Sync_Base", _fields("Link Key Stamp Body"))
# `Kept` and `Other` are JSON. `Key` names the feature or the record.
CONFLICTS = Table("Sync_Conflict", _fields("ConflictID Key Field Kept Other KeptBy OtherBy FeatureAccess"))
# For each feature, hashes of the values that a field package has brought back so far.
RETURNS = Table("Field_Return", _fields("Package GeometryID Seen"))
SINCE_FORMAT_2: tuple[Layer | Table, ...] = (*FIRE_TABLES, STEPS, PHOTOS, SHIFTS, *CHANGES, AGREED, CONFLICTS, RETURNS)

# Layers that are worked out from the others

# Where the names of divisions and branches stand.
LABELS = Layer("Assignment_Label", "point", _fields("Label Kind Angle:real"), event=False)
SHEETS = Layer("Sheet_Index", "polygon", _fields("Layout Sheet:int"), event=False)
# `Chain` is a hash of the perimeters so far, which tells whether a row is still right.
PROGRESSION = Layer(
    "Progression", "polygon", _fields("PeriodEnd:date GrowthAcres:real TotalAcres:real Label Chain"), event=False
)
EVER_BURNED = Layer("Progression_Total", "polygon", _fields("Chain SquareMetres:real"), event=False)

OWN_LAYERS = (LABELS, SHEETS, PROGRESSION, EVER_BURNED)
OWN_TABLES = (
    IDENTITY,
    SOURCES,
    SUPERSEDED,
    BASE_DATA,
    LOG,
    ROSTER,
    SETTINGS,
    STYLES,
    *REPORT_TABLES,
    *SINCE_FORMAT_2,
)


def create(path: Path, layers: Iterable[Layer | Table], domains: bool = True) -> None:
    """Writes a new GeoPackage with the layers and tables, all empty."""
    with ogrio.writing(path):
        target = ogrio.create("GPKG", path)
        target.StartTransaction()
        for layer in layers:
            geometry = layer.geometry if isinstance(layer, Layer) else ""
            ogrio.add_layer(target, layer.name, geometry, layer.fields, domains=domains)
        target.CommitTransaction()
        del target  # this is how GDAL closes a file


def everything(edition: Edition) -> list[Layer | Table]:
    """Returns every layer and table that a master of this edition has."""
    return [*edition.layers, *OWN_LAYERS, *OWN_TABLES]
