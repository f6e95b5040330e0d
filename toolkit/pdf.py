"""Joining, stamping and slimming the PDFs that QGIS exports.

GDAL can compose PDFs, but it decodes and packs every page again, which takes a third as long as drawing it.

A PDF is a set of numbered objects, which refer to each other as "12 0 R". At its end, a cross-reference table says
where each object starts, and a trailer names the root.
"""

from __future__ import annotations

import re
import zlib
from collections.abc import Iterable
from pathlib import Path
from typing import IO, NamedTuple

import numpy as np

from ..common.text import tr
from . import disk

_REFERENCE = re.compile(rb"\((?:\\.|[^\\)])*\)|\b(\d+) 0 R\b", re.S)  # the first half skips strings
_CONTENTS = re.compile(rb"/Contents (?:\[([^]]*)\]|(\d+ 0 R))")  # a list of references, or just one
_LENGTH = re.compile(rb"/Length (\d+)( 0 R)?")  # a number, or a reference to one
_END_OF_HEAD = re.compile(rb"(>>)\s*stream\r?\n|\nendobj")
_CREATION_DATE = rb"/CreationDate \([^)]*\)"
_FILE_HEADER = b"%PDF-1.6\n%\xc3\xa2\xc3\xa3\n"
_PATH_COMMANDS = b"lmc"  # line, move and curve
_KEPT_CHARACTERS = 6  # of a coordinate, which is then true to a hundredth of a millimetre on the largest page
_COMPRESSION_LEVEL = 4


class PdfObject(NamedTuple):
    """One object of a PDF: a dictionary or a plain value, and the data that may follow a dictionary."""

    head: bytes
    stream: bytes | None = None


