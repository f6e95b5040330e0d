"""The 26 fire report elements (2008 draft), and the value lists that could be found for them."""

from __future__ import annotations

from typing import NamedTuple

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


class Parent(NamedTuple):
    """The element whose value narrows another element's choices, and the key of their VALUE_LISTS."""

    element: str
    value_list: str


# By the child element.
PAIRS = {
    "FireCauseCategory": Parent("FireCauseKind", "cause"),
    "LandOwnerCategory": Parent("LandOwnerKind", "owner"),
    "PointOfOriginLandOwnerCategory": Parent("PointOfOriginLandOwnerKind", "owner"),
    "FireResourceCategory": Parent("FireResourceKind", "resource"),
    "FireResourceType": Parent("FireResourceCategory", "type"),
}


def _element(
    name: str, width: int, help: str, aliases: str = "", domain: tuple[str, ...] = (), kind: str = "text"
) -> Field:
    return Field(name, kind, width, help=help, aliases=tuple(aliases.split()), domain=domain)


ELEMENTS = {
    field.name: field
    for field in (
        _element(
            "UniqueFireIdentifier",
            width=22,
            help=tr("Year, responsible unit and local id, such as 2007-NMMEA-000087."),
            aliases="UniqueFireID",
        ),
        _element(
            "UniqueFireReportIdentifier",
            width=40,
            help=tr("The fire's identifier, the reporting unit and its report id."),
            aliases="UniqueFireReportID",
        ),
        _element(
            "LocalIncidentIdentifier",
            width=10,
            help=tr("The fire's number in its unit and year."),
            aliases="LocalIncidentID",
        ),
        _element(
            "LocalFireReportIdentifier",
            width=10,
            help=tr("The report's number in the reporting unit and year."),
            aliases="LocalFireReportID LocalReportIdentifier LocalReportID",
        ),
        _element(
            "FireCauseKind", width=25, help=tr("How the fire started, broadly."), aliases="FireCauseKindCode CauseKind"
        ),
        _element(
            "FireCauseCategory",
            width=60,
            help=tr("The source of ignition, within that kind."),
            aliases="FireCauseCategoryCode CauseCategory",
        ),
        _element(
            "FireControlDate",
            width=10,
            help=tr("When the wildfire was declared controlled: yyyy-mm-dd or mm/dd/yyyy."),
            aliases="ControlDate",
        ),
        _element(
            "FireControlTime",
            width=20,
            help=tr("The time of control, hh:mm in UTC. For local time add the zone: 4:30 pm PDT."),
            aliases="ControlTime",
        ),
        _element(
            "InitialFireStrategy",
            width=3,
            help=tr("The strategy first used: IA, WFU or RX."),
            domain=("IA", "WFU", "RX"),
        ),
        _element("InitialFireStrategyMet", width=1, help=tr("Whether that strategy met its objectives."), domain=_YN),
        _element(
            "ManagementComplexityLevel",
            width=25,
            help=tr("The highest level of management used for this fire."),
            aliases="FireMgmtComplexity IncidentComplexityLevel",
            domain=COMPLEXITY,
        ),
        _element(
            "PointOfOriginAccuracy",
            width=30,
            help=tr("How the origin was found, in two parts: General - Corrected GPS."),
            aliases="POOAccuracy",
        ),
        _element(
            "PointOfOriginLandOwnerKind",
            width=7,
            help=tr("The broad class of the one owner at the origin."),
            aliases="POOLandownerKind",
            domain=_OWNER_KINDS,
        ),
        _element(
            "PointOfOriginLandOwnerCategory",
            width=7,
            help=tr("The agency or owner that manages the land at the origin."),
            aliases="POOLandownerCategory",
        ),
        _element("LandOwnerKind", width=7, help=tr("The broad class of land ownership."), domain=_OWNER_KINDS),
        _element("LandOwnerCategory", width=7, help=tr("The owner within that class.")),
        _element(
            "ResidencesThreatened",
            width=5,
            help=tr("Homes at risk so far, the destroyed included. Count each apartment."),
            kind="int",
        ),
        _element(
            "ResidencesDestroyed", width=5, help=tr("Homes lost, or damaged so that they must be rebuilt."), kind="int"
        ),
        _element(
            "OtherStructuresThreatened",
            width=5,
            help=tr("Other buildings at risk so far, the destroyed included. No poles, fences or bridges."),
            kind="int",
        ),
        _element(
            "OtherStructuresDestroyed", width=5, help=tr("Buildings other than homes that were lost."), kind="int"
        ),
        Field(
            "WildlandUrbanInterfaceIndicator",
            width=1,
            help=tr("Y only if the urban interface influenced cost, strategy or management."),
            aliases=("WUIIndicator", "WUI"),
            domain=_YN,
            default="N",
        ),
        _element("FireResourceKind", width=10, help=tr("The broadest class of the resource."), aliases="ResourceKind"),
        _element("FireResourceCategory", width=25, help=tr("The class within that kind."), aliases="ResourceCategory"),
        _element(
            "FireResourceType",
            width=40,
            help=tr("The type within that category, if it has one."),
            aliases="ResourceType",
        ),
        _element(
            "InitialResponseResourceQuantity",
            width=3,
            help=tr("How many took part in the initial response."),
            aliases="ResourceQuantity Quantity",
            kind="int",
        ),
        _element(
            "SpecialLandDesignation",
            width=120,
            help=tr("An official designation inside the perimeter, such as Wilderness."),
            aliases="SpecialLandDesignations",
        ),
    )
}
# Not elements, but their rules refer to these.
SUPPORTING = (
    _element("IncidentName", width=50, help=tr("The incident's official name."), aliases="FireName Name"),
    _element(
        "EventCategory",
        width=2,
        help=tr("The event category, such as WF."),
        aliases="IncidentTypeCategory EventCategoryCode Category",
    ),
    _element(
        "DiscoveryDate",
        width=0,
        help=tr("When the fire was discovered, in UTC."),
        aliases="FireDiscoveryDateTime DiscoveryDateTime Discovery",
        kind="date",
    ),
    _element(
        "ResponsibleUnitID",
        width=6,
        help=tr("The unit responsible at the point of origin."),
        aliases="POOProtectingUnit UnitID",
    ),
    _element(
        "ReportingUnitID",
        width=6,
        help=tr("The unit that makes this report."),
        aliases="FireReportingAgencyUnitIdentifier",
    ),
    _element(
        "PointOfOriginLatitude",
        width=0,
        help=tr("In decimal degrees."),
        aliases="POOLatitude Latitude InitialLatitude",
        kind="real",
    ),
    _element(
        "PointOfOriginLongitude",
        width=0,
        help=tr("In decimal degrees; west is negative."),
        aliases="POOLongitude Longitude InitialLongitude",
        kind="real",
    ),
)


