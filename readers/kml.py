"""KML. What GDAL would misread, such as tracks and bare rings, is first rewritten as plain placemarks."""

from __future__ import annotations

import html
import re
from pathlib import Path

from ..common.text import as_text, tr
from .markup import clean_xml, coordinate, read_copy
from .table import Table

_DRAWING = ("altitudeMode", "tessellate", "extrude", "visibility", "drawOrder", "icon", "snippet")
_PLACEMARK = re.compile(r"<Placemark\b[^<>]*?(?:/>|>.*?</Placemark>)", re.S)
_TRACK = re.compile(r"<(?:gx:)?Track\b[^<>]*?(?:/>|>(.*?)</(?:gx:)?Track>)", re.S)
_RING = re.compile(r"(BoundaryIs>.*?</\w+BoundaryIs>)|<LinearRing\b.*?</LinearRing>", re.S)
_COORDINATES = re.compile(r"<coordinates\s*(?:/>|>([^<>]*)</coordinates>)")
_NUMBER = r"-?\d{1,8}(?:\.\d+)?"
_SOUND = re.compile(rf"{_NUMBER},{_NUMBER}(?:,{_NUMBER})?")
_HALF = re.compile(rf"(?<![^\s])({_NUMBER}), +(?=({_NUMBER}),)")
_TAG = re.compile(r"</?(?:br|p|div|span|font|img|a|b|i|em|strong|html|head|body|meta|table|tr|td)\b[^<>]*>", re.I)
_PICTURE = re.compile(r"""<(?:img|a)\b[^<>]*?(?:src|href)\s*=\s*["']([^"'<>]+\.(?:jpe?g|png|gif|heic|webp))""", re.I)
PHOTOS = "Photos"  # the column that lists the pictures in a row's description


def read_kml(path: Path, file: str, work: Path) -> list[Table]:
    text, notes = clean_xml(path, file)
    text, placemarks = _PLACEMARK.subn(lambda found: _plain(found[0]), re.sub(r"(</?)kml:", r"\1", text))
    if not placemarks and (lack := _without_placemarks(text)):
        return [Table(Path(file).stem, file, "LIBKML", [], {}, left_out=lack)]
    if "<NetworkLink" in text:
        notes.append(tr("Its links to other files or addresses were not followed."))
    if "<GroundOverlay" in text:
        notes.append(tr("Its pictures to lay over the map were not imported."))
    tables = read_copy(text, notes, ["LIBKML", "KML"], work / "fireline_copy.kml", file)
    described = re.search(r"<description>(.*?)</description>", text.partition("<Placemark")[0], re.S)
    for table in tables:
        table.description = html.unescape(described[1].replace("<![CDATA[", "")) if described else ""
        _tidy(table, "$[description]" in text)
    missed = placemarks - sum(len(table.ids) for table in tables)
    if missed > 0 and tables:
        fullest = max(tables, key=lambda table: len(table.ids))
        fullest.notes.append(tr("Placemarks that could not be read: {count}.").format(count=missed))
    return tables


def _without_placemarks(text: str) -> str:
    if "<NetworkLink" in text:
        links = ", ".join(html.unescape(link).strip() for link in re.findall(r"<href>([^<>]+)</href>", text)[:3])
        return tr("it holds only links ({links}), which Fireline does not follow").format(links=links)
    return tr("it holds only a picture to lay over the map") if "<GroundOverlay" in text else ""


def _plain(placemark: str) -> str:
    if "Track" in placemark:
        times = [time for track in _TRACK.findall(placemark) for time in re.findall(r"<when>([^<>]+)</when>", track)]
        placemark = re.sub(r"(</?)(?:gx:)?MultiTrack\b", r"\1MultiGeometry", _TRACK.sub(_track_as_line, placemark))
        if times and not re.search("<TimeS(tamp|pan)", placemark):
            placemark = placemark.replace(">", f"><TimeStamp><when>{times[-1].strip()}</when></TimeStamp>", 1)
    if "<LinearRing" in placemark:
        placemark = _RING.sub(
            lambda m: m[1] or f"<Polygon><outerBoundaryIs>{m[0]}</outerBoundaryIs></Polygon>", placemark
        )
    return _COORDINATES.sub(lambda found: f"<coordinates>{_positions(found[1] or '')}</coordinates>", placemark)


