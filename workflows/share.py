"""The daily export for an audience. Nothing is uploaded."""

from __future__ import annotations

from collections import Counter
from functools import partial
from pathlib import Path

from ..common.errors import FirelineError
from ..common.text import as_text, tr
from ..exchange.sharing import formats, handheld, tak
from ..exchange.sharing.selection import event_layers
from ..fire.situation import (
    CUT_FROM_WITHHELD,
    HIDDEN,
    SHAPELESS,
    SUPERSEDED,
    UNAPPROVED,
    WITHHELD,
    Situation,
    latest,
    situation,
)
from ..incident.incident import Incident
from ..incident.report import Report
from ..standards.categories import PERIMETERS
from ..standards.edition import Edition
from ..standards.model import Layer
from ..styles import apply, event
from ..styles.pen import Pen, Stroke
from ..toolkit import files, shapes
from ..toolkit.progress import Progress

EXTENSIONS = {
    "shp": "zip",
    "gpkg": "gpkg",
    "gdb": "gdb.zip",
    "kmz": "kmz",
    "geojson": "geojson",
    "gpx": "gpx",
    "tak": "zip",
}
_DATABASES = ("gpkg", "gdb")


class NothingToShare(FirelineError):
    pass


def _colours(strokes: list[Stroke]) -> list[tuple[str, str]]:
    found = []
    for stroke in strokes:
        colour = stroke.settings.get("line_color") or stroke.settings.get("color")
        if colour:
            found.append((stroke.kind, "#" + "".join(f"{int(part):02x}" for part in str(colour).split(",")[:3])))
        elif stroke.kind == "SvgMarker":
            found.append((stroke.kind, apply.main_colour(stroke)))
        found += _colours(stroke.inner[1]) if stroke.inner else []
    return [(kind, colour) for kind, colour in found if colour != "#ffffff"]


def _look(edition: Edition, layer: Layer, category: str) -> handheld.Look:
    if layer.geometry == "point":
        return handheld.Look("#000000", icon=apply.icon_png(edition, layer, category))
    colours = _colours(event.look(edition, layer, category).draw(Pen(), ""))
    fill = next((colour for kind, colour in colours if kind != "SimpleLine"), "") if layer.geometry == "polygon" else ""
    return handheld.Look(colours[-1][1] if colours else "#000000", fill, 2.0 if layer.geometry == "polygon" else 4.0)


def _list_what_is_left_out(now: Situation, report: Report) -> str:
    """Returns what was withheld, in words."""
    reasons = {
        WITHHELD: tr("Not for this audience"),
        UNAPPROVED: tr("Public, but its FeatureStatus is not Approved"),
        CUT_FROM_WITHHELD: tr("It would show the shape of a withheld perimeter"),
        HIDDEN: tr("Hidden or deleted"),
        SUPERSEDED: tr("Of an older perimeter or flight"),
        SHAPELESS: tr("Without a shape"),
    }
    rows = [(what.layer, what.category, count, reasons[what.why]) for what, count in sorted(now.left_out.items())]
    drawing = Counter(
        (s.layer.name, as_text(row["FeatureCategory"])) for s in now.layers if not s.layer.event for row in s.rows
    )
    rows += [(*what, count, tr("Not an Event layer")) for what, count in sorted(drawing.items())]
    report.section(tr("Left out of the export"), (tr("Layer"), tr("Category"), tr("Features"), tr("Why")), rows)
    private = dict.fromkeys(f.name for s in now.filled if s.layer.event for f in s.layer.fields if f not in s.fields)
    if private:
        report.text(tr("Fields that were left out: {names}.").format(names=", ".join(private)))
    withheld = ", ".join(f"{what.category} ({now.left_out[what]})" for what in now.withheld)
    if now.perimeter is None:
        text = tr("The export for {audience} holds no current perimeter.").format(audience=now.audience)
        if any(what.why == UNAPPROVED and what.category in PERIMETERS for what in now.withheld):
            remedy = tr("If it may go out, set its FeatureStatus to Approved.")
        else:
            remedy = tr("If it may go out, change who may see it: its FeatureAccess.")
        report.warn(f"{text} {remedy}")
    if any(what.category in PERIMETERS for what in now.withheld):
        report.warn(tr("Withheld from this audience: {withheld}.").format(withheld=withheld))
    return withheld


def share(incident: Incident, audience: str, format_: str, report: Report, progress: Progress) -> Path:
    """A database for another team on the incident has the old perimeters too."""
    progress.at(0, tr("Writing the export"))
    now = situation(incident, audience, with_history=audience == "incident" and format_ in _DATABASES)
    selection, withheld = event_layers(now), _list_what_is_left_out(now, report)
    if not selection.filled:
        if any(what.why == UNAPPROVED for what in now.withheld):
            remedy = tr("The public sees only features whose FeatureAccess is Public and FeatureStatus is Approved.")
        else:
            remedy = tr("Set FeatureAccess on the features that may be shared; a missing value counts as Restricted.")
        raise NothingToShare(
            tr("No feature of {name} may go to the audience '{audience}'. Withheld: {withheld}.").format(
                name=incident.name, audience=audience, withheld=withheld or "0"
            ),
            remedy,
        )
    if withheld:
        progress.info(tr("Withheld from this audience: {withheld}.").format(withheld=withheld))
    crs = incident.crs if format_ == "shp" else shapes.wgs84()
    moment = now.perimeter.time if now.perimeter else latest(selection.layers)
    name = incident.file_name(
        "perimeter_export", EXTENSIONS[format_], moment, data="per", crs=shapes.crs_code(incident.edition.naming, crs)
    )
    writers = {
        "shp": formats.write_shapefiles,
        "gpkg": formats.write_geopackage,
        "gdb": formats.write_geodatabase,
        "geojson": formats.write_geojson,
        "gpx": handheld.write_gpx,
        "kmz": partial(handheld.write_kmz, look_of=partial(_look, incident.edition)),
        "tak": partial(tak.write_package, look_of=partial(_look, incident.edition)),
    }
    with files.batch(incident.path("data")) as batch:
        draft = batch.path(incident.path("exports") / audience / ("tak" if format_ == "tak" else "") / name)
        writers[format_](selection, draft)  # type: ignore[operator]
        if format_ in ("geojson", "gpx", "kmz", "tak"):  # the others hold their metadata
            selection.metadata(selection.filled).write_beside(draft)
        progress.at(1)
    made = batch.published[draft]
    with batch.withdrawn_on_failure():
        incident.log("share", f"Exported {made.name} for {audience}")
    report.text(tr("Exported for {audience}: {path}").format(audience=audience, path=incident.relative(made)))
    return made
