"""Text in whatever encoding it was saved."""

from __future__ import annotations

import codecs
import re
import unicodedata
from pathlib import Path

from ..common.text import tr
from .table import MAX_TEXT_BYTES, too_large, unreadable

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CODE_PAGES = ("cp1252", "mac_roman", "cp850")  # of Windows, the old Mac and DOS
_HEAD_BYTES = 400  # in which UTF-16 or a declared encoding is looked for
_SAMPLE_BYTES = 200000  # by which a code page is guessed
# What US incident data holds beyond ASCII. The code page that yields most of these is the likely one.
_EXPECTED = set("°º’‘“”–—′″áéíóúñüÁÉÍÓÚÑèàçöäâêôãõåøß\xa0")
# A byte that an older editor left in UTF-8 text, as "surrogateescape" decodes it.
_STRAY_BYTE = re.compile("[\udc80-\udcff]")
# Accented letters, dashes, quotation marks and primes: ñ, –, ″.
_LATIN_BEYOND_ASCII = re.compile("[\xa0-\u017f\u2013-\u2033]")
# A dash or a quotation mark inside a word is more likely a misread letter: Ca–on for Cañon.
_MISREAD_LETTER = re.compile("[A-Za-z][–—‘“”][a-z]")
# <?xml version="1.0" encoding="windows-1252"
_DECLARED_CODE_PAGE = re.compile(rb"\s*<\?xml[^>]*encoding=[\"']((?:windows|cp|iso|latin|mac)[\w\-]*)", re.I)


def decode(data: bytes) -> tuple[str, str]:
    """Returns the text and, if its encoding had to be guessed, that guess in words for the report."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return data.decode(encoding), ""
    head = data[:_HEAD_BYTES]
    if head.count(0) > len(head) // 4:  # in UTF-16, every other byte of plain text is zero
        is_little_endian = head[1::2].count(0) > head[::2].count(0)
        return data.decode("utf-16-le" if is_little_endian else "utf-16-be"), ""
    try:
        return data.decode("utf-8"), ""
    except UnicodeDecodeError:
        text = _decode_as_declared(data)
    if text is not None:
        return text, ""
    return _decode_by_guess(data)


def _decode_as_declared(data: bytes) -> str | None:
    """Decodes XML in the code page that it names. Returns None if it names none, or a wrong one."""
    declared = _DECLARED_CODE_PAGE.match(data[:_HEAD_BYTES])
    if not declared:
        return None
    name = declared[1].decode()
    try:
        # Windows programs say ISO-8859-1 when they write cp1252, which adds dashes and quotation marks to it.
        return data.decode("cp1252" if name.lower() == "iso-8859-1" else name)
    except (LookupError, UnicodeDecodeError):
        return None


def _decode_by_guess(data: bytes) -> tuple[str, str]:
    mixed = data.decode("utf-8", "surrogateescape")
    # Only what lies beyond ASCII tells: letters that decode well, against bytes that do not.
    is_mostly_utf8 = len(_LATIN_BEYOND_ASCII.findall(mixed)) >= len(_STRAY_BYTE.findall(mixed))
    if is_mostly_utf8:
        return _STRAY_BYTE.sub(_stray_byte_as_cp1252, mixed), "UTF-8 + cp1252"
    sample = data[:_SAMPLE_BYTES]
    code_page = max(_CODE_PAGES, key=lambda name: _likelihood(sample.decode(name, "replace")))
    return data.decode(code_page, "replace"), code_page


def _stray_byte_as_cp1252(stray: re.Match[str]) -> str:
    return bytes([ord(stray[0]) & 0xFF]).decode("cp1252", "replace")


def _likelihood(text: str) -> int:
    """Scores how much a decoding looks like incident data."""
    expected = sum(character in _EXPECTED for character in text if not character.isascii())
    return expected - len(_MISREAD_LETTER.findall(text))


def read_text(path: Path, file: str) -> tuple[str, list[str]]:
    """Returns the file's text, and notes for the report. `file` is the name by which messages call it."""
    if path.stat().st_size > MAX_TEXT_BYTES:
        raise too_large(file, f"{MAX_TEXT_BYTES >> 20} MB")
    try:
        text, assumed_encoding = decode(path.read_bytes())
    except UnicodeDecodeError as error:
        raise unreadable(file, tr("its text is cut off or damaged")) from error
    text = text.lstrip("\ufeff").rstrip("\x1a\x00")  # a second byte order mark; DOS's end of file, and padding
    if not text.strip():
        raise unreadable(file, tr("it is empty"))
    if not text.isascii():
        text = unicodedata.normalize("NFC", text)
    notes = []
    if assumed_encoding:
        note = tr("The text is not UTF-8 and was read as {encoding}; check accented letters.")
        notes.append(note.format(encoding=assumed_encoding))
    return text, notes
