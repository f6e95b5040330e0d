"""The known producers of base data. Adding one is a row and a test."""

from __future__ import annotations

from typing import Callable, NamedTuple

from . import land, openstreetmap, water, ways
from .reading import Reading, Values

OSM_CREDIT = "© OpenStreetMap contributors"
# Where two sources have one road, the more trusted says what it is. The user's own layer comes first.
OWN = 4
AGENCY = 3
VOLUNTEERS = 2
NATIONAL = 1


class Schema(NamedTuple):
    """How to know one producer's layer, by its kind of shape and its columns, and how to read its rows."""

    title: str
    credit: str
    geometries: str
    columns: tuple[str, ...]  # each item lists names with spaces between, of which the layer has at least one
    read: Callable[[Values], Reading | None]  # None for a row that no map should show
    trust: int = AGENCY

    def fits(self, row: Values) -> bool:
        return row.geometry in self.geometries and all(map(row.has, self.columns))


_ANY = "point line polygon"
_FOREST = "USDA Forest Service"
_PARKS = "National Park Service"
_BLM = "Bureau of Land Management"
_CENSUS = "U.S. Census Bureau"
_NHD_COLUMNS = "reachcode gnis_name permanent_identifier comid visibilityfilter"
OPENSTREETMAP = Schema("OpenStreetMap", OSM_CREDIT, _ANY, (), openstreetmap.read, VOLUNTEERS)

# fmt: off
SCHEMAS = (
    Schema("USGS roads", "USGS", "line", ("tnmfrc",), ways.usgs_road, NATIONAL),
    Schema("USGS trails", "USGS", "line", ("trailtype trailnumber", "maplabel routetype trailsurface"), ways.trail,
           NATIONAL),
    Schema("Forest Service trails", _FOREST, "line", ("trail_no", "trail_class trail_type trail_name"), ways.trail),
    Schema("Forest Service roads", _FOREST, "line", ("oper_maint_level operationalmaintlevel opermaintlevel",),
           ways.forest_road),
    Schema("Park Service roads", _PARKS, "line", ("rdclass", "rdname rdsurface"), ways.park_road),
    Schema("Park Service trails", _PARKS, "line", ("trlname",), ways.trail),
    Schema("BLM routes", _BLM, "line", ("route_prmry_nm obsrve_route_use_class obsrve_srfce_type",), ways.blm_route),
    Schema("Census TIGER", _CENSUS, "line", ("mtfcc",), ways.census_line, NATIONAL),
    Schema("Census TIGER", _CENSUS, "polygon", ("mtfcc",), land.census_area, NATIONAL),
    Schema("USGS structures", "USGS", "point", ("fcode", "islandmark pointlocationtype"), land.facility),
    Schema("USGS airports", "USGS", "point", ("faa_airport_code",), land.airport),
    Schema("USGS GNIS", "USGS", "point", ("gaz_featureclass", "gaz_name"), land.gnis_place, NATIONAL),
    Schema("USGS GNIS", "USGS", "point", ("feature_class", "feature_name"), land.gnis, NATIONAL),
    Schema("USGS NHD", "USGS", _ANY, ("fcode ftype", _NHD_COLUMNS), water.nhd),
    Schema("USGS 3DHP", "USGS", _ANY, ("featuretypelabel",), water.hydrography_3d, NATIONAL),
    Schema("PAD-US", "USGS Gap Analysis Project (PAD-US)", "polygon", ("mang_name", "featclass category des_tp"),
           land.protected_area),
    Schema("NIFC jurisdictional units", "NIFC", "polygon",
           ("jurisdictionalcategory jurisdictionalunitname landownercategory",), land.jurisdiction),
    Schema("BLM surface management", _BLM, "polygon", ("admin_agency_code",), land.surface_manager),
    Schema("Park Service boundaries", _PARKS, "polygon", ("unit_code", "unit_name", "parkname"), land.park),
    Schema("Forest Service wilderness", _FOREST, "polygon", ("wildernessname",), land.wilderness),
    Schema("BLM land survey", _BLM, "polygon", ("frstdivno frstdivlab twnshplab",), land.survey),
    Schema("CAL FIRE damage inspections", "CAL FIRE", "point", ("damage", "structuretype"), land.inspection),
    Schema("USA Structures", "FEMA and Oak Ridge National Laboratory", "point polygon", ("build_id occ_cls",),
           land.footprint),
    Schema("HIFLD transmission lines", "HIFLD", "line", ("volt_class",), land.power_line),
    Schema("HIFLD substations", "HIFLD", "point", ("max_volt",), land.substation),
    Schema("HIFLD cell towers", "HIFLD", "point", ("structype", "allstruc"), land.cell_tower),
    Schema("FAA obstacles", "FAA", "point", ("type_code", "agl"), land.faa_obstacle),
    Schema("FAA airports", "FAA", "point", ("ident", "type_code"), land.airport),
    Schema("FAA flight restrictions", "FAA", "polygon", ("notam_key",), land.flight_restriction),
    Schema("NIFC fire history", "NIFC", "polygon", ("fire_year_int fire_year", "incident"), land.past_fire),
    Schema("MTBS", "MTBS", "polygon", ("incid_name", "ig_date ig_year"), land.past_fire),
    Schema("CAL FIRE fire history", "CAL FIRE", "polygon", ("fire_name", "alarm_date"), land.past_fire),
)
# fmt: on


def schema_of(row: Values) -> Schema | None:
    """Returns the first producer whose columns the layer has."""
    for schema in SCHEMAS:
        if schema.fits(row):
            return schema
    return OPENSTREETMAP if openstreetmap.fits(row) else None
