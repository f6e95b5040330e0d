"""Drop-down lists for the toolbox of QGIS 4.4 and later, which takes no widgets that are written in Python.

QGIS's own list holds one word and accepts no other. So only a parameter whose words are the same in every incident
gets one, and the rest stay boxes to type in.
"""

from __future__ import annotations

from collections.abc import Iterable

from qgis.core import QgsProcessingParameterDefinition

from ..standards import zones
from ..standards.edition import Edition
from ..standards.editions import EDITIONS
from ..standards.fields import GACCS
from ..standards.naming.parts import STATES
from .parameters import choice


def importable_categories(editions: Iterable[Edition]) -> list[str]:
    """Returns the categories that any of the editions can import, in alphabetical order."""
    names: set[str] = set()
    for edition in editions:
        for geometry in ("point", "line", "polygon"):
            names.update(edition.importable(geometry))
    return sorted(names)


def _words(name: str) -> list[str]:
    """Returns the words that a parameter may hold, or none if it has no fixed list."""
    if name == "CATEGORY":
        return importable_categories(EDITIONS.values())
    if name == "TIME_ZONE":
        return list(zones.TITLES)
    if name == "GACC":
        return list(GACCS)
    if name == "STATE":
        return sorted({code.upper() for code in STATES.values()})
    return []


def with_hints(parameter: QgsProcessingParameterDefinition) -> QgsProcessingParameterDefinition:
    """Returns the parameter with its list, where it has one."""
    if parameter.name() == "SEND":
        # A check box cannot be left blank, and an unticked one would keep every sync from sending.
        return choice(parameter.name(), parameter.description(), parameter.help(), ("true", "false"))
    words = _words(parameter.name())
    if words:
        parameter.setMetadata({"widget_wrapper": {"value_hints": words}})
    return parameter
