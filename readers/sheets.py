"""Lists and workbooks as people save them: any separator, a title above the header, empty rows."""

from __future__ import annotations

import csv
import html
import io
import re
import shutil
import zipfile
from collections.abc import Sequence
from contextlib import suppress
from datetime import date, timedelta
from pathlib import Path
from typing import Any

from ..common.errors import FirelineError
from ..common.text import as_text, fold, tr
from ..standards.coordinates import parse_angle, parse_number
from .decoding import read_text
from .table import Table, unreadable
from .vector import read_with

_HEADER_WORDS = frozenset(
    """name label lat latitude lon long lng longitude x y easting northing zone coordinates coords position
    location wkt category featurecategory type date time comments description incidentname irwinid latwgs84ddm
    dp droppoint helispot title usng mgrs status notes
    incidenttypecategory incidenttypekind uniquefireidentifier localincidentidentifier""".split()
)
_OLD_EXCEL, _ZIP = b"\xd0\xcf\x11\xe0", b"PK\x03\x04"
_SEARCHED = 40  # rows in which the header is looked for


def _header_score(row: Sequence[Any]) -> tuple[int, int]:
    cells = [text for text in map(as_text, row) if text]
    known = sum(fold(re.sub(r"[(\[].*", "", cell)) in _HEADER_WORDS for cell in cells)
    return min(known, 2) if len(cells) > 1 else 0, sum(parse_number(cell) is None for cell in cells)


def _has_position(cells: Sequence[Any]) -> bool:
    return sum(bool(parse_angle(text)) for text in map(as_text, cells) if re.search(r"\d[.,°]", text)) >= 2


def _table(name: str, file: str, format_: str, rows: list[tuple[int, Sequence[Any]]]) -> Table:
    """Row ids are line numbers, as a spreadsheet shows them."""
    rows = [(line, cells) for line, cells in rows if any(map(as_text, cells))]
    table = Table(name, file, format_, [], {})
    if not rows:
        return table
    at = max(range(min(len(rows), _SEARCHED)), key=lambda i: (_header_score(rows[i][1]), -i))
    header = [as_text(cell) for cell in rows[at][1]]
    if _has_position(header):
        raise unreadable(file, tr("it has no header row"), tr("Add one, such as: Name, Latitude, Longitude."))
    # Joined exports repeat their header.
    body = [(line, cells) for line, cells in rows[at + 1 :] if list(map(as_text, cells)) != header]
    body = [row for row in rows[:at] if _has_position(row[1])] + body  # sorting can move the header down
    table.title = " ".join(as_text(cell) for _, cells in rows[:at] for cell in cells)
    table.ids = [line for line, _ in body]
    for i in range(max([len(header), *(len(cells) for _, cells in body)])):
        values = [_cell(cells[i]) if i < len(cells) else None for _, cells in body]
        title = header[i] if i < len(header) else ""
        if title or any(value is not None for value in values):
            table.add_column(title or f"Column {i + 1}", values)
    return table


def _cell(value: Any) -> Any:
    if not isinstance(value, str):
        return value
    text = value.replace("\0", "").strip()
    if text[:2] == '="' and text.endswith('"'):  # how spreadsheets are made to keep leading zeros
        text = text[2:-1]
    if text[:1] == "'" and text[1:2] in tuple("=+-@0"):  # …and to keep text from being a formula
        text = text[1:]
    return None if text.upper() in ("", "NULL", "<NULL>", "#N/A", "N/A") else text


def _split(text: str, separator: str, most: int | None = None) -> list[tuple[int, Sequence[Any]]]:
    reader = csv.reader(io.StringIO(text, newline=None), delimiter=separator, skipinitialspace=separator != "\t")
    rows: list[tuple[int, Sequence[Any]]] = []
    for cells in reader:
        rows.append((reader.line_num, cells))
        if len(rows) == most:
            break
    return rows


def _runaway_quote(text: str, rows: list[tuple[int, Sequence[Any]]], separator: str) -> int | None:
    """The line on which a stray quotation mark makes one cell of the rows after it."""
    start = 1
    for end, cells in rows:
        later = [line.split(separator) for cell in cells if end > start for line in cell.split("\n")[1:]]
        is_last = end == rows[-1][0] and text.count('"') % 2
        if later and (is_last or any(len(line) >= len(cells) > 2 and _has_position(line) for line in later)):
            return start
        start = end + 1
    return None


