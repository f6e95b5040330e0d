"""For phones: the newest of each product under a fixed name, and a page of QR codes for them. Nothing is uploaded."""

from __future__ import annotations

import json
import math
import re
import shutil
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from itertools import groupby
from pathlib import Path
from urllib.parse import quote

from qgis.PyQt.QtCore import QMarginsF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QPageSize, QPainter, QPainterPath, QPdfWriter

from ...common import qr
from ...common.errors import FirelineError
from ...common.text import natural, tr
from ...incident.incident import Incident
from ...standards.naming.parts import slug
from ...toolkit import failures, files, network
from ..model.text_metrics import font

# The keys of settings.
ADDRESS = "address of the maps"
_STEM = "name of the newest maps"
_OUT_OF_DATE = "copies that are out of date"

_MOST_CODES, _LONGEST_NAME = 48, 70
_MOST_STALE = 5  # that the page of codes names
_CODES = "qr_codes.pdf"
_DOTS = 10  # to a millimetre


def checked_address(text: str) -> str:
    address = network.checked_address(text).rstrip("/")
    if len(address.encode()) > qr.LONGEST - _LONGEST_NAME or any(mark in address for mark in "?#@ "):
        raise FirelineError(
            tr("The address '{value}' cannot go into a QR code.").format(value=text),
            tr("Give a short address of a folder, without spaces, a login or a question mark."),
        )
    return address


def _stem(incident: Incident) -> str:
    """It is fixed when it is first used, so that a printed code outlasts a renaming."""
    stem = incident.setting(_STEM) or slug(incident.name).lower()[:30] or "fire"
    incident.remember(_STEM, stem)
    return stem


def copies(incident: Incident, code: str) -> list[Path]:
    """A product's files in the folder."""
    stem = incident.setting(_STEM)
    return sorted(incident.path("latest").glob(f"{stem}_{code}[._]*")) if stem else []


def shift_of(incident: Incident, code: str) -> str:
    """The shift that a product's copies are for, as changes.shift_key gives it. It is empty if there are none."""
    return (incident.setting(f"newest {code}") or "") if copies(incident, code) else ""


def strays(incident: Incident) -> list[str]:
    """The names of copies that were made under another name of the incident, which no run replaces."""
    stem, codes = incident.setting(_STEM), "|".join(map(re.escape, incident.edition.products))
    names = sorted(path.name for path in incident.path("latest").glob("*.pdf"))
    of_maps = [name for name in names if re.fullmatch(rf".+_({codes})(_MP\w+)?\.pdf", name)]
    return [name for name in of_maps if not re.fullmatch(rf"{re.escape(stem or '')}_({codes})(_MP\w+)?\.pdf", name)]


def note_of_renaming(incident: Incident) -> list[str]:
    """What to tell someone who has changed the incident's name or number."""
    if not any(copies(incident, code) for code in incident.edition.products):
        return []
    text = tr(
        "The copies for phones keep their file names, so that printed QR codes still work. "
        "Each shows the old name and number until its map is made again."
    )
    return [text]


def out_of_date(incident: Incident) -> list[str]:
    """The names of the copies that should have been replaced or removed, but could not be."""
    names = json.loads(incident.setting(_OUT_OF_DATE) or "[]")
    return [name for name in names if (incident.path("latest") / name).exists()]


def put(incident: Incident, code: str, shift: str, sheets: Mapping[str, Path]) -> list[str]:
    """Makes a product's PDFs, given by their part of the name, its copies. Returns a warning for each that fails."""
    folder, start = incident.path("latest"), f"{_stem(incident)}_{code}"
    sources = {folder / (f"{start}_{part}.pdf" if part else f"{start}.pdf"): path for part, path in sheets.items()}
    targets = sorted({*sources, *copies(incident, code)})
    failed: dict[str, str] = {}
    for target in targets:
        try:
            if target in sources:
                _copy(sources[target], target)
            else:
                _remove(target)
        except (FirelineError, OSError) as error:
            text = tr("The copy for phones {file} is out of date.").format(file=target.name)
            failed[target.name] = f"{text} {failures.explain(error)}"
    of_other_products = set(out_of_date(incident)) - {target.name for target in targets}
    with incident.db.transaction():
        incident.remember(_OUT_OF_DATE, json.dumps(sorted({*of_other_products, *failed})))
        incident.remember(f"newest {code}", shift)
    return list(failed.values())


