"""Collects the texts that the source passes to tr(), and keeps each .ts file in step with them."""

from __future__ import annotations

import ast
from pathlib import Path
from xml.etree import ElementTree

from headless import ROOT


def sources() -> list[str]:
    found: dict[str, None] = {}
    for path in sorted(ROOT.rglob("*.py")):
        if path.relative_to(ROOT).parts[0] not in ("tests", "scripts", "build", "dist"):
            calls = [
                n
                for n in ast.walk(ast.parse(path.read_text("utf-8")))
                if isinstance(n, ast.Call) and getattr(n.func, "id", "") == "tr"
            ]
            for call in sorted(calls, key=lambda node: (node.lineno, node.col_offset)):
                found[ast.literal_eval(call.args[0])] = None
    return list(found)


def read(path: Path) -> dict[str, str]:
    return {m.findtext("source", ""): m.findtext("translation", "") for m in ElementTree.parse(path).iter("message")}


def catalogue(language: str, known: dict[str, str]) -> str:
    """A text without a translation is marked unfinished, and shows in English."""
    from fireline.common.xml import Xml, document, element
    from fireline.i18n import CONTEXT

    def message(text: str) -> Xml:
        translation = element("translation", known.get(text) or None, type=None if known.get(text) else "unfinished")
        return element("message", element("source", text), translation)

    note = Xml("<!-- Model-translated; no fluent speaker has reviewed it. -->")
    return document(
        element(
            "TS",
            note,
            element("context", element("name", CONTEXT), *map(message, sources())),
            version="2.1",
            language=language,
        )
    )
