"""The 26 fire report elements (2008 draft), and the value lists that could be found for them."""

from __future__ import annotations

from ...common.text import tr
from ..model import Field, Table, listed

_YN = ("Y", "N")
_OWNER_KINDS = ("Federal", "Other", "Private")

# list -> parent value -> values. No list is complete, so other values draw a warning at most.
VALUE_LISTS: dict[str, dict[str, tuple[str, ...]]] = {
    "cause": {
        "Human": listed(
            """Arson/incendiarism; Debris and open burning; Equipment and vehicle use; Firearms and explosives use;
            Fireworks; Misuse of fire by a minor; Power generation/transmission/distribution;
            Railroad operations and maintenance; Recreation and ceremony; Smoking; Other causes"""
        ),
        "Natural": ("Natural", "Lightning"),
        "Undetermined": ("Missing data/not specified/undetermined",),
        "Debris/Vegetation": (),
    },
    "owner": {
        "Federal": listed("BIA; BLM; BOR; DOD; DOE; NPS; USFS; USFWS; OthFed"),
        "Other": listed("State; County; City; Tribal; Foreign"),
        "Private": ("Private", "ANCSA"),
    },
    "resource": {
        "Aircraft": ("Airtanker", "Fixed Wing", "Helicopter"),
        "Crews": (),
        "Equipment": ("Dozer",),
    },
    "type": {
        "Airtanker": ("Heavy (Type 1)", "Medium (Type 2)", "Light (SEAT, Types 3 and 4)"),
        "Fixed Wing": ("Air attack", "Lead plane", "Reconnaissance"),
        "Helicopter": ("Type 1", "Type 2", "Type 3"),
        "Dozer": ("Type 3 Dozer",),
    },
}
COMPLEXITY = (*(f"Type {n} Incident" for n in range(1, 6)), *(f"Type {n} Prescribed Fire" for n in range(1, 4)))
# Child element -> its parent element and their list.
PAIRS = {
    "FireCauseCategory": ("FireCauseKind", "cause"),
    "LandOwnerCategory": ("LandOwnerKind", "owner"),
    "PointOfOriginLandOwnerCategory": ("PointOfOriginLandOwnerKind", "owner"),
    "FireResourceCategory": ("FireResourceKind", "resource"),
    "FireResourceType": ("FireResourceCategory", "type"),
}


def _element(
    name: str, width: int, text: str, aliases: str = "", domain: tuple[str, ...] = (), kind: str = "text"
) -> Field:
    return Field(name, kind, width, False, text, tuple(aliases.split()), domain)


# fmt: off
ELEMENTS = {field.name: field for field in (
    _element("UniqueFireIdentifier", 22, tr("Year, responsible unit and local id, such as 2007-NMMEA-000087."),
             "UniqueFireID"),
    _element("UniqueFireReportIdentifier", 40, tr("The fire's identifier, the reporting unit and its report id."),
             "UniqueFireReportID"),
    _element("LocalIncidentIdentifier", 10, tr("The fire's number in its unit and year."), "LocalIncidentID"),
    _element("LocalFireReportIdentifier", 10, tr("The report's number in the reporting unit and year."),
             "LocalFireReportID LocalReportIdentifier LocalReportID"),
    _element("FireCauseKind", 25, tr("How the fire started, broadly."), "FireCauseKindCode CauseKind"),
    _element("FireCauseCategory", 60, tr("The source of ignition, within that kind."),
             "FireCauseCategoryCode CauseCategory"),
    _element("FireControlDate", 10, tr("When the wildfire was declared controlled: yyyy-mm-dd or mm/dd/yyyy."),
             "ControlDate"),
    _element("FireControlTime", 20, tr("The time of control, hh:mm in UTC. For local time add the zone: 4:30 pm PDT."),
             "ControlTime"),
    _element("InitialFireStrategy", 3, tr("The strategy first used: IA, WFU or RX."), domain=("IA", "WFU", "RX")),
    _element("InitialFireStrategyMet", 1, tr("Whether that strategy met its objectives."), domain=_YN),
    _element("ManagementComplexityLevel", 25, tr("The highest level of management used for this fire."),
             "FireMgmtComplexity IncidentComplexityLevel", COMPLEXITY),
    _element("PointOfOriginAccuracy", 30, tr("How the origin was found, in two parts: General - Corrected GPS."),
             "POOAccuracy"),
    _element("PointOfOriginLandOwnerKind", 7, tr("The broad class of the one owner at the origin."),
             "POOLandownerKind", _OWNER_KINDS),
    _element("PointOfOriginLandOwnerCategory", 7, tr("The agency or owner that manages the land at the origin."),
             "POOLandownerCategory"),
    _element("LandOwnerKind", 7, tr("The broad class of land ownership."), domain=_OWNER_KINDS),
    _element("LandOwnerCategory", 7, tr("The owner within that class.")),
    _element("ResidencesThreatened", 5, tr("Homes at risk so far, the destroyed included. Count each apartment."),
             kind="int"),
    _element("ResidencesDestroyed", 5, tr("Homes lost, or damaged so that they must be rebuilt."), kind="int"),
    _element("OtherStructuresThreatened", 5,
             tr("Other buildings at risk so far, the destroyed included. No poles, fences or bridges."), kind="int"),
    _element("OtherStructuresDestroyed", 5, tr("Buildings other than homes that were lost."), kind="int"),
    Field("WildlandUrbanInterfaceIndicator", "text", 1, False,
          tr("Y only if the urban interface influenced cost, strategy or management."), ("WUIIndicator", "WUI"), _YN,
          "N"),
    _element("FireResourceKind", 10, tr("The broadest class of the resource."), "ResourceKind"),
    _element("FireResourceCategory", 25, tr("The class within that kind."), "ResourceCategory"),
    _element("FireResourceType", 40, tr("The type within that category, if it has one."), "ResourceType"),
    _element("InitialResponseResourceQuantity", 3, tr("How many took part in the initial response."),
             "ResourceQuantity Quantity", kind="int"),
    _element("SpecialLandDesignation", 120, tr("An official designation inside the perimeter, such as Wilderness."),
             "SpecialLandDesignations"),
)}
# Not elements, but their rules refer to these.
SUPPORTING = (
    _element("IncidentName", 50, tr("The incident's official name."), "FireName Name"),
    _element("EventCategory", 2, tr("The event category, such as WF."),
             "IncidentTypeCategory EventCategoryCode Category"),
    _element("DiscoveryDate", 0, tr("When the fire was discovered, in UTC."),
             "FireDiscoveryDateTime DiscoveryDateTime Discovery", kind="date"),
    _element("ResponsibleUnitID", 6, tr("The unit responsible at the point of origin."), "POOProtectingUnit UnitID"),
    _element("ReportingUnitID", 6, tr("The unit that makes this report."), "FireReportingAgencyUnitIdentifier"),
    _element("PointOfOriginLatitude", 0, tr("In decimal degrees."), "POOLatitude Latitude InitialLatitude",
        kind="real"),
    _element("PointOfOriginLongitude", 0, tr("In decimal degrees; west is negative."),
             "POOLongitude Longitude InitialLongitude", kind="real"),
)
# fmt: on

