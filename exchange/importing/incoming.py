"""One table's rows as features: each with a sound shape, a category and a layer."""

from __future__ import annotations

import hashlib
import marshal
from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from datetime import date
from functools import cached_property
from itertools import repeat
from typing import Any, NamedTuple

from qgis.core import QgsGeometry

from ...common.text import as_text, fold, tr
from ...fire.timing import Dating
from ...incident.incident import Incident
from ...readers.table import Table
from ...standards import dates, evacuation, inference
from ...standards.categories import EVACUATION, INFRARED, OUTLINES, RECORDED, SATELLITE_HEAT, UNKNOWN
from ...standards.edition import Edition
from ...standards.identifiers import find_guid, new_guid
from ...standards.labels import is_tentative, spoken
from ...standards.model import Layer, Row
from ...toolkit import files, shapes
from ...toolkit.geopackage import point_of
from ...toolkit.progress import Progress
from . import status
from .categorise import Categoriser, standard_label
from .options import Options
from .producers import ZONE_IDS
from .values import WHEN, Cleaner

_OTHER_SHAPE = {"line": "polygon", "polygon": "line"}
_METHODS = {"GPX": "GPS-Unknown Travel Method"}
_WIDE_GAP, _NO_LOOP = 0.1, 0.4  # a track's gap, as a share of its length


Place = tuple[int, int]  # the index of a row in its table, and of a feature in its row


class Incoming(NamedTuple):
    layer: Layer
    values: Row  # only what the source states, and `geom`
    others: Row  # what has no place in the layer
    table: Table
    row: int
    dating: Dating | None = None  # for a perimeter or infrared
    is_guess: bool = False  # nothing says that it is a perimeter, except that one was expected
    place: Place = (0, 0)
    origin: str | None = None  # the same for this row of this file, however it is read
    is_chosen: bool = False  # its category is the user's

    @property
    def fingerprint(self) -> str:
        stated = marshal.dumps((*self.values.values(), *map(str, self.others.values())), 2)  # version 2 is stable
        return hashlib.blake2b(stated, digest_size=10).hexdigest()


class Skipped(NamedTuple):
    file: str
    row: int
    reason: str
    conflict: bool = False
    is_lost: bool = False  # it should have had a shape


