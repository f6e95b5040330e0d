"""Joining, stamping and slimming the PDFs that QGIS exports.

GDAL can compose PDFs, but it decodes and packs every page again, which takes a third as long as drawing it.
"""

from __future__ import annotations

import re
import zlib
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ..common.text import tr
from . import disk

_REFERENCE = re.compile(rb"\((?:\\.|[^\\)])*\)|\b(\d+) 0 R\b", re.S)  # the first half skips strings
_CONTENTS = re.compile(rb"/Contents (?:\[([^]]*)\]|(\d+ 0 R))")
_LENGTH = re.compile(rb"/Length (\d+)( 0 R)?")
_KEPT_CHARACTERS = 6  # of a coordinate, which is then true to a hundredth of a millimetre on the largest page


class PdfObject(NamedTuple):
    head: bytes
    stream: bytes | None = None


class Pdf:
    """The numbered objects of a PDF with plain cross-reference tables, such as Qt writes and GDAL adds to."""

    def __init__(self, path: Path) -> None:
        data = path.read_bytes()
        try:
            places, trailer = _index(data)
            self.parts = {number: _part(data, start, places) for number, start in places.items()}
            self.root, self.info = _named(trailer, b"Root"), _named(trailer, b"Info")
            self.tree = _named(self.parts[self.root].head, b"Pages")
            kids = self.parts[self.tree].head.partition(b"/Kids")[2].partition(b"]")[0]
            self.pages = [int(number) for number in _REFERENCE.findall(kids)]
        except (ValueError, KeyError, IndexError) as error:
            raise disk.cannot_write(path, tr("the file was cut short")) from error

    def _add(self, part: PdfObject) -> int:
        number = max(self.parts) + 1
        self.parts[number] = part
        return number

    def _edit(self, number: int, old: bytes, new: bytes) -> None:
        head = re.sub(old, lambda _: new, self.parts[number].head, count=1)
        self.parts[number] = self.parts[number]._replace(head=head)

    def _take_in(self, other: Pdf) -> int:
        """Copies all its objects, and returns what was added to their numbers."""
        shift = max(self.parts)

        def shifted(match: re.Match[bytes]) -> bytes:
            return b"%d 0 R" % (int(match[1]) + shift) if match[1] else match[0]

        for number, part in other.parts.items():
            self.parts[number + shift] = part._replace(head=_REFERENCE.sub(shifted, part.head))
        return shift

    def append(self, other: Pdf) -> None:
        """Each page keeps its georeferencing."""
        shift = self._take_in(other)
        for page in (page + shift for page in other.pages):
            self._edit(page, rb"/Parent \d+ 0 R", b"/Parent %d 0 R" % self.tree)
            self.pages.append(page)
        kids = b" ".join(b"%d 0 R" % page for page in self.pages)
        self.parts[self.tree] = PdfObject(b"<< /Type /Pages /Kids [ %s ] /Count %d >>" % (kids, len(self.pages)))

    def _as_form(self, other: Pdf, name: bytes) -> None:
        """Makes the first page of `other` a drawing that this one's first page can call by name."""
        shift, page = self._take_in(other), self.parts[self.pages[0]].head
        theirs = self.parts[other.pages[0] + shift].head
        form, size = _named(theirs, b"Contents"), theirs.partition(b"/MediaBox")[2].partition(b"]")[0]
        resources = _named(theirs, b"Resources")
        self._edit(form, rb"<<", b"<< /Type /XObject /Subtype /Form /BBox %s] /Resources %d 0 R" % (size, resources))
        self._edit(_named(page, b"Resources"), rb"/XObject\s*<<", b"/XObject << /%s %d 0 R" % (name, form))

    def _enclose(self, before: bytes, after: bytes) -> None:
        """Puts the first page's contents between those commands."""
        first, last = (self._add(PdfObject(b"<< /Length 0 >>", text)) for text in (before, after))
        listed, alone = _CONTENTS.findall(self.parts[self.pages[0]].head)[0]
        self._edit(self.pages[0], _CONTENTS.pattern, b"/Contents [ %d 0 R %s %d 0 R ]" % (first, listed or alone, last))

    def stamp(self, other: Pdf) -> None:
        """Lays the first page of `other` over this one's, and takes its date."""
        self._as_form(other, b"Stamp")
        self._enclose(b"q\n", b"\nQ /Stamp Do\n")
        if made := re.search(rb"/CreationDate \([^)]*\)", other.parts[other.info].head):
            self._edit(self.info, rb"/CreationDate \([^)]*\)", made[0])

    def lay_over(self, other: Pdf) -> None:
        """Puts the first page of `other` under this one's."""
        self._as_form(other, b"Base")
        self._enclose(b"/Base Do\n", b"\n")

    def slimmed(self) -> Pdf:
        """Qt writes nine digits for each coordinate, and those are most of a map's bytes."""
        for number in (_named(self.parts[page].head, b"Contents") for page in self.pages):
            head, stream = self.parts[number]
            if stream and b"/FlateDecode" in head:
                self.parts[number] = PdfObject(head, zlib.compress(shortened(zlib.decompress(stream)), 4))
        return self

    def _in_use(self) -> list[int]:
        found, waiting = set(), [self.root, self.info]
        while waiting:
            if (number := waiting.pop()) in self.parts and number not in found:
                found.add(number)
                waiting += [int(other) for other in _REFERENCE.findall(self.parts[number].head) if other]
        return sorted(found)

    def write(self, path: Path) -> None:
        starts = {}
        with open(path, "wb") as out:
            out.write(b"%PDF-1.6\n%\xc3\xa2\xc3\xa3\n")
            for number in self._in_use():
                starts[number], (head, stream) = out.tell(), self.parts[number]
                if stream is not None:
                    head = _LENGTH.sub(b"/Length %d" % len(stream), head, 1) + b"\nstream\n" + stream + b"\nendstream"
                out.write(b"%d 0 obj\n%s\nendobj\n" % (number, head))
            table, size = out.tell(), max(starts) + 1
            out.write(b"xref\n0 %d\n" % size)
            out.writelines(
                b"%010d 00000 n \n" % starts[n] if n in starts else b"0000000000 65535 f \n" for n in range(size)
            )
            out.write(b"trailer\n<< /Size %d /Root %d 0 R /Info %d 0 R >>\n" % (size, self.root, self.info))
            out.write(b"startxref\n%d\n%%%%EOF\n" % table)


