"""The report of a run, as one self-contained HTML page."""

from __future__ import annotations

import base64
import tempfile
from collections.abc import Iterable, Sequence
from html import escape
from pathlib import Path
from urllib.parse import quote

from ..common.errors import FirelineError
from ..common.text import tr
from ..common.xml import Xml
from ..standards.rules import ERROR, WARNING, Finding, count, grouped
from ..toolkit import files
from .incident import Incident

LISTED = 200  # rows of one table; the rest are counted
_LONGEST_CELL = 600  # characters
_MOST_FEATURES_NAMED = 20  # in one cell
_MOST_FINDINGS_OPEN = 5  # a larger group of errors starts folded
_STYLE = """
body{font:15px/1.45 Arial,Helvetica,sans-serif;color:#1a1a1a;max-width:62em;margin:1.5em auto;padding:0 1em}
h1{margin-bottom:0}h2{border-bottom:2px solid #1a1a1a;margin-top:1.5em;font-size:1.2em}
table{border-collapse:collapse;margin:.6em 0}th{background:#eee}
td,th{border:1px solid #bbb;padding:.25em .6em;text-align:left;vertical-align:top}
td.n{text-align:right;white-space:nowrap}.sub{color:#555;margin-top:.2em}img{max-width:100%;border:1px solid #bbb}
.error,.warning{border-left:6px solid #b00020;background:#fdf0f1;padding:.35em .7em;margin:.4em 0}
.warning{border-color:#c77700;background:#fff8e8}summary{cursor:pointer}details table{background:#fff}
.thumb{display:inline-block;margin:0 .8em .8em 0;vertical-align:top;max-width:19em}.thumb img{max-height:14em}
svg{max-width:100%}
"""


def _cell(value: object) -> str:
    """Returns a table cell. Numbers, also those that come as text, are set to the right."""
    if isinstance(value, float):
        return f'<td class="n">{value:,.1f}</td>'
    if isinstance(value, int):
        return f'<td class="n">{value:,}</td>'
    text = "" if value is None else str(value)
    is_number = text.replace(".", "", 1).isdigit()
    opening = '<td class="n">' if is_number else "<td>"
    return f"{opening}{escape(text[:_LONGEST_CELL])}</td>"


def _image_source(jpeg: bytes) -> str:
    return f"data:image/jpeg;base64,{base64.b64encode(jpeg).decode()}"


def _severity_word(finding: Finding) -> str:
    if finding.is_danger:
        return tr("Danger")
    return tr("Error") if finding.severity == ERROR else tr("Warning")


def _finding_rows(group: list[Finding]) -> list[tuple[str, str, str]]:
    """Returns a row for each layer and problem, with the features that have it."""
    features: dict[tuple[str, str], list[str]] = {}
    for finding in group:
        features.setdefault((finding.layer, finding.problem), []).append(finding.name or str(finding.feature or ""))
    rows = []
    for (layer, problem), names in features.items():
        listed = ", ".join(names[:_MOST_FEATURES_NAMED])
        if len(names) > _MOST_FEATURES_NAMED:
            listed += " …"
        rows.append((layer, listed, problem))
    return rows


