"""GPX: waypoints, routes and tracks. A track has the time of its last fix."""

from __future__ import annotations

import html
import re
from pathlib import Path

from .markup import clean_xml, coordinate, read_copy
from .table import Table

_LAYERS = ("waypoints", "routes", "tracks")
# Plain coordinates in either order: lat="36.38" lon="-121.87".
_SOUND_COORDINATES = r"""\s+(?:lat="-?\d\d?\.\d+" lon="-?\d{1,3}\.\d+"|lon="-?\d{1,3}\.\d+" lat="-?\d\d?\.\d+")"""
# The opening tag of a fix with any other: <wpt lat="36,38" lon="">. The groups are its name, attributes and slash.
_ODD_FIX = re.compile(rf"<(wpt|rtept|trkpt)\b(?!{_SOUND_COORDINATES})([^<>]*?)(/?)>")
_TRACK = re.compile(r"<trk\b[^<>]*?(?:/>|>.*?</trk>)", re.S)  # <trk>…</trk> or <trk/>
_CREATOR = re.compile(r"""<gpx\b[^<>]*?creator\s*=\s*["']([^"']*)""")  # <gpx creator="Avenza Maps"
_TIME = re.compile(r"<time>\s*([^<>\s][^<>]*)</time>")  # <time>2024-07-01T18:00:00Z</time>


def read_gpx(path: Path, file: str, work: Path) -> list[Table]:
    """Reads the waypoints, the routes and the tracks as a table each."""
    text, notes = clean_xml(path, file)
    text = _ODD_FIX.sub(_repaired_fix, text)
    tables = read_copy(text, notes, ["GPX"], work / "fireline_copy.gpx", file, layers=_LAYERS)
    creator = _CREATOR.search(text)
    for table in tables:
        table.creator = html.unescape(creator[1]) if creator else ""
        if table.name == "tracks":
            end_times = [_last_time(track) for track in _TRACK.findall(text)]
            table.columns["time"] = [end_times[track] if track < len(end_times) else None for track in table.ids]
    return tables


def _last_time(track: str) -> str | None:
    times = _TIME.findall(track)
    return times[-1] if times else None


def _repaired_fix(fix: re.Match[str]) -> str:
    """Rewrites a fix's tag. GDAL stops at a decimal comma, reads a blank as zero, and skips a fix without either."""
    tag, attributes, slash = fix.groups()
    lat, lon = _degrees(attributes, "lat"), _degrees(attributes, "lon")
    if lat is None or lon is None:
        lat = lon = 0.0
    return f'<{tag} lat="{lat!r}" lon="{lon!r}"{slash}>'


def _degrees(attributes: str, axis: str) -> float | None:
    value = re.search(rf"""\b{axis}\s*=\s*["']([^"']*)""", attributes)  # lat = '36,38'
    return coordinate(value[1].replace(",", ".")) if value else None
