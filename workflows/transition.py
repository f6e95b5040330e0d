"""GSTOP chapter 8: the outgoing team's package, and the incoming team's proof that it works."""

from __future__ import annotations

import configparser
import platform
import shutil
from collections.abc import Iterator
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
from ..standards.naming.check import check_name
from ..toolkit import clock, files, ogrio, paths
from ..toolkit.progress import Progress


def version() -> str:
    metadata = configparser.ConfigParser()
    metadata.read(Path(__file__).parents[1] / "metadata.txt", encoding="utf-8")
    return metadata["general"]["version"]


def latest_maps(incident: Incident) -> dict[str, list[Path]]:
    """For each type of map, the files of its last run."""
    runs: dict[str, dict[str, list[Path]]] = {}
    dated = [path for path in files.walk(incident.folder / "products") if path.parent != incident.path("final")]
    for path in dated:
        parts = check_name(path.name, incident.naming_context, ("map",)).parts
        if {"product", "date", "time", "page"} <= set(parts):
            runs.setdefault(parts["product"], {}).setdefault(
                f"{parts['date']}{parts['time']} {parts.get('suffix', ''):>5}", []
            ).append(path)
    return {product: by_time[max(by_time)] for product, by_time in runs.items()}


def _picture(pdf: Path, work: Path) -> bytes:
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
    report, edition = Report(tr("Team transition"), incident), incident.edition
    report.heading(tr("Narrative"))
    report.text(
        narrative
        or tr(
            "To be written: the state of equipment, workload and schedule; resources used for mapping and data "
            "collection; who stays on."
        )
    )
    report.table((), [("\u00a0" * 200,)] * (0 if narrative else 8))
    report.section(tr("Checklist"), (), [("☐", question) for question in (
        tr("Is the staffing enough for the workload?"),
        tr("Can the incoming GIS Specialists make the same products? Run Check transition."),
        tr("Are the needs of the local unit and others being met?"),
        tr("Are the incoming GIS Specialists in touch with the local unit about sharing data?"),
    )])  # fmt: skip
    software = [
        ("Fireline", version()),
        ("QGIS", Qgis.QGIS_VERSION),
        ("GDAL", gdal.__version__),
        ("Python", platform.python_version()),
        (tr("System"), platform.system()),
    ]
    report.section(
        tr("Software"), (), [*software, (tr("Edition"), edition.title), (tr("Time zone"), incident.zone.name)]
    )
    rows = [(layer, row) for layer in edition.layers for row in incident.shown(layer)]
    odd = sorted(
        {
            (layer.name, as_text(row["FeatureCategory"]))
            for layer, row in rows
            if not layer.event or row["FeatureCategory"] not in layer.categories
        }
    )
    report.heading(tr("Non-standard symbols"))
    report.table((tr("Layer"), tr("Category")), odd) if odd else report.text(tr("None."))
    report.heading(tr("Sensitive data"))
    sensitive = {key: kind.title for key, kind in DATASETS.items() if kind.sensitive}
    # Files that a later one replaced are still in the package.
    held = [
        path for path in files.walk(incident.folder) if path.suffix in (".gpkg", ".tif") and path != incident.db.path
    ]
    secret = [
        (title, incident.relative(path))
        for key, title in sensitive.items()
        for path in sorted(
            {*(e.path for e in catalog.entries(incident, key)), *(p for p in held if key in p.name.lower())}
        )
    ]
    secret += [
        (tr("A map that may show them"), incident.relative(path))
        for code, paths in maps.items()
        if secret and code in edition.products and sensitive.keys() & edition.products[code].datasets
        for path in paths
    ]
    restricted = sum(not access.may_see(edition, layer, row, "incident") for layer, row in rows)
    report.table((), [*secret, (tr("Restricted features"), restricted)])
    report.text(tr("This package holds everything, these included. Hand it only to the incoming team."))
    report.section(
        tr("Base data"),
        (),
        sorted({(DATASETS[e.dataset].title, incident.relative(e.path), e.source) for e in catalog.entries(incident)}),
    )
    report.heading(tr("Map products"))
    with files.scratch() as work:
        for code, paths in progress.over(list(maps.items())):
            first = next((path for path in paths if "MPindex" in path.name), paths[0])
            caption = f"{edition.products[code].title if code in edition.products else code}: {first.name}"
            try:
                report.picture(_picture(first, work), caption)
            except FirelineError:
                report.text(caption)
    return report


def hand_over(incident: Incident, destination: Path, narrative: str, progress: Progress) -> tuple[Path, Path]:
    """The package and the report, which is also inside it."""
    with files.scratch(destination):  # fail before anything is filed
        maps = latest_maps(incident)
    report = _describe(incident, maps, narrative, progress.part(0, 0.4))
    with files.batch(incident.folder) as batch:
        for path in (
            path for paths in maps.values() for path in paths if not (incident.path("final") / path.name).exists()
        ):
            shutil.copyfile(path, batch.path(incident.path("final") / path.name))
    page = report.file(incident, "transition")
    incident.log("handover", "Prepared the transition package")
    return archive.make_archive(incident, destination, progress.part(0.4, 1), base_data=True, kind="transition"), page


def _editable(layer: QgsVectorLayer) -> bool:
    return bool(layer.dataProvider().capabilities() & QgsVectorDataProvider.Capability.AddFeatures)


def _project_faults(incident: Incident, path: Path) -> Iterator[str]:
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
        elif layer.customProperty(project_layers.KEY) in {
            one.name for one in incident.edition.layers
        } and not _editable(layer):
            yield tr("{file}: the layer {layer} cannot be edited.").format(**names)
    project.clear()


def check_transition(incident: Incident, progress: Progress) -> tuple[list[str], Report]:
    """Opens every project, tries an edit, and makes each type of map again in a throwaway copy."""
    report = Report(tr("Transition check"), incident)
    projects = [path for path in files.walk(incident.folder / "projects") if path.suffix.lower() in (".qgz", ".qgs")]
    faults = [fault for path in progress.part(0, 0.3).over(projects) for fault in _project_faults(incident, path)]
    faults += [
        tr("{file} is missing").format(file=incident.relative(e.path))
        for e in catalog.entries(incident, present=False)
        if not e.path.exists()
    ]
    products = [
        incident.edition.products[code] for code in latest_maps(incident) if code in incident.edition.products
    ] or [incident.edition.products["iap"]]
    try:
        with incident.db.transaction(keep=False):
            incident.db.insert(schema.LOG, [{"Entry": "trial"}])
        with files.scratch() as work:
            copy = work / incident.folder.name
            for part in ("base_data", "projects", incident.relative(incident.path("modified"))):
                shutil.copytree(incident.folder / part, copy / part)
            incident.db.copy_to(copy / incident.relative(incident.db.path))
            made = make_maps(
                open_incident(copy), MapRequest(products, clock.now().date(), "day"), progress.part(0.3, 1)
            )
        report.section(tr("Maps made again"), (), list(made.summaries.items()))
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
