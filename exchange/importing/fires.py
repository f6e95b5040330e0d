"""Tells this incident's rows from those of other fires in the same file.

`decide` returns an `Ownership` and changes nothing. `reasons` and `warnings` put it into words.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from ...common.text import as_text, fold, tr
from ...fire.offers import PerimeterChoice
from ...fire.perimeter_history import PerimeterHistory
from ...incident.incident import Incident
from ...standards.categories import PERIMETERS
from ...standards.coordinates import in_miles, kilometres
from ...standards.identifiers import find_guid, is_typo_of, name_key
from ...standards.inference import fire_named_in, without_name
from ...standards.model import Row
from ...toolkit import shapes
from . import neighbours
from .incoming import Incoming
from .neighbours import Evidence

_CLAIM_FIELDS = ("IRWINID", "IncidentName", "UnitID", "LocalIncidentID", "ComplexName")
_ELSEWHERE_KM = 100


class Claim(NamedTuple):
    """What a row says of the fire that it belongs to."""

    irwin_id: str | None
    name: str | None
    unit_id: str | None
    local_id: str | None
    complex_name: str | None

    @staticmethod
    def of(feature: Incoming) -> Claim:
        return Claim(*map(feature.text, _CLAIM_FIELDS))

    @property
    def title(self) -> str | None:
        """Is what a message calls the fire."""
        return self.name or self.irwin_id or self.local_id

    def has_number_of(self, details: Row) -> bool:
        return self.unit_id == details["UnitID"] and self.local_id == details["LocalIncidentID"]


@dataclass(frozen=True)
class Ownership:
    """Whose the features of a delivery are. Those that it does not list are ours."""

    of_other_fires: list[Incoming]  # by their own word
    doubtful_perimeters: list[Incoming]  # they lie here under another name: a neighbour, an old burn, or a slip
    placement: neighbours.Placement  # of the perimeters and the infrared that remain
    wrong_name: Claim | None  # of rows that name another fire, and are ours all the same
    new_details: Row  # an IRWIN id and a GACC that the incident lacks and its own rows agree on


def decide(incident: Incident, features: list[Incoming], choice: PerimeterChoice | None) -> Ownership:
    """Judges the features by the fire that they name, and perimeters and infrared also by where they lie."""
    details = incident.details
    first_rows = _first_row_by_claim(features)
    irwin_id = details["IRWINID"] or _only(
        {find_guid(claim.irwin_id) for claim in first_rows if _is_ours(claim, details, irwin_id=None)}
    )
    verdicts = {claim: _is_ours(claim, details, irwin_id) for claim in first_rows}
    our_claims = [claim for claim in verdicts if verdicts[claim]]
    other_claims = [claim for claim in verdicts if verdicts[claim] is False]
    is_misnamed = not our_claims and _is_one_fire_nearby(incident, other_claims, first_rows)

    named_otherwise = []
    if other_claims:
        named_otherwise = [feature for feature in features if verdicts[Claim.of(feature)] is False]
    of_other_fires = [] if is_misnamed else named_otherwise
    doubtful = []
    if is_misnamed and choice is None and PerimeterHistory(incident).current:
        doubtful = [feature for feature in named_otherwise if feature.category in PERIMETERS]
    refused = {*of_other_fires, *doubtful}

    evidence = {}
    for feature in features:
        if feature.dating and feature not in refused:
            evidence[feature] = _evidence(incident, feature, verdicts[Claim.of(feature)], irwin_id)
    placement = neighbours.place(incident, evidence, is_crowded=bool(refused), insist=bool(choice and choice.mode))

    takes_any = len(placement.strangers) + len(refused) < len(features)
    agreed = {"IRWINID": irwin_id, "GACC": _only({first_rows[claim].text("GACC") for claim in our_claims})}
    return Ownership(
        of_other_fires=of_other_fires,
        doubtful_perimeters=doubtful,
        placement=placement,
        wrong_name=other_claims[0] if is_misnamed and takes_any else None,
        new_details={name: value for name, value in agreed.items() if value and not details[name]},
    )


def _first_row_by_claim(features: list[Incoming]) -> dict[Claim, Incoming]:
    # A large file has few claims, so each is built once, and not for every row.
    by_values = {tuple(map(feature.values.get, _CLAIM_FIELDS)): feature for feature in reversed(features)}
    return {Claim.of(feature): feature for feature in by_values.values()}


def _only(values: set[str | None]) -> str | None:
    """Returns the one value that is stated, or None if there are several."""
    stated = values - {None}
    return stated.pop() if len(stated) == 1 else None


def _is_ours(claim: Claim, details: Row, irwin_id: str | None) -> bool | None:
    """Says whether the claim names this incident. Returns None where it names none."""
    our_name = details["IncidentName"]
    if claim.complex_name and details["EventCategory"] == "CX" and name_key(claim.complex_name) == name_key(our_name):
        return True
    if claim.has_number_of(details):
        return True
    if find_guid(claim.irwin_id) and irwin_id:
        return claim.irwin_id == irwin_id
    has_a_number = bool(claim.unit_id and claim.local_id)
    if claim.name and name_key(claim.name) == name_key(our_name):
        # Names repeat across the country, but not with another unit and number.
        return not has_a_number or claim.unit_id == details["UnitID"] or claim.local_id == details["LocalIncidentID"]
    if claim.name:
        return is_typo_of(claim.name, our_name) and claim.local_id in (None, details["LocalIncidentID"])
    if has_a_number or find_guid(claim.irwin_id):
        return False
    return None


def _is_one_fire_nearby(incident: Incident, claims: list[Claim], first_rows: dict[Claim, Incoming]) -> bool:
    """Says whether the claims are of one fire at our place. Such a file is more likely misnamed than misdelivered."""
    names = {name_key(claim.name) for claim in claims if claim.name}
    irwin_ids = {claim.irwin_id for claim in claims} - {None}
    if not claims or len(names) > 1 or len(irwin_ids) > 1:
        return False
    ours = incident.location
    theirs = shapes.position(first_rows[claims[0]].shape)
    return ours is None or theirs is None or kilometres(*theirs, ours) < _ELSEWHERE_KM


def _evidence(incident: Incident, feature: Incoming, is_ours: bool | None, irwin_id: str | None) -> Evidence:
    """Weighs what a perimeter or an infrared feature says of whose it is."""
    if is_ours is None:
        return _evidence_in_names(incident, feature)
    if not is_ours:
        return Evidence.OTHER_NAME
    claim = Claim.of(feature)
    if (irwin_id is not None and claim.irwin_id == irwin_id) or claim.has_number_of(incident.details):
        return Evidence.OUR_ID
    if name_key(incident.name) in (name_key(claim.name or ""), name_key(claim.complex_name or "")):
        return Evidence.OUR_NAME
    return Evidence.NONE


def _evidence_in_names(incident: Incident, feature: Incoming) -> Evidence:
    """Looks for a fire's name in the feature's mission, its label and its file's name."""

    def names_us(text: str) -> bool:
        return without_name(text, incident.name) != text

    label = feature.label or ""
    missions = [as_text(value) for name, value in feature.others.items() if fold(name) in ("mission", "missionname")]
    if any(map(names_us, (*missions, label))):
        return Evidence.OUR_NAME
    if missions or fire_named_in(label):
        return Evidence.OTHER_NAME
    return Evidence.OUR_FILE if names_us(feature.table.label) else Evidence.NONE


