"""Coordinates as they are typed, spoken over the radio and printed for pilots."""

from __future__ import annotations

import math
import re
from string import ascii_uppercase
from typing import NamedTuple

ACRE = 4046.8564224  # square metres
MILE = 1609.344  # metres, as are the next two
CHAIN = MILE / 80
FOOT = 0.3048
NEAR_KM = 300  # how near the incident a position must be for its sign or its order to be mended
_EARTH_DIAMETER_KM = 12742
_METRES_A_DEGREE = 110_700  # of latitude, roughly
_LONGEST_PAIR = 200  # characters

_NUMBER = r"(?:\d+(?:\.\d*)?|\.\d+)"
_COMMAS_IN_THOUSANDS = re.compile(r"[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?")  # 1,234.5
_POINTS_IN_THOUSANDS = re.compile(r"[-+]?\d{1,3}(\.\d{3})+,\d*|[-+]?\d{1,3}(\.\d{3}){2,}")  # 1.234,5 or 1.234.567
_DECIMAL = re.compile(rf"[-+]?{_NUMBER}([eE][-+]?\d\d?)?")  # -12.5 or 1e5
_SCIENTIFIC = re.compile(rf"[-+]?{_NUMBER}[eE][-+]\d\d")  # a spreadsheet's 3.64E+01

# What `_normalised` rewrites or removes.
_WORDS = {"NORTH": "N", "SOUTH": "S", "EAST": "E", "WEST": "W", "MINUS": "-", "NEGATIVE": "-"}
_LETTERED_UNITS = re.compile(r"(?<=\d)d ?([\d.,]+)m(?: ?([\d.,]+)s)?")  # 36d23m20s
_UNIT_WORDS = re.compile(r"LAT(?:ITUDE)?|LON(?:G(?:ITUDE)?)?|DEG(?:REES?)?|MIN(?:UTES?)?|SEC(?:ONDS?)?")
_UNIT_MARKS = re.compile(r"""[°˚*:=()'"′″’‘”“`´]|(?<=\d)D|(?<=\d)-(?=\d)""")  # also those of 36D and 36-23-20

# A hemisphere, a sign, degrees, minutes, seconds and a hemisphere, of which only degrees are needed: N 36 23.389.
_ANGLE = re.compile(rf"([NSEW])? ?([-+])? ?({_NUMBER})(?: ({_NUMBER}))?(?: ({_NUMBER}))? ?([NSEW])?")
_ONE_NUMBER_AND_HEMISPHERE = re.compile(r"[NSEW] ?[\d.]+|[\d.]+ ?[NSEW]")  # 3623.389N
# Degrees, minutes and perhaps seconds without a gap, as pilots and receivers write them: 3623.389N, 1215220W.
_PACKED = re.compile(r"(?<![\d.])(\d{2,3})([0-5]\d)([0-5]\d)?(\.\d+)?(?![\d.])")
# What may stand for the comma between two angles: 36.4 BY 121.9, 36.4 X -121.9, 36.4/-121.9.
_PAIR_SEPARATOR = re.compile(r" BY |(?<![A-Z\d])X |(?<=[\dNS]) ?[X×](?= ?[-W]?\d{1,3}\b)|[;/]")
# Where the first angle may end: at a comma or a space, beside a hemisphere, or before a minus.
_POSSIBLE_CUT = re.compile(r" ?, ?| |(?<=[NSEW])|(?=[NSEW-])")
# A zone, perhaps its band, an easting and a northing: UTM 10S 601234E 4027890N.
_UTM = re.compile(
    r"(?:UTM ?)?(?:Z(?:ONE)? ?)?(\d\d?) ?([C-X])?[ ,]+(?:E ?)?(\d{6,7}(?:\.\d+)?) ?M? ?E?[ ,]+"
    r"(?:N ?)?(\d{6,7}(?:\.\d+)?) ?M? ?N?"
)

