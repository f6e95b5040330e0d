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


class Reading(NamedTuple):
    dataset: str
    kind: str = ""
    name: str = ""
    route: str = ""
    scale: int = 0  # where the source says how far it should be drawn
    team_only: bool = False


class Values:
    """Finds a column in any letter case, and under the ten letters that a shapefile leaves of its name."""

    def __init__(self, table: Table) -> None:
        self._columns = {fold(name): values for name, values in reversed(table.columns.items())}
        self._found: dict[str, list[list[object]]] = {}
        self.index, self.geometry = 0, ""

    def _among(self, names: str) -> list[list[object]]:
        if names not in self._found:
            keys = dict.fromkeys(fold(spelling) for name in names.split() for spelling in (name, name[:10]))
            self._found[names] = [self._columns[key] for key in keys if key in self._columns]
        return self._found[names]

    def has(self, names: str) -> bool:
        """Whether it has any of those columns."""
        return bool(self._among(names))

    def text(self, names: str) -> str:
        """From the first of those columns that says anything."""
        texts = (as_text(column[self.index]) for column in self._among(names))
        return next((text for text in texts if text and not is_blank(text)), "")

    def name(self, names: str) -> str:
        return plain_name(self.text(names))

    def number(self, names: str) -> float:
        return parse_number(self.text(names)) or 0

    def some(self, names: str) -> set[str]:
        """The values of the first rows."""
        return {as_text(value) for column in self._among(names) for value in column[:500]}


@lru_cache(maxsize=4096)
def spaced(text: str) -> str:
    return " ".join(words(text))


def meant(meanings: Sequence[tuple[str, str]], *texts: str) -> str:
    """The first meaning whose pattern any of the texts holds as whole words."""
    if not any(texts):
        return ""
    said = " ; ".join(map(spaced, texts))
    return next((meaning for meaning, pattern in meanings if re.search(rf"\b({pattern})\b", said)), "")
