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
from typing import NamedTuple

from ..common.errors import FirelineError
from ..common.text import as_text, fold, tr
from ..standards.coordinates import parse_angle, parse_number
from .decoding import read_text
from .table import Table, unreadable
from .vector import read_with

# Words that tell a header from a title or a row, in lower case and without punctuation.
_HEADER_WORDS = frozenset(
    """name label lat latitude lon long lng longitude x y easting northing zone coordinates coords position
    location wkt category featurecategory type date time comments description incidentname irwinid latwgs84ddm
    dp droppoint helispot title usng mgrs status notes
    incidenttypecategory incidenttypekind uniquefireidentifier localincidentidentifier""".split()
)
_ENOUGH_HEADER_WORDS = 2
_SEARCHED_ROWS = 40  # in which the header is looked for
_SEARCHED_CHARACTERS = 200000  # in which the separator is looked for
_SEPARATORS = ",;\t|"
_LONGEST_CELL = 1 << 24  # a WKT perimeter is one long cell
_EMPTY_CELLS = ("", "NULL", "<NULL>", "#N/A", "N/A")
_OLD_EXCEL_SIGNATURE = b"\xd0\xcf\x11\xe0"
_ZIP_SIGNATURE = b"PK\x03\x04"
_FROM_1900_TO_1904 = timedelta(days=1462)

_BRACKETED_UNIT = re.compile(r"[(\[].*")  # the "(DDM)" of "Latitude (DDM)"
_FRACTION_OR_DEGREES = re.compile(r"\d[.,°]")  # 36.38, 36,38 or 36°
_GDAL_DATE = re.compile(r"(\d{4})/(\d\d)/(\d\d)")  # 2024/07/01
_COUNTS_FROM_1904 = re.compile("date1904=.(1|true)")  # <workbookPr date1904="1"/>
# The name in <style:style style:name="ta2"><style:table-properties table:display="false".
_ODS_HIDDEN_STYLE = re.compile(r'<style:style [^<>]*?style:name="([^"]*)"[^<>]*>\s*<[^<>]*table:display="false"')
_ODS_SHEET = re.compile("<table:table [^<>]*")
_XLSX_HIDDEN_SHEET = re.compile(r'<sheet\b[^<>]*state="\w*[hH]idden"[^<>]*')  # <sheet name="Old" state="veryHidden"
_SHEET_NAME = re.compile(r'[ :]name="([^"]*)"')  # name="Old" or table:name="Old"


class _Row(NamedTuple):
    """One row of a list or a sheet, before its header is known."""

    line: int  # as a spreadsheet numbers it; the last one, if a cell spans several
    cells: Sequence[object]


def _header_score(cells: Sequence[object]) -> tuple[int, int]:
    """Scores how much a row looks like a header: first by known words, then by cells that are no numbers."""
    texts = [text for text in map(as_text, cells) if text]
    known_words = 0
    if len(texts) > 1:
        known_words = sum(fold(_BRACKETED_UNIT.sub("", text)) in _HEADER_WORDS for text in texts)
    return min(known_words, _ENOUGH_HEADER_WORDS), sum(parse_number(text) is None for text in texts)


def _has_position(cells: Sequence[object]) -> bool:
    angles = [text for text in map(as_text, cells) if _FRACTION_OR_DEGREES.search(text) and parse_angle(text)]
    return len(angles) >= 2


def _table(name: str, file: str, format_: str, rows: list[_Row]) -> Table:
    """Finds the header among the rows, and makes a table of the rest. Its ids are line numbers."""
    rows = [row for row in rows if any(map(as_text, row.cells))]
    table = Table(name, file, format_, ids=[], columns={})
    if not rows:
        return table
    scores = [_header_score(row.cells) for row in rows[:_SEARCHED_ROWS]]
    header_index = scores.index(max(scores))
    header = [as_text(cell) for cell in rows[header_index].cells]
    if _has_position(header):
        raise unreadable(file, tr("it has no header row"), tr("Add one, such as: Name, Latitude, Longitude."))
    above, below = rows[:header_index], rows[header_index + 1 :]
    body = [row for row in above if _has_position(row.cells)]  # sorting can move the header down
    body += [row for row in below if list(map(as_text, row.cells)) != header]  # joined exports repeat their header
    table.title = " ".join(" ".join(map(as_text, row.cells)) for row in above)
    table.ids = [row.line for row in body]
    _add_columns(table, header, body)
    return table


def _add_columns(table: Table, header: list[str], body: list[_Row]) -> None:
    longest_row = max((len(row.cells) for row in body), default=0)
    for index in range(max(len(header), longest_row)):
        values = [_cell_value(cells[index]) if index < len(cells) else None for _, cells in body]
        title = header[index] if index < len(header) else ""
        if title or any(value is not None for value in values):
            table.add_column(title or f"Column {index + 1}", values)


def _cell_value(value: object) -> object:
    if not isinstance(value, str):
        return value
    text = value.replace("\0", "").strip()
    if text.startswith('="') and text.endswith('"'):  # how spreadsheets are made to keep leading zeros
        text = text[2:-1]
    if text.startswith(("'=", "'+", "'-", "'@", "'0")):  # …and to keep text from being a formula
        text = text[1:]
    return None if text.upper() in _EMPTY_CELLS else text


