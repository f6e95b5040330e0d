"""What Fireline labels itself, on whichever sheet: safety features, divisions, and whatever the user has moved."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np
from qgis.core import QgsExpression, QgsExpressionContext, QgsExpressionContextUtils, QgsFeatureRequest, QgsVectorLayer

from ...fire import divisions
from ...incident.incident import Incident
from ...standards.categories import DIVIDING, VITAL
from ...toolkit.compat import is_null
from ..content.places import places_along
from ..content.product_content import ProductContent
from ..content.snapshot import MapFeature
from ..project import project_layers

_PLACES_ON_A_FEATURE = 200  # along a line or an outline
_DIVISION_STEP = 40  # metres between places along a division's edge


class LabelledFeature(NamedTuple):
    """A feature, the words of its label, and the places on the ground that the label may stand by."""

    feature: MapFeature
    text: str
    places: np.ndarray


class LabelledDivision(NamedTuple):
    """A division or a branch, and places on the ground along its stretch of the fire's edge."""

    title: str
    category: str  # of the breaks that bound it
    places: np.ndarray


def labelled_features(content: ProductContent, data: str, expressions: Mapping[str, str]) -> list[LabelledFeature]:
    """Returns the features, layer by layer, with the words that each layer's own style gives them.

    `data` is the path of the copy of their rows, and `expressions` has the label's expression for each layer.
    """
    incident = content.snapshot.incident
    labelled = []
    for layer in incident.edition.layers:
        if layer.name not in expressions:
            continue
        features = {}
        for feature in content.ground.features:
            if feature.layer is layer and (feature.category in VITAL or feature.key in content.moved):
                features[feature.row["fid"]] = feature
        if not features:
            continue
        source = f"{data}|layername={layer.name}"
        for fid, text in _evaluate(expressions[layer.name], source, list(features), incident):
            shape = features[fid].shape
            step = max(shape.length() / _PLACES_ON_A_FEATURE, 1)
            labelled.append(LabelledFeature(features[fid], text, places_along(shape, step, tolerance=step / 4)))
    return labelled


def _evaluate(expression: str, source: str, fids: list[int], incident: Incident) -> Iterator[tuple[int, str]]:
    """Yields the number and the label of each of those rows that has one."""
    layer = QgsVectorLayer(source, "", "ogr", QgsVectorLayer.LayerOptions(False))  # without its default style
    label = QgsExpression(expression)
    context = QgsExpressionContext()
    context.appendScope(QgsExpressionContextUtils.layerScope(layer))
    for name, value in project_layers.variables(incident).items():
        context.lastScope().setVariable(name, value)
    for row in layer.getFeatures(QgsFeatureRequest().setFilterFids(fids)):
        context.setFeature(row)
        text = label.evaluate(context)
        if not is_null(text) and text:
            yield row.id(), text


def labelled_divisions(content: ProductContent) -> list[LabelledDivision]:
    """Returns the divisions and branches that the product names, but for those whose names were placed by hand."""
    situation = content.snapshot.situation
    breaks = situation.features("point", *DIVIDING)
    if not (breaks and situation.fire and "breaks" in content.product.shows):
        return []
    step = _DIVISION_STEP / content.ground.unit
    stretches = divisions.named_stretches(situation.fire.edge, situation.fire.plane, breaks, situation.placed_names)
    labelled = []
    for title, category, line in stretches:
        places = places_along(content.snapshot.plane.of(line), step, tolerance=step)
        labelled.append(LabelledDivision(title, category, places))
    return labelled