class Pdf:
    """The numbered objects of a PDF with plain cross-reference tables, such as Qt writes and GDAL adds to."""

    def __init__(self, path: Path) -> None:
        data = path.read_bytes()
        try:
            offsets, trailer = _read_cross_references(data)
            self.objects = {number: _read_object(data, offset, offsets) for number, offset in offsets.items()}
            # The rest are numbers of objects.
            self._root = _reference(trailer, b"Root")
            self._info = _reference(trailer, b"Info")
            self._page_tree = _reference(self.objects[self._root].head, b"Pages")
            kids = _array_start(self.objects[self._page_tree].head, b"Kids")
            self.pages = [int(number) for number in _REFERENCE.findall(kids)]
        except (ValueError, KeyError, IndexError) as error:
            raise disk.cannot_write(path, tr("the file was cut short")) from error

    def append(self, other: Pdf) -> None:
        """Adds the other's pages after this one's. Each page keeps its georeferencing."""
        added = self._import_objects(other)
        for number_there in other.pages:
            page = number_there + added
            self._edit(page, rb"/Parent \d+ 0 R", b"/Parent %d 0 R" % self._page_tree)
            self.pages.append(page)
        kids = b" ".join(b"%d 0 R" % page for page in self.pages)
        page_tree = b"<< /Type /Pages /Kids [ %s ] /Count %d >>" % (kids, len(self.pages))
        self.objects[self._page_tree] = PdfObject(page_tree)

    def stamp(self, other: Pdf) -> None:
        """Lays the first page of `other` over this one's, and takes its date."""
        self._import_as_form(other, b"Stamp")
        self._enclose(before=b"q\n", after=b"\nQ /Stamp Do\n")  # q and Q undo what the page does to the coordinates
        creation_date = re.search(_CREATION_DATE, other.objects[other._info].head)
        if creation_date:
            self._edit(self._info, _CREATION_DATE, creation_date[0])

    def slimmed(self) -> Pdf:
        """Shortens its coordinates and returns it. Qt writes nine digits for each, which are most of a map's bytes."""
        for page in self.pages:
            contents = _reference(self.objects[page].head, b"Contents")
            head, stream = self.objects[contents]
            if stream and b"/FlateDecode" in head:
                commands = shortened(zlib.decompress(stream))
                self.objects[contents] = PdfObject(head, zlib.compress(commands, _COMPRESSION_LEVEL))
        return self

    def write(self, path: Path) -> None:
        """Writes the file, without the objects that nothing refers to any more."""
        offsets = {}
        with open(path, "wb") as file:
            file.write(_FILE_HEADER)
            for number in self._numbers_in_use():
                offsets[number] = file.tell()
                file.write(b"%d 0 obj\n%s\nendobj\n" % (number, _serialised(self.objects[number])))
            self._write_cross_references(file, offsets)

    def _write_cross_references(self, file: IO[bytes], offsets: dict[int, int]) -> None:
        table_offset = file.tell()
        count = max(offsets) + 1
        file.write(b"xref\n0 %d\n" % count)
        for number in range(count):
            if number in offsets:
                file.write(b"%010d 00000 n \n" % offsets[number])
            else:
                file.write(b"0000000000 65535 f \n")  # a free number
        file.write(b"trailer\n<< /Size %d /Root %d 0 R /Info %d 0 R >>\n" % (count, self._root, self._info))
        file.write(b"startxref\n%d\n%%%%EOF\n" % table_offset)

    def _numbers_in_use(self) -> list[int]:
        reached = set()
        to_visit = [self._root, self._info]
        while to_visit:
            number = to_visit.pop()
            if number in self.objects and number not in reached:
                reached.add(number)
                to_visit += [int(other) for other in _REFERENCE.findall(self.objects[number].head) if other]
        return sorted(reached)

    def _add_stream(self, stream: bytes) -> int:
        """Adds an object and returns its number. `write` fills in its length."""
        number = max(self.objects) + 1
        self.objects[number] = PdfObject(b"<< /Length 0 >>", stream)
        return number

    def _edit(self, number: int, pattern: bytes, replacement: bytes) -> None:
        """Replaces the first match in an object's head. The replacement is taken literally."""
        head = re.sub(pattern, lambda _: replacement, self.objects[number].head, count=1)
        self.objects[number] = self.objects[number]._replace(head=head)

    def _import_objects(self, other: Pdf) -> int:
        """Copies all the other's objects, and returns what was added to their numbers."""
        added = max(self.objects)

        def renumbered(match: re.Match[bytes]) -> bytes:
            return b"%d 0 R" % (int(match[1]) + added) if match[1] else match[0]

        for number, pdf_object in other.objects.items():
            self.objects[number + added] = pdf_object._replace(head=_REFERENCE.sub(renumbered, pdf_object.head))
        return added

    def _import_as_form(self, other: Pdf, name: bytes) -> None:
        """Makes the first page of `other` a form, which this one's first page can draw with "/name Do"."""
        added = self._import_objects(other)
        our_page = self.objects[self.pages[0]].head
        their_page = self.objects[other.pages[0] + added].head
        form = _reference(their_page, b"Contents")
        form_keys = b"<< /Type /XObject /Subtype /Form /BBox %s] /Resources %d 0 R" % (
            _array_start(their_page, b"MediaBox"),
            _reference(their_page, b"Resources"),
        )
        self._edit(form, rb"<<", form_keys)
        self._edit(_reference(our_page, b"Resources"), rb"/XObject\s*<<", b"/XObject << /%s %d 0 R" % (name, form))

    def _enclose(self, before: bytes, after: bytes) -> None:
        """Puts the first page's contents between those commands."""
        first = self._add_stream(before)
        last = self._add_stream(after)
        page = self.pages[0]
        several, only_one = _CONTENTS.findall(self.objects[page].head)[0]
        self._edit(page, _CONTENTS.pattern, b"/Contents [ %d 0 R %s %d 0 R ]" % (first, several or only_one, last))


def join(paths: Iterable[Path], target: Path) -> None:
    """Writes one PDF with the pages of all those."""
    pdfs = map(Pdf, paths)
    joined = next(pdfs)
    for other in pdfs:
        joined.append(other)
    joined.write(target)


def _reference(head: bytes, key: bytes) -> int:
    """Returns the number of the object that a dictionary's key refers to."""
    return int(re.findall(rb"/%s\s+(\d+) 0 R" % key, head)[0])


