"""Turns one table's rows into features, each with a valid shape, a category and a layer."""

from __future__ import annotations

import hashlib
from collections import Counter
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from itertools import repeat
from typing import NamedTuple, TypeVar

from ...common.text import as_text, fold, tr
from ...fire.timing import Dating
from ...incident.incident import Incident
from ...readers.table import Table
from ...standards import dates, evacuation, inference
from ...standards.categories import EVACUATION, INFRARED, OUTLINES, RECORDED, SATELLITE_HEAT, UNKNOWN
from ...standards.identifiers import find_guid, new_guid
from ...standards.labels import is_tentative, spoken
from ...standards.model import Layer
from ...toolkit import files, shapes
from ...toolkit.geopackage import point_of
from ...toolkit.progress import Progress
from . import row_shapes, status
from .categorise import GEOMETRIES, Categoriser, standard_label
from .incoming import Incoming, Place, Skipped, Values
from .options import Options
from .producers import ZONE_IDS
from .values import WHEN, Cleaner

_OTHER_GEOMETRY = {"line": "polygon", "polygon": "line"}
_METHOD_BY_FORMAT = {"GPX": "GPS-Unknown Travel Method"}
_SHORTEST_UNIQUE_ZONE_ID = 4  # characters
Cell = TypeVar("Cell")


@dataclass
class Conversion:
    """The features of a table, and what there is to say of them."""

    features: list[Incoming] = field(default_factory=list)
    skipped: list[Skipped] = field(default_factory=list)
    notes: Counter[str] = field(default_factory=Counter)  # each with the number of rows that it concerns
    warnings: Counter[str] = field(default_factory=Counter)  # likewise


class _Route(NamedTuple):
    """Where the features of one category go."""

    layer: Layer
    time_field: str
    missing_fields: list[str]  # that the table has and the layer lacks
    method: str | None  # the MapMethod of a feature that states none


