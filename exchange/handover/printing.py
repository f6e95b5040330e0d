"""Letter-size PDFs of text: ICS 214, ICS 213, and tables too long for a map's margin."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import date, datetime, time, timedelta
from html import escape
from pathlib import Path

from qgis.PyQt.QtCore import QMarginsF, QSizeF
from qgis.PyQt.QtGui import QFont, QPageLayout, QPageSize, QPdfWriter, QTextDocument

from ...common.text import as_text
from ...incident import schema
from ...incident.incident import Incident
from ...standards import dates
from ...toolkit import files

_TABLE = (
    '<table width="100%" border="1" cellspacing="0" cellpadding="4" style="border-collapse:collapse;'
    'border-color:black">'
)
PERIODS = {"day": (6, 12), "night": (18, 12), "both": (6, 24)}  # the hour it starts, and its length


def _text(value: object) -> str:
    return escape(as_text(value)).replace("\n", "<br>") or "&nbsp;"


def _boxes(*boxes: tuple[str, object], blank_lines: int = 0) -> str:
    width = round(100 / len(boxes), 2)
    cells = (
        f'<td width="{width}%"><small><b>{name}</b></small><br>{_text(value)}{"<br>" * blank_lines}</td>'
        for name, value in boxes
    )
    return f"{_TABLE}<tr>{''.join(cells)}</tr></table>"


def _grid(title: str, header: Sequence[str], rows: Sequence[Sequence[object]], least: int = 0, first: str = "") -> str:
    padded = [*rows, *[[""] * len(header)] * (least - len(rows))]
    head = "".join(f"<th{first if i == 0 else ''}>{_text(name)}</th>" for i, name in enumerate(header))
    body = "".join("<tr>" + "".join(f"<td>{_text(cell)}</td>" for cell in row) + "</tr>" for row in padded)
    caption = f'<tr><th colspan="{len(header)}" bgcolor="#e6e6e6">{_text(title)}</th></tr>'
    return f"{_TABLE}<thead>{caption}<tr>{head}</tr></thead>{body}</table>"


def _write(path: Path, html: str) -> None:
    writer = QPdfWriter(str(path))
    writer.setPageSize(QPageSize(QPageSize.PageSizeId.Letter))
    writer.setPageMargins(QMarginsF(14, 14, 14, 14), QPageLayout.Unit.Millimeter)
    writer.setResolution(96)
    text = QTextDocument()
    text.documentLayout().setPaintDevice(writer)
    text.setDefaultFont(QFont("Arial", 10))
    text.setPageSize(QSizeF(writer.width(), writer.height()))
    text.setHtml(html)
    text.print(writer)
    del text, writer
    files.check_pdf(path)


def _file(incident: Incident, contents: str, html: str) -> Path:
    with files.batch(incident.path("documents")) as batch:
        draft = batch.path(incident.document(contents, "pdf"))
        _write(draft, html)
    return batch.published[draft]


def table_page(
    path: Path, heading: str, tables: Sequence[tuple[str, Sequence[str], Sequence[Sequence[object]]]]
) -> None:
    """Each table has its title, its header and its rows."""
    _write(path, f"<h2>{_text(heading)}</h2>" + "<br>".join(_grid(*table) for table in tables))


def unit_log(incident: Incident, day: date, period: str, leader: str) -> Path:
    hour, hours = PERIODS[period]
    start = datetime.combine(day, time(hour), incident.zone)
    end, now = start + timedelta(hours=hours), incident.local()
    timed = [(moment, row) for row in incident.db.rows(schema.LOG) if (moment := dates.from_stored(row["Time"]))]
    entries = [
        (f"{incident.local(moment):%m/%d %H:%M}", row["Entry"])
        for moment, row in sorted(timed, key=lambda item: item[0])
        if start <= moment < end
    ]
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
        _grid("7. Personnel Roster Assigned", ("Name", "ICS Position", "Home Base"), roster, 4),
        _grid("8. Activity Log", ("Time", "Major Events"), entries, 18, ' width="14%"'),
        _boxes(("9. Prepared by (Name and Position)", f"{author}, GIS Specialist" if author else "")),
    )
    return _file(incident, "ics214", "".join(parts))


def general_message(incident: Incident, to: str, position: str, subject: str, message: str) -> Path:
    now = incident.local()
    parts = (
        "<h2>GENERAL MESSAGE (ICS 213)</h2>",
        _boxes(("Incident", incident.title)),
        _boxes(("To", to), ("Position", position)),
        _boxes(("From", incident.details["Author"]), ("Position", "GIS Specialist")),
        _boxes(("Subject", subject), ("Date and Time", incident.when(now))),
        _boxes(("Message", message), blank_lines=max(1, 18 - message.count("\n") - len(message) // 100)),
        _boxes(("Signature/Position", ""), blank_lines=1),
        _boxes(("Reply", ""), blank_lines=12),
        _boxes(("Date", ""), ("Time", ""), ("Signature/Position", ""), blank_lines=1),
    )
    made = _file(incident, "ics213", "".join(parts))
    incident.log("message", f"General message to {to}: {subject}")
    return made
