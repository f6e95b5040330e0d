"""Streams and lakes. Water that may be dry is never shown as sure."""

from __future__ import annotations

from .reading import LEFT_OFF, Reading, Values, meant

# NHD's five-digit codes, and then their first three digits. A blank is left off the map.
_CODES = {
    46006: "perennial", 46003: "intermittent", 46007: "intermittent", 39001: "dry lake", 39005: "dry lake",
    39006: "dry lake", 43614: "dry lake", 460: "stream", 558: "stream", 334: "", 336: "canal", 420: "", 428: "",
    468: "", 566: "coast", 390: "lake", 436: "lake", 466: "marsh", 361: "dry lake", 484: "dry lake", 378: "",
    445: "sea", 312: "sea", 493: "sea", 458: "spring",
}  # fmt: skip
THROUGH_WATER = 558  # the line that NHD draws through a lake or a wide river
# Patterns for the words of a class, least sure first: "Stream/River: Ephemeral" is intermittent.
_WORDS = (
    ("island", "islands?"),
    (LEFT_OFF, "pipeline|connector|underground|glacier|ice|dam|weir|drainageway"),
    ("marsh", "marsh|swamp|wetland"),
    ("intermittent", "intermittent|ephemeral|seasonal|dry|playa|wash"),
    ("canal", "canal|ditch|aqueduct|flume"),
    ("sea", "sea|ocean|bay|estuary"),
    ("coast", "coast(line)?|shore(line)?"),
    ("perennial", "perennial"),
)
# What a kind of water is called when it is an area.
_AS_AREAS = {"intermittent": "dry lake", "perennial": "lake", "stream": "lake", "canal": "lake", "": "lake"}
_LINES = ("perennial", "intermittent", "stream", "canal", "coast")


def water(kind: str, geometry: str, name: str, scale: int = 0) -> Reading | None:
    """Makes the reading of a water, with a kind that suits its shape. The only points are springs."""
    if kind == LEFT_OFF or (geometry == "point" and kind not in ("spring", "")):
        return None
    if geometry == "polygon":
        kind = _AS_AREAS.get(kind, kind)
    elif geometry == "line" and kind not in _LINES:
        kind = "stream"
    return Reading("hydrography", kind or "spring", name, scale=scale)


def _kind_of_code(code: int) -> str:
    if code not in _CODES and code > 999:
        code //= 100
    return _CODES.get(code) or LEFT_OFF


def in_words(row: Values, kind: str, name: str) -> Reading | None:
    """Reads a water of no known producer, whose class is in words or is one of NHD's codes."""
    is_coded = kind.isdigit() and int(kind[:3]) in _CODES
    meaning = _kind_of_code(int(kind)) if is_coded else meant(_WORDS, kind)
    return water(meaning, row.geometry, name)


def nhd(row: Values) -> Reading | None:
    """Reads a row of the National Hydrography Dataset."""
    code = int(row.number("fcode") or row.number("ftype"))
    name = row.name("gnis_name name")
    scale = int(row.number("visibilityfilter"))
    if THROUGH_WATER in (code, code // 100):
        return Reading("hydrography", "waterway", name, scale=scale)
    kind = _kind_of_code(code) if code else meant(_WORDS, row.text("ftype"))
    return water(kind, row.geometry, name, scale)


def hydrography_3d(row: Values) -> Reading | None:
    """Reads a row of 3DHP, NHD's successor, which does not tell perennial from intermittent."""
    label = row.text("featuretypelabel")
    if row.geometry == "point" and "spring" not in label.lower():
        return None
    kind = "" if "waterbody" in label.lower() else meant(_WORDS, label)
    return water(kind, row.geometry, row.name("gnisidlabel"))
