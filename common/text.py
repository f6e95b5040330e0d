"""Translation hook and the loose comparison of words that people type."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache
from typing import Callable

_translators: list[Callable[[str], str]] = []


def use_translator(translate: Callable[[str], str] | None) -> None:
    _translators[:] = [translate] if translate else []


def tr(text: str) -> str:
    """Interface text in the user's language. Pass a literal, so that it can be collected."""
    return _translators[0](text) if _translators else text


def to_ascii(text: str) -> str:
    return unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode()


@lru_cache(maxsize=8192)
def fold(text: str) -> str:
    """A key under which case, accents, spaces and punctuation make no difference."""
    return "".join(c for c in unicodedata.normalize("NFKD", text).casefold() if c.isalnum())


def words(text: str) -> list[str]:
    """Lower-case words, split at punctuation and at CamelCase humps."""
    humped = re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])", " ", to_ascii(text))
    return re.findall(r"[a-z]+|\d+", humped.lower())


def spelled(value: str, choices: Iterable[str]) -> str | None:
    """The choice that `value` spells, however it is cased or spaced."""
    key = fold(value)
    return next((choice for choice in choices if fold(choice) == key), None)


def natural(text: str) -> list[object]:
    """Sort key that puts DP-2 before DP-10."""
    return [int(part) if i % 2 else part.casefold() for i, part in enumerate(re.split(r"(\d+)", text))]


def as_text(value: object) -> str:
    """A cell as text; spreadsheets hold whole numbers as reals."""
    if value is None:
        return ""
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    return str(value).strip()


def spreadsheet_safe(value: object) -> object:
    """Keeps a spreadsheet from running a user's text as a formula."""
    if isinstance(value, str) and value.lstrip()[:1] in ("=", "+", "-", "@"):
        return value if re.fullmatch(r"[-+][\d. ]*", value) else "'" + value
    return value