def reasons(ownership: Ownership) -> dict[Incoming, str]:
    """Says of each feature that is not ours why it is not."""
    texts = {}
    for feature in ownership.of_other_fires:
        texts[feature] = tr("it belongs to another fire, {name}").format(name=Claim.of(feature).title)
    for feature in ownership.doubtful_perimeters:
        texts[feature] = _why_doubtful(feature)
    for feature, distance in ownership.placement.strangers.items():
        if distance is None:
            texts[feature] = tr("nothing shows that it is this fire's")
        else:
            text = tr("it lies {distance} miles from this fire, and nothing shows that it is ours")
            texts[feature] = text.format(distance=in_miles(distance))
    return texts


def _why_doubtful(perimeter: Incoming) -> str:
    text = tr("it is the perimeter of '{name}'; if that is this fire, give the file to Update perimeter")
    return text.format(name=Claim.of(perimeter).title)


def warnings(ownership: Ownership) -> list[str]:
    """Words the decisions that a person should check."""
    texts = []
    for reason in dict.fromkeys(map(_why_doubtful, ownership.doubtful_perimeters)):
        texts.append(tr("A row was skipped because {reason}.").format(reason=reason))
    placement = ownership.placement
    if placement.outlier_km is not None:
        text = tr("A shape {distance} miles from the rest of the fire was taken as ours. Check that it is.")
        texts.append(text.format(distance=in_miles(placement.outlier_km)))
    if placement.strangers:
        text = tr(
            "Perimeter or infrared rows that do not lie at this fire, and are taken for another's: {count}. If one is "
            "ours, give it alone to Update perimeter with the mode add or replace."
        )
        texts.append(text.format(count=len(placement.strangers)))
    if ownership.wrong_name:
        text = tr("The rows name another incident, '{name}', but lie near this one, so they were imported.")
        texts.append(text.format(name=ownership.wrong_name.title))
    return texts
