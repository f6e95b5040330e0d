"""Works out the category of a row that states none."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import NamedTuple

from ...common.text import as_text, fold
from ...standards import dates, evacuation, inference
from ...standards.categories import DAILY_PERIMETER, EVACUATION, INFRARED, NUMBERED, OUTLINES, UNKNOWN
from ...standards.columns import find_column
from . import status
from .incoming import Incoming
from .options import Options
from .values import WHEN, Cleaner

GEOMETRIES = ("point", "line", "polygon")
_DESCRIBING_COLUMN = re.compile("status|type|class|kind|level|title|^fireevacu")  # it says what a row is
_LEVEL_COLUMN = re.compile("evac.*(level|stat)|^fireevacu|^level$")
_HINT_COLUMNS = "type kind class heattype featuretype sym symbol"


class Reading(NamedTuple):
    """What a feature is taken to be."""

    category: str | None
    label: str | None  # that it should have
    is_inferred: bool = False  # from a name, as against the user's choice
    is_guess: bool = False  # it is a perimeter only because one was expected


class Categoriser:
    """Reads the categories of one table's rows from their names, their symbols and the table's own name."""

    def __init__(self, cleaner: Cleaner, fire_name: str, options: Options, infrared: bool) -> None:
        self.table = cleaner.table
        self.edition = cleaner.edition
        self.producer = cleaner.producer
        self.options = options
        # Texts that speak for all of the rows.
        self.titles = [self.table.name, self.table.stem, *cleaner.matched.get(WHEN, ())]
        self._fire_name = fire_name
        self._list_columns = cleaner.list_columns
        self._infrared = infrared or self.producer.is_infrared
        self._hints = self.producer.column(self.table, f"{self.producer.symbol} {_HINT_COLUMNS}")
        self._statuses = self.producer.column(self.table, "status")
        columns = self.table.columns
        self._describing_columns = [columns[name] for name in columns if _DESCRIBING_COLUMN.search(fold(name))]

    def hint(self, index: int) -> str:
        """Returns the row's type or symbol."""
        return as_text(self._hints[index]) if self._hints else ""

    def status(self, index: int) -> str:
        """Returns what the row has in a column called Status."""
        return as_text(self._statuses[index]) if self._statuses else ""

    def _descriptions(self, index: int) -> list[str]:
        return [as_text(values[index]) for values in self._describing_columns]

    def level_texts(self, index: int) -> list[str]:
        """Returns what may give a zone's evacuation level, the likeliest first."""
        cells = [(fold(name), as_text(values[index])) for name, values in self.table.columns.items()]
        levels = [text for name, text in cells if _LEVEL_COLUMN.search(name)]
        statuses = [text for name, text in cells if name.endswith("status")]
        # A bare number is a level only in a column of levels.
        return levels + [text for text in (*statuses, *self._descriptions(index)) if not text.isdigit()]

    def read(self, feature: Incoming) -> Reading:
        """Reads a feature. Its own name counts most, then the user's choice, then its layer, file and producer."""
        options = self.options
        is_polygon = feature.geometry == "polygon"
        is_no_fire = is_polygon and self._is_no_fire(feature)
        category, label = self._from_the_row(feature)
        if not category and (options.names_first or not options.category):
            category = self._from_the_table(feature)
            if is_no_fire and category in OUTLINES:
                category = None
        if category:
            return Reading(category, label, is_inferred=True)

        users_choice = inference.stated_category(self.edition, feature.geometry, options.category)
        expects_perimeter = options.names_first or (not users_choice and options.polygons_are_perimeters)
        if not (is_polygon and expects_perimeter):
            return Reading(users_choice, label)
        if is_no_fire:
            return Reading(None, label)
        return Reading(DAILY_PERIMETER, label, is_guess=True)

    def as_other_geometry(self, feature: Incoming) -> str | None:
        """Returns a category that a feature without one might have, if a line were a polygon or a polygon a line."""
        if self.options.names_first and self._is_no_fire(feature):
            return None
        if self.options.category:
            return self.options.category
        if feature.geometry == "polygon":
            return inference.infer_category(self.edition, "line", feature.label or "")
        return None

    def _infer(self, geometry: str, text: str) -> str | None:
        if not text:
            return None
        if geometry == "polygon":
            text = inference.without_name(text, self._fire_name)
        return inference.infer_category(self.edition, geometry, text, self._infrared)

    def _from_the_row(self, feature: Incoming) -> tuple[str | None, str | None]:
        """Returns the category that the row's own cells give, and the label that it should then have."""
        geometry = feature.geometry
        label = feature.label
        hint = self.hint(feature.index)
        symbol_meanings = self.producer.symbols.get(hint.lower())

        category = None
        if geometry == "point" and inference.numbered_label(label or ""):
            category = self._infer(geometry, label or "")
        elif geometry == "line":
            category = self._from_line_status(feature, hint)
        if not category and symbol_meanings:
            category = inference.first_listed(self.edition, geometry, symbol_meanings)
        if not category and hint:
            category = inference.infer_category(self.edition, geometry, hint, self._infrared)
        if category:
            return category, label

        category = self._infer(geometry, label or "")
        if category in INFRARED:
            return category, None  # the placemark's name was its class
        if category:
            return category, label
        if symbol_meanings and not label:
            label = symbol_meanings.partition("|")[0]
        return inference.category_of_list(self.edition, geometry, self._list_column_of(feature.index)), label

    def _from_line_status(self, feature: Incoming, hint: str) -> str | None:
        """Reads a line together with its status, which says whether a dozer line is built."""
        text = self.status(feature.index)
        if not text:
            return None
        if status.meaning(text) is status.Meaning.PROPOSED:
            text = "proposed"
        text = re.sub("(?i)^complete$", "completed", text)
        return self._infer("line", f"{text} {hint} {feature.label or ''}")

    def _list_column_of(self, index: int) -> str:
        """Returns the header, such as Helispot, under which the row has its name."""
        return next((name for name in self._list_columns if as_text(self.table.columns[name][index])), "")

    def _from_the_table(self, feature: Incoming) -> str | None:
        """Returns the category that the table's columns, its name, its file's name or its producer give."""
        geometry = feature.geometry
        if geometry == "polygon" and any(map(self._is_evacuation, self._descriptions(feature.index))):
            return EVACUATION
        for title in filter(None, self.titles):
            category = self._infer(geometry, title) or self._from_list_title(geometry, title)
            if category:
                return category
        return inference.first_listed(self.edition, geometry, self.producer.usual_categories.get(geometry, ""))

    def _from_list_title(self, geometry: str, title: str) -> str | None:
        return inference.category_of_list(self.edition, geometry, inference.without_name(title, self._fire_name))

    def _is_evacuation(self, text: str) -> bool:
        if self._infer("polygon", text) == EVACUATION:
            return True
        return text.lower().startswith("level") and bool(evacuation.level(text))

    def _is_no_fire(self, feature: Incoming) -> bool:
        """Says whether the row, its columns or its file say that it is an evacuation zone or the like."""
        table = self.table
        if find_column(table.columns, "zoneid") or any("evac" in fold(name) for name in table.columns):
            return True
        texts = (feature.label or "", table.name, table.stem, *self._descriptions(feature.index))
        return any(inference.is_no_fire(inference.without_name(text, self._fire_name)) for text in texts)


def standard_label(label: str, category: str) -> str:
    """Writes `dp 12` as DP-12, and so a bare 12 among drop points."""
    text = label
    if category in NUMBERED and label[0].isdigit():
        text = f"{NUMBERED[category]}-{label}"
    numbered = inference.numbered_label(text)
    if not numbered:
        return label
    numbered_category, standard = numbered
    return standard if numbered_category == category else label


def withdraw_guesses(features: list[Incoming], is_infrared: bool) -> list[Incoming]:
    """Where a delivery names its perimeter, makes Unknown the areas that were only guessed to be part of it."""
    named = (feature for feature in features if feature.dating and not feature.is_guess)
    if not any(feature.category in OUTLINES for feature in named):
        return features
    return [_as_unknown(feature) if _is_poor_guess(feature, is_infrared) else feature for feature in features]


def _is_poor_guess(feature: Incoming, is_infrared: bool) -> bool:
    if not feature.is_guess:
        return False
    if not feature.label:
        return is_infrared
    return not (inference.is_piece_of_fire(feature.label) or dates.in_file_name(feature.label))


def _as_unknown(feature: Incoming) -> Incoming:
    return replace(feature, values={**feature.values, "FeatureCategory": UNKNOWN}, dating=None, is_guess=False)