class Converter:
    def __init__(self, incident: Incident, table: Table, options: Options, infrared: bool, season: date) -> None:
        self.edition: Edition = incident.edition
        self.table, self.options = table, options
        self.cleaner = Cleaner(table, self.edition, incident.zone, season)
        self.producer, self.teller = self.cleaner.producer, Categoriser(self.cleaner, incident.name, options, infrared)
        self.skipped: list[Skipped] = []
        self.tally: Counter[str] = Counter()  # note -> rows
        self.cautions: Counter[str] = Counter()  # likewise, for warnings
        self._drawing = next((d for d in self.edition.layers if not d.event and fold(d.name) in fold(table.name)), None)
        self._identities = self.producer.column(table, self.producer.identity)
        self._is_guess = self._is_chosen = False
        self._routes: dict[tuple[str, str], tuple[Layer, list[str]]] = {}

    def features(
        self, progress: Progress, chosen: Mapping[Place, str], only: Sequence[int] | None = None
    ) -> Iterator[Incoming]:
        """`chosen` has the categories that the user gave in the review. `only` limits the rows."""
        clean, originals, table = self.cleaner.clean, self.cleaner.originals, self.table
        self.skipped, self.tally, self.cautions = [], Counter(), Counter()
        rows, kept = (_rows(columns.values(), only) for columns in (clean, originals))
        for index, cells, extra in zip(progress.over(range(len(table.ids)) if only is None else only), rows, kept):
            for number, (geometry, geom) in enumerate(self._shapes_of(index)):
                values = dict(zip(clean, cells), geom=geom)
                others = {n: v for n, v in zip(originals, extra) if v is not None and v != ""} if extra else {}
                place = index, number
                geometry = self._categorise(geometry, values, others, index, chosen.get(place))
                dating = self._dating(values, index) if values["FeatureCategory"] in RECORDED else None
                origin = self._identify(values, place)
                layer = self._route(geometry, values, others)
                yield Incoming(
                    layer,
                    values,
                    others,
                    table,
                    table.ids[index],
                    dating,
                    self._is_guess,
                    place,
                    origin,
                    self._is_chosen,
                )

    def _shapes_of(self, index: int) -> list[tuple[str, bytes]]:
        table = self.table
        stored = table.shapes[index] if table.shapes and not table.left_out else None
        if stored and point_of(stored):
            return [("point", stored)]
        parts = self._parts(stored) if stored else []
        if not parts:
            why = table.left_out or table.unplaced.get(index) or tr("it has no shape")
            is_feature = not self.producer.is_bookkeeping(table, index)
            why = why if is_feature else tr("it is a folder or a setting, not a feature")
            self.skipped.append(Skipped(table.label, table.ids[index], why, is_lost=is_feature))
        if self.producer.always == SATELLITE_HEAT:  # a footprint stands for the detection in its middle
            return [("point", shapes.wkb(shapes.shape(geom).centroid())) for _, geom in parts]
        return parts

    def _identify(self, values: Row, place: Place) -> str | None:
        """Gives the feature the id that its producer keeps for it. Returns its origin, unless it has an id already."""
        own = as_text(self._identities[place[0]]) if self._identities else ""
        is_zone = bool(own) and values["FeatureCategory"] == EVACUATION  # whose GlobalID changes with each order
        if values.get("GeometryID") and not is_zone:
            return None
        if is_zone and len(own) < 4:  # the next county has a zone 12 too
            middle = shapes.shape(values["geom"]).centroid().asPoint()
            own += f" {middle.x():.1f} {middle.y():.1f}"
        if is_zone or (len(own) > 1 and not own.isdigit()):
            values["GeometryID"] = find_guid(own) or new_guid(f"{self.producer.name} {own}")
        return f"{self._digest}/{place[0]}/{place[1]}"

    @cached_property
    def _digest(self) -> str:
        total = hashlib.sha256(self.table.name.encode() if self.table.label != self.table.file else b"")
        for path in self.table.parts:
            with open(path, "rb") as stream:
                total.update(files.digest(stream).encode())
        return total.hexdigest()[:16]

    def _dating(self, values: Row, index: int) -> Dating:
        collected, edited = (dates.from_stored(values.get(name)) for name in (WHEN, "DateCurrent"))
        unread = self.cleaner.unread.get(index)
        unusable = tr("'{value}' is not a date.").format(value=unread) if unread else ""
        return Dating(self.table.file, collected, edited, index in self.cleaner.named, unusable).believed()

    def _parts(self, stored: bytes) -> list[tuple[str, bytes]]:
        found: list[tuple[str, bytes]] = []
        for geometry, parts in shapes.parts_by_kind(shapes.unwrapped(shapes.shape(stored))).items():
            if geometry == "point":
                found += [(geometry, shapes.wkb(part)) for part in parts]
            elif sound := self._sound(shapes.gathered(parts)):
                found.append((geometry, sound))
        if len(found) > 1:
            self.tally[tr("Rows that held several features and were split")] += 1
        return found

    def _sound(self, drawn: QgsGeometry) -> bytes | None:
        mended = shapes.repaired(drawn)
        if mended is not drawn:
            self.tally[tr("Invalid shapes that were repaired")] += 1
        if mended.isEmpty():
            return None
        return shapes.wkb(mended.forceRHR() if shapes.kind(mended) == "polygon" else mended)

    def _categorise(self, geometry: str, values: Row, others: Row, index: int, chosen: str | None) -> str:
        """Sets the category, and returns the kind of shape, which a closed track changes."""
        stated = values.get("FeatureCategory")
        self._is_guess, self._is_chosen = False, bool(chosen)
        if self._drawing and self._drawing.geometry == geometry and not chosen:
            listed = self._drawing.categories
            values["FeatureCategory"] = stated or (listed[0] if len(listed) == 1 else UNKNOWN)
            return geometry
        wanted, state = chosen or self.producer.always or stated, self.teller.status(index)
        if not (stated or state) and geometry == "point" and values.get("Label"):
            values["Label"], state = status.in_name(values["Label"])
        category = inference.stated_category(self.edition, geometry, wanted) if wanted else None
        if not wanted:
            category, wanted = self._told(geometry, values, index)
        other = _OTHER_SHAPE.get(geometry)
        if not category and wanted and other and (reshaped := inference.stated_category(self.edition, other, wanted)):
            geom = self._reshaped(values["geom"], other, bool(stated and not chosen))
            if geom:
                values["geom"], geometry, category = geom, other, reshaped
        if stated and category and category != stated and fold(category) != fold(stated):
            others["FeatureCategory"] = stated
            self.tally[tr("'{old}' translated to '{new}'").format(old=stated, new=category)] += 1
        values["FeatureCategory"] = category or stated or UNKNOWN
        if category and (chosen or not stated) and values.get("Label"):
            values["Label"] = standard_label(values["Label"], category)
        self._heed_status(values, index, state)
        if not (self._rewrite(values, others) or category):
            note = tr("Category '{value}' has no clear counterpart in this edition and was kept as it is")
            self.tally[note.format(value=stated) if stated else tr("Category could not be told and is Unknown")] += 1
        return geometry

    def _told(self, geometry: str, values: Row, index: int) -> tuple[str | None, str | None]:
        """The category, or else one that the feature could have as another kind of shape."""
        teller = self.teller
        category = teller.category(geometry, values, index)
        self._is_guess = teller.was_guessed
        self._is_chosen = bool(self.options.category) and (not teller.was_inferred or category in OUTLINES)
        if teller.was_inferred:
            self.tally[tr("Category inferred from a name: {category}").format(category=category)] += 1
        if category or (self.options.names_first and teller.is_no_fire(values, index)):
            return category, None
        ring = (
            inference.infer_category(self.edition, "line", values.get("Label") or "") if geometry == "polygon" else None
        )
        return None, self.options.category or ring

    def _heed_status(self, values: Row, index: int, text: str) -> None:
        category = values["FeatureCategory"]
        if category == EVACUATION:
            self._heed_level(values, index)
            text = text if status.meaning(text) == status.PROPOSED else ""
        if not text or category in RECORDED:
            return
        if status.apply(values, category, text):
            hidden = tr("Rows whose Status is '{value}', and so are hidden")
            marked = tr("Rows whose Status is '{value}', and are marked so")
            self.cautions[(hidden if values.get("IsVisible") == "No" else marked).format(value=text)] += 1
        elif status.is_unclear(category, text):
            self.cautions[tr("Rows whose Status, '{value}', was not understood, and are shown").format(value=text)] += 1

    def _heed_level(self, values: Row, index: int) -> None:
        zones, stated = self.producer.column(self.table, ZONE_IDS), self.teller.levels(index)
        found = status.give_level(values, as_text(zones[index]) if zones else "", stated, self.teller.around)
        said = ", ".join(dict.fromkeys(filter(evacuation.levels, stated))) or values["Label"]
        if not found and "FeatureCategory" not in self.cleaner.matched:
            self.cautions[tr("Evacuation zones that do not say whether they are under an order or a warning")] += 1
        elif found == [evacuation.LIFTED]:
            self.cautions[tr("Rows whose Status is '{value}', and so are hidden").format(value=said)] += 1
        elif len(found) > 1:
            text = tr("Evacuation zones with more than one level, '{value}', which are drawn as the strictest")
            self.cautions[text.format(value=said)] += 1

    def _rewrite(self, values: Row, others: Row) -> bool:
        """Returns whether that gave it a category."""
        is_categorised = False
        for condition, outcome in self.edition.rewrites:
            if condition.items() <= values.items():
                others.update({name: values[name] for name in outcome if values.get(name)})
                values.update(outcome)
                is_categorised |= "FeatureCategory" in outcome
                old, new = (", ".join(side.values()) for side in (condition, outcome))
                self.tally[tr("'{old}' translated to '{new}'").format(old=old, new=new)] += 1
        return is_categorised

    def _reshaped(self, geom: bytes, wanted: str, only_if_closed: bool) -> bytes | None:
        drawn = shapes.shape(geom)
        if wanted == "line":
            return shapes.wkb(shapes.gathered([QgsGeometry(drawn.constGet().boundary())]))
        parts = drawn.asMultiPolyline()
        closed = all(part[0] == part[-1] for part in parts)
        rings = parts if closed else [[point for part in parts for point in part]]
        if (only_if_closed and not closed) or min(map(len, rings)) < 3:
            return None
        gap = shapes.metres(QgsGeometry.fromPolylineXY([rings[0][0], rings[0][-1]]))
        share = gap / (shapes.metres(drawn) or 1)
        if share > _WIDE_GAP:
            note = tr("A track was closed across a gap of {metres} m. Check that part of the edge.")
            if share > _NO_LOOP:
                note = tr("A track ends {metres} m from its start, so it is no loop and stays a line.")
            self.table.notes += {note.format(metres=round(gap))} - set(self.table.notes)
        if share > _NO_LOOP:
            return None
        self.tally[tr("Track closed into a polygon across a gap of {metres} m").format(metres=round(gap))] += 1
        return self._sound(QgsGeometry.fromMultiPolygonXY([[ring] for ring in rings]))

    def _route(self, geometry: str, values: Row, others: Row) -> Layer:
        category = values.get("FeatureCategory") or UNKNOWN
        key = (geometry, category)
        if key not in self._routes:
            drawing = self._drawing if self._drawing and self._drawing.geometry == geometry else None
            layer = drawing or self.edition.home_for(geometry, category)
            possible = dict.fromkeys((*self.cleaner.clean, "FeatureStatus"))
            self._routes[key] = layer, [name for name in possible if name not in layer.by_name and name != WHEN]
        layer, homeless = self._routes[key]
        if WHEN in values:
            values[layer.time_field] = values.pop(WHEN)
        is_unsaid = values.get("FeatureStatus") and "FeatureStatus" in homeless and is_tentative(values)
        if is_unsaid and not category.startswith(("Proposed", "Planned")):
            others["Label"], values["Label"] = values.get("Label"), spoken(values)  # or it would look approved
        for name in homeless:
            value: Any = values.pop(name, None)
            if value is not None:
                others[name] = value
        method = "Infrared Image" if category in INFRARED else self.producer.method or _METHODS.get(self.table.format)
        if method and not values.get("MapMethod"):
            values["MapMethod"] = method
        return layer


def _rows(columns: Collection[list[Any]], only: Sequence[int] | None) -> Iterator[tuple[Any, ...]]:
    if not columns:
        return repeat(())
    return zip(*(columns if only is None else ([values[index] for index in only] for values in columns)))


def drop_idle_guesses(features: list[Incoming], is_infrared: bool) -> list[Incoming]:
    """Where a delivery names its perimeter, the areas that it calls something else are no part of it."""
    if not any(not f.is_guess and f.values["FeatureCategory"] in OUTLINES for f in features if f.dating):
        return features

    def is_idle(feature: Incoming) -> bool:
        label = feature.values.get("Label")
        is_fire = label and (inference.is_piece_of_fire(label) or dates.in_file_name(label))
        return feature.is_guess and not is_fire and (is_infrared or bool(label))

    return [
        f._replace(values={**f.values, "FeatureCategory": UNKNOWN}, dating=None, is_guess=False) if is_idle(f) else f
        for f in features
    ]