class Report:
    """A page that is built up part by part. All text is escaped on the way in."""

    def __init__(self, title: str, subject: Incident | str) -> None:
        self.title = title
        self.warnings: list[str] = []
        self._notices: list[str] = []  # from opening the incident
        if isinstance(subject, str):
            self.subject = subject
        else:
            self.subject = f"{subject.title} · {subject.when(subject.local())}"
            self._notices += subject.notices
        # These two are HTML.
        self._findings: list[str] = []
        self._parts: list[str] = []

    def heading(self, text: str) -> None:
        self._parts.append(f"<h2>{escape(text)}</h2>")

    def text(self, text: str) -> None:
        self._parts.append(f"<p>{escape(text)}</p>")

    def warn(self, *texts: str) -> None:
        """Adds warnings, which stand at the top whenever they come."""
        self.warnings += texts

    def bullets(self, items: Iterable[str]) -> None:
        self._parts.append("<ul>" + "".join(f"<li>{escape(item)}</li>" for item in items) + "</ul>")

    def table(self, header: Sequence[str], rows: Sequence[Sequence[object]], most: int | None = None) -> None:
        """Adds a table. Rows beyond the first `most` are only counted."""
        head = ""
        if header:
            head = "<tr>" + "".join(f"<th>{escape(name)}</th>" for name in header) + "</tr>"
        body = "".join("<tr>" + "".join(map(_cell, row)) + "</tr>\n" for row in rows[:most])
        self._parts.append(f"<table>{head}\n{body}</table>")
        if most and len(rows) > most:
            self.text(tr("…and {count} more.").format(count=f"{len(rows) - most:,}"))

    def section(
        self, heading: str, header: Sequence[str], rows: Sequence[Sequence[object]], most: int | None = None
    ) -> None:
        """Adds a table under a heading, or nothing if it has no rows."""
        if rows:
            self.heading(heading)
            self.table(header, rows, most)

    def picture(self, jpeg: bytes, caption: str) -> None:
        self._parts.append(f'<p>{escape(caption)}<br><img alt="{escape(caption)}" src="{_image_source(jpeg)}"></p>')

    def thumbnails(self, pictures: Iterable[tuple[bytes, str, str]]) -> None:
        """Adds small pictures side by side. Each is a JPEG, its caption, and the relative path that a click opens."""
        links = []
        for jpeg, caption, path in pictures:
            image = f'<img alt="" src="{_image_source(jpeg)}">'
            links.append(f'<a class="thumb" href="{escape(quote(path))}">{image}<br>{escape(caption)}</a>')
        self._parts.append(f"<p>{''.join(links)}</p>")

    def drawing(self, *pictures: Xml) -> None:
        """Adds SVG pictures side by side."""
        self._parts.append(f"<p>{' '.join(map(str, pictures))}</p>")

    def findings(self, findings: Sequence[Finding]) -> None:
        """Adds one line for each rule and field, danger first. A line opens to list its features."""
        listing = Report(title="", subject="")  # apart, since findings stand at the top whenever they come
        listing.heading(tr("Findings"))
        totals = tr("Errors: {errors}. Warnings: {warnings}.")
        listing.text(totals.format(errors=count(findings, ERROR), warnings=count(findings, WARNING)))
        for group in grouped(findings):
            listing._finding_group(group)
        self._findings += listing._parts

    def _finding_group(self, group: list[Finding]) -> None:
        first = group[0]
        css_class = ERROR if first.is_danger else first.severity
        opened = " open" if css_class == ERROR and len(group) <= _MOST_FINDINGS_OPEN else ""
        self._parts.append(
            f'<details class="{css_class}"{opened}><summary><b>{escape(_severity_word(first))}</b> · '
            f"{escape(first.title)} · <b>{len(group):,}</b> <small>({first.rule})</small></summary>"
        )
        self.text(first.remedy)
        self.table((tr("Where"), tr("Feature"), tr("What is wrong")), _finding_rows(group), most=LISTED)
        self._parts.append("</details>")

    def _in_order(self) -> list[str]:
        """Returns the opening sentence, then what needs doing, then what was done."""
        opening = []
        done = list(self._parts)
        if done and done[0].startswith("<p>"):
            opening.append(done.pop(0))
        to_do = list(self._findings)
        warnings = dict.fromkeys(self._notices + self.warnings)
        if warnings:
            to_do.append(f"<h2>{escape(tr('What needs a look'))}</h2>")
            to_do += [f'<p class="warning">{escape(text)}</p>' for text in warnings]
        if to_do and done and not done[0].startswith("<h2>"):
            to_do.append("<hr>")
        return opening + to_do + done

    def html(self) -> str:
        title = escape(self.title)
        subject = escape(self.subject)
        body = "\n".join(self._in_order())
        return (
            f'<!DOCTYPE html>\n<html><head><meta charset="utf-8"><title>{title}</title><style>{_STYLE}</style></head>\n'
            f'<body><h1>{title}</h1><p class="sub">{subject}</p>\n{body}\n</body></html>\n'
        )

    def file(self, incident: Incident, contents: str) -> Path:
        """Writes it among the incident's documents, and returns its path.

        The work that it reports is done, so if it cannot be written there it goes elsewhere.
        """
        try:
            return files.write_text(incident.document(f"{contents}_report", "html"), self.html())
        except FirelineError as error:
            self.warn(str(error))
            # A map may be sensitive, and this goes to the temporary folder.
            self._parts = [part for part in self._parts if "<img " not in part]
            return self.show()

    def show(self, target: Path | None = None) -> Path:
        """Writes a report that is not part of the incident's record to `target`, or else to a temporary folder."""
        if target is None:
            target = Path(tempfile.mkdtemp(prefix="fireline_")) / "report.html"
        return files.write_text(target, self.html())
