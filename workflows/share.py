"""The daily export for an audience. Nothing is uploaded."""

from __future__ import annotations

from collections import Counter
from functools import partial
from pathlib import Path
from typing import Callable

from ..common.errors import FirelineError
from ..common.text import as_text, tr
from ..exchange.sharing import formats, handheld, tak
from ..exchange.sharing.selection import Selection, event_layers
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
    """No feature may go to the audience."""


def _colours(strokes: list[Stroke]) -> list[tuple[str, str]]:
    """Lists the kind and colour of each stroke of a symbol, bottom first, without its white casings."""
    colours = []
    for stroke in strokes:
        rgba = stroke.settings.get("line_color") or stroke.settings.get("color")
        if rgba:
            red, green, blue = map(int, str(rgba).split(",")[:3])
            colours.append((stroke.kind, f"#{red:02x}{green:02x}{blue:02x}"))
        elif stroke.kind == "SvgMarker":
            colours.append((stroke.kind, apply.main_colour(stroke)))
        if stroke.inner:
            _, inner_strokes = stroke.inner
            colours += _colours(inner_strokes)
    return [(kind, colour) for kind, colour in colours if colour != "#ffffff"]


def _look(edition: Edition, layer: Layer, category: str) -> handheld.SymbolStyle:
    """Reduces a category's symbol to what KML and TAK can show: an icon, or a colour, a fill and a width."""
    if layer.geometry == "point":
        return handheld.SymbolStyle("#000000", icon=apply.icon_png(edition, layer, category))
    colours = _colours(event.look(edition, layer, category).draw(Pen(), ""))
    top_colour = colours[-1][1] if colours else "#000000"
    if layer.geometry == "line":
        return handheld.SymbolStyle(top_colour, "", 4.0)
    fill = next((colour for kind, colour in colours if kind != "SimpleLine"), "")
    return handheld.SymbolStyle(top_colour, fill, 2.0)


def _list_what_is_left_out(seen: Situation, report: Report) -> str:
    """Adds to the report what the audience does not get and why. Returns what was withheld, in words."""
    reasons = {
        WITHHELD: tr("Not for this audience"),
        UNAPPROVED: tr("Public, but its FeatureStatus is not Approved"),
        CUT_FROM_WITHHELD: tr("It would show the shape of a withheld perimeter"),
        HIDDEN: tr("Hidden or deleted"),
        SUPERSEDED: tr("Of an older perimeter or flight"),
        SHAPELESS: tr("Without a shape"),
    }
    rows = [(what.layer, what.category, count, reasons[what.why]) for what, count in sorted(seen.left_out.items())]
    drawing: Counter[tuple[str, str]] = Counter()
    for selected in seen.layers:
        if not selected.layer.event:
            drawing.update((selected.layer.name, as_text(row["FeatureCategory"])) for row in selected.rows)
    rows += [(*what, count, tr("Not an Event layer")) for what, count in sorted(drawing.items())]
    report.section(tr("Left out of the export"), (tr("Layer"), tr("Category"), tr("Features"), tr("Why")), rows)
    private = []
    for selected in seen.filled:
        if selected.layer.event:
            private += [field.name for field in selected.layer.fields if field not in selected.fields]
    if private:
        report.text(tr("Fields that were left out: {names}.").format(names=", ".join(dict.fromkeys(private))))
    withheld = ", ".join(f"{what.category} ({seen.left_out[what]})" for what in seen.withheld)
    if seen.perimeter is None:
        text = tr("The export for {audience} holds no current perimeter.").format(audience=seen.audience)
        if any(what.why == UNAPPROVED and what.category in PERIMETERS for what in seen.withheld):
            remedy = tr("If it may go out, set its FeatureStatus to Approved.")
        else:
            remedy = tr("If it may go out, change who may see it: its FeatureAccess.")
        report.warn(f"{text} {remedy}")
    if any(what.category in PERIMETERS for what in seen.withheld):
        report.warn(tr("Withheld from this audience: {withheld}.").format(withheld=withheld))
    return withheld


def share(incident: Incident, audience: str, format_: str, report: Report, progress: Progress) -> Path:
    """Writes the export and returns its path. A database for the incident's own people has the old perimeters too."""
    progress.at(0, tr("Writing the export"))
    seen = situation(incident, audience, with_history=audience == "incident" and format_ in _DATABASES)
    selection = event_layers(seen)
    withheld = _list_what_is_left_out(seen, report)
    if not selection.filled:
        if any(what.why == UNAPPROVED for what in seen.withheld):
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
    moment = seen.perimeter.time if seen.perimeter else latest(selection.layers)
    name = incident.file_name(
        "perimeter_export", EXTENSIONS[format_], moment, data="per", crs=shapes.crs_code(incident.edition.naming, crs)
    )
    writers: dict[str, Callable[[Selection, Path], object]] = {
        "shp": formats.write_shapefiles,
        "gpkg": formats.write_geopackage,
        "gdb": formats.write_geodatabase,
        "geojson": formats.write_geojson,
        "gpx": handheld.write_gpx,
        "kmz": partial(handheld.write_kmz, look_of=partial(_look, incident.edition)),
        "tak": partial(tak.write_package, look_of=partial(_look, incident.edition)),
    }
    with files.batch(incident.path("data")) as batch:
        folder = incident.path("exports") / audience
        draft = batch.path(folder / "tak" / name if format_ == "tak" else folder / name)
        writers[format_](selection, draft)
        if format_ in ("geojson", "gpx", "kmz", "tak"):  # the others hold their metadata
            selection.metadata(selection.filled).write_beside(draft)
        progress.at(1)
    exported = batch.published[draft]
    with batch.withdrawn_on_failure():
        incident.log("share", f"Exported {exported.name} for {audience}")
    report.text(tr("Exported for {audience}: {path}").format(audience=audience, path=incident.relative(exported)))
    return exported
