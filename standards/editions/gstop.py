"""GSTOP (2006) with the Event Point, Line and Polygon standards (2017)."""

from __future__ import annotations

from ..edition import Edition
from ..fields import LINE, POINT, POLYGON, pick
from ..model import Layer, listed
from ..naming.parts import NameRule, Naming
from ..products import PRODUCTS
from .drawing import DRAWING_LAYERS

# The last three are GSTOP symbols that the Event standard dropped.
POINTS = listed(
    """Aerial Hazard; Aerial Ignition; Airstrip or Airport; Branch Break; Camp; Closure; Division Break;
    Dip Site; Drop Point; Fire Location; Fire Origin; Fire Station; First Aid Station; Gate; Helibase;
    Proposed Helispot; Helispot; Hot Spot; Incident Base; Incident Command Post; Possible IR Heat Source;
    IR Isolated Heat Source; Landmark; Lookout; Mobile Weather Unit; Pump; Repeater; Retardant/Mud Pit;
    Safety Zone; Segment Break; Sling Site; Spot Fire; Staging Area; Internet Access; Water Source;
    Water Tank; Restricted Water Source; Wind Speed & Direction; Zone Break; Value at Risk; Unknown; Other;
    IR Down Link; MediVac Site; Telephone"""
)
LINES = listed(
    """Uncontrolled Fire Edge; Completed Dozer Line; Completed Line; Completed Hand Line;
    Road as Completed Line; Active Burnout; Aerial Foam Drop; Aerial Hazard; Aerial Ignition;
    Aerial Retardant Drop; Aerial Water Drop; Air Tanker Foam; Air Tanker Retardant; Completed Burnout;
    Edge of Imagery; Escape Route; Explosive Line; Fire Break Planned or Incomplete; Fire Spread Prediction;
    Helitanker Foam; Helitanker Water; Highlighted Manmade Feature; Line Break Completed;
    Management Action Point; Planned Fire Line; Planned Secondary Line; Completed Plow Line;
    Proposed Burnout; Proposed Dozer Line; Ridge/Geographic Feature; Unknown; Other"""
)
# The last is a GSTOP symbol that the Event standard dropped.
POLYGONS = listed(
    """Wildfire Final Fire Perimeter; Wildfire Daily Fire Perimeter; Prescribed Fire; IR Heat Perimeter;
    IR Intense Heat; IR Scattered Heat; Unburned Island; Active Burnout; Proposed Burnout;
    Completed Burnout; Temporary Flight Restriction; Retardant Avoidance Area; Value at Risk; Closure Area;
    Evacuation Area; Cloud Cover; Area Covered by IR Flight; Unknown; Other; Maximum Manageable Area"""
)

# Teams put the shift and the product in either order.
_MAP = "date time name number {} page orient sheet?"
NAMING = Naming(
    rules={
        "incident_folder": NameRule(("year name",)),
        "master_project": NameRule(("year name product page orient",), folder="projects"),
        "project_backup": NameRule(("date time name product page orient",), folder="project_backups"),
        "master_data": NameRule(("year name number tool?",), folder="data"),
        "data_backup": NameRule(("date time name number tool?",), folder="data_backups"),
        "perimeter_export": NameRule(("date time name number data geometry? crs",), folder="data"),
        "theme": NameRule(("date time name number data source? geometry crs",), folder="data"),
        "gps": NameRule(("date time name data source geometry crs",), folder="gps"),
        "map": NameRule((_MAP.format("shift product"), _MAP.format("product shift")), folder="products"),
        "document": NameRule(("date time? name contents",), folder="documents"),
    },
    camel_case=False,
    number_separator="-",
    shift_date="%Y%m%d",
    geometry_codes={"point": "pt", "line": "ln", "polygon": "pl", "raster": "gr"},
    datum_codes={"NAD83": "n83", "NAD27": "n27", "WGS84": "w84"},
    page_codes={
        "letter": "8x11",
        "tabloid": "11x17",
        "ansi_c": "17x22",
        "ansi_d": "22x34",
        "ansi_e": "34x44",
        "arch_c": "18x24",
        "arch_d": "24x36",
        "arch_e": "36x48",
    },
    product_codes=tuple(PRODUCTS),
    data_codes=listed(
        """per; dzr; prog; origin; uncfire; ctlfire; contin; burn; wfsa_alt_a; wfsa_alt_b; wfsa_alt_c; damage;
        icp; ics; ics_fln; ics_pt; ics_div; mma; map; hand"""
    ),
)

