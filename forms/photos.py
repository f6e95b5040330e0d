"""The Photos tab of a feature's form."""

from __future__ import annotations

from qgis.core import (
    QgsAttributeEditorContainer,
    QgsAttributeEditorRelation,
    QgsProject,
    QgsRelation,
    QgsRelationContext,
    QgsVectorLayer,
)

from ..common.text import tr
from ..common.xml import Xml
from ..incident import schema
from ..toolkit.compat import make_tab
from .form import FormField, form

_FROM_THE_PROJECT, _PICTURE = 1, 1
_TITLE = """regexp_replace("Original", '.*/', '')"""


def photo_form() -> Xml:
    """The picture, under a link that opens it in the computer's own viewer."""
    viewer = {"DocumentViewer": _PICTURE, "DocumentViewerHeight": 260, "RelativeStorage": _FROM_THE_PROJECT}
    link = {"FileWidget": True, "FileWidgetButton": False, "UseLink": True}
    entries = [FormField(field, read_only=True) for field in schema.PHOTOS.fields]
    entries[1] = FormField(entries[1].field, tr("Photo"), widget=("ExternalResource", {**viewer, **link}))
    return form(entries, {tr("Photo"): ["Path"]}, _TITLE)


def add_tab(project: QgsProject, layer: QgsVectorLayer, photos: QgsVectorLayer, key: str) -> None:
    """Does nothing where the form has the tab."""
    if project.relationManager().relation(key).isValid():
        return
    relation = QgsRelation(QgsRelationContext(project))
    relation.setId(key)
    relation.setName(tr("Photos"))
    relation.setReferencedLayer(layer.id())
    relation.setReferencingLayer(photos.id())
    relation.addFieldPair("GeometryID", "GeometryID")
    project.relationManager().addRelation(relation)
    photos.setDisplayExpression(_TITLE)
    config = layer.editFormConfig()
    if not any(tab.name() == tr("Photos") for tab in config.tabs()):
        tab = QgsAttributeEditorContainer(tr("Photos"), config.invisibleRootContainer())
        make_tab(tab)
        shown = QgsAttributeEditorRelation(relation, tab)
        shown.setShowLabel(False)
        tab.addChildElement(shown)
        config.addTab(tab)
        layer.setEditFormConfig(config)