def _array_start(head: bytes, key: bytes) -> bytes:
    """Returns the array that a dictionary has under the key, without its closing bracket."""
    _, _, after_key = head.partition(b"/" + key)
    array, _, _ = after_key.partition(b"]")
    return array


def _serialised(pdf_object: PdfObject) -> bytes:
    head, stream = pdf_object
    if stream is None:
        return head
    head = _LENGTH.sub(b"/Length %d" % len(stream), head, count=1)
    return head + b"\nstream\n" + stream + b"\nendstream"


def _read_cross_references(data: bytes) -> tuple[dict[int, int], bytes]:
    """Returns where each object starts, and the last trailer.

    Each program that adds to a PDF appends a table, whose trailer points to the one before. Later tables overrule.
    """
    offsets: dict[int, int] = {}
    trailers = []
    _, _, file_end = data.rpartition(b"startxref")
    table_offset = int(file_end.split()[0])
    while True:
        section = data[table_offset : data.index(b"startxref", table_offset)]
        table, _, trailer = section.partition(b"trailer")
        offsets_in_table = _read_table(table)
        for number, offset in offsets_in_table.items():
            offsets.setdefault(number, offset)
        trailers.append(trailer)
        previous = re.search(rb"/Prev (\d+)", trailer)
        if previous is None:
            return offsets, trailers[0]
        table_offset = int(previous[1])


def _read_table(table: bytes) -> dict[int, int]:
    """Reads one table. A line "first count" begins a run of objects, and a line "offset 00000 n" is one in use."""
    offsets: dict[int, int] = {}
    number = 0
    for line in table.splitlines()[1:]:  # after the word xref
        words = line.split()
        if not words:
            continue
        if words[-1] == b"n":
            offsets.setdefault(number, int(words[0]))
        begins_a_run = len(words) == 2
        number = int(words[0]) if begins_a_run else number + 1
    return offsets


def _read_object(data: bytes, offset: int, offsets: dict[int, int]) -> PdfObject:
    start = data.index(b"obj", offset) + len(b"obj")
    end = _END_OF_HEAD.search(data, start)
    if end is None:
        raise ValueError(start)
    has_stream = end[1] is not None
    if not has_stream:
        return PdfObject(data[start : end.start()].strip())
    head = data[start : end.end(1)].strip()
    length, is_reference = _LENGTH.findall(head)[0]
    if is_reference:
        length = _read_object(data, offsets[int(length)], offsets).head
    return PdfObject(head, data[end.end() : end.end() + int(length)])


def shortened(content: bytes) -> bytes:
    """Drops the last decimals from the points of paths. Matrices, colours and text stay as they are.

    A page has millions of numbers, so this works on arrays of the positions of characters.
    """
    text = np.frombuffer(b"\n" + content + b"\n", np.uint8)
    spaces = np.flatnonzero(text <= ord(" "))
    newlines = np.flatnonzero(text == ord("\n"))
    decimal_points = np.flatnonzero(text == ord("."))

    # Keep to the numbers on lines that end with a space and a path's command.
    line_ends = newlines[np.searchsorted(newlines, decimal_points)]
    is_in_a_path = np.isin(text[line_ends - 1], list(_PATH_COMMANDS)) & (text[line_ends - 2] == ord(" "))
    decimal_points = decimal_points[is_in_a_path]

    # Each is cut from after its kept characters, with at least one decimal, to its end.
    next_space = np.searchsorted(spaces, decimal_points)
    number_starts = spaces[next_space - 1] + 1
    cut_starts = np.maximum(number_starts + _KEPT_CHARACTERS, decimal_points + 2)
    cut_ends = spaces[next_space]
    is_long = cut_starts < cut_ends

    # The running sum of these marks is 1 inside a cut, and 0 elsewhere.
    marks = np.zeros(len(text), np.int8)
    marks[cut_starts[is_long]] = 1
    marks[cut_ends[is_long]] = -1
    kept = text[marks.cumsum(dtype=np.int8) == 0]
    return kept[1:-1].tobytes()  # without the two newlines that were added
