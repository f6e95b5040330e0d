"""Telling this incident's rows from those of other fires in the same file."""

from __future__ import annotations

from ...common.text import as_text, fold, tr
from ...fire.offers import PerimeterChoice
from ...fire.perimeter_history import PerimeterHistory
from ...incident.incident import Incident
from ...standards.categories import PERIMETERS
from ...standards.coordinates import kilometres
from ...standards.identifiers import find_guid, is_typo_of, name_key
from ...standards.inference import fire_named_in, without_name
from ...standards.model import Row
from ...toolkit import shapes
from . import neighbours
from .incoming import Incoming
from .neighbours import Sign

_IDENTITY = ("IRWINID", "IncidentName", "UnitID", "LocalIncidentID", "ComplexName")
_ELSEWHERE_KM = 100
Claim = tuple["str | None", ...]


def _claim(values: Row) -> Claim:
    return tuple(map(values.get, _IDENTITY))


def _is_ours(claim: Claim, details: Row, irwin_id: str | None) -> bool | None:
    """None where the row does not say."""
    irwin, name, unit, local, complex_ = claim
    if complex_ and details["EventCategory"] == "CX" and name_key(complex_) == name_key(details["IncidentName"]):
        return True
    same_number = unit == details["UnitID"] and local == details["LocalIncidentID"]
    if find_guid(irwin) and irwin_id:
        return irwin == irwin_id or same_number
    if same_number:
        return True
    if name:
        # Names repeat across the country, but not with another unit and number.
        elsewhere = bool(unit and local) and unit != details["UnitID"] and local != details["LocalIncidentID"]
        if name_key(name) == name_key(details["IncidentName"]):
            return not elsewhere
        return is_typo_of(name, details["IncidentName"]) and local in (None, details["LocalIncidentID"])
    return False if (unit and local) or find_guid(irwin) else None


def sort_out(
    incident: Incident, features: list[Incoming], notes: list[str], wish: PerimeterChoice | None
) -> dict[int, str]:
    """Why each of the other fires' features is not ours, by its index.

    Gives the incident an IRWIN id and GACC that its own rows agree on.
    """
    first = {_claim(feature.values): feature for feature in reversed(features)}
    details = incident.details
    named = {find_guid(claim[0]) for claim in first if _is_ours(claim, details, None)} - {None}
    irwin = details["IRWINID"] or (named.pop() if len(named) == 1 else None)
    verdicts = {claim: _is_ours(claim, details, irwin) for claim in first}
    is_misnamed = True not in verdicts.values() and _is_one_fire(verdicts, first, incident)
    gaccs = {first[claim].values.get("GACC") for claim, ours in verdicts.items() if ours} - {None}
    learned = {"IRWINID": irwin, "GACC": gaccs.pop() if len(gaccs) == 1 else None}
    incident.update({key: value for key, value in learned.items() if value and not details[key]})
    reasons: dict[int, str] = {}
    for index, feature in enumerate(features if False in verdicts.values() and not is_misnamed else ()):
        claim = _claim(feature.values)
        if verdicts[claim] is False:
            reasons[index] = tr("it belongs to another fire, {name}").format(name=claim[1] or claim[0] or claim[3])
    if (
        is_misnamed and wish is None and PerimeterHistory(incident).current
    ):  # it may be a neighbour, or an old burn here
        text = tr("it is the perimeter of '{name}'; if that is this fire, give the file to Update perimeter")
        for index, feature in enumerate(features):
            claim = _claim(feature.values)
            if verdicts[claim] is False and feature.values["FeatureCategory"] in PERIMETERS:
                reasons[index] = text.format(name=claim[1] or claim[0] or claim[3])
        notes += [tr("A row was skipped because {reason}.").format(reason=why) for why in set(reasons.values())]
    signs = {
        index: _sign(feature, verdicts[_claim(feature.values)], incident, irwin)
        for index, feature in enumerate(features)
        if feature.dating and index not in reasons
    }
    far = neighbours.strangers(
        incident, {i: (features[i], sign) for i, sign in signs.items()}, bool(reasons), bool(wish and wish.mode), notes
    )
    if far:
        note = tr(
            "Perimeter or infrared rows that do not lie at this fire, and are taken for another's: {count}. If one is "
            "ours, give it alone to Update perimeter with the mode add or replace."
        )
        notes.append(note.format(count=len(far)))
    if is_misnamed and len(far) + len(reasons) < len(features):
        stranger = next(claim for claim, ours in verdicts.items() if ours is False)
        note = tr("The rows name another incident, '{name}', but lie near this one, so they were imported.")
        notes.append(note.format(name=stranger[1] or stranger[0] or stranger[3]))
    return {**reasons, **far}


def _sign(feature: Incoming, verdict: bool | None, incident: Incident, irwin_id: str | None) -> Sign:
    irwin, name, unit, local, complex_ = _claim(feature.values)
    if verdict is not None:
        is_certain = irwin == irwin_id is not None or (unit, local) == (
            incident.details["UnitID"],
            incident.details["LocalIncidentID"],
        )
        is_exact = name_key(incident.name) in (name_key(name or ""), name_key(complex_ or ""))
        return (
            Sign.OTHER_NAME if not verdict else Sign.OUR_ID if is_certain else Sign.OUR_NAME if is_exact else Sign.NONE
        )
    missions = [as_text(value) for name, value in feature.others.items() if fold(name) in ("mission", "missionname")]
    if any(without_name(text, incident.name) != text for text in (*missions, feature.values.get("Label") or "")):
        return Sign.OUR_NAME
    if missions or fire_named_in(feature.values.get("Label") or ""):
        return Sign.OTHER_NAME
    return Sign.OUR_FILE if without_name(feature.table.label, incident.name) != feature.table.label else Sign.NONE


def _is_one_fire(verdicts: dict[Claim, bool | None], first: dict[Claim, Incoming], incident: Incident) -> bool:
    """A whole file under one other name, at this fire's place, is more likely misnamed than misdelivered."""
    strangers = [claim for claim, ours in verdicts.items() if ours is False]
    names = {name_key(claim[1]) for claim in strangers if claim[1]}
    if not strangers or len(names) > 1 or len({claim[0] for claim in strangers} - {None}) > 1:
        return False
    near, at = incident.location, shapes.position(first[strangers[0]].values["geom"])
    return near is None or at is None or kilometres(*at, near) < _ELSEWHERE_KM
