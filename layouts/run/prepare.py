"""Preparing one product: choosing its page, bringing its master project up to date, and planning its sheets."""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path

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
from ..model.sheet import Bounds, Frame, View
from ..planning import framing
from ..planning.framing import Framing
from ..planning.planner import Plan, Planner, framer, pen_for
from ..planning.sheet_index import SheetIndex
from ..project import layout_graphics, project_layers, user_edits
from ..project.master import Master
from ..rendering import sheet_renderer
from ..rendering.sheet_renderer import RenderSetup
from . import layer_list, master_warnings
from .master_layers import MasterLayers
from .saved_state import SavedState, frames_key

_LAYOUT_COLUMN = 1  # of the sheet index


@dataclass
class PreparedProduct:
    """A product whose sheets are planned, and whose master project is up to date but not yet saved."""

    content: ProductContent
    master: Master
    project: QgsProject
    layers: MasterLayers
    plan: Plan
    bounds: list[Bounds]  # of its frames
    saved_state: SavedState
    warnings: list[str]

    def render_setup(self, work: Path) -> RenderSetup:
        """Returns what any process needs to draw its sheets."""
        content = self.content
        first_sheet = self.plan.sheets[0]
        in_use = layer_list.categories_in_use(content)
        absent = {}
        for layer in content.snapshot.incident.edition.layers:
            absent[layer.name] = frozenset(name for name in layer.categories if (layer.name, name) not in in_use)
        return RenderSetup(
            project=self.master.draft,
            layout_name=self.master.layout_name,
            pen=pen_for(content, first_sheet.page),
            copied_tables=tuple(self.layers.copied_tables),
            empty_tables=tuple(self.layers.empty_tables),
            absent_categories=absent,
            is_public=content.product.public,
            vicinity_data=first_sheet.data,
            work=work,
        )


def prepare(
    content: ProductContent, batch: files.Batch, work: Path, progress: Progress, only_sheet: int | None = None
) -> PreparedProduct:
    """Opens the product's master and plans its sheets, or only the one with that number.

    The caller must clear the result's project when it is done with it.
    """
    page, earlier_framing = _choose_page(content)
    master = Master(content.snapshot.incident, content.product, page)
    project, layout = master.open(content.request.reset, batch)
    try:
        project_layers.disown_copies(project)
        content = _mark_if_sensitive(content, project)
        _check_banner(content, master, layout)
        _describe_project(project, content)
        layout_graphics.set_logos(layout, content.request.logos)
        layers = MasterLayers(content, page, master, layout, work)
        return _plan_sheets(content, master, project, layers, page, earlier_framing, progress, only_sheet)
    except Exception:
        project.clear()  # it holds files in the temporary folder
        raise


def _circumstances(content: ProductContent) -> object:
    """Returns what must be unchanged for last night's frames to be used again.

    The perimeter is among them since one that is withheld must not show through the frame that it had.
    """
    crs = content.snapshot.plane.crs.authid()
    has_perimeter = bool(content.snapshot.perimeter)
    has_approach = not content.ground.approach.isEmpty()
    return crs, content.request.scale, has_perimeter, has_approach


def _choose_page(content: ProductContent) -> tuple[Page, Framing | None]:
    """Returns the page, and last night's framing if that was on the same page."""
    incident = content.snapshot.incident
    request = content.request
    size = request.page or content.product.page
    stored = None if request.reset else incident.setting(frames_key(content.product, size))
    earlier_framing = Framing.from_text(stored, _circumstances(content))

    allowed = [request.orientation] if request.orientation else list(pages.ORIENTATIONS)
    edited = []
    if not request.reset:
        edited = [way for way in allowed if Master(incident, content.product, Page(size, way)).is_edited]
    candidates = edited or allowed  # whoever has arranged a layout expects it again tomorrow
    orientation = framing.orientation(framer(content, Page(size, allowed[0])), candidates, earlier_framing)

    if earlier_framing and earlier_framing.orientation != orientation:
        earlier_framing = None
    return Page(size, orientation), earlier_framing


def _mark_if_sensitive(content: ProductContent, project: QgsProject) -> ProductContent:
    """Marks the product as sensitive if someone has added such data, say of archaeology, to its master by hand."""
    if content.product.public:  # layers that were added by hand are left off it
        return content
    sensitive_files: list[str] = []
    for key, dataset in DATASETS.items():
        if dataset.sensitive:
            sensitive_files += [entry.path.name for entry in catalog.entries(content.snapshot.incident, key)]
    for layer in project_layers.added_by_hand(project):
        if any(name in layer.source() for name in sensitive_files):
            return replace(content, is_sensitive=True)
    return content