GSTOP = Edition(
    key="gstop",
    title="GSTOP 2006",
    folders={
        "base": "base_data",
        "dem": "base_data/dem",
        "logos": "base_data/logos",
        "raster": "base_data/raster",
        "imagery": "base_data/raster",
        "vector": "base_data/vector",
        "documents": "documents",
        "data": "incident_data",
        "data_backups": "incident_data/{day}",
        "exports": "incident_data/exports",
        "gps": "incident_data/gps",
        "ir": "incident_data/ir",
        "received": "incident_data/received",
        "modified": "incident_data/modified_base_data",
        "progression": "incident_data/progression",
        "products": "products/{day}",
        "final": "products/final",
        "latest": "products/latest",
        "projects": "projects",
        "project_backups": "projects/{day}",
        "tools": "tools",
    },
    core_folders=listed(
        """base_data/dem; base_data/logos; base_data/raster; base_data/vector; documents; incident_data/gps;
        incident_data/modified_base_data; incident_data/progression; products/final; projects; tools"""
    ),
    layers=(
        Layer("Event_Point", "point", pick(POINT, POINTS), code="ics"),
        Layer("Event_Line", "line", pick(LINE, LINES), code="ics_fln"),
        Layer("Event_Polygon", "polygon", pick(POLYGON, POLYGONS), code="per"),
        *DRAWING_LAYERS,
    ),
    naming=NAMING,
    products=PRODUCTS,
    standard_products=("iap", "brief", "plans", "trans", "prog"),
    uncontrolled="Uncontrolled Fire Edge",
    controlled="Completed Line",
    control_lines=listed(
        "Completed Line; Completed Dozer Line; Completed Hand Line; Road as Completed Line; Completed Plow Line"
    ),
    hot_spot="Hot Spot",
    completed={
        "Proposed Dozer Line": "Completed Dozer Line",
        "Proposed Burnout": "Completed Burnout",
        "Fire Break Planned or Incomplete": "Line Break Completed",
        "Planned Fire Line": "",
        "Planned Secondary Line": "",
    },
    counterparts={
        "FeatureCategory": {
            "Uncontained": "Uncontrolled Fire Edge",
            "Fire Edge": "Uncontrolled Fire Edge",
            "Fire Edge (Field Collection)": "Uncontrolled Fire Edge",
            "Contained": "Completed Line",
            "Contained Line": "Completed Line",
            "Contained Fire Edge": "Completed Line",
            "Controlled Fire Edge": "Completed Line",
            "Uncontained Fire Edge": "Uncontrolled Fire Edge",
            "Completed Road as Line": "Road as Completed Line",
            "Completed Fuel Break": "Line Break Completed",
            "Planned Fuel Break": "Fire Break Planned or Incomplete",
            "Planned Dozer Line": "Proposed Dozer Line",
            "Planned Burnout": "Proposed Burnout",
            "Planned Hand Line": "Planned Fire Line",
            "Proposed Line": "Planned Fire Line",
            "Retardant Drop": "Aerial Retardant Drop",
            "Medical": "First Aid Station",
            "Mobile Retardant Base": "Retardant/Mud Pit",
            # Chapter 5 names some symbols differently from the Event standards.
            "Foam Drop": "Aerial Foam Drop",
            "Water Drop": "Aerial Water Drop",
            "Highlighted Geographic Feature": "Ridge/Geographic Feature",
            "IR Intense Heat Area": "IR Intense Heat",
            "Repeater, Mobile Relay": "Repeater",
        },
        "DeleteThis": {"Yes - No Longer Needed": "Yes", "Yes - Editing Mistake": "Yes"},
        "MapMethod": {"IR Image Interpretation": "Infrared Image"},
    },
    # This edition has no FeatureStatus, so what the status meant must land in its own fields.
    rewrites=(
        ({"FeatureCategory": "Helispot", "FeatureStatus": "Proposed"}, {"FeatureCategory": "Proposed Helispot"}),
        ({"FeatureStatus": "Archive"}, {"IsVisible": "No"}),
        ({"FeatureStatus": "Proposed", "FeatureAccess": "Public"}, {"FeatureAccess": "Cooperators"}),
        ({"FeatureStatus": "In Review", "FeatureAccess": "Public"}, {"FeatureAccess": "Cooperators"}),
    ),
)
