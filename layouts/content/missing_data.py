"""What a product should show and does not, or shows and perhaps should not."""

from __future__ import annotations

from collections.abc import Iterator

from ...common.text import tr
from ...fire.situation import UNAPPROVED
from ...incident import catalog
from ...standards import access
from ...standards.datasets import DATASETS
from ...standards.products import Product, group
from .request import MapRequest
from .snapshot import Snapshot


def _why_withheld(why: str) -> str:
    if why == UNAPPROVED:
        return tr("Withheld {element}, which is Public but not approved. Set its FeatureStatus to Approved.")
    return tr("Withheld {element}, which is not marked Public. Set its FeatureAccess if it may be shown.")


def lacks(snapshot: Snapshot, product: Product, request: MapRequest) -> Iterator[str]:
    incident, edition, shown = snapshot.incident, snapshot.incident.edition, product.shows.split()
    titles = {
        "perimeter": tr("the perimeter"), "origin": tr("the Fire Origin"), "icp": tr("the Incident Command Post"),
        "triggers": tr("Management Action Points"), "evacuation": tr("evacuation routes or areas"),
        "treatments": tr("treatments (layer Treatment_Area)"),
        "facilities": tr("camp facilities (layer Facility_Point)"),
        "infrared": tr("infrared data"), "alternatives": tr("contingency lines (layer Planning_Line)"),
        "values": tr("Values at Risk"), "mma": tr("the Maximum Manageable Area"),
        "fireline": tr("the fire edge and line"),
    }  # fmt: skip
    present = snapshot.groups(product) | ({"perimeter"} if snapshot.perimeter else set())
    withheld: dict[str, set[str]] = {}  # the reasons, by group
    for what in snapshot.now.withheld:
        withheld.setdefault(group(edition.layer(what.layer), what.category), set()).add(what.why)
    in_full = ["perimeter", *["evacuation"] * ("evacuation" in withheld)]  # a part of these would mislead
    for need in dict.fromkeys([*(name for name in (*in_full, "fireline") if name in shown), *product.needs]):
        if need in withheld and (need not in present or need in in_full):
            for why in sorted(withheld[need]):
                yield _why_withheld(why).format(element=titles[need])
        elif need not in present and need != "fireline":
            yield tr("The incident lacks {element}.").format(element=titles[need])
    unlisted = {
        one.category or "Unknown" for one in snapshot.drawn(product) if one.category not in one.layer.categories
    }
    if unlisted:
        yield tr("No symbol for {names}: drawn with a question mark.").format(names=", ".join(sorted(unlisted)))
    posted = snapshot.drawn(product) if product.posted else []
    secret = sum(not access.may_see(edition, layer, row, "incident") for layer, row, *_ in posted)
    if secret:
        yield tr("Restricted features on this map: {count}. Check them before it goes to the public.").format(
            count=secret
        )
    held_back = [
        DATASETS[key].title for key in product.datasets if DATASETS[key].sensitive and catalog.entries(incident, key)
    ]
    if held_back and not request.sensitive:
        yield tr("Sensitive data was left off: {names}. The full Make maps dialog, under More, can add it.").format(
            names=", ".join(held_back)
        )
