"""GSTOP chapter 8: the outgoing team's package, and the incoming team's proof that it works."""

from __future__ import annotations

import platform
import shutil
from collections.abc import Iterator
from itertools import chain
from pathlib import Path

from osgeo import gdal
from qgis.core import Qgis, QgsProject, QgsVectorDataProvider, QgsVectorLayer

from ..common.errors import Cancelled, FirelineError
from ..common.text import as_text, tr
from ..exchange.handover import archive
from ..incident import catalog, schema
from ..incident.incident import Incident
from ..incident.locate import open_incident
from ..incident.report import Report
from ..layouts.content.request import MapRequest
from ..layouts.project import project_layers
from ..layouts.run.make import make_maps
from ..standards import access
from ..standards.datasets import DATASETS
from ..standards.model import Layer, Row
from ..standards.naming.check import check_name
from ..standards.shifts import DayOrNight, Shift
from ..toolkit import clock, files, ogrio, paths
from ..toolkit.progress import Progress
from ..toolkit.versions import versions


def latest_maps(incident: Incident) -> dict[str, list[Path]]:
    """Returns the files of each product's last run, going by their names."""
    runs_by_product: dict[str, dict[str, list[Path]]] = {}
    for path in files.walk(incident.folder / "products"):
        if path.parent == incident.path("final"):
            continue
        parts = check_name(path.name, incident.naming_context, ("map",)).parts
        if {"product", "date", "time", "page"} <= set(parts):
            run = f"{parts['date']}{parts['time']} {parts.get('suffix', ''):>5}"  # padded, so that v10 sorts after v2
            runs = runs_by_product.setdefault(parts["product"], {})
            runs.setdefault(run, []).append(path)
    return {product: runs[max(runs)] for product, runs in runs_by_product.items()}


def _picture(pdf: Path, work: Path) -> bytes:
    """Returns a PDF's first page as a small JPEG."""
    with ogrio.guarded(FirelineError, GDAL_PDF_DPI="72", GDAL_PAM_ENABLED="NO"):
        page = gdal.Open(str(pdf))
        gdal.Translate(
            str(work / "map.jpg"),
            page,
            format="JPEG",
            bandList=[1, 2, 3],
            width=min(900, page.RasterXSize),
            resampleAlg="average",
        )
    return (work / "map.jpg").read_bytes()


def _describe(incident: Incident, maps: dict[str, list[Path]], narrative: str, progress: Progress) -> Report:
    """Writes the transition report, with the sections that chapter 8 asks for."""
    report = Report(tr("Team transition"), incident)
    features = [(layer, row) for layer in incident.edition.layers for row in incident.shown(layer)]
    _add_narrative(report, narrative)
    _add_checklist(report)
    _add_software(report, incident)
    _add_non_standard_symbols(report, features)
    _add_sensitive_data(report, incident, maps, features)
    sources = set()
    for entry in catalog.entries(incident):
        sources.add((DATASETS[entry.dataset].title, incident.relative(entry.path), entry.source))
    report.section(tr("Base data"), (), sorted(sources))
    _add_maps(report, incident, maps, progress)
    return report


def _add_narrative(report: Report, narrative: str) -> None:
    """Without one, it leaves ruled lines to write on."""
    report.heading(tr("Narrative"))
    prompt = tr(
        "To be written: the state of equipment, workload and schedule; resources used for mapping and data "
        "collection; who stays on."
    )
    report.text(narrative or prompt)
    blank_line = ("\u00a0" * 200,)
    report.table((), [] if narrative else [blank_line] * 8)


def _add_checklist(report: Report) -> None:
    questions = (
        tr("Is the staffing enough for the workload?"),
        tr("Can the incoming GIS Specialists make the same products? Run Check transition."),
        tr("Are the needs of the local unit and others being met?"),
        tr("Are the incoming GIS Specialists in touch with the local unit about sharing data?"),
    )
    report.section(tr("Checklist"), (), [("☐", question) for question in questions])


def _add_software(report: Report, incident: Incident) -> None:
    rows = [
        ("Fireline", versions()["Fireline"]),
        ("QGIS", Qgis.QGIS_VERSION),
        ("GDAL", gdal.__version__),
        ("Python", platform.python_version()),
        (tr("System"), platform.system()),
        (tr("Edition"), incident.edition.title),
        (tr("Time zone"), incident.zone.name),
    ]
    report.section(tr("Software"), (), rows)


def _add_non_standard_symbols(report: Report, features: list[tuple[Layer, Row]]) -> None:
    symbols = set()
    for layer, row in features:
        if not layer.event or row["FeatureCategory"] not in layer.categories:
            symbols.add((layer.name, as_text(row["FeatureCategory"])))
    report.heading(tr("Non-standard symbols"))
    if symbols:
        report.table((tr("Layer"), tr("Category")), sorted(symbols))
    else:
        report.text(tr("None."))


