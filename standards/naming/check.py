"""Checking a file name by lining its words up with the rules that could apply."""

from __future__ import annotations

import re
from functools import cache
from typing import NamedTuple

from ...common.text import to_ascii, tr
from ..rules import ERROR, WARNING
from .judges import JUDGES, WRONG, Context, Verdict
from .parts import MAX_NAME

_MISSING, _EXTRA = 3.0, 1.6
_DATABASES = ("master_data", "other_data", "data_backup")
_SPATIAL = ("theme", "perimeter_export", "gps", "feature_class")
_KINDS = {
    **dict.fromkeys(("qgz", "qgs", "mxd", "apr", "aprx"), ("master_project", "project_backup")),
    **dict.fromkeys(("gpkg", "gdb", "mdb"), _DATABASES + _SPATIAL),
    **dict.fromkeys(("shp", "kml", "kmz", "gpx", "geojson"), _SPATIAL),
    **dict.fromkeys(("pdf", "jpg", "jpeg", "png", "eps", "tif", "tiff"), ("map", "document")),
    **dict.fromkeys(("zip", "csv", "xlsx", "json", "txt"), (*_SPATIAL, "data_backup", "document")),
}
# Without these a file cannot stand on its own. Other omissions are common and harmless.
_VITAL = ("date", "time", "year", "name", "number", "product", "page", "orient", "data", "crs", "contents")


class Problem(NamedTuple):
    severity: str
    part: str
    value: str
    text: str


class Checked(NamedTuple):
    kind: str
    parts: dict[str, str]
    problems: list[Problem]
    proposal: str | None  # the right name, where the wrong one tells enough
    misfit: bool = False  # it has parts that its kind does not


class _Step(NamedTuple):
    part: str
    text: str
    verdict: Verdict


def split_extension(name: str) -> tuple[str, str]:
    match = re.fullmatch(r"(.+?)((?:\.(?:gdb|shp|aux|tar))?\.[A-Za-z][A-Za-z0-9]{1,6})", name)
    return (match[1], match[2]) if match else (name, "")


def kinds_of(name: str) -> tuple[str, ...]:
    return _KINDS.get(name.rpartition(".")[2].lower(), ("document",))


def check_name(name: str, context: Context, kinds: tuple[str, ...] = ()) -> Checked:
    """Checks against `kinds`, or else against every kind of file that has the extension."""
    stem, extension = split_extension(name)
    tokens = re.findall(r"[A-Za-z0-9\-]+", to_ascii(stem))[:40]
    rules = context.naming.rules
    kinds = kinds or kinds_of(name)
    forms = [(kind, form.split()) for kind in kinds if kind in rules for form in rules[kind].forms]
    tries = [
        (*_align(tokens, (*form, "suffix?"), context), kind, _misfit(tokens, form, context)) for kind, form in forms
    ]
    _, steps, kind, misfit = min(tries, key=lambda one: one[0] + one[3])
    problems = _character_problems(name, stem) + [p for p in (_problem(step) for step in steps) if p]
    rights = [step.verdict.right for step in steps]
    proposal = "_".join(right for right in rights if right) + extension if None not in rights else None
    parts = {step.part: step.text for step in steps if step.text}
    return Checked(
        kind, parts, problems, proposal if proposal != name and len(name) <= MAX_NAME else None, bool(misfit)
    )


def _misfit(tokens: list[str], form: list[str], context: Context) -> float:
    """Free text would swallow anything, so a name with a map's or a layer's parts is held to a rule that has them."""
    words = [token for token in tokens if len(token) > 1 and token.lower() not in context.name.lower().split("_")]
    found = {part for part in ("page", "orient", "crs") if any(JUDGES[part][1](word, context) for word in words)}
    if tokens and tokens[0].lower() in context.naming.product_codes:
        found.update(("product", "shift") if "contents" in form else ())
    return 2 * _MISSING * len(found - {part.rstrip("?") for part in form})


def _align(tokens: list[str], parts: tuple[str, ...], context: Context) -> tuple[float, tuple[_Step, ...]]:
    """The cheapest way to read the tokens as the parts."""

    @cache
    def best(token: int, at: int) -> tuple[float, tuple[_Step, ...]]:
        if token == len(tokens) and at == len(parts):
            return 0.0, ()
        options: list[tuple[_Step | None, int, int]] = []
        if at < len(parts):
            part = parts[at].rstrip("?")
            for end in range(token + 1, len(tokens) + 1):
                text = "_".join(tokens[token:end])
                verdict = _judge(part, text, context)
                if verdict:
                    options.append((_Step(part, text, verdict), end, at + 1))
            options.append((None if parts[at].endswith("?") else _absent(part, context), token, at + 1))
        if token < len(tokens):
            options.append((_Step("extra", tokens[token], Verdict(_EXTRA, None)), token + 1, at))
        results = []
        for step, next_token, next_at in options:
            cost, rest = best(next_token, next_at)
            results.append((cost + step.verdict.cost, (step, *rest)) if step else (cost, rest))
        return min(results, key=lambda result: result[0])

    return best(0, 0)


def _judge(part: str, text: str, context: Context) -> Verdict | None:
    if part[0] == "=":
        return Verdict(0, part[1:]) if text.lower() == part[1:].lower() else None
    return JUDGES[part][1](text, context)


def _absent(part: str, context: Context) -> _Step:
    known = {"name": context.name, "number": context.number, "year": context.year}.get(part)
    right = part[1:] if part[0] == "=" else known or (None if part in _VITAL else "")
    return _Step(part, "", Verdict(_MISSING, right))


def _problem(step: _Step) -> Problem | None:
    if step.part == "extra":
        return Problem(
            WARNING, "extra", step.text, tr("'{value}' is no part of the standard name.").format(value=step.text)
        )
    if not step.text:
        what = step.part[1:] if step.part[0] == "=" else JUDGES[step.part][0]
        text = tr("The {part} is missing.").format(part=what)
        return Problem(ERROR if step.part in _VITAL else WARNING, step.part.lstrip("="), "", text)
    if not step.verdict.problem:
        return None
    wrong = step.verdict.cost >= WRONG and step.verdict.right is None
    return Problem(ERROR if wrong else WARNING, step.part, step.text, step.verdict.problem)


def character_problems(name: str, is_folder: bool = False) -> list[Problem]:
    """The rules that hold for every file and folder, whatever its kind."""
    return _character_problems(name, name if is_folder else split_extension(name)[0])


def _character_problems(name: str, stem: str) -> list[Problem]:
    tests = (
        (r"\s", tr("The name contains a space.")),
        (r"\.", tr("The name contains a period.")),
        (r"[^\sA-Za-z0-9_.\-]", tr("The name contains a special character.")),
    )
    problems = [Problem(ERROR, "characters", name, text) for pattern, text in tests if re.search(pattern, stem)]
    if len(name) > MAX_NAME:
        problems.append(Problem(ERROR, "length", name, tr("The name is longer than 255 characters.")))
    return problems
