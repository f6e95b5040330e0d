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
_CONTENTS = re.compile(rb"/Contents\s*(\[[^]]*\]|\d+ 0 R)")
_LETTER_CODE = re.compile(rb"<([0-9A-Fa-f]{4})>")
_LETTER_RANGE = re.compile(rb"<(\w{4})>\s*<(\w{4})>\s*(\[[^]]*\]|<\w{4}>)")
_TOKEN = re.compile(rb"<[0-9A-Fa-f]+>|[^\s<>]+")

# The commands of a page. Each comes after its operands.
_MOVE_TO = b"m"
_LINE_TO = b"l"
_SAVE_STATE = b"q"
_RESTORE_STATE = b"Q"
_TRANSFORM = b"cm"
_SET_FONT = b"Tf"
_SHOW_TEXT = b"Tj"
_END_TEXT = b"ET"
_DRAW_FORM = b"Do"
_LINE_ENDS = {_MOVE_TO, b"S", b"f", b"f*", b"B", b"B*", b"n"}  # those that start another line, or paint this one


class PdfPage(NamedTuple):
    """What is drawn on a page."""

    texts: list[str]  # without letters that were drawn as outlines, or that no font had
    boxes: list[QRectF]  # round each line or ring, in points from the page's lower left corner


def first_page(path: Path) -> PdfPage:
    """Reads the first page of the file."""
    pdf = Pdf(path)
    head = pdf.objects[pdf.pages[0]].head
    contents = _CONTENTS.findall(head)[0]
    commands = b"\n".join(_stream(pdf, int(number)) for number in _REFERENCE.findall(contents))
    page = PdfPage(texts=[], boxes=[])
    _run_commands(pdf, commands, _reference(head, b"/Resources"), QTransform(), page)
    return page


def _reference(head: bytes, key: bytes) -> int:
    """Returns the number of the object that a dictionary's key refers to, or 0."""
    match = re.search(re.escape(key) + rb"\s+(\d+) 0 R", head)
    return int(match[1]) if match else 0


def _stream(pdf: Pdf, number: int) -> bytes:
    """Returns an object's data, unpacked. It is empty if there is none."""
    if number not in pdf.objects:
        return b""
    head, stream = pdf.objects[number]
    if not stream:
        return b""
    return zlib.decompress(stream) if b"/FlateDecode" in head else stream


def _letters(pdf: Pdf, font: int) -> dict[int, str]:
    """Returns a font's letters by their codes. Qt lists them as ranges, each with a first letter or with all."""
    _, _, table = _stream(pdf, _reference(pdf.objects[font].head, b"/ToUnicode")).partition(b"beginbfrange")
    letters = {}
    for first, last, targets in _LETTER_RANGE.findall(table):
        listed = [int(target, 16) for target in _LETTER_CODE.findall(targets)]
        lists_all = targets.startswith(b"[")
        for offset, code in enumerate(range(int(first, 16), int(last, 16) + 1)):
            letters[code] = chr(listed[offset] if lists_all else listed[0] + offset)
    return letters


def _run_commands(pdf: Pdf, commands: bytes, resources: int, to_page: QTransform, page: PdfPage) -> None:
    """Adds to `page` what the commands draw, with what the forms draw that they call by name."""
    names = pdf.objects[resources].head
    tokens = _TOKEN.findall(commands)
    saved_transforms: list[QTransform] = []
    letters: dict[int, str] = {}
    words = ""
    line: list[QPointF] = []
    for index, token in enumerate(tokens):
        if token in _LINE_ENDS and line:
            page.boxes.append(to_page.map(QPolygonF(line)).boundingRect())
            line = []
        if token in (_MOVE_TO, _LINE_TO):
            line.append(QPointF(float(tokens[index - 2]), float(tokens[index - 1])))
        elif token == _SAVE_STATE:
            saved_transforms.append(to_page)
        elif token == _RESTORE_STATE and saved_transforms:
            to_page = saved_transforms.pop()
        elif token == _TRANSFORM:
            matrix = map(float, tokens[index - 6 : index])
            to_page = QTransform(*matrix) * to_page
        elif token == _SET_FONT:
            font_name = tokens[index - 2]  # its size lies between
            letters = _letters(pdf, _reference(names, font_name))
        elif token == _SHOW_TEXT:
            codes = _LETTER_CODE.findall(tokens[index - 1])
            words += "".join(letters.get(int(code, 16), "") for code in codes)
        elif token == _END_TEXT:
            page.texts.append(" ".join(words.split()))
            words = ""
        elif token == _DRAW_FORM:
            _run_form(pdf, _reference(names, tokens[index - 1]), to_page, page)


def _run_form(pdf: Pdf, form: int, to_page: QTransform, page: PdfPage) -> None:
    if not form:
        return
    resources = _reference(pdf.objects[form].head, b"/Resources")
    if resources:  # an image is drawn by the same command, and has none
        _run_commands(pdf, _stream(pdf, form), resources, to_page, page)
