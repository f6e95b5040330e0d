"""Reading back the text and the lines of a PDF that Qt wrote. Nothing that comes with every QGIS gives the text."""

from __future__ import annotations

import re
import zlib
from pathlib import Path
from typing import NamedTuple

from qgis.PyQt.QtCore import QPointF, QRectF
from qgis.PyQt.QtGui import QPolygonF, QTransform

from .pdf import Pdf

_REFERENCE = re.compile(rb"(\d+) 0 R")
_CODE = re.compile(rb"<([0-9A-Fa-f]{4})>")
_TOKEN = re.compile(rb"<[0-9A-Fa-f]+>|[^\s<>]+")
_LINE_ENDS = {b"m", b"S", b"f", b"f*", b"B", b"B*", b"n"}  # the commands that start another line, or paint this one


class PdfPage(NamedTuple):
    """What is drawn on a page."""

    texts: list[str]  # without letters that were drawn as outlines, or that no font had
    boxes: list[QRectF]  # round each line or ring, in points from the page's lower left corner


def first_page(path: Path) -> PdfPage:
    """Reads the first page of the file."""
    pdf = Pdf(path)
    head = pdf.parts[pdf.pages[0]].head
    contents = re.findall(rb"/Contents\s*(\[[^]]*\]|\d+ 0 R)", head)[0]
    commands = b"\n".join(_stream(pdf, int(number)) for number in _REFERENCE.findall(contents))
    page = PdfPage([], [])
    _follow(pdf, commands, _referred(head, b"/Resources"), QTransform(), page)
    return page


def _referred(head: bytes, key: bytes) -> int:
    """Returns the number of the object that a dictionary's key refers to, or 0."""
    found = re.search(re.escape(key) + rb"\s+(\d+) 0 R", head)
    return int(found[1]) if found else 0


def _stream(pdf: Pdf, number: int) -> bytes:
    if number not in pdf.parts:
        return b""
    head, stream = pdf.parts[number]
    return zlib.decompress(stream) if stream and b"/FlateDecode" in head else stream or b""


def _letters(pdf: Pdf, font: int) -> dict[int, str]:
    """Returns a font's letters by their codes. Qt lists them as ranges, each with a first letter or with all."""
    table = _stream(pdf, _referred(pdf.parts[font].head, b"/ToUnicode")).partition(b"beginbfrange")[2]
    letters = {}
    for first, last, targets in re.findall(rb"<(\w{4})>\s*<(\w{4})>\s*(\[[^]]*\]|<\w{4}>)", table):
        listed = [int(target, 16) for target in _CODE.findall(targets)]
        for offset, code in enumerate(range(int(first, 16), int(last, 16) + 1)):
            letters[code] = chr(listed[offset] if targets.startswith(b"[") else listed[0] + offset)
    return letters


def _follow(pdf: Pdf, commands: bytes, resources: int, to_page: QTransform, page: PdfPage) -> None:
    """Adds to `page` what the commands draw, and what any drawing does that they call by name."""
    names = pdf.parts[resources].head
    tokens = _TOKEN.findall(commands)
    saved: list[QTransform] = []
    letters: dict[int, str] = {}
    words = ""
    line: list[QPointF] = []
    for index, token in enumerate(tokens):
        if token in _LINE_ENDS and line:
            page.boxes.append(to_page.map(QPolygonF(line)).boundingRect())
            line = []
        if token in (b"m", b"l"):
            line.append(QPointF(float(tokens[index - 2]), float(tokens[index - 1])))
        elif token == b"q":
            saved.append(to_page)
        elif token == b"Q" and saved:
            to_page = saved.pop()
        elif token == b"cm":
            to_page = QTransform(*map(float, tokens[index - 6 : index])) * to_page
        elif token == b"Tf":
            letters = _letters(pdf, _referred(names, tokens[index - 2]))
        elif token == b"Tj":
            words += "".join(letters.get(int(code, 16), "") for code in _CODE.findall(tokens[index - 1]))
        elif token == b"ET":
            page.texts.append(" ".join(words.split()))
            words = ""
        elif token == b"Do":
            drawing = _referred(names, tokens[index - 1])
            if drawing and (own_resources := _referred(pdf.parts[drawing].head, b"/Resources")):
                _follow(pdf, _stream(pdf, drawing), own_resources, to_page, page)