def read_csv(path: Path, file: str, work: Path) -> list[Table]:
    """Reads a list with whichever separator gives it the best header."""
    text, notes = read_text(path, file)
    csv.field_size_limit(max(csv.field_size_limit(), _LONGEST_CELL))
    try:
        separator = max(_SEPARATORS, key=lambda candidate: _best_header_score(text, candidate))
        rows = _split(text, separator)
    except csv.Error as error:
        raise unreadable(file, error) from error
    line = _line_of_unclosed_quote(text, rows, separator)
    if line:
        cause = tr("a quotation mark on line {line} is never closed").format(line=line)
        raise unreadable(file, cause, tr("Close or remove it."))
    table = _table(path.stem, file, "CSV", rows)
    table.notes += notes
    return [table]


def _best_header_score(text: str, separator: str) -> tuple[int, int]:
    rows = _split(text[:_SEARCHED_CHARACTERS], separator, most_rows=_SEARCHED_ROWS)
    return max(_header_score(row.cells) for row in rows)


def _split(text: str, separator: str, most_rows: int | None = None) -> list[_Row]:
    reader = csv.reader(io.StringIO(text, newline=None), delimiter=separator, skipinitialspace=separator != "\t")
    rows = []
    for cells in reader:
        rows.append(_Row(reader.line_num, cells))
        if len(rows) == most_rows:
            break
    return rows


def _line_of_unclosed_quote(text: str, rows: list[_Row], separator: str) -> int | None:
    """Returns the line on which a stray quotation mark makes one cell of the rows after it."""
    first_line = 1
    for row in rows:
        if row.line > first_line:
            swallowed = _lines_inside_cells(row, separator)
            runs_to_the_end = row.line == rows[-1].line and text.count('"') % 2 == 1
            holds_a_row = any(len(cells) >= len(row.cells) > 2 and _has_position(cells) for cells in swallowed)
            if swallowed and (runs_to_the_end or holds_a_row):
                return first_line
        first_line = row.line + 1
    return None


def _lines_inside_cells(row: _Row, separator: str) -> list[list[str]]:
    """Splits every line of a cell but its first as if it were a row."""
    lines = []
    for cell in row.cells:
        lines += str(cell).split("\n")[1:]
    return [line.split(separator) for line in lines]


def read_workbook(path: Path, file: str, work: Path) -> list[Table]:
    """Reads each sheet as a table. It goes by what the file holds, since programs give anything the ending .xls."""
    driver = _workbook_driver(path)
    if driver is None:
        return read_csv(path, file, work)
    if path.suffix.lower() != f".{driver.lower()}":  # GDAL goes by the ending
        path = Path(shutil.copyfile(path, work / f"workbook.{driver.lower()}"))
    settings = {f"OGR_{driver}_HEADERS": "DISABLE", f"OGR_{driver}_FIELD_TYPES": "STRING"}
    sheets = read_with([driver], path, file, options=(), layers=(), window=None, **settings)
    # Excel for the Mac once counted from 1904. GDAL ignores the flag, which puts every date four years early.
    if _COUNTS_FROM_1904.search(_zipped_text(path, "xl/workbook.xml")):
        for sheet in sheets:
            sheet.columns = {name: list(map(_counted_from_1904, cells)) for name, cells in sheet.columns.items()}
    hidden = _hidden_sheets(path, driver)
    tables = []
    for sheet in sheets:
        table = _sheet_table(sheet, file, is_only_sheet=len(sheets) == 1)
        if sheet.name in hidden:
            table.left_out = tr("the sheet is hidden")
        tables.append(table)
    return tables


def _workbook_driver(path: Path) -> str | None:
    with open(path, "rb") as stream:
        signature = stream.read(4)
    if signature == _OLD_EXCEL_SIGNATURE:
        return "XLS"
    if signature == _ZIP_SIGNATURE:
        return "ODS" if _zipped_text(path, "mimetype") else "XLSX"
    return None


def _sheet_table(sheet: Table, file: str, is_only_sheet: bool) -> Table:
    """Makes a table of a sheet's raw cells. Among several sheets, one that holds no list is only left out."""
    rows = [_Row(line, cells) for line, cells in zip(sheet.ids, zip(*sheet.columns.values()))]
    try:
        table = _table(sheet.name, file, "XLSX", rows)
    except FirelineError:
        if is_only_sheet:
            raise
        return Table(sheet.name, file, "XLSX", sheet.ids, columns={}, left_out=tr("it has no header row"))
    if not is_only_sheet and len(sheet.ids) > 1 and not table.ids:
        return Table(sheet.name, file, "XLSX", sheet.ids, columns={}, left_out=tr("it has no rows under its header"))
    return table


def _zipped_text(path: Path, name: str) -> str:
    """Returns one member of a workbook, or "" if it has none of that name or is no zip."""
    with suppress(KeyError, zipfile.BadZipFile), zipfile.ZipFile(path) as book:
        return book.read(name).decode(errors="replace")
    return ""


def _hidden_sheets(path: Path, driver: str) -> set[str]:
    if driver == "ODS":
        content = _zipped_text(path, "content.xml")
        hidden_styles = _ODS_HIDDEN_STYLE.findall(content)
        tags = [tag for tag in _ODS_SHEET.findall(content) if any(f'"{style}"' in tag for style in hidden_styles)]
    else:
        tags = _XLSX_HIDDEN_SHEET.findall(_zipped_text(path, "xl/workbook.xml"))
    names: set[str] = set()
    for tag in tags:
        names.update(map(html.unescape, _SHEET_NAME.findall(tag)))
    return names


def _counted_from_1904(cell: object) -> object:
    if not isinstance(cell, str):
        return cell
    match = _GDAL_DATE.match(cell)
    if not match:
        return cell
    year, month, day = map(int, match.groups())
    time_of_day = cell[match.end() :]
    try:
        return f"{date(year, month, day) + _FROM_1900_TO_1904}{time_of_day}"
    except (ValueError, OverflowError):
        return cell