# A zone, a band, the column and row of a 100 km square, and the digits within it: 11SKB12345678.
_GRID = re.compile(r"(?:USNG|MGRS)?:?(\d\d?)([N-X])([A-HJ-NP-Z])([A-HJ-NP-V])((?:\d\d){2,5})")
_COLUMN_LETTERS = [letter for letter in ascii_uppercase if letter not in "IO"]
_ROW_LETTERS = _COLUMN_LETTERS[:20]  # A to V
_BANDS = _COLUMN_LETTERS[2:22]  # C to X, from 80° south
_NORTHERN_BANDS = _BANDS[10:]  # N to X
_BAND_DEGREES = 8
_LAST_BAND_DEGREES = 12
_SQUARE_SIDE = 100_000  # of a lettered square, in metres
_COLUMNS_IN_A_ZONE = 8
_UTM_ZONES = range(1, 61)
_ALEUTIAN_EPSG = {59: 3372, 60: 3373}  # NAD83's zones west of the date line


class Angle(NamedTuple):
    """A latitude or a longitude, with what its spelling says about it."""

    degrees: float
    axis: str  # "lat" or "lon" where a hemisphere letter says so
    signed: bool  # whether a sign or a letter fixes the hemisphere
    step: float  # the value of the last digit, in degrees


class Utm(NamedTuple):
    """A position in a UTM zone, in metres."""

    zone: int
    easting: float
    northing: float
    square: float = 0  # the side of the square that a grid reference names, in metres


def format_ddm(degrees: float) -> str:
    """Writes degrees and decimal minutes in the Event standard's form, `-105 25.5656`."""
    if abs(degrees) > 180:
        degrees = (degrees + 180) % 360 - 180
    # Rounding to ten-thousandths of a minute first keeps the minutes below 60.
    whole, rest = divmod(round(abs(degrees) * 600000), 600000)
    sign = "-" if degrees < 0 else ""
    return f"{sign}{whole} {rest / 10000:07.4f}"


def format_spoken(degrees: float, axis: str) -> str:
    """Writes a "lat" or a "lon" for tables that are read aloud, as `105° 25.566' W`."""
    degrees = (degrees + 180) % 360 - 180
    whole, rest = divmod(round(abs(degrees) * 60000), 60000)
    positive, negative = ("N", "S") if axis == "lat" else ("E", "W")
    hemisphere = negative if degrees < 0 else positive
    return f"{whole}° {rest / 1000:06.3f}' {hemisphere}"


def parse_number(value: object) -> float | None:
    """Reads a number with a decimal point or comma, and perhaps thousands marks."""
    if isinstance(value, (int, float)):
        return float(value) if math.isfinite(value) else None
    text = re.sub(r"[\s'’]", "", str(value)).replace("−", "-")
    if _COMMAS_IN_THOUSANDS.fullmatch(text):
        text = text.replace(",", "")
    elif _POINTS_IN_THOUSANDS.fullmatch(text):
        text = text.replace(".", "")
    text = text.replace(",", ".")
    return float(text) if _DECIMAL.fullmatch(text) else None


def _normalised(text: str) -> str:
    """Reduces typed or spoken coordinates to numbers, signs and hemisphere letters, with single spaces."""
    text = _LETTERED_UNITS.sub(lambda match: f" {match[1]} {match[2] or ''} ", text)
    text = text.replace("º", "°").replace("．", ".").replace("－", "-").upper()
    text = re.sub(r"[−–—]", "-", text)
    text = re.sub("|".join(_WORDS), lambda match: _WORDS[match[0]], text)
    text = re.sub(r" ?(?:POINT|DECIMAL) ?", ".", text)
    text = _UNIT_WORDS.sub(" ", text)
    text = _UNIT_MARKS.sub(" ", text)
    return " ".join(text.split())


def _unpacked(text: str) -> str:
    """Turns `3623.389` into `36 23.389`."""

    def with_spaces(match: re.Match[str]) -> str:
        *parts, fraction = match.groups("")
        return " ".join(part for part in parts if part) + fraction

    return _PACKED.sub(with_spaces, text)


def packed_pair(lat: str, lon: str) -> tuple[Angle, Angle] | None:
    """Reads a pair such as 3623.389 and 12152.327 as degrees and minutes. No UTM coordinate is as short."""
    if not all(re.fullmatch(r"-?\d{4,5}\.\d+", text) for text in (lat, lon)):
        return None
    first = parse_angle(_unpacked(lat))
    second = parse_angle(_unpacked(lon))
    return (first, second) if first and second else None


def _first_column(zone: int) -> int:
    """Returns the index of a zone's first column letter. Three zones in a row share the alphabet."""
    return (zone - 1) % 3 * _COLUMNS_IN_A_ZONE