def _check_banner(content: ProductContent, master: Master, layout: QgsPrintLayout) -> None:
    """Refuses to make a sensitive map whose layout could not say that it is one."""
    label = layout.itemById("banner")
    has_banner = label and label.isVisible() and "@fireline_banner" in label.text()
    if content.is_sensitive and not has_banner:
        text = tr("The map shows sensitive data, but its label 'banner' has been removed from {path}.")
        raise FirelineError(
            text.format(path=master.path), tr("Copy back a dated backup of it, or make the map with RESET.")
        )


def _describe_project(project: QgsProject, content: ProductContent) -> None:
    incident = content.snapshot.incident
    project_layers.set_project(project, incident)
    metadata = project.metadata()
    metadata.setAuthor("")  # QGIS would put the user's login name in every PDF
    metadata.setTitle(f"{content.product.title}: {incident.title}")
    project.setMetadata(metadata)


def _plan_sheets(
    content: ProductContent,
    master: Master,
    project: QgsProject,
    layers: MasterLayers,
    page: Page,
    earlier_framing: Framing | None,
    progress: Progress,
    only_sheet: int | None,
) -> PreparedProduct:
    """Chooses the frames, plans each sheet, and leaves the master's layout showing the first."""
    request = content.request
    layout = layers.layout
    edits = user_edits.find_in(layout)
    planner = Planner(content, page, edits, layers)
    index = SheetIndex(content.snapshot.incident, master.layout_name, content.snapshot.plane)

    # The frames depend on the legend, and so on the layers, which depend on the scale. So the scale is guessed first.
    if earlier_framing:
        guessed_scale = earlier_framing.frames[0].scale
        layers.sync(guessed_scale, has_sheets=len(earlier_framing.frames) > 1)
    else:
        guessed_scale = planner.framer.first_scale
        layers.sync(guessed_scale, has_sheets=False)
    redrawn_frames = []  # the sheets that the user has drawn in the index
    if not request.reset:
        redrawn_frames = index.redrawn(planner.framer.view(Frame(0, 0, guessed_scale), has_strip=True))
    chosen = planner.framing(earlier_framing, redrawn_frames or content.user_frames)
    views = [planner.framer.view(frame, chosen.has_strip) for frame in chosen.frames]
    has_sheets = len(chosen.frames) > 1
    layers.sync(chosen.frames[0].scale, has_sheets)

    plan = planner.plan(chosen, progress, only_sheet)
    layers.add_sheet_index(index.rows(views))

    layout.itemById("map").setCrs(content.snapshot.plane.crs)
    _set_atlas(layout, master.layout_name, has_sheets)
    sheet_renderer.apply_sheet(layout, plan.sheets[0])
    if edits.view is None or redrawn_frames or request.scale:
        user_edits.record_view(layout)
    _set_opening_view(project, content, views)

    warnings = [*plan.warnings, *layers.user_styles.warnings, *layers.switched_off_warnings()]
    if content.theme.warning:
        warnings.append(content.theme.warning)
    warnings += master_warnings.about_frames(content, views, edits)
    warnings += master_warnings.about_added_layers(content, project)
    warnings += master_warnings.about_unused_masters(master)

    saved_state = SavedState(
        product=content.product,
        page=page,
        master_draft=master.draft,
        stays_edited=master.stays_edited,
        is_reset=request.reset,
        framing=chosen,
        circumstances=_circumstances(content),
        index_rows=None if redrawn_frames else index.rows(views),
        change_rows={layer: rows for layer, rows in content.theme.rows.items() if layer in schema.CHANGES},
    )
    return PreparedProduct(
        content=content,
        master=master,
        project=project,
        layers=layers,
        plan=plan,
        bounds=[view.bounds for view in views],
        saved_state=saved_state,
        warnings=list(dict.fromkeys(warnings)),
    )


def _set_atlas(layout: QgsPrintLayout, layout_name: str, has_sheets: bool) -> None:
    """Lets plain QGIS step through the sheets, and gives a sheet that the user draws to this layout."""
    atlas = layout.atlas()
    main_map = layout.itemById("map")
    sheet_index = project_layers.managed_layers(layout.project())[schema.SHEETS.name]
    atlas.setCoverageLayer(sheet_index)
    atlas.setPageNameExpression('"Sheet"')
    atlas.setEnabled(has_sheets)
    main_map.setAtlasDriven(has_sheets)
    main_map.setAtlasMargin(0)
    sheet_index.setDefaultValueDefinition(_LAYOUT_COLUMN, project_layers.constant(layout_name))


def _set_opening_view(project: QgsProject, content: ProductContent, views: list[View]) -> None:
    """Has QGIS's canvas show all the sheets when the master is opened."""
    extent = shapes.bounds(QgsGeometry.fromRect(QgsRectangle(*view.bounds)) for view in views)
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(extent, content.snapshot.plane.crs))
