"""The programs and agencies whose files Fireline knows, and where each keeps what.

To add one, add a `Producer` to `PRODUCERS`. The first that fits a table counts, so put it above any looser one.
"""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from ...common.text import as_text
from ...readers.table import Table
from ...standards.categories import DAILY_PERIMETER, EVACUATION, SATELLITE_HEAT
from ...standards.columns import find_column
from ...standards.model import listed

_CHARACTERS_SEARCHED = 2000  # of a description


@dataclass(frozen=True)
class Producer:
    """One source of files. Columns are named in lower case without punctuation.

    Several names with spaces between them mean the first that the table has. Only in `signs` do they mean all.
    """

    name: str  # the ids of its features and the keys of remembered corrections are made from it
    # Sets of columns. A table that has all of any one set is this producer's. Leave the coordinates' columns out, since
    # they are dropped once the rows have been placed.
    signs: tuple[str, ...] = ()
    pattern: str = ""  # so is one that has this in "creator | description | name | file | first row's description"
    fields: Mapping[str, str] = field(default_factory=dict)  # the column of a standard field
    day: str = ""  # the columns with the date, or the date and time, the best first
    clock: str = ""  # the column with the time of day
    is_utc: bool = False  # for times that name no zone
    # The column that stays the same when a feature is sent again. A plain number or a single character there is passed
    # over, since it may only count the rows.
    identity: str = ""
    symbol: str = ""  # the column that hints at the category
    symbols: Mapping[str, str] = field(default_factory=dict)  # the categories that its values mean, with | between
    usual_categories: Mapping[str, str] = field(default_factory=dict)  # by kind of shape, where nothing else tells
    category: str = ""  # of every row
    bookkeeping_column: str = ""
    bookkeeping_values: tuple[str, ...] = ()  # in that column, they mark the rows that are no features
    method: str = ""  # the MapMethod of rows that state none
    is_infrared: bool = False
    is_a_tool: bool = False  # its files may hold anything, so corrections are remembered for each kind of file

    def fits(self, table: Table) -> bool:
        """Says whether the table looks like one of this producer's."""
        for sign in self.signs:
            if all(find_column(table.columns, name) for name in sign.split()):
                return True
        if not self.pattern:
            return False
        descriptions = self.column(table, "description")
        of_first_row = as_text(descriptions[0])[:_CHARACTERS_SEARCHED] if descriptions else ""
        texts = (table.creator, table.description[:_CHARACTERS_SEARCHED], table.name, table.file, of_first_row)
        return bool(re.search(self.pattern, " | ".join(texts), re.IGNORECASE))

    def column(self, table: Table, names: str) -> list[object] | None:
        """Returns the values of the first of these columns that the table has."""
        column = find_column(table.columns, names)
        return table.columns[column] if column else None

    def is_bookkeeping(self, table: Table, index: int) -> bool:
        """Says whether the row is a folder or a setting, and no feature."""
        values = self.column(table, self.bookkeeping_column)
        return values is not None and as_text(values[index]).lower() in self.bookkeeping_values


def _meanings(text: str) -> dict[str, str]:
    """Reads `symbol = Category; symbol = Category`."""
    meanings = {}
    for item in listed(text):
        symbol, _, category = item.partition(" = ")
        meanings[symbol] = category
    return meanings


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
ZONE_IDS = "zoneid evaczoneid evacareaname zonenumber zonenum zone"

PRODUCERS = (
    Producer(
        "NASA FIRMS, from ArcGIS Online",
        signs=("esritimeutc frp",),
        day="esritimeutc",
        is_utc=True,
        category=SATELLITE_HEAT,
    ),
    Producer(
        "NASA FIRMS",
        signs=("acqdate acqtime satellite", "acqdate acqtime frp"),
        pattern=r"(?s)\A(?=.*\b(firms|modis|viirs))(?=.*(date acquired|detection time))",
        day="acqdate",
        clock="acqtime",
        is_utc=True,
        category=SATELLITE_HEAT,
    ),
    Producer("FIRIS", signs=("mission type source",), is_infrared=True),
    Producer("WFIGS perimeters", signs=("polyincidentname", "polyincide")),
    Producer("WFIGS incidents", signs=("irwinid firediscoverydatetime",), usual_categories={"point": "Fire Location"}),
    Producer(
        "FIMT",
        signs=("captdate capttime", "fltype", "fptype"),
        fields={"FeatureCategory": "fltype fptype", "LocalIncidentID": "firenumber"},
        day="captdate",
        clock="capttime",
        usual_categories={"polygon": DAILY_PERIMETER},
    ),
    Producer(
        "Evacuation zones, as California lists them",
        signs=("zoneid status", "zoneid zonestatus"),
        fields={"Label": "zonename"},
        day="statewidelastupdated lastupdated",
        identity=ZONE_IDS,
        usual_categories={"polygon": EVACUATION},
    ),
    Producer(
        "Evacuation zones, by level",
        signs=("fireevacuationlevel", "fireevacu", "evacuationlevel", "evaclevel", "evacuationstatus", "evacstatus"),
        fields={"Label": "zonename areaname", "DateCurrent": "lastediteddate"},
        identity=ZONE_IDS,
        usual_categories={"polygon": EVACUATION},
    ),
    Producer(
        "CalTopo",
        signs=("class title",),
        pattern=r"caltopo|sartopo",
        fields={"Label": "title"},
        day="lastfix updated",
        identity="id",
        symbol="markersymbol",
        symbols=_CALTOPO_SYMBOLS,
        bookkeeping_column="class",
        bookkeeping_values=("folder", "configuredlayer", "operationalperiod", "customlayer"),
        is_a_tool=True,
    ),
    Producer(
        "Avenza Maps",
        signs=("title datecreated", "pdfmapsphotos"),
        pattern=r"avenza|pdf ?maps",
        fields={"Label": "title"},
        day="datecreated",
        method="Phone/Tablet",
        is_a_tool=True,
    ),
    Producer(
        "ATAK",
        signs=("cottype callsign",),
        fields={"Label": "callsign", "DateCurrent": "sent"},
        day="produced sent",
        is_utc=True,
        identity="uid",
        symbol="icon",
        symbols=_ATAK_ICONS,
        method="Phone/Tablet",
        is_a_tool=True,
    ),
    Producer(
        "Field Maps",
        signs=("esrignssreceiver", "esrignssfixdatetime", "esrignssr", "globalid creationdate creator"),
        fields={"CreateName": "creator", "EditName": "editor", "CreateDate": "creationdate"},
        day="esrignssfixdatetime",
        is_utc=True,
        is_a_tool=True,
    ),
    Producer(
        "Garmin",
        pattern=r"^[^|]*(garmin|basecamp|etrex|gpsmap|oregon \d|montana \d|rino|inreach|mapsource)",
        symbol="sym",
        symbols={"heliport": "Helispot", "airport": "Airstrip or Airport"},
        is_a_tool=True,
    ),
    Producer("NIROPS", pattern=r"nirops|image acquisition|\d{8}_[^|/]*_IR(?![a-z])", is_infrared=True),
    Producer(
        "Contract infrared",
        signs=("dateflown", "flightdate", "production timeutc"),
        pattern=r"\d{8}_c?\d{4}_[^|]*(aircraft|heat_?perim)",
    ),
)
UNRECOGNISED = Producer("", is_a_tool=True)


def recognise(table: Table) -> Producer:
    """Returns the table's producer, or one without a name."""
    return next((producer for producer in PRODUCERS if producer.fits(table)), UNRECOGNISED)
