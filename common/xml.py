"""XML that comes out the same on every machine, with all text escaped."""

from __future__ import annotations

import re
from collections.abc import Mapping
from html import escape

_ILLEGAL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


class Xml(str):
    """Text that is markup already."""


def _escaped(value: object) -> str:
    if isinstance(value, float):
        return f"{value:.10g}"
    return escape(_ILLEGAL.sub("", str(int(value) if isinstance(value, bool) else value)), quote=False)


def element(tag: str, /, *children: object, **attributes: object) -> Xml:
    """Children that are not `Xml` are text. A trailing underscore lets an attribute be a Python keyword."""
    pairs = (
        (name.rstrip("_"), _escaped(value).replace('"', "&quot;").replace("\n", "&#xa;"))
        for name, value in attributes.items()
        if value is not None
    )
    start = " ".join((tag, *(f'{name}="{value}"' for name, value in pairs)))
    parts = [child if isinstance(child, Xml) else _escaped(child) for child in children if child is not None]
    nested = "\n" if tag != "Option" and any(isinstance(part, Xml) for part in parts) else ""
    return Xml(f"<{start}>{nested}{nested.join(parts)}{nested}</{tag}>" if parts else f"<{start}/>")


def document(root: Xml) -> str:
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{root}\n'


def options(values: Mapping[str, object], name: str | None = None) -> Xml:
    """A nested map of settings, as QGIS stores one."""

    def one(key: str | None, value: object) -> Xml:
        if isinstance(value, dict):
            return options(value, key)
        if isinstance(value, list):
            return element("Option", *(one(None, item) for item in value), name=key, type="List")
        if isinstance(value, bool):
            return element("Option", name=key, type="bool", value=str(value).lower())
        return element("Option", name=key, type="QString", value=value)

    return element("Option", *(one(key, value) for key, value in values.items()), name=name, type="Map")