@contextmanager
def _unless_held(target: Path) -> Iterator[None]:
    """Windows lets nobody replace or delete a file that a viewer has open."""
    try:
        yield
    except PermissionError as error:
        raise FirelineError(
            tr("Another program has {path} open, or it is read-only.").format(path=target),
            tr("Close it there, and make the map again."),
        ) from error


def _copy(source: Path, target: Path) -> None:
    with files.scratch(target.parent) as work:
        shutil.copyfile(source, work / target.name)
        with _unless_held(target):
            files.replace(work / target.name, target)


def _remove(target: Path) -> None:
    with _unless_held(target):
        target.unlink(missing_ok=True)


def _links(incident: Incident, address: str) -> list[tuple[str, str]]:
    """The copier's file is not georeferenced, so it has no code. Too many sheets share one, for the folder."""
    found, start = [], f"{_stem(incident)}_"
    stale = out_of_date(incident)
    for path in sorted(incident.path("latest").glob(f"{start}*.pdf"), key=lambda path: natural(path.name)):
        code, _, part = path.stem.removeprefix(start).partition("_")
        if code in incident.edition.products and part != "MPall" and path.name not in stale:
            sheet = part.removeprefix("MP").replace("div", "Div ", 1)
            title = incident.edition.products[code].title + f", {'sheet ' * sheet.isdigit()}{sheet}" * bool(part)
            found.append((title, f"{address}/{quote(path.name)}", sheet.isdigit()))
    if len(found) > _MOST_CODES:
        found = [*(one for one in found if not one[2]), ("All maps and sheets", f"{address}/", False)][-_MOST_CODES:]
    return [(title, link) for title, link, _ in found]


def write_codes(incident: Incident, address: str) -> Path:
    with files.scratch(incident.path("latest")) as work:
        title = f"{incident.title}: newest maps"
        _draw(work / _CODES, title, address, _links(incident, address), out_of_date(incident))
        files.check_pdf(work / _CODES)
        with _unless_held(incident.path("latest") / _CODES):
            files.replace(work / _CODES, incident.path("latest") / _CODES)
    return incident.path("latest") / _CODES


def _draw(path: Path, title: str, address: str, links: list[tuple[str, str]], stale: list[str]) -> None:
    writer = QPdfWriter(str(path))
    writer.setPageSize(QPageSize(QPageSize.PageSizeId.Letter))
    writer.setPageMargins(QMarginsF(0, 0, 0, 0))
    writer.setResolution(round(25.4 * _DOTS))
    painter = QPainter(writer)

    def write(text: str, points: float, bold: bool, *box: float) -> None:
        painter.setFont(font(points, bold))
        how = Qt.AlignmentFlag.AlignHCenter | Qt.TextFlag.TextWordWrap
        painter.drawText(QRectF(*(side * _DOTS for side in box)), how, text)

    write(title, 16, True, 10, 10, 196, 9)
    write(f"{address}/", 8, False, 10, 19, 196, 6)
    top = 27
    if stale:
        names = ", ".join(stale[:_MOST_STALE])
        if len(stale) > _MOST_STALE:
            names += f" and {len(stale) - _MOST_STALE} more"
        write(f"Out of date, and so without a code: {names}", 10, True, 10, 25, 196, 14)
        top = 40
    columns = next(n for n in range(2, 7) if n * math.floor(n * 1.34) >= len(links))
    wide, high = 196 / columns, (269 - top) / math.floor(columns * 1.34)
    for number, (name, link) in enumerate(links):
        x, y, side = 10 + number % columns * wide, top + number // columns * high, min(wide, high * 0.8)
        painter.fillPath(_modules(link, (x + (wide - side) / 2) * _DOTS, y * _DOTS, side * _DOTS), QColor("black"))
        write(name, min(12, 30 / columns + 1), True, x, y + side, wide, high - side)
    painter.end()


def _modules(link: str, left: float, top: float, side: float) -> QPainterPath:
    modules, path = qr.encode(link), QPainterPath()
    step = side / (len(modules) + 8)
    for y, row in enumerate(modules, 4):
        x = 4
        for is_dark, run in groupby(row):
            count = len(list(run))
            if is_dark:
                path.addRect(left + x * step, top + y * step, count * step, step)
            x += count
    return path
