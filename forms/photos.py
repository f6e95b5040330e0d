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
from .form import FormField, Widget, form

# Settings of QGIS's attachment widget.
PICTURE = 1  # for DocumentViewer
RELATIVE_TO_PROJECT = 1  # for RelativeStorage
_TITLE = """regexp_replace("Original", '.*/', '')"""  # the file's name, without its folder


def photo_fields(viewer: dict[str, object], read_only: bool) -> list[FormField]:
    """Returns the fields of the photos table. Path gets an attachment widget, and the others may be read-only."""
    entries = []
    for field in schema.PHOTOS.fields:
        if field.name == "Path":
            entries.append(FormField(field, alias=tr("Photo"), widget=Widget("ExternalResource", viewer)))
        else:
            entries.append(FormField(field, read_only=read_only))
    return entries


def photo_form() -> Xml:
    """Writes a form that shows the picture, under a link that opens it in the computer's own viewer."""
    viewer: dict[str, object] = {
        "DocumentViewer": PICTURE,
        "DocumentViewerHeight": 260,
        "RelativeStorage": RELATIVE_TO_PROJECT,
        "FileWidget": True,
        "FileWidgetButton": False,
        "UseLink": True,
    }
    return form(photo_fields(viewer, read_only=True), {tr("Photo"): ["Path"]}, _TITLE)


def add_tab(project: QgsProject, layer: QgsVectorLayer, photos: QgsVectorLayer, key: str) -> None:
    """Relates the photos to the layer, under the id `key`, and gives its form a Photos tab if it has none."""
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
        photo_list = QgsAttributeEditorRelation(relation, tab)
        photo_list.setShowLabel(False)
        tab.addChildElement(photo_list)
        config.addTab(tab)
        layer.setEditFormConfig(config)
