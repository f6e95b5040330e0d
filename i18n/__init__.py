"""Translations. A .ts file is compiled to .qm when the plugin is packaged."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QTranslator

from ..common.text import use_translator

CONTEXT = "Fireline"


def install(folder: Path = Path(__file__).parent, locale: str = "") -> None:
    translator = QTranslator()
    if translator.load(str(folder / f"fireline_{(locale or QgsApplication.locale())[:2]}.qm")):
        use_translator(lambda text: translator.translate(CONTEXT, text.encode()) or text)


def remove() -> None:
    use_translator(None)
