"""Reads an algorithm's parameters as plain values."""

from __future__ import annotations

from collections.abc import Iterable
from datetime import date, datetime, tzinfo
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsRectangle, QgsVectorLayer
from qgis.PyQt.QtCore import QDate, QDateTime, Qt

from ..common.errors import FirelineError, choose
from ..common.text import tr
from ..standards import editions
from ..standards.edition import Edition
from ..standards.model import Row
from ..toolkit import clock, shapes
from ..toolkit.compat import is_null
from .parameters import DETAILS


class ParameterReader:
    """Each method reads the parameter of a name, and raises a FirelineError if its value is of no use."""

    def __init__(
        self, algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> None:
        self._algorithm = algorithm
        self._parameters = parameters
        self._context = context

    def given(self, name: str) -> bool:
        """Returns whether the caller gave a value. The parameter's default does not count."""
        value = self._parameters.get(name)
        return not is_null(value) and value != ""

    def text(self, name: str) -> str:
        """Returns the value as text, even if a script gave a date, a path, a layer or a list."""
        value = self._parameters.get(name)
        if isinstance(value, (QDate, QDateTime)):
            return value.toString(Qt.DateFormat.ISODate)
        if isinstance(value, (date, Path)):
            return str(value)
        if isinstance(value, QgsVectorLayer):
            return value.source()
        if isinstance(value, list):
            return ",".join(map(str, value))
        text = self._algorithm.parameterAsString(self._parameters, name, self._context)
        return (text or "").strip()

    def choice(self, name: str, choices: Iterable[str]) -> str:
        """Returns the choice that the value names, or a blank if the value is blank."""
        text = self.text(name)
        return choose(text, choices, name) if text else ""

    def flag(self, name: str) -> bool:
        return self._algorithm.parameterAsBoolean(self._parameters, name, self._context)

    def number(self, name: str) -> float:
        return self._algorithm.parameterAsDouble(self._parameters, name, self._context)

    def path(self, name: str) -> Path:
        """Returns an absolute path. The value must not be blank."""
        text = self.text(name)
        if not text:
            raise FirelineError(tr("{parameter} is empty.").format(parameter=name), tr("Fill it in."))
        return Path(text).expanduser().resolve()

    def optional_path(self, name: str) -> Path | None:
        return self.path(name) if self.text(name) else None

    def file_list(self, name: str) -> tuple[str, ...]:
        if not self.given(name):
            return ()
        return tuple(self._algorithm.parameterAsFileList(self._parameters, name, self._context))

    def vector_layer(self, name: str) -> QgsVectorLayer | None:
        return self._algorithm.parameterAsVectorLayer(self._parameters, name, self._context)

    def moment(self, name: str, zone: tzinfo) -> datetime | None:
        """Returns a time, which is in `zone` unless it names its own, or None if the value is blank."""
        text = self.text(name)
        return clock.moment(text, zone, name) if text else None

    def crs(self, name: str) -> str:
        """Returns a coordinate system's EPSG or ESRI code, or else its WKT, or a blank if none is given."""
        crs = self._algorithm.parameterAsCrs(self._parameters, name, self._context)
        if crs.isValid():
            return crs.authid() if crs.authid().startswith(("EPSG", "ESRI")) else f"WKT:{crs.toWkt()}"
        if self.given(name) and isinstance(self._parameters[name], str):
            raise FirelineError(
                tr("'{value}' is not a coordinate system.").format(value=self._parameters[name]),
                tr("Give a code such as EPSG:26910."),
            )
        return ""

    def position(self, name: str) -> shapes.Position:
        """Returns a point's longitude and latitude."""
        point = self._algorithm.parameterAsPoint(self._parameters, name, self._context, shapes.wgs84())
        is_on_earth = abs(point.y()) <= 90  # which is false for NaN too
        if not is_on_earth:
            raise FirelineError(
                tr("{parameter} is no place on earth: {value}.").format(parameter=name, value=self.text(name)),
                tr("Give the longitude first, then the latitude."),
            )
        return point.x(), point.y()

    def extent(self, name: str) -> QgsRectangle | None:
        """Returns an extent in longitude and latitude, or None if none is given."""
        if not self.given(name):
            return None
        return self._algorithm.parameterAsExtent(self._parameters, name, self._context, shapes.wgs84())

    def edition(self) -> Edition:
        """Returns the edition that EDITION names."""
        return editions.edition(self.text("EDITION"))

    def details(self) -> Row:
        """Returns those of the incident's details that the algorithm has parameters for, by column."""
        details = {}
        for name, detail in DETAILS.items():
            if self._algorithm.parameterDefinition(name):
                details[detail.column] = self.crs(name) if name == "CRS" else self.text(name)
        return details
