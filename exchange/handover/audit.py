"""Auditing the names and places of the files in a folder, ours or another team's."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

from ...common.text import tr
from ...incident.incident import FORMER_NAMES
from ...incident.locate import NoMaster, find_incident
from ...readers.decoding import read_text
from ...readers.table import unreadable
from ...standards import editions
from ...standards.edition import Edition
from ...standards.naming.check import Checked, character_problems, check_name, kinds_of, split_extension
from ...standards.naming.judges import Context, is_date
from ...standards.naming.parts import LONG_PATH, slug
from ...standards.rules import WARNING, Finding, finding, worst_first
from ...toolkit import files
from ...toolkit.progress import Progress

_FREELY_NAMED = ("base_data", "tools")  # not made on the incident, so only the characters matter


@dataclass
class Audit:
    findings: list[Finding] = field(default_factory=list)
    proposals: dict[Path, str] = field(default_factory=dict)
    checked: int = 0


def audit(given: Path, edition_key: str, progress: Progress) -> Audit:
    """`given` is an incident's folder, any other folder, or a text file with a name on each line."""
    given, result = given.expanduser().resolve(), Audit()
    if not given.exists():
        raise unreadable(str(given), tr("there is no such file or folder"), tr("Check the path."))
    if given.is_file():
        names = (
            read_text(given, given.name)[0].splitlines() if given.suffix.lower() in (".txt", ".csv") else [given.name]
        )
        context = Context(editions.edition(edition_key).naming)
        for name in filter(None, map(str.strip, names)):
            result.findings += _name_findings(name, check_name(name, context))
            result.checked += 1
    else:
        many = re.fullmatch(r"\d{4}_incidents", given.name, re.I)
        for folder in (
            sorted(p for p in given.iterdir() if p.is_dir() and not files.is_transient(p)) if many else [given]
        ):
            _Auditor(folder, given, edition_key, result).run(progress)
    result.findings = worst_first(result.findings)
    return result


def _name_findings(where: str, checked: Checked) -> Iterator[Finding]:
    better = " " + tr("It should be {name}.").format(name=checked.proposal) if checked.proposal else ""
    for problem in checked.problems:
        yield finding("file-name", where, None, problem.part, Path(where).name, problem.text + better, problem.severity)


