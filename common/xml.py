"""XML that comes out the same on every machine, with all text escaped."""

from __future__ import annotations

import re
from collections.abc import Mapping
from html import escape

_ILLEGAL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")  # characters that XML cannot hold


class Xml(str):
    """Text that is markup already."""


def _escaped(value: object) -> str:
    if isinstance(value, float):
        return f"{value:.10g}"
    if isinstance(value, bool):
        return "1" if value else "0"
    return escape(_ILLEGAL.sub("", str(value)), quote=False)


def element(tag: str, /, *children: object, **attributes: object) -> Xml:
    """Writes an element. Children that are not `Xml` are text, and a child or an attribute that is None is left out.

    A trailing underscore lets an attribute be a Python keyword, as in `class_`.
    """
    start = tag
    for name, value in attributes.items():
        if value is not None:
            text = _escaped(value).replace('"', "&quot;").replace("\n", "&#xa;")
            start += f' {name.rstrip("_")}="{text}"'
    parts = [child if isinstance(child, Xml) else _escaped(child) for child in children if child is not None]
    if not parts:
        return Xml(f"<{start}/>")
    if tag != "Option" and any(isinstance(part, Xml) for part in parts):
        lines = "\n".join(parts)
        return Xml(f"<{start}>\n{lines}\n</{tag}>")
    return Xml(f"<{start}>{''.join(parts)}</{tag}>")


def document(root: Xml) -> str:
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{root}\n'


def options(values: Mapping[str, object], name: str | None = None) -> Xml:
    """Writes a nested map of settings, as QGIS stores one."""
    return element("Option", *(_option(key, value) for key, value in values.items()), name=name, type="Map")


def _option(name: str | None, value: object) -> Xml:
    if isinstance(value, dict):
        return options(value, name)
    if isinstance(value, list):
        return element("Option", *(_option(None, item) for item in value), name=name, type="List")
    if isinstance(value, bool):
        return element("Option", name=name, type="bool", value=str(value).lower())
    return element("Option", name=name, type="QString", value=value)