def read_csv(path: Path, file: str, work: Path) -> list[Table]:
    text, notes = read_text(path, file)
    csv.field_size_limit(max(csv.field_size_limit(), 1 << 24))  # a WKT perimeter is one long cell
    try:
        separator = max(
            ",;\t|", key=lambda mark: max(_header_score(cells) for _, cells in _split(text[:200000], mark, _SEARCHED))
        )
        rows = _split(text, separator)
    except csv.Error as error:
        raise unreadable(file, error) from error
    line = _runaway_quote(text, rows, separator)
    if line:
        raise unreadable(
            file, tr("a quotation mark on line {line} is never closed").format(line=line), tr("Close or remove it.")
        )
    table = _table(path.stem, file, "CSV", rows)
    table.notes += notes
    return [table]


def _part(path: Path, name: str) -> str:
    with suppress(KeyError, zipfile.BadZipFile), zipfile.ZipFile(path) as book:
        return book.read(name).decode(errors="replace")
    return ""


def _hidden_sheets(path: Path, driver: str) -> set[str]:
    if driver == "ODS":
        content = _part(path, "content.xml")
        styles = re.findall(r'<style:style [^<>]*?style:name="([^"]*)"[^<>]*>\s*<[^<>]*table:display="false"', content)
        tags = [tag for tag in re.findall("<table:table [^<>]*", content) if any(f'"{s}"' in tag for s in styles)]
    else:
        tags = re.findall(r'<sheet\b[^<>]*state="\w*[hH]idden"[^<>]*', _part(path, "xl/workbook.xml"))
    return {html.unescape(name) for tag in tags for name in re.findall(r'[ :]name="([^"]*)"', tag)}


def _from_1904(cell: Any) -> Any:
    day = re.match(r"(\d{4})/(\d\d)/(\d\d)", cell) if isinstance(cell, str) else None
    with suppress(ValueError, OverflowError):
        if day:
            return f"{date(*map(int, day.groups())) + timedelta(days=1462)}{cell[10:]}"
    return cell


def read_workbook(path: Path, file: str, work: Path) -> list[Table]:
    """By what it holds, since programs give any of these the ending .xls."""
    with open(path, "rb") as stream:
        start = stream.read(4)
    if start not in (_OLD_EXCEL, _ZIP):
        return read_csv(path, file, work)
    driver = "XLS" if start == _OLD_EXCEL else "ODS" if _part(path, "mimetype") else "XLSX"
    if path.suffix.lower() != f".{driver.lower()}":  # GDAL goes by the ending
        path = Path(shutil.copyfile(path, work / f"workbook.{driver.lower()}"))
    settings = {f"OGR_{driver}_HEADERS": "DISABLE", f"OGR_{driver}_FIELD_TYPES": "STRING"}
    sheets = read_with([driver], path, file, (), (), None, **settings)
    # Excel for the Mac once counted from 1904. GDAL ignores the flag, which puts every date four years early.
    for sheet in sheets if re.search("date1904=.(1|true)", _part(path, "xl/workbook.xml")) else ():
        sheet.columns = {name: list(map(_from_1904, cells)) for name, cells in sheet.columns.items()}
    hidden, tables = _hidden_sheets(path, driver), []
    for sheet in sheets:
        try:
            table = _table(sheet.name, file, "XLSX", list(zip(sheet.ids, zip(*sheet.columns.values()))))
        except FirelineError:
            if len(sheets) == 1:
                raise
            table = Table(sheet.name, file, "XLSX", sheet.ids, {}, left_out=tr("it has no header row"))
        if len(sheets) > 1 and len(sheet.ids) > 1 and not table.ids:
            table = Table(sheet.name, file, "XLSX", sheet.ids, {}, left_out=tr("it has no rows under its header"))
        table.left_out = tr("the sheet is hidden") if sheet.name in hidden else table.left_out
        tables.append(table)
    return tables
