"""GeoOps (PMS 936). Field widths are not published, so they follow the 2017 standards where those fit."""

from __future__ import annotations

from dataclasses import replace

from ...common.text import tr
from ..categories import CLOSED_AREA, EVACUATION, IR_POINTS, IR_POLYGONS, PERIMETERS
from ..edition import Edition
from ..fields import FIELDS, LINE, MAP_METHODS, POINT, POLYGON, pick
from ..model import Field, Layer, listed
from ..naming.parts import NameRule, Naming
from ..products import GEOOPS_PRODUCTS
from .drawing import DRAWING_LAYERS

POINTS = listed(
    """Division Break; Branch Break; Zone Break; Aerial Hazard; Airstrip or Airport; Aviation Check Point;
    Helibase; Helispot; Mobile Retardant Base; Sling Site; Unimproved Landing Area; UAS Launch and Recovery;
    Camp; Closure; Drop Point; Incident Command Post; Medical; Staging Area; Internet Access;
    Mobile Weather Unit; Repeater; Fire Origin; Hot Spot - Spot Fire; Safety Zone; Hazard; Hazard Tree;
    Lookout; Dip Site; Restricted Water Source; Draft Site; Hydrant; Bridge; Fire Station; Gate; Landmark;
    Value at Risk; Other; Clean Up Area; Culvert; Dozer Push; Fence - Cut/Damaged; Landing or Log Deck;
    Repair Point; Resource Location; Retardant in Avoidance Area; Road Repair; Stream Crossing;
    Structure Wrap; Invasive Plant; Slash Pile"""
)
LINES = listed(
    """Fire Edge (Field Collection); Completed Dozer Line; Completed Hand Line;
    Completed Mixed Construction Line; Completed Plow Line; Completed Road as Line; Completed Fuel Break;
    Completed Burnout; Hoselay; Planned Dozer Line; Planned Hand Line; Planned Mixed Construction Line;
    Planned Plow Line; Planned Road as Line; Planned Fuel Break; Planned Burnout; Proposed Line;
    Escape Route; Access Route; Aerial Hazard; Aviation Route; Retardant Drop; Temporary Flight Restriction;
    Break Line; Fence; Highlighted Feature; Management Action Point; Other; Repair Line; Road Repair"""
)
REPAIR_STATUS = listed(
    """In Use - Fire Management; Needs Assessment; Repair Needed; In Progress;
    Completed - Ready for Inspection; Completed - Inspected; No Repair Needed; Other - See Comments"""
)

# The fields that GeoOps adds to the 2017 standards, or defines differently.
_CHANGED_FIELDS = {
    field.name: field
    for field in (
        replace(
            FIELDS["DeleteThis"], width=25, domain=listed("No; Yes; Yes - No Longer Needed; Yes - Editing Mistake")
        ),
        replace(FIELDS["RepairStatus"], domain=REPAIR_STATUS, default=REPAIR_STATUS[0]),
        replace(
            FIELDS["MapMethod"],
            width=30,
            domain=MAP_METHODS + listed("IR Image Interpretation; Auto-generated; Auto-generated for InFORM"),
        ),
        # Today's geodatabase does without these, so their absence is no fault.
        *(
            replace(FIELDS[name], required=False)
            for name in "UnitID LocalIncidentID CreateName EditName ContactName ContactEmail ContactPhone GACC".split()
        ),
        Field(
            "FeatureStatus",
            width=20,
            help=tr("Only Approved features are public. Archive hides a feature."),
            domain=listed("Proposed; In Review; Approved; Archive"),
            public=True,
        ),
        Field(
            "StrategicLineType",
            width=25,
            help=tr("The line's place in the strategy, drawn as a wide band."),
            domain=listed("None; Primary; Secondary; Proposed; Limited Action"),
        ),
        Field("RepairsNeeded", width=255, help=tr("The repair work that is wanted.")),
        Field(
            "RepairPriority",
            "int",
            help=tr("0 unknown, 1 low, 2 medium, 3 high."),
            domain=listed("0; 1; 2; 3"),
            default="0",
        ),
        Field(
            "ArchClearance",
            width=50,
            help=tr("The work that the archaeologist has cleared here."),
            domain=listed("""Not Cleared; Cleared for Operations; Cleared for Hand Crew Repair;
                        Cleared for Mechanical Repair"""),
            default="Not Cleared",
        ),
        Field("LengthFeet", "real", help=tr("The length of the line in feet."), public=True),
        Field("LineWidthFeet", "real", help=tr("The width of the line in feet."), public=True),
        Field("ElevationFeet", "real", help=tr("The height of the point in feet."), public=True),
        Field("LandOwner", width=100, help=tr("Who owns the ground.")),
        Field("GISS_Misc", width=255, help=tr("Free for the GIS Specialist's own use.")),
        Field("GISS_Misc2", width=255, help=tr("Free for the GIS Specialist's own use.")),
    )
}
_ON_EVERY_LAYER = " FeatureStatus GISS_Misc GISS_Misc2"
_REPAIR = " RepairsNeeded RepairPriority ArchClearance LandOwner"
_POINT = POINT + _ON_EVERY_LAYER + _REPAIR + " ElevationFeet"
_LINE = LINE + _ON_EVERY_LAYER + _REPAIR + " StrategicLineType LengthFeet LineWidthFeet"