class _Auditor:
    def __init__(self, folder: Path, top: Path, edition_key: str, result: Audit) -> None:
        self.folder, self.top, self.result = folder, top, result
        try:
            ours = find_incident(folder)
        except NoMaster:  # its names can be checked all the same
            ours = None
        self.edition: Edition = editions.edition(edition_key or (ours.edition.key if ours else ""))
        self.paths = list(files.walk(folder, (".gdb",)))
        tops = {name.split("/")[0] for name in self.edition.core_folders}
        self.is_incident = (
            bool(re.match(r"(19|20)\d\d[_ ]", folder.name)) or sum((folder / name).is_dir() for name in tops) > 1
        )
        self.root = ours.folder if ours else folder
        if ours and ours.edition is self.edition:
            self.context = replace(ours.naming_context, former=tuple((ours.setting(FORMER_NAMES) or "").split()))
        else:
            self.context = self._learn_incident()

    def _learn_incident(self) -> Context:
        """Name and year from the folder, and the number that most files carry."""
        named = re.fullmatch(r"((?:19|20)\d\d)[_ ](.+)", self.folder.name)
        if named is None:
            return Context(self.edition.naming)
        context = Context(self.edition.naming, self.edition.naming.name(named[2]), year=named[1])
        checks = [check_name(path.name, context) for path in self.paths[:300]]
        sound = [c for c in checks if "number" in c.parts and not any(p.part in ("name", "number") for p in c.problems)]
        numbers = Counter(c.parts["number"] for c in sound for _ in range(100 if c.kind == "master_data" else 1))
        return replace(context, number=numbers.most_common(1)[0][0] if numbers else "")

    def _add(self, rule: str, path: Path, part: str, problem: str, severity: str = "") -> None:
        self.result.findings.append(finding(rule, self._where(path), None, part, path.name, problem, severity))

    def _where(self, path: Path) -> str:
        return path.relative_to(self.top).as_posix() if path != self.top else path.name

    def run(self, progress: Progress) -> None:
        if self.is_incident:
            self.result.findings += _name_findings(
                self.folder.name, check_name(self.folder.name, self.context, ("incident_folder",))
            )
            for name in self.edition.core_folders:
                if not (self.folder / name).is_dir() and not name.endswith("/gps"):  # the standard makes gps optional
                    self._add(
                        "missing-folder", self.folder / name, "", tr("There is no folder {name}.").format(name=name)
                    )
        inner = (p for p in self.folder.rglob("*") if p.is_dir() and p.suffix.lower() != ".gdb")
        for folder in (
            p for p in inner if not any(files.is_transient(Path(part)) for part in p.relative_to(self.folder).parts)
        ):
            self._plain(folder, is_folder=True)
            if re.fullmatch(r"\d{6,9}", folder.name) and not is_date(folder.name, "%Y%m%d"):
                self._add(
                    "file-name",
                    folder,
                    "date",
                    tr("The date '{value}' is not a real date as yyyymmdd.").format(value=folder.name),
                )
        leaders = [
            path for path in self.paths if path.suffix.lower() not in (".xml", ".dbf", ".shx", ".prj", ".qmd", ".qml")
        ]
        following = {other for path in leaders for other in files.companions(path)}
        for path in progress.over([path for path in self.paths if path not in following]):
            self._file(path)

    def _plain(self, path: Path, is_folder: bool = False) -> None:
        stem, extension = (path.name, "") if is_folder else split_extension(path.name)
        problems = character_problems(path.name, is_folder)
        self._record(path, Checked("", {}, problems, slug(stem) + extension if problems and slug(stem) else None))

    def _record(self, path: Path, checked: Checked) -> None:
        self.result.findings += _name_findings(self._where(path), checked)
        if checked.proposal and checked.problems:
            self.result.proposals[path] = checked.proposal

    def _file(self, path: Path) -> None:
        self.result.checked += 1
        inside = path.relative_to(self.root)
        # The path that a backup medium would hold starts at the incident's folder.
        if len(f"{self.root.name}/{inside}") > LONG_PATH:
            self._add(
                "path-length",
                path,
                "",
                tr("Its path has more than 128 characters, which some backup media cannot hold."),
            )
        if inside.parts[0] in _FREELY_NAMED or inside.as_posix().startswith(self.edition.folders["latest"] + "/"):
            self._plain(path)
            return
        checked = check_name(path.name, self.context)
        place = inside.parent.as_posix()
        if self.is_incident and not self._is_at_home(place, checked):
            # A zip of documents and a zip of data can have the same form; where it lies tells which is meant.
            others = (
                check_name(path.name, self.context, (kind,))
                for kind in kinds_of(path.name)
                if kind in self.edition.naming.rules
            )
            fits = (
                other for other in others if not other.problems and not other.misfit and self._is_at_home(place, other)
            )
            checked = next(fits, checked)
            if not self._is_at_home(place, checked) and all(
                problem.severity == WARNING for problem in checked.problems
            ):
                problem = tr("A file of its kind belongs in {folder}.")
                self._add(
                    "file-place", path, checked.kind, problem.format(folder=self._home(checked).format(day="yyyymmdd"))
                )
        self._record(path, checked)

    def _home(self, checked: Checked) -> str:
        return self.edition.folders[self.edition.naming.rules[checked.kind].folder]

    def _is_at_home(self, place: str, checked: Checked) -> bool:
        wanted = self._home(checked)
        if checked.kind.startswith("master"):
            return place in (wanted, "incident_data/edit")
        pattern = wanted.format(day=r"\d*" + re.sub(r"\D", "", checked.parts.get("shift", "")))
        return bool(re.fullmatch(f"({pattern})(/.*)?", place)) or (
            checked.kind == "map" and place == self.edition.folders["final"]
        )
