"""The fields of the three Event standards (2017), which both editions build on."""

from __future__ import annotations

from dataclasses import replace

from ..common.text import tr
from .model import Field, listed

MAP_METHODS = listed(
    """GPS-Driven; GPS-Flight; GPS-Walked; GPS-Walked/Driven; GPS-Unknown Travel Method; Hand Sketch;
    Digitized-Image; Digitized-Topo; Digitized-Other; Image Interpretation; Infrared Image; Modeled;
    Mixed Methods; Remote Sensing Derived; Survey/GCDB/Cadastral; Vector; Phone/Tablet; Other"""
)
GACCS = listed("AICC; EACC; GBCC; ONCC; NRCC; NWCC; RMCC; SACC; OSCC; SWCC")
GACC_SPELLINGS = {"AKCC": "AICC", "OSGC": "OSCC"}
ACCESS = ("Public", "Cooperators", "Incident", "Restricted")  # the widest first
YES_NO = ("Yes", "No")
REPAIR_STATUS = listed(
    """No Repair Needed; Not Applicable; Repair Needed; In Progress; Completed - Ready for Inspection;
    Completed - Inspected; Other - See Comments"""
)
GUID_FIELDS = ("GeometryID", "IRWINID", "ComplexID")
DERIVED = ("LatWGS84_DDM", "LongWGS84_DDM", "GISAcres", "LengthFeet")  # worked out from the shape
# Required, but nobody is endangered when they are missing.
CLERICAL = ("CreateName", "EditName", "ContactName", "ContactEmail", "ContactPhone", "GACC")


def _collection_time(name: str, short: str, *aliases: str) -> Field:
    text = tr("When the feature was collected in the field, in UTC.")
    return Field(
        name, "date", required=True, help=text, aliases=(short, *aliases, "CollectDat"), short=short, public=True
    )


