"""Making one product: choose its page, bring its master up to date, and plan its sheets."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np
from qgis.core import QgsGeometry, QgsPrintLayout, QgsProject, QgsRectangle, QgsReferencedRectangle

from ...common.errors import FirelineError
from ...common.text import tr
from ...incident import catalog, schema
from ...standards import pages
from ...standards.datasets import DATASETS
from ...toolkit import files, shapes
from ...toolkit.progress import Progress
from ..content.product_content import ProductContent
from ..model.page import Page
from ..model.sheet import Bounds, Frame
from ..planning import framing
from ..planning.framing import Framing
from ..planning.planner import Plan, Planner, framer, pen_for
from ..planning.sheet_index import SheetIndex
from ..project import layout_items, project_layers, user_edits
from ..project.master import Master
from ..rendering import sheet_renderer
from .master_layers import MasterLayers
from .saved_state import SavedState, frames_key


@dataclass
class PreparedProduct:
    """A product whose sheets are planned and whose master is ready to be put in place."""

    subject: ProductContent
    master: Master
    project: QgsProject
    stage: MasterLayers
    plan: Plan
    bounds: list[Bounds]  # of its frames
    memory: SavedState
    warnings: list[str] = field(default_factory=list)

    def setup(self, work: Path) -> sheet_renderer.Setup:
        subject, first = self.subject, self.plan.sheets[0]
        present = {(thing.layer.name, thing.category) for thing in subject.ground.things}
        absent = {
            layer.name: frozenset(one for one in layer.categories if (layer.name, one) not in present)
            for layer in subject.snapshot.incident.edition.layers
        }
        pen, is_public = pen_for(subject, first.page), subject.product.public
        master, copied, unused = self.master, tuple(self.stage.copied), tuple(self.stage.unused)
        return sheet_renderer.Setup(
            master.draft, master.layout_name, pen, copied, unused, absent, is_public, first.data, work
        )


def _circumstances(subject: ProductContent) -> object:
    """Last night's frames hold only while these do. A withheld perimeter must not show in the frame that it had."""
    snapshot = subject.snapshot
    return (
        snapshot.plane.crs.authid(),
        subject.request.scale,
        bool(snapshot.perimeter),
        not subject.ground.approach.isEmpty(),
    )


def _page(subject: ProductContent) -> tuple[Page, Framing | None]:
    """With last night's framing, if that was on the same page."""
    incident, request, size = subject.snapshot.incident, subject.request, subject.request.page or subject.product.page
    remembered = None if request.reset else incident.setting(frames_key(subject.product, size))
    earlier = Framing.from_text(remembered, _circumstances(subject))
    ways = [request.orientation] if request.orientation else list(pages.ORIENTATIONS)
    # Whoever has arranged a layout expects it again tomorrow.
    edited = [way for way in ways if not request.reset and Master(incident, subject.product, Page(size, way)).is_edited]
    way = framing.orientation(framer(subject, Page(size, ways[0])), edited or ways, earlier)
    return Page(size, way), earlier if earlier and earlier.orientation == way else None


def _with_its_mark(subject: ProductContent, master: Master, layout: QgsPrintLayout) -> ProductContent:
    """Someone may have added an archaeological layer to the project by hand."""
    incident = subject.snapshot.incident
    secret = [e.path.name for key, kind in DATASETS.items() if kind.sensitive for e in catalog.entries(incident, key)]
    own = sheet_renderer.added_by_hand(layout.project())
    if not subject.product.public and any(name in layer.source() for layer in own for name in secret):
        subject = replace(subject, is_sensitive=True)
    label = layout.itemById("banner")
    if subject.is_sensitive and not (label and label.isVisible() and "@fireline_banner" in label.text()):
        text = tr("The map shows sensitive data, but its label 'banner' has been removed from {path}.")
        raise FirelineError(
            text.format(path=master.path), tr("Copy back a dated backup of it, or make the map with RESET.")
        )
    return subject


def _describe(project: QgsProject, subject: ProductContent) -> None:
    project_layers.set_project(project, subject.snapshot.incident)
    metadata = project.metadata()
    metadata.setAuthor("")  # QGIS would put the user's login name in every PDF
    metadata.setTitle(f"{subject.product.title}: {subject.snapshot.incident.title}")
    project.setMetadata(metadata)


