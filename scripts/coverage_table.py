"""Adds up what the processes under scripts/coverage have saved, and prints it by package."""

from __future__ import annotations

import sys
from collections import Counter
from pathlib import Path

import coverage

ROOT = Path(__file__).resolve().parents[1]
_NOT_SHIPPED = ("tests", "scripts", "build", "dist")


def source_files() -> list[Path]:
    """Lists the plugin's modules, so that one that no test imports counts too."""
    found = list(ROOT.glob("*.py"))
    for marker in ROOT.glob("*/__init__.py"):
        if marker.parent.name not in _NOT_SHIPPED:
            found += marker.parent.rglob("*.py")
    return sorted(found)


def main() -> None:
    measured = coverage.Coverage(config_file=ROOT / "pyproject.toml")
    measured.combine()
    measured.save()
    if not measured.get_data().measured_files():
        sys.exit("No process measured any of the plugin's lines.")
    lines: Counter[str] = Counter()
    missed: Counter[str] = Counter()
    for path in source_files():
        _, statements, _, missing, _ = measured.analysis2(str(path))
        for name in ("(top level)" if path.parent == ROOT else path.relative_to(ROOT).parts[0], "all"):
            lines[name] += len(statements)
            missed[name] += len(missing)
    print(f"\n{'Package':12} {'Lines':>6} {'Percent':>8}")
    for name in [*sorted(lines.keys() - {"all"}), "all"]:
        print(f"{name:12} {lines[name]:6} {100 - 100 * missed[name] / lines[name]:8.1f}")
    measured.html_report([str(path) for path in source_files()], directory=str(ROOT / "build/coverage/html"))


if __name__ == "__main__":
    main()
