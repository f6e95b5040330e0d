"""What the readers of JSON and XML share. GDAL gets a clean UTF-8 copy that refers to nothing outside itself."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable
from pathlib import Path

from ..common.text import tr
from .cleaning import LARGEST
from .decoding import read_text
from .table import Table, unreadable
from .vector import read_with

_MAX_DEPTH = 100

# A tag of KML's that can hold its own kind: <Folder>, </kml:Document>. The group is an end tag's slash.
_NESTING_TAG = re.compile(r"<(/?)(?:\w+:)?(?:Folder|Document|MultiGeometry)\b[^<>]*(?<!/)>")
_XML_DECLARATION = re.compile(r"^\s*<\?xml[^>]*>")
_DOCTYPE = re.compile(r"<!DOCTYPE[^<>]*>")
# These two match <![CDATA[…]]> first, as their group, so that it can be put back untouched.
_COMMENT_OR_CONTROL = re.compile(r"(?s)(<!\[CDATA\[.*?(?:\]\]>|\Z))|<!--.*?(?:-->|\Z)|[\x00-\x08\x0b\x0c\x0e-\x1f]")
_BARE_AMPERSAND = re.compile(r"(<!\[CDATA\[.*?(?:\]\]>|\Z))|&(?!#?\w+;)", re.S)  # as in R&D, but not in &amp;


def read_copy(
    text: str,
    notes: list[str],
    drivers: list[str],
    copy: Path,
    file: str,
    options: Iterable[str] = (),
    layers: Collection[str] = (),
) -> list[Table]:
    """Writes cleaned text to `copy` for GDAL to read, and returns the tables as if they came from `file`."""
    copy.write_bytes(text.encode("utf-8", "replace"))
    tables = read_with(
        drivers, copy, file, options, layers, LIBKML_EXTERNAL_STYLE="NO", LIBKML_READ_GROUND_OVERLAY="NO"
    )
    copy.unlink()
    for table in tables:
        table.notes += notes
        if table.name == copy.stem:
            table.name = Path(file).stem
    return tables


def coordinate(value: object) -> float | None:
    """Returns the value as a number, or None for whatever cannot be a coordinate."""
    if isinstance(value, bool) or not isinstance(value, (int, float, str)):
        return None
    try:
        number = float(value)
    except (ValueError, OverflowError):
        return None
    return number if abs(number) < LARGEST else None


def clean_xml(path: Path, file: str) -> tuple[str, list[str]]:
    """Returns the file as XML that is safe to parse, and notes for the report."""
    text, notes = read_text(path, file)
    if re.search(r"<!ENTITY", text, re.I):
        raise unreadable(file, tr("it declares XML entities"), tr("Export it again from the program that made it."))
    _check_depth(text, file)
    text = _XML_DECLARATION.sub("", text)
    text = _DOCTYPE.sub("", text).strip()
    text = _COMMENT_OR_CONTROL.sub(r"\1", text)
    text = _BARE_AMPERSAND.sub(lambda match: match[1] or "&amp;", text)  # hand-edited files often hold one
    return '<?xml version="1.0" encoding="UTF-8"?>\n' + text, notes


def _check_depth(text: str, file: str) -> None:
    depth = 0
    for tag in _NESTING_TAG.finditer(text):
        is_end_tag = bool(tag[1])
        depth += -1 if is_end_tag else 1
        if depth > _MAX_DEPTH:
            raise unreadable(file, tr("it is nested too deeply"))
