"""Translation hook and the loose comparison of words that people type."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache
from typing import Callable

_HUMP = re.compile(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])")  # Drop|Point, IR|Heat
_SIGNED_NUMBER = re.compile(r"[-+][\d. ]*")  # -105 25.5656
_FORMULA_STARTS = ("=", "+", "-", "@")

_translators: list[Callable[[str], str]] = []  # holds at most one


def use_translator(translate: Callable[[str], str] | None) -> None:
    """Sets the function that `tr` calls. None goes back to English."""
    _translators[:] = [translate] if translate else []


def tr(text: str) -> str:
    """Returns interface text in the user's language. Pass a literal, so that it can be collected."""
    return _translators[0](text) if _translators else text


def to_ascii(text: str) -> str:
    return unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode()


@lru_cache(maxsize=8192)
def fold(text: str) -> str:
    """Returns a key under which case, accents, spaces and punctuation make no difference."""
    return "".join(c for c in unicodedata.normalize("NFKD", text).casefold() if c.isalnum())


def words(text: str) -> list[str]:
    """Splits text into lower-case words and numbers, at punctuation and at CamelCase humps."""
    spaced = _HUMP.sub(" ", to_ascii(text))
    return re.findall(r"[a-z]+|\d+", spaced.lower())


def spelled(value: str, choices: Iterable[str]) -> str | None:
    """Returns the choice that `value` spells, however it is cased or spaced."""
    key = fold(value)
    return next((choice for choice in choices if fold(choice) == key), None)


def natural(text: str) -> list[object]:
    """Returns a sort key that puts DP-2 before DP-10."""
    parts = re.split(r"(\d+)", text)  # text and numbers in turn
    return [int(part) if i % 2 else part.casefold() for i, part in enumerate(parts)]


def as_text(value: object) -> str:
    """Returns a cell as text. Spreadsheets hold whole numbers as reals, so 5.0 becomes `5`."""
    if value is None:
        return ""
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    return str(value).strip()


def spreadsheet_safe(value: object) -> object:
    """Keeps a spreadsheet from running a user's text as a formula."""
    if isinstance(value, str) and value.lstrip().startswith(_FORMULA_STARTS) and not _SIGNED_NUMBER.fullmatch(value):
        return "'" + value
    return value
