"""Prints letter-size PDFs of text: ICS 214, ICS 213, and tables too long for a map's margin."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import date, datetime, time, timedelta
from html import escape
from pathlib import Path
from typing import NamedTuple

from qgis.PyQt.QtCore import QMarginsF, QSizeF
from qgis.PyQt.QtGui import QFont, QPageLayout, QPageSize, QPdfWriter, QTextDocument

from ...common.text import as_text
from ...incident import schema
from ...incident.incident import Incident
from ...standards import dates
from ...toolkit import files

_TABLE_START = (
    '<table width="100%" border="1" cellspacing="0" cellpadding="4" style="border-collapse:collapse;'
    'border-color:black">'
)
_MARGIN_MM = 14
_MESSAGE_LINES = 18  # the height of a general message's box
_CHARACTERS_PER_LINE = 100


class _Period(NamedTuple):
    """The hours that a unit log covers."""

    start_hour: int
    hours: int


_PERIODS = {
    "day": _Period(start_hour=6, hours=12),
    "night": _Period(start_hour=18, hours=12),
    "both": _Period(start_hour=6, hours=24),
}


def _html(value: object) -> str:
    return escape(as_text(value)).replace("\n", "<br>") or "&nbsp;"


def _boxes(*boxes: tuple[str, object], blank_lines: int = 0) -> str:
    """Returns one row of a form, as boxes of equal width. Each has a caption and a value."""
    width = round(100 / len(boxes), 2)
    padding = "<br>" * blank_lines
    cells = [
        f'<td width="{width}%"><small><b>{caption}</b></small><br>{_html(value)}{padding}</td>'
        for caption, value in boxes
    ]
    return f"{_TABLE_START}<tr>{''.join(cells)}</tr></table>"


def _table(
    title: str, header: Sequence[str], rows: Sequence[Sequence[object]], least_rows: int = 0, first_width: str = ""
) -> str:
    """Returns a table with a title bar. Blank rows, for writing in by hand, fill it up to `least_rows`."""
    header_cells = []
    for index, name in enumerate(header):
        width = f' width="{first_width}"' if first_width and index == 0 else ""
        header_cells.append(f"<th{width}>{_html(name)}</th>")
    padded_rows = list(rows)
    while len(padded_rows) < least_rows:
        padded_rows.append([""] * len(header))
    body = "".join(_table_row(row) for row in padded_rows)
    title_bar = f'<tr><th colspan="{len(header)}" bgcolor="#e6e6e6">{_html(title)}</th></tr>'
    return f"{_TABLE_START}<thead>{title_bar}<tr>{''.join(header_cells)}</tr></thead>{body}</table>"


def _table_row(values: Sequence[object]) -> str:
    cells = "".join(f"<td>{_html(value)}</td>" for value in values)
    return f"<tr>{cells}</tr>"


def _write_pdf(path: Path, html: str) -> None:
    writer = QPdfWriter(str(path))
    writer.setPageSize(QPageSize(QPageSize.PageSizeId.Letter))
    writer.setPageMargins(QMarginsF(_MARGIN_MM, _MARGIN_MM, _MARGIN_MM, _MARGIN_MM), QPageLayout.Unit.Millimeter)
    writer.setResolution(96)
    document = QTextDocument()
    document.documentLayout().setPaintDevice(writer)
    document.setDefaultFont(QFont("Arial", 10))
    document.setPageSize(QSizeF(writer.width(), writer.height()))
    document.setHtml(html)
    document.print(writer)
    del document, writer  # which closes the file
    files.check_pdf(path)


def _save_document(incident: Incident, contents: str, html: str) -> Path:
    """Prints into the incident's documents, under a standard name that ends in `contents`."""
    with files.batch(incident.path("documents")) as batch:
        draft = batch.path(incident.document(contents, "pdf"))
        _write_pdf(draft, html)
    return batch.published[draft]


def table_page(
    path: Path, heading: str, tables: Sequence[tuple[str, Sequence[str], Sequence[Sequence[object]]]]
) -> None:
    """Prints tables under one heading. Each has its title, its header and its rows."""
    body = "<br>".join(_table(title, header, rows) for title, header, rows in tables)
    _write_pdf(path, f"<h2>{_html(heading)}</h2>{body}")


def _log_entries(incident: Incident, start: datetime, end: datetime) -> list[tuple[str, str]]:
    """Returns the local time and the text of each entry in the period, oldest first."""
    entries = []
    for row in incident.db.rows(schema.LOG):
        moment = dates.from_stored(row["Time"])
        if moment and start <= moment < end:
            entries.append((moment, row["Entry"]))
    entries.sort(key=lambda entry: entry[0])  # by time alone, so that those of one second keep their order
    return [(f"{incident.local(moment):%m/%d %H:%M}", text) for moment, text in entries]


def unit_log(incident: Incident, day: date, period: str, leader: str) -> Path:
    """Prints the ICS 214 of a day. `period` is "day", "night" or "both"."""
    start_hour, hours = _PERIODS[period]
    start = datetime.combine(day, time(start_hour), incident.zone)
    end = start + timedelta(hours=hours)
    now = incident.local()
    entries = _log_entries(incident, start, end)
    roster = [(row["Name"], row["Position"], row["HomeBase"]) for row in incident.db.rows(schema.ROSTER)]
    author = incident.details["Author"]
    parts = (
        "<h2>UNIT LOG (ICS 214)</h2>",
        _boxes(
            ("1. Incident Name", incident.title),
            ("2. Date Prepared", f"{now:%Y-%m-%d}"),
            ("3. Time Prepared", f"{now:%H%M %Z}"),
        ),
        _boxes(
            ("4. Unit Name/Designators", "Situation Unit, GIS"),
            ("5. Unit Leader (Name and Position)", leader),
            ("6. Operational Period", f"{incident.when(start)} to\n{incident.when(end)}"),
        ),
        _table("7. Personnel Roster Assigned", ("Name", "ICS Position", "Home Base"), roster, least_rows=4),
        _table("8. Activity Log", ("Time", "Major Events"), entries, least_rows=18, first_width="14%"),
        _boxes(("9. Prepared by (Name and Position)", f"{author}, GIS Specialist" if author else "")),
    )
    return _save_document(incident, "ics214", "".join(parts))


def general_message(incident: Incident, to: str, position: str, subject: str, message: str) -> Path:
    """Prints an ICS 213, and notes it in the unit log."""
    now = incident.local()
    lines_used = message.count("\n") + len(message) // _CHARACTERS_PER_LINE
    parts = (
        "<h2>GENERAL MESSAGE (ICS 213)</h2>",
        _boxes(("Incident", incident.title)),
        _boxes(("To", to), ("Position", position)),
        _boxes(("From", incident.details["Author"]), ("Position", "GIS Specialist")),
        _boxes(("Subject", subject), ("Date and Time", incident.when(now))),
        _boxes(("Message", message), blank_lines=max(1, _MESSAGE_LINES - lines_used)),
        _boxes(("Signature/Position", ""), blank_lines=1),
        _boxes(("Reply", ""), blank_lines=12),
        _boxes(("Date", ""), ("Time", ""), ("Signature/Position", ""), blank_lines=1),
    )
    path = _save_document(incident, "ics213", "".join(parts))
    incident.log("message", f"General message to {to}: {subject}")
    return path
