"""Telling the category of a row that states none."""

from __future__ import annotations

import re

from ...common.text import as_text, fold
from ...readers.table import Table
from ...standards import evacuation, inference
from ...standards.categories import DAILY_PERIMETER, EVACUATION, INFRARED, NUMBERED, OUTLINES
from ...standards.columns import find_column
from ...standards.edition import Edition
from ...standards.model import Row
from . import status
from .options import Options
from .values import WHEN, Cleaner

_DESCRIBING = re.compile("status|type|class|kind|level|title|^fireevacu")  # columns that say what a row is
_HINTS = "type kind class heattype featuretype sym symbol"


class Categoriser:
    def __init__(self, cleaner: Cleaner, fire: str, options: Options, infrared: bool) -> None:
        self.table: Table = cleaner.table
        self.edition: Edition = cleaner.edition
        self.producer, self.options, self._fire, self._listed = cleaner.producer, options, fire, cleaner.listed
        self._infrared = infrared or self.producer.is_infrared
        self._hints = self.producer.column(self.table, f"{self.producer.symbol} {_HINTS}")
        self._statuses = self.producer.column(self.table, "status")
        self._describing = [values for name, values in self.table.columns.items() if _DESCRIBING.search(fold(name))]
        self.around = [self.table.name, self.table.stem, *cleaner.matched.get(WHEN, ())]
        self.was_inferred = self.was_guessed = False  # of the last row

    @property
    def has_status(self) -> bool:
        return self._statuses is not None

    def hint(self, index: int) -> str:
        return as_text(self._hints[index]) if self._hints else ""

    def status(self, index: int) -> str:
        return as_text(self._statuses[index]) if self._statuses else ""

    def described(self, index: int) -> list[str]:
        return [as_text(values[index]) for values in self._describing]

    def levels(self, index: int) -> list[str]:
        """What may say a zone's evacuation level, the likeliest first. Only a level may be a bare number."""
        named = [(fold(name), as_text(values[index])) for name, values in self.table.columns.items()]
        levels = [text for name, text in named if re.search("evac.*(level|stat)|^fireevacu|^level$", name)]
        statuses = [text for name, text in named if name.endswith("status")]
        return levels + [text for text in (*statuses, *self.described(index)) if not text.isdigit()]

    def category(self, geometry: str, values: Row, index: int) -> str | None:
        """A row's own name counts most, then the user's choice, then its producer and the name of its layer or file."""
        given = inference.stated_category(self.edition, geometry, self.options.category)
        is_vetoed = geometry == "polygon" and self.is_no_fire(values, index)
        found = self._by_its_own(geometry, values, index)
        if not found and (self.options.names_first or not self.options.category):
            found = self._by_its_company(geometry, index)
            found = None if is_vetoed and found in OUTLINES else found
        self.was_inferred, self.was_guessed = bool(found), False
        is_expected = self.options.names_first or (not given and self.options.polygons_are_perimeters)
        if not found and geometry == "polygon" and is_expected:
            self.was_guessed = not is_vetoed
            return DAILY_PERIMETER if self.was_guessed else None
        return found or given

    def _infer(self, geometry: str, text: str) -> str | None:
        plain = inference.without_name(text, self._fire) if geometry == "polygon" else text
        return inference.infer_category(self.edition, geometry, plain, self._infrared) if text else None

    def _by_its_own(self, geometry: str, values: Row, index: int) -> str | None:
        label, hint, state = values.get("Label") or "", self.hint(index), self.status(index)
        if geometry == "point" and inference.numbered_label(label) and (found := self._infer(geometry, label)):
            return found
        if geometry == "line" and state:  # a dozer line's status says whether it is built
            built = (
                "proposed" if status.meaning(state) == status.PROPOSED else re.sub("(?i)^complete$", "completed", state)
            )
            if found := self._infer(geometry, f"{built} {hint} {label}"):
                return found
        meant = self.producer.symbols.get(hint.lower())
        if meant and (found := inference.first_listed(self.edition, geometry, meant)):
            return found
        if hint and (found := inference.infer_category(self.edition, geometry, hint, self._infrared)):
            return found
        if found := self._infer(geometry, label):
            values["Label"] = None if found in INFRARED else label  # the placemark's name was its class
            return found
        values.update({"Label": meant.partition("|")[0]} if meant and not label else {})
        header = next((name for name in self._listed if as_text(self.table.columns[name][index])), "")
        return inference.category_of_list(self.edition, geometry, header)

    def _by_its_company(self, geometry: str, index: int) -> str | None:
        if geometry == "polygon" and any(self._is_evacuation(text) for text in self.described(index)):
            return EVACUATION
        for text in filter(None, self.around):
            if found := self._infer(geometry, text) or self._list_of(geometry, text):
                return found
        return inference.first_listed(self.edition, geometry, self.producer.usual.get(geometry, ""))

    def _list_of(self, geometry: str, title: str) -> str | None:
        return inference.category_of_list(self.edition, geometry, inference.without_name(title, self._fire))

    def _is_evacuation(self, text: str) -> bool:
        return self._infer("polygon", text) == EVACUATION or (
            text.lower()[:5] == "level" and bool(evacuation.level(text))
        )

    def is_no_fire(self, values: Row, index: int) -> bool:
        """Whether the row, its columns or its file say that it is an evacuation zone or the like."""
        table = self.table
        if find_column(table.columns, "zoneid") or any("evac" in fold(name) for name in table.columns):
            return True
        texts = (values.get("Label") or "", table.name, table.stem, *self.described(index))
        return any(inference.is_no_fire(inference.without_name(text, self._fire)) for text in texts)


def standard_label(label: str | None, category: str) -> str | None:
    """`dp 12` as DP-12, and so a bare 12 among drop points."""
    text = f"{NUMBERED[category]}-{label}" if category in NUMBERED and label and label[0].isdigit() else label
    numbered = inference.numbered_label(text or "")
    return numbered[1] if numbered and numbered[0] == category else label
