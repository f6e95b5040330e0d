"""Loads the translation for QGIS's language. Each .ts file is compiled to .qm when the plugin is packaged."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QTranslator

from ..common.text import use_translator

CONTEXT = "Fireline"


def install(folder: Path = Path(__file__).parent, locale: str = "") -> None:
    """Makes `tr` translate, if the folder has a translation for the locale, which by default is QGIS's."""
    translator = QTranslator()
    language = (locale or QgsApplication.locale())[:2]
    if translator.load(str(folder / f"fireline_{language}.qm")):
        use_translator(lambda text: translator.translate(CONTEXT, text.encode()) or text)


def remove() -> None:
    """Makes `tr` give English again."""
    use_translator(None)
