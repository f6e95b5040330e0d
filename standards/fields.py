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
ACCESS = ("Public", "Cooperators", "Incident", "Restricted")
YES_NO = ("Yes", "No")
REPAIR_STATUS = listed(
    """No Repair Needed; Not Applicable; Repair Needed; In Progress; Completed - Ready for Inspection;
    Completed - Inspected; Other - See Comments"""
)
GUID_FIELDS = ("GeometryID", "IRWINID", "ComplexID")
DERIVED = ("LatWGS84_DDM", "LongWGS84_DDM", "GISAcres", "LengthFeet")  # worked out from the shape
# Required, but nobody is endangered when they are missing.
CLERICAL = ("CreateName", "EditName", "ContactName", "ContactEmail", "ContactPhone", "GACC")


def _time(name: str, short: str, *aliases: str) -> Field:
    text = tr("When the feature was collected in the field, in UTC.")
    return Field(name, "date", 0, True, text, (short, *aliases, "CollectDat"), short=short, public=True)


# fmt: off
FIELDS = {f.name: f for f in (
    Field("UnitID", "text", 10, True,
          tr("The NWCG Unit ID of the unit with jurisdiction, such as CORMP, or else an NFIRS id."),
          ("Jurisdictional Unit Identifier", "NWCG_UID", "NFIRSUnitID", "NFIRSUntID", "POOProtectingUnit",
           "POOResponsibleUnit"), public=True),
    Field("MapMethod", "text", 25, True, tr("How the shape was obtained, which hints at its quality."),
          ("Map_Method", "MapMeth"), MAP_METHODS, public=True),
    Field("DateCurrent", "date", 0, True, tr("When this row was last edited, in UTC."),
          ("DateCrnt", "EditDate"), short="DateCrnt", public=True),
    Field("Comments", "text", 255, False, tr("Anything more that describes the feature."),
          ("Notes", "GIS_Note", "Comment", "cmt", "desc", "Description", "Remarks")),
    Field("GeometryID", "text", 50, True, tr("A GUID that identifies this feature for its whole life."),
          ("Geometry_ID", "GIS_ID", "Spa_ID", "SourceGlobalID", "GlobalID"), public=True),
    Field("IRWINID", "text", 50, True, tr("The GUID that IRWIN gave the incident."),
          ("FireOccurID", "PtOriginLnk"), public=True),
    Field("LocalIncidentID", "text", 10, True, tr("The dispatch number, with its leading zeros."),
          ("FireNum", "SOFireNum", "LocalIncidentIdentifier"), short="FireNum", public=True),
    Field("IncidentName", "text", 50, True, tr("The incident's official name."),
          ("FireName", "Fire", "Incident"), short="FireName", public=True),
    Field("FeatureCategory", "text", 50, True, tr("What the feature is. This chooses its symbol."),
          ("PtType", "LineType", "PolyType", "Category"), public=True),
    Field("Label", "text", 100, False, tr("The text beside the symbol on the map, such as DP-5."),
          ("Name",), public=True),
    Field("PointName", "text", 50, False, tr("A further name that helps to identify the point.")),
    _time("PointDateTime", "PerDatTime"),
    _time("LineDateTime", "LineDatTim", "LineDatTime"),
    _time("PolygonDateTime", "PolDatTime", "PerimeterDateTime", "PerDatTime"),
    Field("Angle", "real", 0, False, tr("How far the symbol is turned, in degrees clockwise from north."),
          public=True),
    Field("GISAcres", "real", 0, True, tr("The area of the shape in acres, to one decimal."),
          ("GISAcrCalc",), public=True),
    Field("CreateName", "text", 50, True, tr("Who created the feature.")),
    Field("CreateDate", "date", 0, True, tr("When the feature was created, in UTC."), public=True),
    Field("EditName", "text", 50, True, tr("Who last edited the feature.")),
    Field("ContactName", "text", 50, True, tr("The person on the incident who answers for the data.")),
    Field("ContactEmail", "text", 50, True, tr("That person's email address.")),
    Field("ContactPhone", "text", 15, True, tr("That person's phone number.")),
    Field("LatWGS84_DDM", "text", 25, True, tr("Latitude in degrees and decimal minutes, as pilots use it."),
          ("LatitudeWGS84_DDM",), public=True),
    Field("LongWGS84_DDM", "text", 25, True, tr("Longitude in degrees and decimal minutes; west is negative."),
          ("LongitudeWGS84_DDM",), public=True),
    Field("DeleteThis", "text", 3, False, tr("Yes marks a feature added in error. It is then on no map."),
          domain=YES_NO, default="No", public=True),
    Field("ComplexName", "text", 50, False, tr("The complex that the fire belongs to, if any."),
          ("CpxName",), public=True),
    Field("ComplexID", "text", 50, False, tr("The IRWIN id of that complex."),
          ("CpxID", "ComplexParentIRWINID"), public=True),
    Field("RepairStatus", "text", 50, False, tr("How far suppression repair has come here."),
          domain=REPAIR_STATUS, public=True),
    Field("RepairComments", "text", 200, False, tr("Notes on the suppression repair.")),
    Field("PropertyInfo", "text", 100, False, tr("Serial numbers and owners of accountable property.")),
    Field("GACC", "text", 5, True, tr("The Geographic Area Coordination Center for the fire."),
          domain=GACCS, public=True),
    Field("IMTName", "text", 25, False, tr("The Incident Management Team in charge.")),
    Field("IsVisible", "text", 5, True, tr("No keeps the feature off every map."),
          domain=YES_NO, default="Yes", public=True),
    Field("FeatureAccess", "text", 20, True,
          tr("Who may see the feature: the public, cooperating agencies, incident staff, or a named group."),
          domain=ACCESS, public=True),
)}
# fmt: on


def pick(names: str, categories: tuple[str, ...], own: dict[str, Field] | None = None) -> tuple[Field, ...]:
    """The named fields in order, with the layer's categories and an edition's own definitions."""
    known = {**FIELDS, **(own or {})}
    known["FeatureCategory"] = replace(known["FeatureCategory"], domain=categories)
    return tuple(known[name] for name in names.split())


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