def _add_sensitive_data(
    report: Report, incident: Incident, maps: dict[str, list[Path]], features: list[tuple[Layer, Row]]
) -> None:
    edition = incident.edition
    sensitive = {key: dataset.title for key, dataset in DATASETS.items() if dataset.sensitive}
    # Files that a later one replaced are in no catalog, but are still in the package.
    data_files = [
        path for path in files.walk(incident.folder) if path.suffix in (".gpkg", ".tif") and path != incident.db.path
    ]
    rows = []
    for key, title in sensitive.items():
        holding_it = {entry.path for entry in catalog.entries(incident, key)}
        holding_it.update(path for path in data_files if key in path.name.lower())
        rows += [(title, incident.relative(path)) for path in sorted(holding_it)]
    if rows:
        for code, sheets in maps.items():
            if code in edition.products and sensitive.keys() & edition.products[code].datasets:
                rows += [(tr("A map that may show them"), incident.relative(path)) for path in sheets]
    restricted = [row for layer, row in features if not access.may_see(edition, layer, row, "incident")]
    report.heading(tr("Sensitive data"))
    report.table((), [*rows, (tr("Restricted features"), len(restricted))])
    report.text(tr("This package holds everything, these included. Hand it only to the incoming team."))


def _add_maps(report: Report, incident: Incident, maps: dict[str, list[Path]], progress: Progress) -> None:
    """Shows each product by its index sheet, or else its first."""
    products = incident.edition.products
    report.heading(tr("Map products"))
    with files.scratch() as work:
        for code, sheets in progress.over(list(maps.items())):
            sheet = next((path for path in sheets if "MPindex" in path.name), sheets[0])
            title = products[code].title if code in products else code
            caption = f"{title}: {sheet.name}"
            try:
                report.picture(_picture(sheet, work), caption)
            except FirelineError:
                report.text(caption)


def hand_over(incident: Incident, destination: Path, narrative: str, progress: Progress) -> tuple[Path, Path]:
    """Files the last maps as final and packs the incident. Returns the package, and the report that is also in it."""
    with files.scratch(destination):  # fail before anything is filed
        maps = latest_maps(incident)
    report = _describe(incident, maps, narrative, progress.part(0, 0.4))
    with files.batch(incident.folder) as batch:
        for path in chain.from_iterable(maps.values()):
            final = incident.path("final") / path.name
            if not final.exists():
                shutil.copyfile(path, batch.path(final))
    page = report.file(incident, "transition")
    incident.log("handover", "Prepared the transition package")
    return archive.make_archive(incident, destination, progress.part(0.4, 1), base_data=True, kind="transition"), page


def _editable(layer: QgsVectorLayer) -> bool:
    return bool(layer.dataProvider().capabilities() & QgsVectorDataProvider.Capability.AddFeatures)


def _project_faults(incident: Incident, path: Path) -> Iterator[str]:
    feature_layers = {layer.name for layer in incident.edition.layers}
    project = QgsProject()
    if not project.read(str(path)):
        yield tr("{file} does not open: {cause}").format(file=incident.relative(path), cause=project.error())
    for layer in project.mapLayers().values():
        names = {"file": incident.relative(path), "layer": layer.name()}
        source = Path(layer.source().partition("|")[0])
        if not layer.isValid():
            yield tr("{file}: the layer {layer} is not found.").format(**names)
        elif source.exists() and not paths.inside(source.resolve(), incident.folder):
            yield tr("{file}: the layer {layer} lies outside the incident's folder.").format(**names)
        elif layer.customProperty(project_layers.KEY) in feature_layers and not _editable(layer):
            yield tr("{file}: the layer {layer} cannot be edited.").format(**names)
    project.clear()


def check_transition(incident: Incident, progress: Progress) -> tuple[list[str], Report]:
    """Opens every project, tries an edit, and makes each type of map again in a throwaway copy."""
    report = Report(tr("Transition check"), incident)
    projects = [path for path in files.walk(incident.folder / "projects") if path.suffix.lower() in (".qgz", ".qgs")]
    faults = [fault for path in progress.part(0, 0.3).over(projects) for fault in _project_faults(incident, path)]
    for entry in catalog.entries(incident, present=False):
        if not entry.path.exists():
            faults.append(tr("{file} is missing").format(file=incident.relative(entry.path)))
    codes = [code for code in latest_maps(incident) if code in incident.edition.products] or ["iap"]
    products = [incident.edition.products[code] for code in codes]
    try:
        with incident.db.transaction(keep=False):
            incident.db.insert(schema.LOG, [{"Entry": "trial"}])
        with files.scratch() as work:
            copy = work / incident.folder.name
            for part in ("base_data", "projects", incident.relative(incident.path("modified"))):
                shutil.copytree(incident.folder / part, copy / part)
            incident.db.copy_to(copy / incident.relative(incident.db.path))
            results = make_maps(
                open_incident(copy),
                MapRequest(products, Shift(clock.now().date(), DayOrNight.DAY)),
                progress.part(0.3, 1),
            )
        report.section(tr("Maps made again"), (), list(results.summaries.items()))
    except Cancelled:
        raise
    except FirelineError as problem:
        faults.append(str(problem))
    report.text(
        tr("Projects opened: {projects}. Problems: {problems}.").format(projects=len(projects), problems=len(faults))
    )
    for fault in faults:
        report.warn(fault)
    return faults, report
