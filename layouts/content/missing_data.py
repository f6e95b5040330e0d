"""Warnings about what a product should show and does not, or shows and perhaps should not."""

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


def data_warnings(snapshot: Snapshot, product: Product, request: MapRequest) -> Iterator[str]:
    """Yields the warnings about the product's data."""
    yield from _missing_elements(snapshot, product)
    yield from _missing_symbols(snapshot, product)
    if product.posted:
        yield from _restricted_features(snapshot, product)
    if not request.sensitive:
        yield from _sensitive_data_left_off(snapshot, product)


def _missing_elements(snapshot: Snapshot, product: Product) -> Iterator[str]:
    """Warns of each group of features that the map needs, and that is withheld or that the incident does not have."""
    titles = _group_titles()
    withheld = _reasons_withheld(snapshot)
    present = snapshot.groups(product)
    if snapshot.perimeter:
        present.add("perimeter")

    needed_in_full = ["perimeter"]  # a part of these would mislead
    if "evacuation" in withheld:
        needed_in_full.append("evacuation")
    shown = product.shows.split()
    expected = [name for name in (*needed_in_full, "fireline") if name in shown]

    for name in dict.fromkeys([*expected, *product.needs]):
        if name in withheld and (name not in present or name in needed_in_full):
            for reason in sorted(withheld[name]):
                yield _withheld_warning(reason).format(element=titles[name])
        elif name not in present and name != "fireline":
            yield tr("The incident lacks {element}.").format(element=titles[name])


def _group_titles() -> dict[str, str]:
    return {
        "perimeter": tr("the perimeter"),
        "origin": tr("the Fire Origin"),
        "icp": tr("the Incident Command Post"),
        "triggers": tr("Management Action Points"),
        "evacuation": tr("evacuation routes or areas"),
        "treatments": tr("treatments (layer Treatment_Area)"),
        "facilities": tr("camp facilities (layer Facility_Point)"),
        "infrared": tr("infrared data"),
        "alternatives": tr("contingency lines (layer Planning_Line)"),
        "values": tr("Values at Risk"),
        "mma": tr("the Maximum Manageable Area"),
        "fireline": tr("the fire edge and line"),
    }


def _reasons_withheld(snapshot: Snapshot) -> dict[str, set[str]]:
    """Returns, by group, the reasons why features were kept from the map's audience."""
    reasons: dict[str, set[str]] = {}
    for withheld in snapshot.situation.withheld:
        layer = snapshot.incident.edition.layer(withheld.layer)
        reasons.setdefault(group(layer, withheld.category), set()).add(withheld.why)
    return reasons


def _withheld_warning(reason: str) -> str:
    if reason == UNAPPROVED:
        return tr("Withheld {element}, which is Public but not approved. Set its FeatureStatus to Approved.")
    return tr("Withheld {element}, which is not marked Public. Set its FeatureAccess if it may be shown.")


def _missing_symbols(snapshot: Snapshot, product: Product) -> Iterator[str]:
    unlisted = set()
    for feature in snapshot.drawn(product):
        if feature.category not in feature.layer.categories:
            unlisted.add(feature.category or "Unknown")
    if unlisted:
        yield tr("No symbol for {names}: drawn with a question mark.").format(names=", ".join(sorted(unlisted)))


def _restricted_features(snapshot: Snapshot, product: Product) -> Iterator[str]:
    edition = snapshot.incident.edition
    count = 0
    for feature in snapshot.drawn(product):
        if not access.may_see(edition, feature.layer, feature.row, "incident"):
            count += 1
    if count:
        text = tr("Restricted features on this map: {count}. Check them before it goes to the public.")
        yield text.format(count=count)


def _sensitive_data_left_off(snapshot: Snapshot, product: Product) -> Iterator[str]:
    titles = []
    for key in product.datasets:
        if DATASETS[key].sensitive and catalog.entries(snapshot.incident, key):
            titles.append(DATASETS[key].title)
    if titles:
        text = tr("Sensitive data was left off: {names}. The full Make maps dialog, under More, can add it.")
        yield text.format(names=", ".join(titles))
