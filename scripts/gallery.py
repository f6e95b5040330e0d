"""Draws maps of six real fires from the public data beside the checkout, as PDF and PNG.

Their records hold little besides perimeters, so Pika, Camp and Elk get invented line and points, and say so.
"""

from __future__ import annotations

import shutil
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

import headless

SHARED = headless.ROOT.parent / "shared"
DATA = SHARED / "data"
BASE = SHARED / "base-data"
INVENTED = "Line, points and divisions are invented. The perimeter and the ground are real."


class Fire(NamedTuple):
    """A fire of the gallery: its files, its products, and any further parameters of `makemaps`."""

    unit: str
    inputs: list[Path]
    base: list[Path]
    products: str
    more: dict[str, object]
    edition: str = "gstop"
    zone: str = "America/Los_Angeles"


def fires() -> dict[str, Fire]:
    invented = {"DISCLAIMER": INVENTED, "CONTAINMENT": True}
    return {
        "Pika": Fire("CAYNP", [BASE / "yosemite/perimeters_pika_2023.geojson"], [BASE / "yosemite"],
                     "iap,brief,trans,prog,owner,airops,pio,change", {**invented, "DECLINATION": "auto"}),
        "Camp": Fire("CABTU", [DATA / "camp-2018"], [BASE / "paradise"], "iap,brief,trans,prog,pio", invented),
        "Palisades": Fire("CALFD", sorted((DATA / "palisades-2025").glob("*.geojson"), reverse=True),
                          [BASE / "palisades"], "pilot,ops,dam,pio", {}, "geoops"),
        "Elk": Fire("COGMF", list(DATA.glob("infrared/*Elk*.zip")), [], "ir,iap",
                    {**invented, "DIVISION_SHEETS": True, "USNG_GRID": True}, "geoops", "America/Denver"),
        "Soberanes": Fire("CABEU", list(DATA.glob("infrared/*Soberanes*.kml")), [DATA / "colorado-2022/dem.tif"],
                          "ir,pio", {"PAGE": "tabloid"}),
        "Jim": Fire("CACNF", [BASE / "jim/perimeter_jim_2022.geojson"], [BASE / "jim"], "iap,fuels",
                    {"PAGE": "letter"}),
    }  # fmt: skip


def incident(name: str, root: Path) -> str:
    import invented

    fire = fires()[name]
    details = {"NAME": name, "UNIT_ID": fire.unit, "LOCAL_ID": "1", "TIME_ZONE": fire.zone, "EDITION": fire.edition}
    folder = headless.run("createincident", ROOT=root, INPUT=fire.inputs[0], **details)["INCIDENT"]
    for path in fire.inputs[1:]:
        headless.run("importdata", INCIDENT=folder, INPUT=path, ACCESS="Cooperators")
    headless.run("updateperimeter", INCIDENT=folder)
    for path in fire.base:
        headless.run("addbasedata", INCIDENT=folder, INPUT=path)
    if name != "Soberanes":  # whose public map shows a withheld perimeter
        invented.make_public(folder)
    if "DISCLAIMER" in fire.more:
        invented.add_operations(folder)
    return folder


def draw(name: str, target: Path) -> None:
    shutil.rmtree(target / name, ignore_errors=True)
    fire = fires()[name]
    made = headless.run("makemaps", INCIDENT=incident(name, target / name), PRODUCTS=fire.products, **fire.more)
    for path in map(Path, made["FILES"]):
        words = path.stem.split("_")
        code = next(word for word in words if word in fire.products.split(","))
        sheet = next((word for word in words if word.startswith("MP")), "")
        if sheet in ("", "MPindex", "MP1", "MP2", "MPdivA"):
            stem = "_".join(filter(None, (name.lower(), code, sheet)))
            copy = Path(shutil.copyfile(path, target / f"{stem}.pdf"))
            subprocess.run(
                ["pdftoppm", "-png", "-singlefile", "-scale-to", "2200", copy, copy.with_suffix("")], check=True
            )
            print(copy.with_suffix(".png"), flush=True)


if __name__ == "__main__":
    if not DATA.exists():
        sys.exit(f"The real data is not in {SHARED}.")
    headless.start()
    for wanted in sys.argv[2:] or fires():
        draw(wanted.title(), Path(sys.argv[1]).resolve())
    headless.leave(0)