class Format(NamedTuple):
    """The shortest length and the characters that the exchange standard allows an element."""

    shortest: int
    pattern: str


_ID = r"[A-Za-z0-9.\-]+"
FORMATS = {
    "UniqueFireIdentifier": Format(shortest=17, pattern=_ID),
    "UniqueFireReportIdentifier": Format(shortest=30, pattern=_ID),
    "LocalIncidentIdentifier": Format(shortest=1, pattern=_ID),
    "LocalFireReportIdentifier": Format(shortest=1, pattern=_ID),
    "FireCauseKind": Format(shortest=1, pattern="[A-Za-z /]+"),
    "FireCauseCategory": Format(shortest=1, pattern=r"[A-Za-z ,'/\-]+"),
    "InitialFireStrategy": Format(shortest=2, pattern="[A-Z]+"),
    "InitialFireStrategyMet": Format(shortest=1, pattern="[YN]"),
    "ManagementComplexityLevel": Format(shortest=1, pattern="[A-Za-z0-9 ]+"),
    "PointOfOriginAccuracy": Format(shortest=1, pattern="[A-Za-z ]+-[A-Za-z -]+"),
    "PointOfOriginLandOwnerKind": Format(shortest=5, pattern="[A-Za-z]+"),
    "PointOfOriginLandOwnerCategory": Format(shortest=3, pattern="[A-Za-z]+"),
    "LandOwnerKind": Format(shortest=5, pattern="[A-Za-z]+"),
    "LandOwnerCategory": Format(shortest=3, pattern="[A-Za-z]+"),
    "WildlandUrbanInterfaceIndicator": Format(shortest=1, pattern="[YN]"),
    "FireResourceKind": Format(shortest=1, pattern="[A-Za-z]+"),
    "FireResourceCategory": Format(shortest=1, pattern="[A-Za-z ]+"),
    "FireResourceType": Format(shortest=1, pattern=r"[A-Za-z0-9 ,:()\-]+"),
    "SpecialLandDesignation": Format(shortest=0, pattern=r"[\w .,'/&()\-]+"),
}

_OF_RESOURCES = ("FireResourceKind", "FireResourceCategory", "FireResourceType", "InitialResponseResourceQuantity")
_REPORT_ID = Field("ReportID", "int")
FIRE_REPORT = Table(
    "Fire_Report",
    (
        *SUPPORTING,
        *(field for name, field in ELEMENTS.items() if name not in (*_OF_RESOURCES, "SpecialLandDesignation")),
    ),
)
RESOURCES = Table("Fire_Resource", (_REPORT_ID, *(ELEMENTS[name] for name in _OF_RESOURCES)))
DESIGNATIONS = Table("Land_Designation", (_REPORT_ID, ELEMENTS["SpecialLandDesignation"]))
CHOICES = Table("Value_List", (Field("List"), Field("Parent"), Field("Value")))
REPORT_TABLES = (FIRE_REPORT, RESOURCES, DESIGNATIONS, CHOICES)


def choice_rows() -> list[dict[str, str | None]]:
    """Returns the rows of the drop-downs' table, which users may extend with their agency's values."""
    rows: list[dict[str, str | None]] = []
    for name, values_by_parent in VALUE_LISTS.items():
        if name != "type":  # its parents are values of the resource list
            rows += [{"List": name, "Parent": None, "Value": parent} for parent in values_by_parent]
        for parent, values in values_by_parent.items():
            rows += [{"List": name, "Parent": parent, "Value": value} for value in values]
    return rows
