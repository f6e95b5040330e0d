"""Text in whatever encoding it was saved."""

from __future__ import annotations

import codecs
import re
import unicodedata
from pathlib import Path

from ..common.text import tr
from .table import MAX_TEXT_BYTES, too_large, unreadable

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# What US incident data holds beyond ASCII. The code page that yields most of these is the likely one.
_EXPECTED = set("°º’‘“”–—′″áéíóúñüÁÉÍÓÚÑèàçöäâêôãõåøß\xa0")
_STRAY = re.compile("[\udc80-\udcff]")  # bytes that an older editor left in UTF-8 text


def _likelihood(text: str) -> int:
    """A dash or a quotation mark inside a word is more likely a misread letter."""
    return sum(c in _EXPECTED for c in text if c > "~") - len(re.findall("[A-Za-z][–—‘“”][a-z]", text))


def decode(data: bytes) -> tuple[str, str]:
    """The text, and the code page if one had to be assumed."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return data.decode(encoding), ""
    head = data[:400]
    if head.count(0) > len(head) // 4:
        return data.decode("utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"), ""
    try:
        return data.decode("utf-8"), ""
    except UnicodeDecodeError:
        declared = re.match(rb"\s*<\?xml[^>]*encoding=[\"']((?:windows|cp|iso|latin|mac)[\w\-]*)", head, re.I)
    if declared:
        try:
            name = declared[1].decode()
            return data.decode("cp1252" if name.lower() == "iso-8859-1" else name), ""
        except (LookupError, UnicodeDecodeError):
            declared = None
    mixed = data.decode("utf-8", "surrogateescape")
    if len(re.findall("[\xa0-\u017f\u2013-\u2033]", mixed)) >= len(_STRAY.findall(mixed)):
        return _STRAY.sub(lambda m: bytes([ord(m[0]) & 0xFF]).decode("cp1252", "replace"), mixed), "UTF-8 + cp1252"
    page = max(("cp1252", "mac_roman", "cp850"), key=lambda name: _likelihood(data[:200000].decode(name, "replace")))
    return data.decode(page, "replace"), page


def read_text(path: Path, file: str) -> tuple[str, list[str]]:
    """The file's text, and notes for the report."""
    if path.stat().st_size > MAX_TEXT_BYTES:
        raise too_large(file, f"{MAX_TEXT_BYTES >> 20} MB")
    try:
        text, assumed = decode(path.read_bytes())
    except UnicodeDecodeError as error:
        raise unreadable(file, tr("its text is cut off or damaged")) from error
    text = text.lstrip("\ufeff").rstrip("\x1a\x00")
    if not text.strip():
        raise unreadable(file, tr("it is empty"))
    note = tr("The text is not UTF-8 and was read as {encoding}; check accented letters.").format(encoding=assumed)
    return text if text.isascii() else unicodedata.normalize("NFC", text), [note] if assumed else []