def _first_row(zone: int) -> int:
    """Returns the index of the row letter at the equator: A in odd zones, and F in even ones."""
    return 0 if zone % 2 else 5


def parse_grid(text: str) -> Utm | None:
    """Returns the middle of the square that a USNG or MGRS reference names, north of the equator."""
    match = _GRID.fullmatch(re.sub(r"[\s\-]", "", text.upper()))
    if match is None:
        return None
    zone_digits, band, column_letter, row_letter, digits = match.groups()
    zone = int(zone_digits)
    # An easting and a northing that are typed apart must be of one length.
    typed_lengths = {len(number) for number in re.findall(r"\d+", text)[1:]}
    if band not in _NORTHERN_BANDS or zone not in _UTM_ZONES or len(typed_lengths) > 1:
        return None
    column = _COLUMN_LETTERS.index(column_letter) - _first_column(zone) + 1
    if not 1 <= column <= _COLUMNS_IN_A_ZONE:
        return None
    row = (_ROW_LETTERS.index(row_letter) - _first_row(zone)) % len(_ROW_LETTERS)
    precision = len(digits) // 2
    square = 10.0 ** (5 - precision)
    easting = column * _SQUARE_SIDE + square * (int(digits[:precision]) + 0.5)
    northing = _northing_in_band(row * _SQUARE_SIDE + square * (int(digits[precision:]) + 0.5), band)
    return None if northing is None else Utm(zone, easting, northing, square)


def _northing_in_band(northing: float, band: str) -> float | None:
    """Finds the true northing. The row's letter comes round every 2,000 km, and the band says which time."""
    south = _NORTHERN_BANDS.index(band) * _BAND_DEGREES * _METRES_A_DEGREE - 50_000
    northing = south + (northing - south) % 2_000_000
    degrees = _LAST_BAND_DEGREES if band == "X" else _BAND_DEGREES
    return northing if northing - south < degrees * _METRES_A_DEGREE + 150_000 else None


