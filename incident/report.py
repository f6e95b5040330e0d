"""One self-contained HTML page. All text is escaped on the way in."""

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
    if isinstance(value, float):
        return f'<td class="n">{value:,.1f}</td>'
    if isinstance(value, int):
        return f'<td class="n">{value:,}</td>'
    text = "" if value is None else str(value)
    kind = ' class="n"' if text.replace(".", "", 1).isdigit() else ""
    return f"<td{kind}>{escape(text[:600])}</td>"


class Report:
    def __init__(self, title: str, subject: Incident | str) -> None:
        self.title = title
        self.subject = subject if isinstance(subject, str) else f"{subject.title} · {subject.when(subject.local())}"
        self.warnings: list[str] = []
        notices = [] if isinstance(subject, str) else subject.notices
        self._notices, self._findings = list(notices), list[str]()
        self._parts: list[str] = []

    def heading(self, text: str) -> None:
        self._parts.append(f"<h2>{escape(text)}</h2>")

    def text(self, text: str) -> None:
        self._parts.append(f"<p>{escape(text)}</p>")

    def warn(self, *texts: str) -> None:
        """They stand at the top, whenever they come."""
        self.warnings += texts

    def bullets(self, items: Iterable[str]) -> None:
        self._parts.append("<ul>" + "".join(f"<li>{escape(item)}</li>" for item in items) + "</ul>")

    def table(self, header: Sequence[str], rows: Sequence[Sequence[object]], most: int | None = None) -> None:
        head = "<tr>" + "".join(f"<th>{escape(name)}</th>" for name in header) + "</tr>" if header else ""
        body = "".join("<tr>" + "".join(map(_cell, row)) + "</tr>\n" for row in rows[:most])
        self._parts.append(f"<table>{head}\n{body}</table>")
        if most and len(rows) > most:
            self.text(tr("…and {count} more.").format(count=f"{len(rows) - most:,}"))

    def section(
        self, heading: str, header: Sequence[str], rows: Sequence[Sequence[object]], most: int | None = None
    ) -> None:
        if rows:
            self.heading(heading)
            self.table(header, rows, most)

    def picture(self, jpeg: bytes, caption: str) -> None:
        data = base64.b64encode(jpeg).decode()
        self._parts.append(
            f'<p>{escape(caption)}<br><img alt="{escape(caption)}" src="data:image/jpeg;base64,{data}"></p>'
        )

    def thumbnails(self, pictures: Iterable[tuple[bytes, str, str]]) -> None:
        """Each is a JPEG, its caption, and the relative path that a click opens."""
        figures = (
            f'<a class="thumb" href="{escape(quote(link))}"><img alt="" src="data:image/jpeg;base64,'
            f'{base64.b64encode(jpeg).decode()}"><br>{escape(caption)}</a>'
            for jpeg, caption, link in pictures
        )
        self._parts.append(f"<p>{''.join(figures)}</p>")

    def drawing(self, *pictures: Xml) -> None:
        self._parts.append(f"<p>{' '.join(map(str, pictures))}</p>")

    def findings(self, findings: Sequence[Finding]) -> None:
        """One line for each rule and field, danger first; a line opens to list its features."""
        totals = {"errors": count(findings, ERROR), "warnings": count(findings, WARNING)}
        listing = Report("", "")
        listing.heading(tr("Findings"))
        listing.text(tr("Errors: {errors}. Warnings: {warnings}.").format(**totals))
        for group in grouped(findings):
            listing._finding_group(group)
        self._findings += listing._parts

    def _finding_group(self, group: list[Finding]) -> None:
        first = group[0]
        word = tr("Danger") if first.is_danger else tr("Error") if first.severity == ERROR else tr("Warning")
        look = ERROR if first.is_danger else first.severity
        opened = " open" if (first.severity == ERROR or first.is_danger) and len(group) <= 5 else ""
        self._parts.append(
            f'<details class="{look}"{opened}><summary><b>{escape(word)}</b> · {escape(first.title)} · '
            f"<b>{len(group):,}</b> <small>({first.rule})</small></summary>"
        )
        self.text(first.remedy)
        alike: dict[tuple[str, str], list[str]] = {}
        for item in group:
            alike.setdefault((item.layer, item.problem), []).append(item.name or str(item.feature or ""))
        rows = [
            (layer, ", ".join(ids[:20]) + " …" * (len(ids) > 20), problem) for (layer, problem), ids in alike.items()
        ]
        self.table((tr("Where"), tr("Feature"), tr("What is wrong")), rows, LISTED)
        self._parts.append("</details>")

    def _in_order(self) -> list[str]:
        """The opening sentence, then what needs doing, then what was done."""
        opening = self._parts[:1] if self._parts[:1] and self._parts[0].startswith("<p>") else []
        warnings = [f'<p class="warning">{escape(text)}</p>' for text in dict.fromkeys(self._notices + self.warnings)]
        heading = [f"<h2>{escape(tr('What needs a look'))}</h2>"] * bool(warnings)
        rest = self._parts[len(opening) :]
        parted = ["<hr>"] * bool((warnings or self._findings) and rest and not rest[0].startswith("<h2>"))
        return [*opening, *self._findings, *heading, *warnings, *parted, *rest]

    def html(self) -> str:
        title, subject, body = escape(self.title), escape(self.subject), "\n".join(self._in_order())
        return (
            f'<!DOCTYPE html>\n<html><head><meta charset="utf-8"><title>{title}</title><style>{_STYLE}</style></head>\n'
            f'<body><h1>{title}</h1><p class="sub">{subject}</p>\n{body}\n</body></html>\n'
        )

    def file(self, incident: Incident, contents: str) -> Path:
        """Keeps it with the incident's documents. The work that it reports is done, so it may go elsewhere."""
        try:
            return files.write_text(incident.document(f"{contents}_report", "html"), self.html())
        except FirelineError as error:
            self.warn(str(error))
            # A map may be sensitive, and this goes to the temporary folder.
            self._parts = [part for part in self._parts if "<img " not in part]
            return self.show()

    def show(self, target: Path | None = None) -> Path:
        """For a report that is not part of the incident's record."""
        return files.write_text(target or Path(tempfile.mkdtemp(prefix="fireline_")) / "report.html", self.html())
