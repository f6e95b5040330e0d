"""The programs and agencies whose files Fireline knows, and where each keeps what. The first row that fits counts."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from ...common.text import as_text
from ...readers.table import Table
from ...standards.categories import DAILY_PERIMETER, EVACUATION, SATELLITE_HEAT
from ...standards.columns import find_column
from ...standards.model import listed


@dataclass(frozen=True)
class Producer:
    """Columns are named in lower case without punctuation, with spaces between alternatives."""

    name: str
    signs: tuple[str, ...] = ()  # sets of columns, any one of which marks its files…
    says: str = ""  # …as does this pattern in the file's creator, name or first descriptions
    fields: Mapping[str, str] = field(default_factory=dict)  # standard field -> its column
    day: str = ""
    clock: str = ""
    is_utc: bool = False  # for times that name no zone
    identity: str = ""  # the column that stays the same when a feature is sent again
    symbol: str = ""  # the column that hints at the category
    symbols: Mapping[str, str] = field(default_factory=dict)  # …and what its values mean
    usual: Mapping[str, str] = field(
        default_factory=dict
    )  # kind of shape -> the category that nothing else contradicts
    always: str = ""  # the category of every row
    bookkeeping: tuple[str, str] = ("", "")  # a column, and its values for rows that are no features
    method: str = ""
    is_infrared: bool = False
    is_a_tool: bool = False  # its files may hold anything

    def fits(self, table: Table) -> bool:
        if any(all(find_column(table.columns, name) for name in sign.split()) for sign in self.signs):
            return True
        first = as_text(next(iter(self.column(table, "description") or ()), None))
        about = " | ".join((table.creator, table.description[:2000], table.name, table.file, first[:2000]))
        return bool(self.says and re.search(self.says, about, re.I))

    def column(self, table: Table, names: str) -> list[object] | None:
        found = find_column(table.columns, names)
        return table.columns[found] if found else None

    def is_bookkeeping(self, table: Table, index: int) -> bool:
        values = self.column(table, self.bookkeeping[0])
        return values is not None and as_text(values[index]).lower() in self.bookkeeping[1].split()


def _meanings(text: str) -> dict[str, str]:
    return {key: meaning for key, _, meaning in (item.partition(" = ") for item in listed(text))}


_CALTOPO_SYMBOLS = _meanings(
    """cp = Incident Command Post; heatsource = Fire Origin; fire-hotspot = Hot Spot; spot = Spot Fire;
    safetyzone = Safety Zone; safety-hazard = Hazard; assignment-division = Division Break;
    assignment-branch = Branch Break; assignment-zone = Zone Break; airops-hazard = Aerial Hazard;
    airops-airport = Airstrip or Airport; airops-checkpoint = Aviation Check Point; airops-dip = Dip Site;
    airops-helibase = Helibase; airops-mrb = Mobile Retardant Base; airops-sling = Sling Site;
    airops-unimproved = Unimproved Landing Area; logs-camp = Camp; logs-closure = Closure;
    logs-droppoint = Drop Point; logs-medical = Medical; logs-staging = Staging Area; coms-repeater = Repeater;
    coms-wifi = Internet Access; coms-wx = Mobile Weather Unit; ops-lookout = Lookout;
    water-watersource = Water Source; water-source = Water Source; water-tank = Water Tank;
    water-restrictedwatersource = Restricted Water Source; reference-bridge = Bridge; reference-gate = Gate;
    reference-firestation = Fire Station; reference-landmark = Landmark; reference-valueatrisk = Value at Risk;
    reference-hardclosure = Closure; reference-softclosure = Closure; repair-cleanup = Clean Up Area;
    repair-culvert = Culvert; repair-dozerpush = Dozer Push; repair-fencecut = Fence - Cut/Damaged;
    repair-hazardtree = Hazard Tree; repair-landinglogdeck = Landing or Log Deck; repair-repairpoint = Repair Point;
    repair-resourcelocation = Resource Location; repair-roadrepair = Road Repair;
    repair-rtdinavoid = Retardant in Avoidance Area; repair-streamcrossing = Stream Crossing;
    repair-structwrap = Structure Wrap; repair-waterdev = Draft Site"""
)
# Its other wildfire icons are called as their categories are.
_ATAK_ICONS = _meanings(
    """hot spot or spot fire = Hot Spot; unimproved landing zone = Unimproved Landing Area;
    fence cut or damaged = Fence - Cut/Damaged; water development for draft site = Draft Site|Water Source;
    retardant avoidance area = Retardant in Avoidance Area"""
)
_SATELLITE: dict[str, Any] = {"always": SATELLITE_HEAT, "is_utc": True}
_PHONE: dict[str, Any] = {"method": "Phone/Tablet", "is_a_tool": True}
ZONE_IDS = "zoneid evaczoneid evacareaname zonenumber zonenum zone"

# fmt: off
PRODUCERS = (
    Producer("NASA FIRMS, from ArcGIS Online", ("esritimeutc frp",), day="esritimeutc", **_SATELLITE),
    Producer("NASA FIRMS", ("acqdate acqtime satellite", "acqdate acqtime frp"),
             r"(?s)\A(?=.*\b(firms|modis|viirs))(?=.*(date acquired|detection time))",
             day="acqdate", clock="acqtime", **_SATELLITE),
    Producer("FIRIS", ("mission type source",), is_infrared=True),
    Producer("WFIGS perimeters", ("polyincidentname", "polyincide")),
    Producer("WFIGS incidents", ("irwinid firediscoverydatetime",), usual={"point": "Fire Location"}),
    Producer("FIMT", ("captdate capttime", "fltype", "fptype"),
             fields={"FeatureCategory": "fltype fptype", "LocalIncidentID": "firenumber"},
             day="captdate", clock="capttime", usual={"polygon": DAILY_PERIMETER}),
    Producer("Evacuation zones, as California lists them", ("zoneid status", "zoneid zonestatus"),
             fields={"Label": "zonename"}, day="statewidelastupdated lastupdated", identity=ZONE_IDS,
             usual={"polygon": EVACUATION}),
    Producer("Evacuation zones, by level",
             ("fireevacuationlevel", "fireevacu", "evacuationlevel", "evaclevel", "evacuationstatus", "evacstatus"),
             fields={"Label": "zonename areaname", "DateCurrent": "lastediteddate"}, identity=ZONE_IDS,
             usual={"polygon": EVACUATION}),
    Producer("CalTopo", ("class title",), r"caltopo|sartopo", fields={"Label": "title"}, day="lastfix updated",
             identity="id", symbol="markersymbol", symbols=_CALTOPO_SYMBOLS,
             bookkeeping=("class", "folder configuredlayer operationalperiod customlayer"), is_a_tool=True),
    Producer("Avenza Maps", ("title datecreated", "pdfmapsphotos"), r"avenza|pdf ?maps", fields={"Label": "title"},
             day="datecreated", **_PHONE),
    Producer("ATAK", ("cottype callsign",), fields={"Label": "callsign", "DateCurrent": "sent"}, day="produced sent",
             is_utc=True, identity="uid", symbol="icon", symbols=_ATAK_ICONS, **_PHONE),
    Producer("Field Maps", ("esrignssreceiver", "esrignssfixdatetime", "esrignssr", "globalid creationdate creator"),
             day="esrignssfixdatetime", is_utc=True, is_a_tool=True,
             fields={"CreateName": "creator", "EditName": "editor", "CreateDate": "creationdate"}),
    Producer("Garmin", (), r"^[^|]*(garmin|basecamp|etrex|gpsmap|oregon \d|montana \d|rino|inreach|mapsource)",
             symbol="sym", symbols={"heliport": "Helispot", "airport": "Airstrip or Airport"}, is_a_tool=True),
    Producer("NIROPS", (), r"nirops|image acquisition|\d{8}_[^|/]*_IR(?![a-z])", is_infrared=True),
    Producer("Contract infrared", ("dateflown", "flightdate", "production timeutc"),
             r"\d{8}_c?\d{4}_[^|]*(aircraft|heat_?perim)"),
)
# fmt: on
NOBODY = Producer("", is_a_tool=True)


def recognise(table: Table) -> Producer:
    return next((producer for producer in PRODUCERS if producer.fits(table)), NOBODY)