# A field holds text unless it says otherwise.
FIELDS = {
    field.name: field
    for field in (
        Field(
            "UnitID",
            width=10,
            required=True,
            help=tr("The NWCG Unit ID of the unit with jurisdiction, such as CORMP, or else an NFIRS id."),
            aliases=(
                "Jurisdictional Unit Identifier",
                "NWCG_UID",
                "NFIRSUnitID",
                "NFIRSUntID",
                "POOProtectingUnit",
                "POOResponsibleUnit",
            ),
            public=True,
        ),
        Field(
            "MapMethod",
            width=25,
            required=True,
            help=tr("How the shape was obtained, which hints at its quality."),
            aliases=("Map_Method", "MapMeth"),
            domain=MAP_METHODS,
            public=True,
        ),
        Field(
            "DateCurrent",
            "date",
            required=True,
            help=tr("When this row was last edited, in UTC."),
            aliases=("DateCrnt", "EditDate"),
            short="DateCrnt",
            public=True,
        ),
        Field(
            "Comments",
            width=255,
            help=tr("Anything more that describes the feature."),
            aliases=("Notes", "GIS_Note", "Comment", "cmt", "desc", "Description", "Remarks"),
        ),
        Field(
            "GeometryID",
            width=50,
            required=True,
            help=tr("A GUID that identifies this feature for its whole life."),
            aliases=("Geometry_ID", "GIS_ID", "Spa_ID", "SourceGlobalID", "GlobalID"),
            public=True,
        ),
        Field(
            "IRWINID",
            width=50,
            required=True,
            help=tr("The GUID that IRWIN gave the incident."),
            aliases=("FireOccurID", "PtOriginLnk"),
            public=True,
        ),
        Field(
            "LocalIncidentID",
            width=10,
            required=True,
            help=tr("The dispatch number, with its leading zeros."),
            aliases=("FireNum", "SOFireNum", "LocalIncidentIdentifier"),
            short="FireNum",
            public=True,
        ),
        Field(
            "IncidentName",
            width=50,
            required=True,
            help=tr("The incident's official name."),
            aliases=("FireName", "Fire", "Incident"),
            short="FireName",
            public=True,
        ),
        Field(
            "FeatureCategory",
            width=50,
            required=True,
            help=tr("What the feature is. This chooses its symbol."),
            aliases=("PtType", "LineType", "PolyType", "Category"),
            public=True,
        ),
        Field(
            "Label",
            width=100,
            help=tr("The text beside the symbol on the map, such as DP-5."),
            aliases=("Name",),
            public=True,
        ),
        Field("PointName", width=50, help=tr("A further name that helps to identify the point.")),
        _collection_time("PointDateTime", "PerDatTime"),
        _collection_time("LineDateTime", "LineDatTim", "LineDatTime"),
        _collection_time("PolygonDateTime", "PolDatTime", "PerimeterDateTime", "PerDatTime"),
        Field("Angle", "real", help=tr("How far the symbol is turned, in degrees clockwise from north."), public=True),
        Field(
            "GISAcres",
            "real",
            required=True,
            help=tr("The area of the shape in acres, to one decimal."),
            aliases=("GISAcrCalc",),
            public=True,
        ),
        Field("CreateName", width=50, required=True, help=tr("Who created the feature.")),
        Field("CreateDate", "date", required=True, help=tr("When the feature was created, in UTC."), public=True),
        Field("EditName", width=50, required=True, help=tr("Who last edited the feature.")),
        Field("ContactName", width=50, required=True, help=tr("The person on the incident who answers for the data.")),
        Field("ContactEmail", width=50, required=True, help=tr("That person's email address.")),
        Field("ContactPhone", width=15, required=True, help=tr("That person's phone number.")),
        Field(
            "LatWGS84_DDM",
            width=25,
            required=True,
            help=tr("Latitude in degrees and decimal minutes, as pilots use it."),
            aliases=("LatitudeWGS84_DDM",),
            public=True,
        ),
        Field(
            "LongWGS84_DDM",
            width=25,
            required=True,
            help=tr("Longitude in degrees and decimal minutes; west is negative."),
            aliases=("LongitudeWGS84_DDM",),
            public=True,
        ),
        Field(
            "DeleteThis",
            width=3,
            help=tr("Yes marks a feature added in error. It is then on no map."),
            domain=YES_NO,
            default="No",
            public=True,
        ),
        Field(
            "ComplexName",
            width=50,
            help=tr("The complex that the fire belongs to, if any."),
            aliases=("CpxName",),
            public=True,
        ),
        Field(
            "ComplexID",
            width=50,
            help=tr("The IRWIN id of that complex."),
            aliases=("CpxID", "ComplexParentIRWINID"),
            public=True,
        ),
        Field(
            "RepairStatus",
            width=50,
            help=tr("How far suppression repair has come here."),
            domain=REPAIR_STATUS,
            public=True,
        ),
        Field("RepairComments", width=200, help=tr("Notes on the suppression repair.")),
        Field("PropertyInfo", width=100, help=tr("Serial numbers and owners of accountable property.")),
        Field(
            "GACC",
            width=5,
            required=True,
            help=tr("The Geographic Area Coordination Center for the fire."),
            domain=GACCS,
            public=True,
        ),
        Field("IMTName", width=25, help=tr("The Incident Management Team in charge.")),
        Field(
            "IsVisible",
            width=5,
            required=True,
            help=tr("No keeps the feature off every map."),
            domain=YES_NO,
            default="Yes",
            public=True,
        ),
        Field(
            "FeatureAccess",
            width=20,
            required=True,
            help=tr("Who may see the feature: the public, cooperating agencies, incident staff, or a named group."),
            domain=ACCESS,
            public=True,
        ),
    )
}


def pick(names: str, categories: tuple[str, ...], overrides: dict[str, Field] | None = None) -> tuple[Field, ...]:
    """Returns the named fields in order, with the layer's categories and an edition's own definitions."""
    known = {**FIELDS, **(overrides or {})}
    known["FeatureCategory"] = replace(known["FeatureCategory"], domain=categories)
    return tuple(known[name] for name in names.split())


# The names of each standard's fields, in its order.
_HEAD = "UnitID MapMethod DateCurrent Comments GeometryID IRWINID LocalIncidentID IncidentName FeatureCategory Label"
_PEOPLE = "CreateName CreateDate EditName ContactName ContactEmail ContactPhone"
_FLAGS = "DeleteThis ComplexName ComplexID"
_TAIL = "GACC IMTName IsVisible FeatureAccess"
POINT = (
    f"{_HEAD} PointName PointDateTime Angle {_PEOPLE} LatWGS84_DDM LongWGS84_DDM {_FLAGS} "
    f"RepairStatus RepairComments PropertyInfo {_TAIL}"
)
LINE = f"{_HEAD} LineDateTime {_PEOPLE} {_FLAGS} RepairStatus RepairComments {_TAIL}"
POLYGON = f"{_HEAD} PolygonDateTime GISAcres {_PEOPLE} {_FLAGS} {_TAIL}"