class Converter:
    """Converts one table. `infrared` says that it is part of a flight, and `season` is a day of the incident."""

    def __init__(self, incident: Incident, table: Table, options: Options, infrared: bool, season: date) -> None:
        self.edition = incident.edition
        self.table = table
        self.options = options
        self.cleaner = Cleaner(table, self.edition, incident.zone, season)
        self.producer = self.cleaner.producer
        self.categoriser = Categoriser(self.cleaner, incident.name, options, infrared)
        self._main_layers = {geometry: self.edition.layer_for(geometry) for geometry in GEOMETRIES}
        # A table that is named after one of Fireline's own drawing layers goes back into it.
        drawing_layers = (layer for layer in self.edition.layers if not layer.event)
        self._drawing_layer = next((layer for layer in drawing_layers if fold(layer.name) in fold(table.name)), None)
        self._producer_ids = self.producer.column(table, self.producer.identity)
        self._routes: dict[tuple[str, str], _Route] = {}
        self._result = Conversion()

    def convert(self, progress: Progress, chosen: Mapping[Place, str]) -> Conversion:
        """Converts every row. `chosen` has the categories that the user gave in the review."""
        self._result = Conversion()
        clean = self.cleaner.cleaned_columns
        originals = self.cleaner.originals
        indexes = progress.over(range(len(self.table.ids)))
        for index, cells, original_cells in zip(indexes, _rows(clean.values()), _rows(originals.values())):
            for part, (geometry, wkb) in enumerate(self._shapes_of(index)):
                values: Values = dict(zip(clean, cells), geom=wkb)
                feature = Incoming(self._main_layers[geometry], values, {}, self.table, index, part)
                if original_cells:
                    kept = zip(originals, original_cells)
                    feature.others = {name: cell for name, cell in kept if cell is not None and cell != ""}
                self._categorise(feature, chosen.get((index, part)))
                category = feature.category
                if category in RECORDED:
                    feature.dating = self._dating(feature)
                self._identify(feature)
                self._route(feature, category)
                self._result.features.append(feature)
        return self._result

    def _shapes_of(self, index: int) -> list[tuple[str, bytes]]:
        """Returns the kind and the WKB of each shape in a row. A row without any is noted as skipped."""
        table = self.table
        wkb = table.shapes[index] if table.shapes and not table.left_out else None
        if not wkb:
            self._skip_shapeless(index)
            return []
        if point_of(wkb):
            return [("point", wkb)]
        parts, repairs = row_shapes.split(wkb)
        if repairs:
            self._note_repairs(repairs)
        if len(parts) > 1:
            self._result.notes[tr("Rows that held several features and were split")] += 1
        if not parts:
            self._skip_shapeless(index)
        if self.producer.category == SATELLITE_HEAT:  # a footprint stands for the detection in its middle
            return [("point", row_shapes.centre(footprint)) for _, footprint in parts]
        return parts

    def _note_repairs(self, count: int) -> None:
        self._result.notes[tr("Invalid shapes that were repaired")] += count

    def _skip_shapeless(self, index: int) -> None:
        table = self.table
        is_feature = not self.producer.is_bookkeeping(table, index)
        if is_feature:
            reason = table.left_out or table.unplaced.get(index) or tr("it has no shape")
        else:
            reason = tr("it is a folder or a setting, not a feature")
        self._result.skipped.append(Skipped(table.label, table.ids[index], reason, is_lost=is_feature))

    def _categorise(self, feature: Incoming, chosen: str | None) -> None:
        """Sets the category and what goes with it: the label, the status and, for a closed track, the shape."""
        stated = feature.category
        geometry = feature.geometry
        feature.is_chosen = bool(chosen)
        if self._drawing_layer and self._drawing_layer.geometry == geometry and not chosen:
            listed = self._drawing_layer.categories
            feature.category = stated or (listed[0] if len(listed) == 1 else UNKNOWN)
            return

        status_text = self.categoriser.status(feature.index)
        if not (stated or status_text) and geometry == "point" and feature.label:
            feature.label, status_text = status.in_name(feature.label)
        is_as_stated = bool(stated) and not chosen
        wanted = chosen or self.producer.category or stated
        if wanted:
            category = inference.stated_category(self.edition, geometry, wanted)
            category = category or self._reshape(feature, wanted, only_if_closed=is_as_stated)
        else:
            category = self._infer(feature)

        if stated and category and category != stated and fold(category) != fold(stated):
            feature.others["FeatureCategory"] = stated
            self._note_translation(stated, category)
        feature.category = category or stated or UNKNOWN
        if category and not is_as_stated and feature.label:
            feature.label = standard_label(feature.label, category)
        if status_text or (category or stated) == EVACUATION:
            self._apply_status(feature, status_text)
        was_given_a_category = self._rewrite(feature)
        if not (category or was_given_a_category):
            self._result.notes[_no_category_note(stated)] += 1

    def _infer(self, feature: Incoming) -> str | None:
        """Returns the category of a feature that states none, and changes its label or its shape to suit."""
        reading = self.categoriser.read(feature)
        if reading.label != feature.label:
            feature.label = reading.label
        feature.is_guess = reading.is_guess
        feature.is_chosen = bool(self.options.category) and (not reading.is_inferred or reading.category in OUTLINES)
        if reading.is_inferred:
            self._result.notes[tr("Category inferred from a name: {category}").format(category=reading.category)] += 1
        if reading.category:
            return reading.category
        wanted = self.categoriser.as_other_geometry(feature)
        return self._reshape(feature, wanted, only_if_closed=False) if wanted else None

    def _reshape(self, feature: Incoming, wanted: str, only_if_closed: bool) -> str | None:
        """Makes a line a polygon, or a polygon a line, if the wanted category needs that. Returns the category."""
        geometry = _OTHER_GEOMETRY.get(feature.geometry)
        category = inference.stated_category(self.edition, geometry, wanted) if geometry else None
        if not (geometry and category):
            return None
        wkb = row_shapes.boundary(feature.shape) if geometry == "line" else self._closed(feature.shape, only_if_closed)
        if not wkb:
            return None
        feature.shape = wkb
        feature.layer = self._main_layers[geometry]
        return category

    def _closed(self, line: bytes, only_if_closed: bool) -> bytes | None:
        """Returns the polygon that a track encloses, if it is a loop."""
        track = row_shapes.as_track(line, only_if_closed)
        if track is None:
            return None
        if track.has_wide_gap and _gap_warning(track) not in self.table.notes:
            self.table.notes.append(_gap_warning(track))
        if not track.is_loop:
            return None
        polygon = track.closed()
        note = tr("Track closed into a polygon across a gap of {metres} m")
        self._result.notes[note.format(metres=round(track.gap_metres))] += 1
        if polygon.was_invalid:
            self._note_repairs(1)
        return polygon.wkb

    def _apply_status(self, feature: Incoming, text: str) -> None:
        if feature.category == EVACUATION:
            self._apply_evacuation_level(feature)
            if status.meaning(text) is not status.Meaning.PROPOSED:
                return
        if not text or feature.category in RECORDED:
            return
        effect = status.effect(feature, text)
        feature.values.update(effect.changes)
        if effect.is_restriction and feature.visibility == "No":
            self._warn_of_hidden(text)
        elif effect.is_restriction:
            self._result.warnings[tr("Rows whose Status is '{value}', and are marked so").format(value=text)] += 1
        elif status.is_unclear(feature.category, text):
            warning = tr("Rows whose Status, '{value}', was not understood, and are shown")
            self._result.warnings[warning.format(value=text)] += 1

    def _apply_evacuation_level(self, feature: Incoming) -> None:
        zone_ids = self.producer.column(self.table, ZONE_IDS)
        zone_id = as_text(zone_ids[feature.index]) if zone_ids else ""
        texts = self.categoriser.level_texts(feature.index)
        zone = status.read_zone(feature, zone_id, texts, self.categoriser.titles)
        feature.values.update(Label=zone.label, IsVisible=zone.visibility)

        wording = ", ".join(dict.fromkeys(filter(evacuation.levels, texts))) or zone.label
        warnings = self._result.warnings
        if not zone.levels and "FeatureCategory" not in self.cleaner.matched:
            warnings[tr("Evacuation zones that do not say whether they are under an order or a warning")] += 1
        elif zone.levels == [evacuation.LIFTED]:
            self._warn_of_hidden(wording)
        elif len(zone.levels) > 1:
            warning = tr("Evacuation zones with more than one level, '{value}', which are drawn as the strictest")
            warnings[warning.format(value=wording)] += 1

    def _warn_of_hidden(self, status_text: str | None) -> None:
        self._result.warnings[tr("Rows whose Status is '{value}', and so are hidden").format(value=status_text)] += 1

    def _rewrite(self, feature: Incoming) -> bool:
        """Applies the edition's rules that span several fields. Returns whether one of them set the category."""
        values = feature.values
        stated = values.items()
        has_set_category = False
        for condition, outcome in self.edition.rewrites:
            if condition.items() <= stated:
                feature.others.update({name: values[name] for name in outcome if values.get(name)})
                values.update(outcome)
                if "FeatureCategory" in outcome:
                    has_set_category = True
                self._note_translation(", ".join(condition.values()), ", ".join(outcome.values()))
        return has_set_category

    def _note_translation(self, old: str, new: str) -> None:
        self._result.notes[tr("'{old}' translated to '{new}'").format(old=old, new=new)] += 1

    def _dating(self, feature: Incoming) -> Dating:
        unread = self.cleaner.unread.get(feature.index)
        dating = Dating(
            self.table.file,
            dates.from_stored(feature.text(WHEN)),  # it is not yet in the layer's own field
            feature.edited,
            feature.index in self.cleaner.dated_by_name,
            tr("'{value}' is not a date.").format(value=unread) if unread else "",
        )
        return dating.believed()

    def _identify(self, feature: Incoming) -> None:
        """Gives a feature without an id its origin, and the id that its producer keeps for it."""
        producer_id = as_text(self._producer_ids[feature.index]) if self._producer_ids else ""
        is_zone = bool(producer_id) and feature.category == EVACUATION  # whose GlobalID changes with each order
        if feature.stated_id and not is_zone:
            return
        if is_zone and len(producer_id) < _SHORTEST_UNIQUE_ZONE_ID:  # the next county has a zone 12 too
            middle = shapes.shape(feature.shape).centroid().asPoint()
            producer_id += f" {middle.x():.1f} {middle.y():.1f}"
        if is_zone or (len(producer_id) > 1 and not producer_id.isdigit()):
            feature.values["GeometryID"] = find_guid(producer_id) or new_guid(f"{self.producer.name} {producer_id}")
        feature.origin = f"{self._digest}/{feature.index}/{feature.part}"

    @cached_property
    def _digest(self) -> str:
        """Is a hash of the table's files and, if they hold several tables, its name."""
        total = hashlib.sha256()
        if self.table.label != self.table.file:
            total.update(self.table.name.encode())
        for path in self.table.parts:
            with open(path, "rb") as stream:
                total.update(files.digest(stream).encode())
        return total.hexdigest()[:16]

    def _route(self, feature: Incoming, category: str) -> None:
        """Gives the feature its layer, and moves to `others` the values that the layer has no field for."""
        key = (feature.geometry, category)
        if key not in self._routes:
            self._routes[key] = self._find_route(*key)
        route = self._routes[key]
        feature.layer = route.layer
        values = feature.values
        if WHEN in values:
            values[route.time_field] = values.pop(WHEN)
        loses_its_status = "FeatureStatus" in route.missing_fields and feature.status and is_tentative(values)
        if loses_its_status and not category.startswith(("Proposed", "Planned")):
            feature.others["Label"] = feature.label
            feature.label = spoken(values)  # or it would look approved
        for name in route.missing_fields:
            value = values.pop(name, None)
            if value is not None:
                feature.others[name] = value
        if route.method and not values.get("MapMethod"):
            values["MapMethod"] = route.method

    def _find_route(self, geometry: str, category: str) -> _Route:
        if self._drawing_layer and self._drawing_layer.geometry == geometry:
            layer = self._drawing_layer
        else:
            layer = self.edition.home_for(geometry, category)
        possible = dict.fromkeys((*self.cleaner.cleaned_columns, "FeatureStatus"))
        missing = [name for name in possible if name not in layer.by_name and name != WHEN]
        method = self.producer.method or _METHOD_BY_FORMAT.get(self.table.format)
        if category in INFRARED:
            method = "Infrared Image"
        return _Route(layer, layer.time_field, missing, method)


def _rows(columns: Collection[list[Cell]]) -> Iterator[tuple[Cell, ...]]:
    """Turns columns into rows. Without any columns, there are as many empty rows as are asked for."""
    return zip(*columns) if columns else repeat(())


def _no_category_note(stated: str) -> str:
    if not stated:
        return tr("Category could not be told and is Unknown")
    return tr("Category '{value}' has no clear counterpart in this edition and was kept as it is").format(value=stated)


def _gap_warning(track: row_shapes.Track) -> str:
    if track.is_loop:
        warning = tr("A track was closed across a gap of {metres} m. Check that part of the edge.")
    else:
        warning = tr("A track ends {metres} m from its start, so it is no loop and stays a line.")
    return warning.format(metres=round(track.gap_metres))
