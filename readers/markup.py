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


def read_copy(
    text: str,
    notes: list[str],
    drivers: list[str],
    copy: Path,
    file: str,
    options: Iterable[str] = (),
    layers: Collection[str] = (),
) -> list[Table]:
    copy.write_bytes(text.encode("utf-8", "replace"))
    settings = {"LIBKML_EXTERNAL_STYLE": "NO", "LIBKML_READ_GROUND_OVERLAY": "NO"}
    tables = read_with(drivers, copy, file, options, layers, None, **settings)
    copy.unlink()
    for table in tables:
        table.notes += notes
        if table.name == copy.stem:
            table.name = Path(file).stem
    return tables


def coordinate(value: object) -> float | None:
    """None for whatever is no real number."""
    try:
        number = float(value) if isinstance(value, (int, float, str)) and not isinstance(value, bool) else None
    except (ValueError, OverflowError):
        return None
    return number if number is not None and abs(number) < LARGEST else None


def clean_xml(path: Path, file: str) -> tuple[str, list[str]]:
    text, notes = read_text(path, file)
    if re.search(r"<!ENTITY", text, re.I):
        raise unreadable(file, tr("it declares XML entities"), tr("Export it again from the program that made it."))
    depth = 0
    for tag in re.finditer(r"<(/?)(?:\w+:)?(?:Folder|Document|MultiGeometry)\b[^<>]*(?<!/)>", text):
        depth += -1 if tag[1] else 1
        if depth > _MAX_DEPTH:
            raise unreadable(file, tr("it is nested too deeply"))
    text = re.sub(r"<!DOCTYPE[^<>]*>", "", re.sub(r"^\s*<\?xml[^>]*>", "", text)).strip()
    text = re.sub(r"(?s)(<!\[CDATA\[.*?(?:\]\]>|\Z))|<!--.*?(?:-->|\Z)|[\x00-\x08\x0b\x0c\x0e-\x1f]", r"\1", text)
    # Hand-edited files often hold a bare ampersand.
    text = re.sub(r"(<!\[CDATA\[.*?(?:\]\]>|\Z))|&(?!#?\w+;)", lambda m: m[1] or "&amp;", text, flags=re.S)
    return '<?xml version="1.0" encoding="UTF-8"?>\n' + text, notes
