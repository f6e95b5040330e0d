"""Sheets without their small print, and their bases, kept for a run in which nothing on them has changed."""

from __future__ import annotations

import hashlib
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cached_property, lru_cache
from pathlib import Path

from qgis.core import Qgis

from ...incident import catalog
from ...toolkit import geopackage, shapes
from ..model import cache
from ..model.cache import digest
from ..model.sheet import Sheet
from ..project import layout_items, project_layers
from .prepare import PreparedProduct

_REACH = 40.0  # millimetres beyond the frame from which a symbol or a label might show on it
_CODE = ("layouts/**/*.py", "layouts/templates/*", "styles/*.py", "toolkit/*.py")
_CHANGING = ("satellite",)  # groups that are drawn by their age


def _stamp(path: Path) -> object:
    return str(path), geopackage.stamp(path)


@lru_cache
def _program() -> str:
    here = Path(__file__).parents[2]
    code = [path for files in _CODE for path in here.glob(files)]
    return digest((Qgis.QGIS_VERSION_INT, [_stamp(path) for path in sorted(code)]))


class SheetCache:
    """The name of each place on it stands for all that the drawing there depends on."""

    def __init__(self, made: PreparedProduct) -> None:
        self._made, self._subject, subject = made, made.subject, made.subject
        self.folder = cache.folder(subject.snapshot.incident, subject.product.code)
        self._layers = project_layers.managed(made.project)
        is_secret = subject.is_sensitive or subject.product.restricted or subject.request.sensitivity
        # Nobody can tell what a master that was changed by hand depends on.
        self._keeps_bases = not (made.master.stays_edited or is_secret or subject.request.image)
        self._keeps_sheets = self._keeps_bases and not any(one.group in _CHANGING for one in subject.ground.things)

    def _styled(self, keys: Iterable[str]) -> list[object]:
        return [
            (key, self._layers[key].source(), self._layers[key].customProperty(project_layers.STYLE)) for key in keys
        ]

    @cached_property
    def _of_every_base(self) -> str:
        subject, copied = self._subject, self._made.stage.copied
        layers = self._styled(
            key for key in sorted(self._layers) if key.removeprefix(project_layers.INSET) not in copied
        )
        entries = (entry for key in subject.datasets for entry in catalog.for_maps(subject.snapshot.incident, key))
        data = [_stamp(entry.path) for entry in entries]
        return digest((_program(), subject.snapshot.plane.crs.toWkt(), layers, data))

    @cached_property
    def _of_every_sheet(self) -> str:
        return digest(list(self._shared()))

    def _shared(self) -> Iterator[object]:
        subject, snapshot = self._subject, self._subject.snapshot
        yield self._of_every_base, project_layers.variables(snapshot.incident), self._made.project.metadata().title()
        yield self._styled(sorted(self._layers)), [_stamp(logo) for logo in subject.request.logos]
        yield self._made.plan.framing, snapshot.names(subject.product)
        outlines = [shapes.wkb(snapshot.fire), *(row["geom"] for rows in subject.theme.rows.values() for row in rows)]
        yield [hashlib.sha256(shape or b"").digest() for shape in outlines]
        yield [{**row, "geom": None} for rows in subject.theme.rows.values() for row in rows]

    def place_of_base(self, sheet: Sheet) -> Path | None:
        if not self._keeps_bases:
            return None
        left_out = [key for key in sorted(self._layers) if key.startswith(sheet.hidden)]
        of_the_base = [key for key in left_out if key not in self._made.stage.copied]
        return self.folder / digest((self._of_every_base, sheet.page, sheet.view, of_the_base))

    def place_of(self, sheet: Sheet) -> Path | None:
        if not self._keeps_sheets or layout_items.SMALL_PRINT not in sheet.furniture.boxes:
            return None
        own, ground = sheet.furniture, self._subject.ground
        near = [ground.things[index] for index in ground.near(sheet.view, _REACH)]
        shown = [thing for thing in near if thing.layer.name not in sheet.hidden]
        numbers = {(thing.layer.name, thing.row["fid"]) for thing in shown}
        keys = {layer.id(): key for key, layer in self._layers.items()}
        entries = tuple(entry._replace(layer=keys[entry.layer]) for entry in own.legend.entries)
        texts = {name: text for name, text in own.texts.items() if name != layout_items.SMALL_PRINT}
        plain = replace(
            sheet,
            data=Path(sheet.data).name,
            furniture=replace(own, texts=texts, legend=own.legend._replace(entries=entries)),
            named={name: tuple(fid for fid in ids if (name, fid) in numbers) for name, ids in sheet.named.items()},
        )
        return self.folder / digest((self._of_every_sheet, plain, list(map(self._subject.snapshot.mark, shown))))