NAMING = Naming(
    rules={
        "incident_folder": NameRule(("year name",)),
        "master_project": NameRule(("product year name number",), folder="projects"),
        "project_backup": NameRule(("product date time name number",), folder="project_backups"),
        "master_data": NameRule(("year name number =Event tool",), folder="data"),
        "other_data": NameRule(("year name number contents",), folder="data"),
        "data_backup": NameRule(("date time name number =Event tool",), folder="data_backups"),
        "perimeter_export": NameRule(("date time name number data geometry? crs?",), folder="data"),
        "theme": NameRule(("date time name number data source? geometry crs?",), folder="data"),
        "feature_class": NameRule(("=i date time name number data geometry",), folder="data"),
        "gps": NameRule(("date time name number =GPS data source",), folder="gps"),
        "map": NameRule(("product page orient sheet? date time name number shift",), folder="products"),
        "document": NameRule(("date time name number contents",), folder="documents"),
    },
    camel_case=True,
    number_separator="",
    shift_date="%m%d",
    geometry_codes={"point": "pnt", "line": "lin", "polygon": "pol", "raster": "ras"},
    datum_codes={"NAD83": "nad83", "NAD27": "nad27", "WGS84": "wgs84"},
    page_codes={"letter": "8x11", "tabloid": "11x17"},
    product_codes=(*GEOOPS_PRODUCTS, "ir_ortho", "ir_topo", "sit", "wfdss"),
    data_codes=listed("contin; cpx; ctlflin; damage; div; dzr; flin; hand; icp; ics; per"),
    tool="QGIS_3",
)

