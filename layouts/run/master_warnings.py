"""Warnings about what the user has done to a product's frames and master project."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsProject

from ...common.text import tr
from ..content.product_content import ProductContent
from ..model.sheet import View
from ..project import project_layers
from ..project.master import Master
from ..project.user_edits import UserEdits


def about_frames(content: ProductContent, views: list[View], edits: UserEdits) -> list[str]:
    """Warns if the fire has outgrown the frames, or if the map is rotated."""
    warnings = []
    is_of_the_fire = content.product.frames != "camp"
    if is_of_the_fire and not _cover(views, content.ground.edge):
        warnings.append(
            tr(
                "The frames that were placed by hand no longer cover the whole fire. "
                "Move them in the preview, let Fireline choose there, or use RESET."
            )
        )
    if edits.is_turned:
        warnings.append(tr("The map is rotated in its master, so what falls off it or under a box is not listed."))
    return warnings


def _cover(views: list[View], points: np.ndarray) -> bool:
    """Returns whether every point lies in at least one of the views."""
    is_in_a_view = np.any([view.holds(points) for view in views], axis=0)
    return bool(is_in_a_view.all())


def about_added_layers(content: ProductContent, project: QgsProject) -> list[str]:
    """Warns of layers that the user added and that are not on the map."""
    added = project_layers.added_by_hand(project)
    if content.product.public:
        text = tr("Layers added by hand are left off a public map: {names}.")
        left_off = added
    else:
        text = tr("These layers that were added by hand cannot be opened, and are not on the map: {names}.")
        left_off = [layer for layer in added if not layer.isValid()]
    if not left_off:
        return []
    return [text.format(names=", ".join(layer.name() for layer in left_off))]


def about_unused_masters(master: Master) -> list[str]:
    """Warns of this product's other masters, from when the incident had another name."""
    text = tr(
        "The master project {unused} is not used, because {used} is. "
        "Move the one that you do not want out of the folder."
    )
    return [text.format(unused=path.name, used=master.path.name) for path in master.unused_paths]
