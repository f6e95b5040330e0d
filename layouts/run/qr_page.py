"""A page of QR codes that lead to the copies for phones, once the user has put those on a web server."""

from __future__ import annotations

import math
from itertools import groupby
from pathlib import Path
from typing import NamedTuple
from urllib.parse import quote

from qgis.PyQt.QtCore import QMarginsF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QPageSize, QPainter, QPainterPath, QPdfWriter

from ...common import qr
from ...common.errors import FirelineError
from ...common.text import natural, tr
from ...incident.incident import Incident
from ...toolkit import files, network
from ..model.page import Box
from ..model.text_metrics import font
from ..rendering.export import MM_PER_INCH
from . import phone_copies
from .output import ALL_SHEETS

ADDRESS_SETTING = "address of the maps"
_FILE_NAME = "qr_codes.pdf"
_LONGEST_FILE_NAME = 70  # of a copy, which must fit into a code after the address
_MOST_CODES = 48
_MOST_STALE_NAMED = 5
_QUIET_ZONE = 4  # the blank modules that a scanner needs on each side of a code
_DOTS_PER_MM = 10
_ROWS_PER_COLUMN = 1.34  # which gives nearly square cells
_COLUMN_COUNTS = range(2, 7)

# The part of a letter page that is used, in millimetres.
_LEFT = 10
_WIDTH = 196
_BOTTOM = 269


class _Link(NamedTuple):
    """What one code leads to."""

    title: str
    url: str
    is_numbered_sheet: bool = False


def checked_address(text: str) -> str:
    """Returns the address of a web folder without its last slash, or refuses one that a code cannot hold."""
    address = network.checked_address(text).rstrip("/")
    is_too_long = len(address.encode()) > qr.LONGEST - _LONGEST_FILE_NAME
    if is_too_long or any(mark in address for mark in "?#@ "):
        raise FirelineError(
            tr("The address '{value}' cannot go into a QR code.").format(value=text),
            tr("Give a short address of a folder, without spaces, a login or a question mark."),
        )
    return address


def write(incident: Incident, address: str) -> Path:
    """Writes the page beside the copies, and returns its path."""
    folder = incident.path("latest")
    target = folder / _FILE_NAME
    with files.scratch(folder) as work:
        draft = work / _FILE_NAME
        title = f"{incident.title}: newest maps"
        _draw_page(draft, title, address, _links(incident, address), phone_copies.out_of_date(incident))
        files.check_pdf(draft)
        with phone_copies.explain_if_open(target):
            files.replace(draft, target)
    return target


def _links(incident: Incident, address: str) -> list[_Link]:
    """Returns a link for each copy. If they are too many, the numbered sheets share one link, to the folder."""
    products = incident.edition.products
    prefix = f"{phone_copies.file_stem(incident)}_"
    stale = phone_copies.out_of_date(incident)
    links = []
    for path in sorted(incident.path("latest").glob(f"{prefix}*.pdf"), key=lambda path: natural(path.name)):
        code, _, part = path.stem.removeprefix(prefix).partition("_")
        # The file of all sheets is for the copier, so it has no code.
        if code not in products or part == ALL_SHEETS or path.name in stale:
            continue
        sheet = part.removeprefix("MP").replace("div", "Div ", 1)
        title = products[code].title
        if sheet.isdigit():
            title += f", sheet {sheet}"
        elif part:
            title += f", {sheet}"
        links.append(_Link(title, f"{address}/{quote(path.name)}", is_numbered_sheet=sheet.isdigit()))
    if len(links) > _MOST_CODES:
        links = [link for link in links if not link.is_numbered_sheet]
        links.append(_Link("All maps and sheets", f"{address}/"))
    return links[-_MOST_CODES:]


def _draw_page(path: Path, title: str, address: str, links: list[_Link], stale: list[str]) -> None:
    writer = QPdfWriter(str(path))
    writer.setPageSize(QPageSize(QPageSize.PageSizeId.Letter))
    writer.setPageMargins(QMarginsF(0, 0, 0, 0))
    writer.setResolution(round(MM_PER_INCH * _DOTS_PER_MM))
    painter = QPainter(writer)
    _draw_text(painter, title, Box(_LEFT, 10, _WIDTH, 9), points=16, bold=True)
    _draw_text(painter, f"{address}/", Box(_LEFT, 19, _WIDTH, 6), points=8, bold=False)
    top = 27
    if stale:
        _draw_text(painter, _stale_notice(stale), Box(_LEFT, 25, _WIDTH, 14), points=10, bold=True)
        top = 40
    _draw_codes(painter, links, top)
    painter.end()


def _stale_notice(stale: list[str]) -> str:
    names = ", ".join(stale[:_MOST_STALE_NAMED])
    if len(stale) > _MOST_STALE_NAMED:
        names += f" and {len(stale) - _MOST_STALE_NAMED} more"
    return f"Out of date, and so without a code: {names}"


def _draw_text(painter: QPainter, text: str, box: Box, points: float, bold: bool) -> None:
    painter.setFont(font(points, bold))
    flags = Qt.AlignmentFlag.AlignHCenter | Qt.TextFlag.TextWordWrap
    painter.drawText(QRectF(*(length * _DOTS_PER_MM for length in box)), flags, text)


def _row_count(columns: int) -> int:
    return math.floor(columns * _ROWS_PER_COLUMN)


def _draw_codes(painter: QPainter, links: list[_Link], top: float) -> None:
    """Draws each code over its title, in the coarsest grid that holds them all."""
    columns = next(count for count in _COLUMN_COUNTS if count * _row_count(count) >= len(links))
    cell_width = _WIDTH / columns
    cell_height = (_BOTTOM - top) / _row_count(columns)
    side = min(cell_width, cell_height * 0.8)
    title_points = min(12, 30 / columns + 1)
    for number, link in enumerate(links):
        row, column = divmod(number, columns)
        x = _LEFT + column * cell_width
        y = top + row * cell_height
        code_left = x + (cell_width - side) / 2
        code = _dark_modules(link.url, code_left * _DOTS_PER_MM, y * _DOTS_PER_MM, side * _DOTS_PER_MM)
        painter.fillPath(code, QColor("black"))
        _draw_text(painter, link.title, Box(x, y + side, cell_width, cell_height - side), title_points, bold=True)


def _dark_modules(url: str, left: float, top: float, side: float) -> QPainterPath:
    """Returns the dark squares of a code as one path, with neighbours in a row joined."""
    modules = qr.encode(url)
    module_size = side / (len(modules) + 2 * _QUIET_ZONE)
    path = QPainterPath()
    for y, row in enumerate(modules, _QUIET_ZONE):
        x = _QUIET_ZONE
        for is_dark, run in groupby(row):
            count = len(list(run))
            if is_dark:
                path.addRect(left + x * module_size, top + y * module_size, count * module_size, module_size)
            x += count
    return path