def _set_atlas(layout: QgsPrintLayout, name: str, has_sheets: bool) -> None:
    """Lets plain QGIS step through the sheets."""
    atlas, main, sheets = (
        layout.atlas(),
        layout.itemById("map"),
        project_layers.managed(layout.project())[schema.SHEETS.name],
    )
    atlas.setCoverageLayer(sheets)
    atlas.setPageNameExpression('"Sheet"')
    atlas.setEnabled(has_sheets)
    main.setAtlasDriven(has_sheets)
    main.setAtlasMargin(0)
    sheets.setDefaultValueDefinition(1, project_layers.constant(name))


def prepare(
    subject: ProductContent, batch: files.Batch, work: Path, progress: Progress, only: int | None = None
) -> PreparedProduct:
    """With `only`, just that sheet is planned."""
    page, earlier = _page(subject)
    master = Master(subject.snapshot.incident, subject.product, page)
    project, layout = master.open(subject.request.reset, batch)
    try:
        return _bring_up_to_date(subject, master, project, layout, page, earlier, work, progress, only)
    except Exception:
        project.clear()  # it holds files in the temporary folder
        raise


def _bring_up_to_date(
    subject: ProductContent,
    master: Master,
    project: QgsProject,
    layout: QgsPrintLayout,
    page: Page,
    earlier: Framing | None,
    work: Path,
    progress: Progress,
    only: int | None,
) -> PreparedProduct:
    incident, plane, request = subject.snapshot.incident, subject.snapshot.plane, subject.request
    project_layers.disown_copies(project)
    subject = _with_its_mark(subject, master, layout)
    _describe(project, subject)
    layout_items.set_logos(layout, request.logos)
    stage, own = MasterLayers(subject, page, master, layout, work), user_edits.kept_in(layout)
    planner, index = Planner(subject, page, own, stage), SheetIndex(incident, master.layout_name, plane)
    scale = earlier.frames[0].scale if earlier else planner.framer.first_scale
    stage.sync(scale, bool(earlier and len(earlier.frames) > 1))
    redrawn = [] if request.reset else index.redrawn(planner.framer.view(Frame(0, 0, scale), True))
    chosen = planner.framing(earlier, redrawn or subject.dragged)
    views, has_sheets = (
        [planner.framer.view(frame, chosen.has_strip) for frame in chosen.frames],
        len(chosen.frames) > 1,
    )
    stage.sync(chosen.frames[0].scale, has_sheets)
    plan = planner.plan(chosen, progress, only)
    stage.add_index(index.rows(views))
    layout.itemById("map").setCrs(plane.crs)
    _set_atlas(layout, master.layout_name, has_sheets)
    sheet_renderer.show(layout, plan.sheets[0])
    if own.view is None or redrawn or request.scale:
        user_edits.note_view(layout)
    covered = shapes.bounds(QgsGeometry.fromRect(QgsRectangle(*view.bounds)) for view in views)
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(covered, plane.crs))
    warnings = [
        *plan.warnings,
        *stage.own_styles.warnings,
        *stage.switched_off(),
        *filter(None, [subject.theme.warning]),
    ]
    edge = subject.ground.edge if subject.product.frames != "camp" else subject.ground.edge[:0]
    if not np.any([view.holds(edge) for view in views], axis=0).all():
        warnings.append(
            tr(
                "The frames that were placed by hand no longer cover the whole fire. "
                "Move them in the preview, let Fireline choose there, or use RESET."
            )
        )
    if own.is_turned:
        warnings.append(tr("The map is rotated in its master, so what falls off it or under a box is not listed."))
    warnings += _about_added_layers(project, subject)
    for unused in master.unused:
        text = tr(
            "The master project {unused} is not used, because {used} is. "
            "Move the one that you do not want out of the folder."
        )
        warnings.append(text.format(unused=unused.name, used=master.path.name))
    changes = {layer: rows for layer, rows in subject.theme.rows.items() if layer in schema.CHANGES}
    memory = SavedState(
        subject.product,
        page,
        master.draft,
        master.stays_edited,
        request.reset,
        chosen,
        _circumstances(subject),
        None if redrawn else index.rows(views),
        changes,
    )
    bounds = [view.bounds for view in views]
    return PreparedProduct(subject, master, project, stage, plan, bounds, memory, list(dict.fromkeys(warnings)))


def _about_added_layers(project: QgsProject, subject: ProductContent) -> list[str]:
    added = sheet_renderer.added_by_hand(project)
    if subject.product.public:
        text = tr("Layers added by hand are left off a public map: {names}.")
    else:
        text = tr("These layers that were added by hand cannot be opened, and are not on the map: {names}.")
        added = [layer for layer in added if not layer.isValid()]
    return [text.format(names=", ".join(layer.name() for layer in added))] * bool(added)