_ID = r"[A-Za-z0-9.\-]+"
# The shortest length and the characters that the exchange standard allows.
FORMATS = {
    "UniqueFireIdentifier": (17, _ID),
    "UniqueFireReportIdentifier": (30, _ID),
    "LocalIncidentIdentifier": (1, _ID),
    "LocalFireReportIdentifier": (1, _ID),
    "FireCauseKind": (1, "[A-Za-z /]+"),
    "FireCauseCategory": (1, r"[A-Za-z ,'/\-]+"),
    "InitialFireStrategy": (2, "[A-Z]+"),
    "InitialFireStrategyMet": (1, "[YN]"),
    "ManagementComplexityLevel": (1, "[A-Za-z0-9 ]+"),
    "PointOfOriginAccuracy": (1, "[A-Za-z ]+-[A-Za-z -]+"),
    "PointOfOriginLandOwnerKind": (5, "[A-Za-z]+"),
    "PointOfOriginLandOwnerCategory": (3, "[A-Za-z]+"),
    "LandOwnerKind": (5, "[A-Za-z]+"),
    "LandOwnerCategory": (3, "[A-Za-z]+"),
    "WildlandUrbanInterfaceIndicator": (1, "[YN]"),
    "FireResourceKind": (1, "[A-Za-z]+"),
    "FireResourceCategory": (1, "[A-Za-z ]+"),
    "FireResourceType": (1, r"[A-Za-z0-9 ,:()\-]+"),
    "SpecialLandDesignation": (0, r"[\w .,'/&()\-]+"),
}

_OF_RESOURCES = ("FireResourceKind", "FireResourceCategory", "FireResourceType", "InitialResponseResourceQuantity")
_REPORT_ID = Field("ReportID", "int")
FIRE_REPORT = Table(
    "Fire_Report",
    (*SUPPORTING, *(f for name, f in ELEMENTS.items() if name not in (*_OF_RESOURCES, "SpecialLandDesignation"))),
)
RESOURCES = Table("Fire_Resource", (_REPORT_ID, *(ELEMENTS[name] for name in _OF_RESOURCES)))
DESIGNATIONS = Table("Land_Designation", (_REPORT_ID, ELEMENTS["SpecialLandDesignation"]))
CHOICES = Table("Value_List", (Field("List"), Field("Parent"), Field("Value")))
REPORT_TABLES = (FIRE_REPORT, RESOURCES, DESIGNATIONS, CHOICES)


def choice_rows() -> list[dict[str, str | None]]:
    """The drop-downs' table, which users may extend with their agency's values."""
    return [
        {"List": name, "Parent": parent, "Value": value}
        for name, tree in VALUE_LISTS.items()
        for parent, values in ((None, tuple(tree) if name != "type" else ()), *tree.items())
        for value in values
    ]