GEOOPS = Edition(
    key="geoops",
    title="GeoOps (PMS 936)",
    folders={
        "base": "base_data",
        "dem": "base_data/elevation",
        "logos": "base_data/logos",
        "raster": "base_data/basemaps",
        "imagery": "base_data/orthoimagery",
        "vector": "base_data/vector",
        "documents": "documents",
        "data": "incident_data",
        "data_backups": "incident_data/backups",
        "exports": "incident_data/exports",
        "gps": "incident_data/gps",
        "ir": "incident_data/ir",
        "received": "incident_data/received",
        "modified": "incident_data/modified_base_data",
        "progression": "incident_data/exports",
        "products": "products/{day}",
        "final": "products/final",
        "latest": "products/latest",
        "projects": "projects",
        "project_backups": "projects/backups",
        "tools": "tools",
    },
    core_folders=listed(
        """base_data/basemaps; base_data/elevation; base_data/logos; base_data/orthoimagery; base_data/vector;
        documents; incident_data/backups; incident_data/edit; incident_data/exports; incident_data/final;
        incident_data/gps; incident_data/ir; incident_data/modified_base_data; products/final;
        projects/backups; tools"""
    ),
    layers=(
        Layer("Event_Point", "point", pick(_POINT, POINTS, _CHANGED_FIELDS), code="ics"),
        Layer("Event_Line", "line", pick(_LINE, LINES, _CHANGED_FIELDS), code="flin"),
        Layer(
            "Event_Polygon",
            "polygon",
            pick(POLYGON + _ON_EVERY_LAYER, (*PERIMETERS, "Other"), _CHANGED_FIELDS),
            code="per",
        ),
        Layer("Perimeter_Line", "line", pick(_LINE, ("Uncontained", "Contained"), _CHANGED_FIELDS), code="ctlflin"),
        Layer("IR_Point", "point", pick(POINT + _ON_EVERY_LAYER, IR_POINTS, _CHANGED_FIELDS), code="ir"),
        Layer("IR_Polygon", "polygon", pick(POLYGON + _ON_EVERY_LAYER, IR_POLYGONS, _CHANGED_FIELDS), code="ir"),
        Layer(
            "Label_Point",
            "point",
            pick(POINT + _ON_EVERY_LAYER, ("Division Label", "Branch Label"), _CHANGED_FIELDS),
            code="div",
        ),
        Layer(
            "Accountable_Property",
            "point",
            pick(POINT + _ON_EVERY_LAYER, ("Pump", "Water Tank", "Other Property"), _CHANGED_FIELDS),
            code="property",
        ),
        # GeoOps leaves these areas to the counties and forests, but the maps need them.
        Layer(
            "Closure_Polygon",
            "polygon",
            pick(POLYGON + _ON_EVERY_LAYER, (EVACUATION, CLOSED_AREA), _CHANGED_FIELDS),
            code="closure",
            since=2,
        ),
        *DRAWING_LAYERS,
    ),
    naming=NAMING,
    products=GEOOPS_PRODUCTS,
    standard_products=("iap", "brief", "plans", "trans", "prog"),
    uncontrolled="Uncontained",
    controlled="Contained",
    control_lines=("Contained",),
    hot_spot="Hot Spot - Spot Fire",
    completed={
        **{name: name.replace("Planned", "Completed") for name in LINES if name.startswith("Planned")},
        "Proposed Line": "",
    },
    # Completed Line, Planned Fire Line and Water Source each have two or three successors, so none is chosen.
    counterparts={
        "FeatureCategory": {
            "Uncontrolled Fire Edge": "Uncontained",
            "Fire Edge": "Fire Edge (Field Collection)",
            "Contained Line": "Contained",
            "Contained Fire Edge": "Contained",
            "Controlled Fire Edge": "Contained",
            "Uncontained Fire Edge": "Uncontained",
            "Road as Completed Line": "Completed Road as Line",
            "Line Break Completed": "Completed Fuel Break",
            "Fire Break Planned or Incomplete": "Planned Fuel Break",
            "Proposed Dozer Line": "Planned Dozer Line",
            "Proposed Burnout": "Planned Burnout",
            "Aerial Retardant Drop": "Retardant Drop",
            "Air Tanker Retardant": "Retardant Drop",
            "Ridge/Geographic Feature": "Highlighted Feature",
            "Highlighted Manmade Feature": "Highlighted Feature",
            "Access or Improved Road": "Access Route",
            "Hot Spot": "Hot Spot - Spot Fire",
            "Spot Fire": "Hot Spot - Spot Fire",
            "First Aid Station": "Medical",
            "Retardant/Mud Pit": "Mobile Retardant Base",
        }
    },
    rewrites=(
        ({"FeatureCategory": "Proposed Helispot"}, {"FeatureCategory": "Helispot", "FeatureStatus": "Proposed"}),
    ),
    public_needs={"FeatureStatus": "Approved"},
    hidden_by={"FeatureStatus": "Archive"},
    source_statement=True,
    always_graticule=True,
)
