"""KML. What GDAL would misread, such as tracks and bare rings, is first rewritten as plain placemarks."""

from __future__ import annotations

import html
import re
from pathlib import Path

from ..common.text import as_text, tr
from .markup import clean_xml, coordinate, read_copy
from .table import Table

PHOTOS = "Photos"  # the column that lists the pictures in a row's description

_DISPLAY_COLUMNS = ("altitudeMode", "tessellate", "extrude", "visibility", "drawOrder", "icon", "snippet")
_AVENZA_PHOTOS = "pdfmaps_photos"
_NO_FIX = "0,0"
_MOST_LINKS_LISTED = 3

_KML_PREFIX = re.compile(r"(</?)kml:")  # the start of <kml:Placemark>
_PLACEMARK = re.compile(r"<Placemark\b[^<>]*?(?:/>|>.*?</Placemark>)", re.S)
_DESCRIPTION = re.compile(r"<description>(.*?)</description>", re.S)
_LINK = re.compile(r"<href>([^<>]+)</href>")
_TRACK = re.compile(r"<(?:gx:)?Track\b[^<>]*?(?:/>|>(.*?)</(?:gx:)?Track>)", re.S)  # <gx:Track>…</gx:Track>
_MULTI_TRACK = re.compile(r"(</?)(?:gx:)?MultiTrack\b")  # the start of <gx:MultiTrack> or of its end tag
_TRACK_FIX = re.compile(r"<(?:gx:)?coord\s*(?:/>|>([^<>]*)<)")  # <gx:coord>-121.8 36.3 0<
_TRACK_TIME = re.compile(r"<when>([^<>]+)</when>")
_PLACEMARK_TIME = re.compile("<TimeS(tamp|pan)")
# A polygon's boundary, in the group, or else a <LinearRing> that stands in none.
_RING = re.compile(r"(BoundaryIs>.*?</\w+BoundaryIs>)|<LinearRing\b.*?</LinearRing>", re.S)
_COORDINATES = re.compile(r"<coordinates\s*(?:/>|>([^<>]*)</coordinates>)")
_NUMBER = r"-?\d{1,8}(?:\.\d+)?"
_SOUND_POSITION = re.compile(rf"{_NUMBER},{_NUMBER}(?:,{_NUMBER})?")  # -121.8,36.3 or -121.8,36.3,0
# A number with only a comma and a space before the next: the "-121.8, " of "-121.8, -121.9,36.3". Both are groups.
_HALF_POSITION = re.compile(rf"(?<![^\s])({_NUMBER}), +(?=({_NUMBER}),)")
# The HTML that descriptions hold: <br/>, </div>, <font size="2">.
_HTML_TAG = re.compile(r"</?(?:br|p|div|span|font|img|a|b|i|em|strong|html|head|body|meta|table|tr|td)\b[^<>]*>", re.I)
# The file of <img src="images/spot.jpg"> or <a href="spot.png">.
_PICTURE = re.compile(r"""<(?:img|a)\b[^<>]*?(?:src|href)\s*=\s*["']([^"'<>]+\.(?:jpe?g|png|gif|heic|webp))""", re.I)
# The name and the value in <td>Label</td><td>DP-1</td>.
_ATTRIBUTE_ROW = re.compile(r"<t[dh][^<>]*>([^<>]+)</t[dh]>\s*<td[^<>]*>([^<>]*)</td>", re.I)


def read_kml(path: Path, file: str, work: Path) -> list[Table]:
    """Reads each folder of placemarks as a table, with notes on whatever else the file holds."""
    text, notes = clean_xml(path, file)
    text = _KML_PREFIX.sub(r"\1", text)
    text, placemark_count = _PLACEMARK.subn(lambda match: _plain_placemark(match[0]), text)
    if not placemark_count:
        reason = _why_no_placemarks(text)
        if reason:
            return [Table(Path(file).stem, file, "LIBKML", ids=[], columns={}, left_out=reason)]
    if "<NetworkLink" in text:
        notes.append(tr("Its links to other files or addresses were not followed."))
    if "<GroundOverlay" in text:
        notes.append(tr("Its pictures to lay over the map were not imported."))
    tables = read_copy(text, notes, ["LIBKML", "KML"], work / "fireline_copy.kml", file)
    description = _document_description(text)
    for table in tables:
        table.description = description
        _tidy_columns(table, has_our_balloon="$[description]" in text)
    missed = placemark_count - sum(len(table.ids) for table in tables)
    if missed > 0 and tables:
        fullest = max(tables, key=lambda table: len(table.ids))
        fullest.notes.append(tr("Placemarks that could not be read: {count}.").format(count=missed))
    return tables


def _why_no_placemarks(text: str) -> str:
    if "<NetworkLink" in text:
        links = ", ".join(html.unescape(link).strip() for link in _LINK.findall(text)[:_MOST_LINKS_LISTED])
        return tr("it holds only links ({links}), which Fireline does not follow").format(links=links)
    if "<GroundOverlay" in text:
        return tr("it holds only a picture to lay over the map")
    return ""


def _document_description(text: str) -> str:
    before_placemarks = text.partition("<Placemark")[0]
    description = _DESCRIPTION.search(before_placemarks)
    return html.unescape(description[1].replace("<![CDATA[", "")) if description else ""


def _plain_placemark(placemark: str) -> str:
    """Rewrites tracks as lines, bare rings as polygons, and every position in the usual form."""
    if "Track" in placemark:
        placemark = _with_tracks_as_lines(placemark)
    if "<LinearRing" in placemark:
        placemark = _RING.sub(_ring_in_a_polygon, placemark)
    return _COORDINATES.sub(lambda match: f"<coordinates>{_plain_positions(match[1] or '')}</coordinates>", placemark)