def join(paths: Iterable[Path], target: Path) -> None:
    each = map(Pdf, paths)
    whole = next(each)
    for other in each:
        whole.append(other)
    whole.write(target)


def _named(head: bytes, key: bytes) -> int:
    """The number of the object that a dictionary's key refers to."""
    return int(re.findall(rb"/%s\s+(\d+) 0 R" % key, head)[0])


def _index(data: bytes) -> tuple[dict[int, int], bytes]:
    """Where each object starts, and the last trailer. Later tables overrule earlier ones."""
    places: dict[int, int] = {}
    trailers, starts = [], [data.rpartition(b"startxref")[2].split()[0]]
    while starts:
        start = int(starts[0])
        table, _, trailer = data[start : data.index(b"startxref", start)].partition(b"trailer")
        number = 0
        for words in filter(None, map(bytes.split, table.splitlines()[1:])):
            if words[-1] == b"n":
                places.setdefault(number, int(words[0]))
            number = int(words[0]) if len(words) == 2 else number + 1
        trailers.append(trailer)
        starts = re.findall(rb"/Prev (\d+)", trailer)
    return places, trailers[0]


def _part(data: bytes, start: int, places: dict[int, int]) -> PdfObject:
    start = data.index(b"obj", start) + 3
    end = re.compile(rb"(>>)\s*stream\r?\n|\nendobj").search(data, start)
    if end is None:
        raise ValueError(start)
    if not end[1]:
        return PdfObject(data[start : end.start()].strip())
    head = data[start : end.end(1)].strip()
    value, is_elsewhere = _LENGTH.findall(head)[0]
    length = int(_part(data, places[int(value)], places).head if is_elsewhere else value)
    return PdfObject(head, data[end.end() : end.end() + length])


def shortened(content: bytes) -> bytes:
    """Drops the last decimals from the points of paths. Matrices, colours and text stay as they are."""
    text = np.frombuffer(b"\n" + content + b"\n", np.uint8)
    gaps, ends = np.flatnonzero(text <= ord(" ")), np.flatnonzero(text == ord("\n"))
    dots = np.flatnonzero(text == ord("."))
    line_ends = ends[np.searchsorted(ends, dots)]
    dots = dots[np.isin(text[line_ends - 1], list(b"lmc")) & (text[line_ends - 2] == ord(" "))]
    after = np.searchsorted(gaps, dots)
    first, last = np.maximum(gaps[after - 1] + 1 + _KEPT_CHARACTERS, dots + 2), gaps[after]
    steps = np.zeros(len(text), np.int8)
    steps[first[first < last]], steps[last[first < last]] = 1, -1
    return text[steps.cumsum(dtype=np.int8) == 0][1:-1].tobytes()
