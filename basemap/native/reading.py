"""One row of base data, before and after it is put into Fireline's vocabulary."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from ...common.text import as_text, fold, words
from ...readers.table import Table
from ...standards.coordinates import parse_number
from ...standards.ground import is_blank, plain_name

LEFT_OFF = "-"  # the meaning of a kind of thing that no map shows
_SHAPEFILE_LETTERS = 10
_SAMPLED_ROWS = 500


class Reading(NamedTuple):
    """What one row of base data means, in Fireline's vocabulary."""

    dataset: str
    kind: str = ""
    name: str = ""
    route: str = ""
    scale: int = 0  # where the source says how far it should be drawn
    team_only: bool = False


class Values:
    """A cursor on a table: the caller sets `index` to a row, and `geometry` to that row's kind of shape.

    Its methods take names of columns with spaces between. They find a column in any letter case, and under the ten
    letters that a shapefile leaves of its name.
    """

    def __init__(self, table: Table, geometry: str = "") -> None:
        self._columns = {fold(name): values for name, values in reversed(table.columns.items())}
        self._cache: dict[str, list[list[object]]] = {}
        self.index = 0
        self.geometry = geometry

    def _among(self, names: str) -> list[list[object]]:
        if names not in self._cache:
            keys = []
            for name in names.split():
                keys += [fold(name), fold(name[:_SHAPEFILE_LETTERS])]
            self._cache[names] = [self._columns[key] for key in dict.fromkeys(keys) if key in self._columns]
        return self._cache[names]

    def has(self, names: str) -> bool:
        """Tells whether it has any of those columns."""
        return bool(self._among(names))

    def text(self, names: str) -> str:
        """Returns the cell of the first of those columns that says anything."""
        texts = (as_text(column[self.index]) for column in self._among(names))
        return next((text for text in texts if text and not is_blank(text)), "")

    def name(self, names: str) -> str:
        return plain_name(self.text(names))

    def number(self, names: str) -> float:
        return parse_number(self.text(names)) or 0

    def sample(self, names: str) -> set[str]:
        """Returns the values of those columns in the first rows."""
        values: set[str] = set()
        for column in self._among(names):
            values.update(map(as_text, column[:_SAMPLED_ROWS]))
        return values


@lru_cache(maxsize=4096)
def spaced(text: str) -> str:
    """Returns the words of a text in lower case with spaces between: "RoadCore_FS" becomes "road core fs"."""
    return " ".join(words(text))


def meant(meanings: Sequence[tuple[str, str]], *texts: str) -> str:
    """Returns the first meaning whose pattern any of the texts, once `spaced`, holds as whole words; or ""."""
    if not any(texts):
        return ""
    all_words = " ; ".join(map(spaced, texts))
    for meaning, pattern in meanings:
        if re.search(rf"\b({pattern})\b", all_words):
            return meaning
    return ""


def mentions(pattern: str, *texts: str) -> bool:
    """Tells whether any of the texts, once `spaced`, holds the pattern as whole words."""
    return bool(meant([("yes", pattern)], *texts))