def grid_square(zone: int, latitude: float, easting: float, northing: float) -> str:
    """Names the USNG zone, band and 100 km square of a place, such as 11S KB."""
    band = min(max(int((latitude + 80) // _BAND_DEGREES), 0), len(_BANDS) - 1)
    column = (_first_column(zone) + int(easting // _SQUARE_SIDE) - 1) % len(_COLUMN_LETTERS)
    row = (_first_row(zone) + int(northing // _SQUARE_SIDE)) % len(_ROW_LETTERS)
    return f"{zone}{_BANDS[band]} {_COLUMN_LETTERS[column]}{_ROW_LETTERS[row]}"


def parse_angle(value: object) -> Angle | None:
    """Reads decimal degrees, degrees and minutes, or degrees, minutes and seconds, with any marks."""
    if isinstance(value, (int, float)):
        return Angle(float(value), axis="", signed=value < 0, step=1e-7) if abs(value) <= 180 else None
    if _SCIENTIFIC.fullmatch(str(value)):
        return parse_angle(float(str(value)))
    text = _normalised(str(value)).replace(",", ".")
    if _ONE_NUMBER_AND_HEMISPHERE.fullmatch(text):
        text = _unpacked(text)
    match = _ANGLE.fullmatch(text)
    if match is None:
        return None
    letter_before, sign, *numbers, letter_after = match.groups("")
    if letter_before and letter_after:
        return None
    return _angle_of([number for number in numbers if number], sign, letter_before or letter_after)


def _angle_of(parts: list[str], sign: str, hemisphere: str) -> Angle | None:
    """Adds up degrees, minutes and seconds. Returns None if they are out of range or at odds with one another."""
    if any("." in part for part in parts[:-1]) or any(float(part) > 60 for part in parts[1:]):
        return None
    degrees = sum(float(part) / 60**i for i, part in enumerate(parts))
    axis = {"N": "lat", "S": "lat", "E": "lon", "W": "lon"}.get(hemisphere, "")
    limit = 90 if axis == "lat" else 180
    if degrees > limit or (sign == "-" and hemisphere in ("N", "E")):
        return None
    if sign == "-" or hemisphere in ("S", "W"):
        degrees = -degrees
    _, _, decimals = parts[-1].partition(".")
    step = 10 ** -len(decimals) / 60 ** (len(parts) - 1)
    return Angle(degrees, axis, signed=bool(sign or hemisphere), step=step)


def parse_pair(text: str) -> tuple[Angle, Angle] | Utm | None:
    """Reads two angles in one piece of text, a UTM zone, easting and northing, or a grid reference."""
    text = text[:_LONGEST_PAIR]
    grid = parse_grid(text)
    if grid:
        return grid
    text = _PAIR_SEPARATOR.sub(" , ", _normalised(text))
    utm = _UTM.fullmatch(text)
    if utm is None:
        return _two_angles(text)
    zone, _, easting, northing = utm.groups()
    return Utm(int(zone), float(easting), float(northing)) if int(zone) in _UTM_ZONES else None


def _two_angles(text: str) -> tuple[Angle, Angle] | None:
    """Tries every cut, and takes the one whose halves are most alike: both are normally written the same way."""
    by_imbalance: dict[int, tuple[Angle, Angle]] = {}
    for cut in _POSSIBLE_CUT.finditer(text):
        before = text[: cut.start()]
        after = text[cut.end() :]
        first = parse_angle(before)
        second = parse_angle(after)
        if first and second and bool(first.axis) == bool(second.axis):
            imbalance = abs(_count_numbers(before) - _count_numbers(after))
            by_imbalance.setdefault(imbalance, (first, second))
    return by_imbalance[min(by_imbalance)] if by_imbalance else None


def _count_numbers(text: str) -> int:
    return len(re.findall(r"\d+(?:[.,]\d+)?", text))


def kilometres(lon: float, lat: float, other: tuple[float, float]) -> float:
    """Returns the rough great-circle distance to another longitude and latitude, for judging near and far."""
    here = math.radians(lat)
    there = math.radians(other[1])
    east_west = math.cos(here) * math.cos(there) * math.sin(math.radians(lon - other[0]) / 2) ** 2
    north_south = math.sin((here - there) / 2) ** 2
    return _EARTH_DIAMETER_KM * math.asin(min(1.0, math.sqrt(abs(north_south + east_west))))


def resolve_position(lat: Angle, lon: Angle, near: tuple[float, float] | None) -> tuple[float, float, str] | None:
    """Returns longitude, latitude, and what had to be mended: "", "sign", "swapped" or "swapped sign".

    Returns None where the position is in doubt. Mending needs the incident's location, `near`.
    """
    if lat.axis == "lon" or lon.axis == "lat":
        lat, lon = lon, lat
    if lat.axis == "lon" or lon.axis == "lat":
        return None
    if near:
        for x, y, mended in _readings(lat, lon):
            if abs(y) <= 90 and kilometres(x, y, near) <= NEAR_KM:
                return x, y, mended
    # As written, it may still be a distant place, which validation reports.
    is_hemisphere_clear = lon.signed or (lon.degrees > 172 and not near)  # the Aleutians reach 172° east
    if -20 < lat.degrees <= 90 and is_hemisphere_clear:
        return lon.degrees, lat.degrees, ""
    return None


def _readings(lat: Angle, lon: Angle) -> list[tuple[float, float, str]]:
    """Lists the positions that the two angles may mean, likeliest first, each with the mending that it takes."""
    readings = [(lon.degrees, lat.degrees, "")]
    if not lon.signed:
        readings.append((-lon.degrees, lat.degrees, "sign"))
    if not lat.axis and not lon.axis:
        readings.append((lat.degrees, lon.degrees, "swapped"))
        if not lat.signed:
            readings.append((-lat.degrees, lon.degrees, "swapped sign"))
    return readings


def utm_zone(lon: float) -> int:
    return int((lon + 180) % 360 // 6) + 1


def utm_epsg(zone: int, south: bool = False) -> int:
    """Returns the zone's EPSG code: in NAD83 where that is defined, and in WGS 84 elsewhere."""
    if south:
        return 32700 + zone
    if zone <= 23:
        return 26900 + zone
    return _ALEUTIAN_EPSG.get(zone, 32600 + zone)


def in_miles(kilometres: float) -> str:
    """Writes a rough distance for a message. Crews think in miles."""
    miles = kilometres * 1000 / MILE
    return f"{miles:,.0f}" if miles >= 10 else f"{miles:.1f}"
