"""Warnings that concern every map of a run: about its date, the fire's perimeter and the declination."""

from __future__ import annotations

from ...checks import perimeter
from ...common import magnetism
from ...common.text import tr
from ...fire.situation import Situation
from ...standards.rules import RULES
from ..content import texts
from ..content.request import MapRequest
from .map_dates import PlausibleDays

_PROBLEMS_QUOTED = 3  # for each rule


def doubts_about(team_situation: Situation, request: MapRequest, days: PlausibleDays) -> list[str]:
    return [*_about_date(request, days), *_about_perimeter(team_situation), *_about_declination(request)]


def _about_date(request: MapRequest, days: PlausibleDays) -> list[str]:
    if not days.is_far(request.shift.day):
        return []
    text = tr(
        "These maps are for {day}, but today is {today} and the fire was last mapped on {mapped}. "
        "Check the date. If it is wrong, make the maps again with the right one."
    )
    return [text.format(day=request.shift.day, today=days.today, mapped=days.mapped)]


def _about_perimeter(team_situation: Situation) -> list[str]:
    """Returns one line for each rule that the perimeter breaks, with the last few of its problems."""
    problems_by_rule: dict[str, list[str]] = {}
    for finding in perimeter.check(team_situation):
        problems_by_rule.setdefault(finding.rule, []).append(finding.problem)
    lines = []
    for key, problems in problems_by_rule.items():
        rule = RULES[key]
        distinct = list(dict.fromkeys(problems))
        quoted = " ".join(distinct[-_PROBLEMS_QUOTED:])
        if len(distinct) > _PROBLEMS_QUOTED:
            quoted += " " + tr("…and {count} more.").format(count=len(distinct) - _PROBLEMS_QUOTED)
        lines.append(f"{rule.title} ({len(problems)}): {quoted} {rule.remedy}")
    return lines


def _about_declination(request: MapRequest) -> list[str]:
    is_within_model = magnetism.EPOCH <= request.shift.day.year <= magnetism.LAST_YEAR
    if is_within_model or not texts.is_worked_out(request.declination):
        return []
    text = tr("The declination comes from a model for {first} to {last}, so it may be off by a degree or more.")
    return [text.format(first=magnetism.EPOCH, last=magnetism.LAST_YEAR)]
