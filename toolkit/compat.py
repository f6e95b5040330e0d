"""Everything that differs between the supported versions of QGIS, Qt and GDAL."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    Qgis,
    QgsAttributeEditorContainer,
    QgsField,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLegendStyle,
    QgsTextFormat,
)
from qgis.PyQt import QtCore
from qgis.PyQt.QtGui import QColor, QFont, QFontDatabase


def is_null(value: object) -> bool:
    """Tells whether an attribute is empty. Qt 5 gives NULL where Qt 6 gives None."""
    return value is None or (isinstance(value, QtCore.QVariant) and value.isNull())


def qgs_field(name: str, kind: str) -> QgsField:
    """Returns a field of one of our kinds. QGIS 3.38 changed how types are named."""
    if Qgis.QGIS_VERSION_INT >= 33800:
        types = QtCore.QMetaType.Type
        known = {"text": types.QString, "date": types.QDateTime, "real": types.Double, "int": types.Int}
    else:
        types = QtCore.QVariant
        known = {"text": types.String, "date": types.DateTime, "real": types.Double, "int": types.Int}
    return QgsField(name, known[kind])


def set_label_font(label: QgsLayoutItemLabel, font: QFont) -> None:
    """Sets a layout label's font, which QGIS has taken as a text format since 3.24."""
    if hasattr(label, "setTextFormat"):
        label.setTextFormat(text_format(font, label.textFormat().color()))
    else:
        label.setFont(font)


def text_format(font: QFont, colour: QColor | None = None) -> QgsTextFormat:
    """Returns the text format that draws in that font. Newer QGIS heeds bold and italic only as a named style."""
    result = QgsTextFormat()
    result.setFont(font)
    result.setSize(font.pointSizeF())
    result.setColor(colour or QColor("black"))
    styles = []
    if font.bold():
        styles.append("Bold")
    if font.italic():
        styles.append("Italic")
    if styles:
        result.setNamedStyle(" ".join(styles))
    return result


def set_legend_font(legend: QgsLayoutItemLegend, part: QgsLegendStyle.Style, font: QFont) -> None:
    style = legend.rstyle(part)
    if hasattr(style, "setTextFormat"):
        style.setTextFormat(text_format(font))
    else:
        style.setFont(font)


def font_families(database: type[QFontDatabase]) -> list[str]:
    """Lists the installed fonts. Qt 6 made QFontDatabase static."""
    return database.families() if QtCore.QT_VERSION >= 0x060000 else database().families()


def writes_geodatabases() -> bool:
    from osgeo import gdal

    driver = gdal.GetDriverByName("OpenFileGDB")
    return bool(driver) and driver.GetMetadataItem("DCAP_CREATE") == "YES"


def make_tab(container: QgsAttributeEditorContainer) -> None:
    """Makes a tab of a form's container, which starts as a group box."""
    if hasattr(Qgis, "AttributeEditorContainerType"):
        container.setType(Qgis.AttributeEditorContainerType.Tab)
    else:
        container.setIsGroupBox(False)


def as_list(array: Any) -> list[Any]:
    """Returns an array as a list. NumPy 2 types the result of tolist as lists of every depth at once."""
    return array.tolist()