def _track_as_line(track: re.Match[str]) -> str:
    fixes = re.findall(r"<(?:gx:)?coord\s*(?:/>|>([^<>]*)<)", track[1] or "")
    positions = (",".join(fix.replace(",", " ").split()[:2]) or "0,0" for fix in fixes)
    return f"<LineString><coordinates>{' '.join(positions)}</coordinates></LineString>"


def _positions(text: str) -> str:
    # Some writers put a space after each comma. A longitude before another has only lost its latitude.
    text = _HALF.sub(lambda m: "0,0 " if abs(float(m[1]) - float(m[2])) < 1 else m[0], text) if ", " in text else text
    items = re.sub(r"\s*,\s*", ",", text).split() if re.search(r",\s|\s,", text) else text.split()
    return " ".join(item if _SOUND.fullmatch(item) else _mended(item) for item in items) or "0,0"


def _mended(item: str) -> str:
    """Some infrared deliveries write a whole ring as one list with commas."""
    values = list(map(coordinate, item.rstrip(",").split(",")))
    has_decimal_commas = 3 < len(values) < 7 and "." not in item
    if has_decimal_commas or len(values) < 2:
        return "0,0"
    first, third = values[0], values[2] if len(values) > 3 else None
    is_flat = first is not None and third is not None and abs(first - third) < 1  # the third is a longitude again
    step = 2 if is_flat else next((size for size in (3, 4) if not len(values) % size), len(values))
    pairs = zip(values[::step], values[1::step])
    return " ".join("0,0" if None in pair else "{:.10f},{:.10f}".format(*pair) for pair in pairs)


def _tidy(table: Table, has_our_balloon: bool) -> None:
    for name in _DRAWING:
        table.columns.pop(name, None)
    if has_our_balloon and "GeometryID" in table.columns:  # it only repeats the data
        table.columns = {name: values for name, values in table.columns.items() if name.lower() != "description"}
    _gather_times(table)
    _gather_pictures(table)
    _unfold_descriptions(table)
    if "GeometryID" in table.columns:  # in an Event export, the placemark's name is only for display
        table.columns.pop("Name", None)
    for name, values in table.columns.items():  # KML text is HTML
        table.columns[name] = [html.unescape(v) if isinstance(v, str) and "&" in v else v for v in values]


def _gather_times(table: Table) -> None:
    """One folder may mix placemarks that have a moment with ones that have a span."""
    columns = table.columns
    if all(name in columns for name in ("timestamp", "begin", "end")):
        columns["timestamp"] = [a or b or c for a, b, c in zip(columns["timestamp"], columns["begin"], columns["end"])]


def _gather_pictures(table: Table) -> None:
    texts = [values for name, values in table.columns.items() if name.lower() in ("description", "pdfmaps_photos")]
    named = ["|".join(_PICTURE.findall(" ".join(map(as_text, cells)))) or None for cells in zip(*texts)]
    table.columns.update({"pdfmaps_photos": [None] * len(table.ids)} if "pdfmaps_photos" in table.columns else {})
    if any(named):
        table.add_column(PHOTOS, named)


def _unfold_descriptions(table: Table) -> None:
    """ArcGIS writes a feature's attributes into its description as an HTML table. Other HTML becomes plain text."""
    for name in [name for name in table.columns if name.lower() == "description"]:
        for index, value in enumerate(table.columns[name]):
            pairs = re.findall(r"<t[dh][^<>]*>([^<>]+)</t[dh]>\s*<td[^<>]*>([^<>]*)</td>", as_text(value), re.I)
            for key, cell in pairs:
                column = table.columns.setdefault(key.strip(), [None] * len(table.ids))
                column[index] = column[index] or html.unescape(cell).replace("<Null>", "")
            if pairs or _TAG.search(as_text(value)):
                table.columns[name][index] = None if pairs else " ".join(_TAG.sub(" ", value).split()) or None