def _with_tracks_as_lines(placemark: str) -> str:
    """Turns tracks into lines. A placemark without a time of its own gets that of the last fix."""
    times = []
    for track in _TRACK.findall(placemark):
        times += _TRACK_TIME.findall(track)
    placemark = _TRACK.sub(_track_as_line, placemark)
    placemark = _MULTI_TRACK.sub(r"\1MultiGeometry", placemark)
    if times and not _PLACEMARK_TIME.search(placemark):
        placemark = placemark.replace(">", f"><TimeStamp><when>{times[-1].strip()}</when></TimeStamp>", 1)
    return placemark


def _track_as_line(track: re.Match[str]) -> str:
    positions = []
    for fix in _TRACK_FIX.findall(track[1] or ""):
        lon_and_lat = fix.replace(",", " ").split()[:2]
        positions.append(",".join(lon_and_lat) or _NO_FIX)
    return f"<LineString><coordinates>{' '.join(positions)}</coordinates></LineString>"


def _ring_in_a_polygon(ring: re.Match[str]) -> str:
    boundary = ring[1]
    return boundary or f"<Polygon><outerBoundaryIs>{ring[0]}</outerBoundaryIs></Polygon>"


def _plain_positions(text: str) -> str:
    if ", " in text:
        text = _HALF_POSITION.sub(_without_lone_longitude, text)
    if re.search(r",\s|\s,", text):  # some writers put a space after each comma
        text = re.sub(r"\s*,\s*", ",", text)
    positions = [item if _SOUND_POSITION.fullmatch(item) else _repaired_positions(item) for item in text.split()]
    return " ".join(positions) or _NO_FIX


def _without_lone_longitude(match: re.Match[str]) -> str:
    """Drops a longitude that stands before another, since it has lost its latitude."""
    if _are_both_longitudes(float(match[1]), float(match[2])):
        return f"{_NO_FIX} "
    return match[0]


def _are_both_longitudes(first: float | None, second: float | None) -> bool:
    return first is not None and second is not None and abs(first - second) < 1


def _repaired_positions(item: str) -> str:
    """Rewrites an item that is no plain position. Some infrared deliveries write a whole ring as one, with commas."""
    values = [coordinate(number) for number in item.rstrip(",").split(",")]
    has_decimal_commas = 3 < len(values) < 7 and "." not in item  # -121,8,36,3
    if has_decimal_commas or len(values) < 2:
        return _NO_FIX
    size = _numbers_a_position(values)
    positions = []
    for lon, lat in zip(values[::size], values[1::size]):
        positions.append(_NO_FIX if lon is None or lat is None else f"{lon:.10f},{lat:.10f}")
    return " ".join(positions)


def _numbers_a_position(values: list[float | None]) -> int:
    if len(values) > 3 and _are_both_longitudes(values[0], values[2]):
        return 2
    for size in (3, 4):
        if len(values) % size == 0:
            return size
    return len(values)


def _tidy_columns(table: Table, has_our_balloon: bool) -> None:
    """Drops the columns that are only for display, and gathers the data that KML spreads over the others."""
    for name in _DISPLAY_COLUMNS:
        table.columns.pop(name, None)
    if has_our_balloon and "GeometryID" in table.columns:  # the description only repeats the data
        table.columns = {name: values for name, values in table.columns.items() if name.lower() != "description"}
    _gather_times(table)
    _gather_pictures(table)
    for name in list(table.columns):
        if name.lower() == "description":
            _unfold_descriptions(table, name)
    if "GeometryID" in table.columns:  # in an Event export, the placemark's name is only for display
        table.columns.pop("Name", None)
    for name, cells in table.columns.items():  # KML text is HTML
        table.columns[name] = [html.unescape(cell) if isinstance(cell, str) and "&" in cell else cell for cell in cells]


def _gather_times(table: Table) -> None:
    """Fills the column of moments from the spans, since one folder may mix placemarks with either."""
    columns = table.columns
    if all(name in columns for name in ("timestamp", "begin", "end")):
        times = zip(columns["timestamp"], columns["begin"], columns["end"])
        columns["timestamp"] = [moment or begin or end for moment, begin, end in times]


def _gather_pictures(table: Table) -> None:
    """Lists the pictures that each row's HTML names in the column PHOTOS."""
    columns = [values for name, values in table.columns.items() if name.lower() in ("description", _AVENZA_PHOTOS)]
    pictures = []
    for cells in zip(*columns):
        text = " ".join(map(as_text, cells))
        pictures.append("|".join(_PICTURE.findall(text)) or None)
    if _AVENZA_PHOTOS in table.columns:
        table.columns[_AVENZA_PHOTOS] = [None] * len(table.ids)
    if any(pictures):
        table.add_column(PHOTOS, pictures)


def _unfold_descriptions(table: Table, name: str) -> None:
    """Makes columns of the HTML table in which ArcGIS writes a feature's attributes. Other HTML becomes plain text."""
    descriptions = table.columns[name]
    for index, description in enumerate(descriptions):
        attributes = _ATTRIBUTE_ROW.findall(as_text(description))
        for key, cell in attributes:
            column = table.columns.setdefault(key.strip(), [None] * len(table.ids))
            column[index] = column[index] or html.unescape(cell).replace("<Null>", "")
        if attributes:
            descriptions[index] = None
        elif _HTML_TAG.search(as_text(description)):
            descriptions[index] = " ".join(_HTML_TAG.sub(" ", description).split()) or None
