"""Measures each job beside its baseline. Usage: bench.py [CASE...]

Every measurement runs in a process of its own. Its memory is the highest sum over that process and all below it.
Cases that need the real fires are skipped where ../shared/data is absent.
"""

from __future__ import annotations

import compileall
import json
import os
import re
import subprocess
import sys
import tempfile
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import headless


class Case(NamedTuple):
    """What one case compares, at which sizes, and how often."""

    lines: tuple[tuple[str, str], ...] = (("ours", "baseline"),)  # each a side and what it is compared with
    sizes: tuple[tuple[float, str], ...] = ((1, "full"), (0.1, "tenth"))
    runs: int = 3  # of which the best counts
    needs_real_data: bool = True


WHOLE = ((1, ""),)
CASES = {
    "validate": Case(needs_real_data=False),
    "importdata": Case(needs_real_data=False),
    "progression": Case(),
    "one_more": Case(),
    "small_maps": Case(sizes=WHOLE, needs_real_data=False),
    "pdf_size": Case(sizes=((1, "E size"), (0.1, "tabloid")), runs=1),
    "start": Case(sizes=WHOLE, needs_real_data=False),
    "camp": Case(
        (
            ("closeshift", "stock"),
            ("makemaps", "stock"),
            ("closeshift", "makemaps"),
            ("preview", "one_sheet"),
            ("canvas", "plain_canvas"),
            ("pause", ""),
        ),
        WHOLE,
        1,
    ),
    "camp_again": Case((("again", "closeshift"),), WHOLE),
    "camp_tenth": Case((("closeshift", ""),), WHOLE, 1),
    "pika": Case((("closeshift", "stock"), ("preview", "one_sheet")), WHOLE),
    "file_hub": Case((("ten_changes", "join"), ("no_change", "join")), runs=1, needs_real_data=False),
    "postgres_hub": Case((("ten_changes", "join"),), WHOLE, 1, False),
    "palisades": Case((("ours", ""),), WHOLE, 1),
}
_FOLLOWING = ("ten_changes", "no_change", "again")  # sides that need what their baselines leave
Figures = dict[str, float]  # by unit: s, MB written, memory


def _megabytes(pid: int) -> float:
    """Returns the resident memory of a process and all below it, with shared libraries divided among them."""
    total = 0.0
    folder = Path(f"/proc/{pid}")
    with suppress(OSError):
        total += sum(map(int, re.findall(r"\nPss: +(\d+)", (folder / "smaps_rollup").read_text()))) / 1000
        for children in folder.glob("task/*/children"):
            total += sum(_megabytes(int(child)) for child in children.read_text().split())
    return total


def measure(case: str, side: str, share: float, work: Path) -> Figures:
    command = [sys.executable, str(Path(__file__).with_name("bench_cases.py")), case, side, str(share), str(work)]
    peak = 0.0
    with subprocess.Popen(command, env={**os.environ, "XDG_CACHE_HOME": str(work / "cache")}) as process:
        while process.poll() is None:
            peak = max(peak, _megabytes(process.pid))
            with suppress(subprocess.TimeoutExpired):
                process.wait(min(1.0, 0.1 + peak / 1000))  # a look at a large process takes it a while
    if process.returncode:
        sys.exit(f"{case} {side} failed.")
    return {**json.loads((work / "figures.json").read_text()), "memory": peak}


def _rows(case: Case, best: dict[str, Figures]) -> list[list[str]]:
    rows = []
    for side, baseline in case.lines:
        ours = best[side]
        theirs = best.get(baseline, {})
        for unit in ("s", "MB", "kB sent"):
            if unit not in ours or (baseline and unit not in theirs):
                continue
            compared = [f"{theirs[unit]:.2f} {unit}", f"{ours[unit] / theirs[unit]:.2f}"] if baseline else ["", ""]
            rows.append([side, baseline, f"{ours[unit]:.2f} {unit}", *compared, f"{ours['memory']:.0f}"])
    return rows


def main(names: list[str]) -> None:
    compileall.compile_dir(headless.ROOT, quiet=2)  # as QGIS leaves a plugin after its first use
    print("| Case | Size | Job | Compared with | Fireline | Baseline | Ratio | Peak MB |\n" + "| --- " * 8 + "|")
    for name in names or CASES:
        case = CASES[name]
        if case.needs_real_data and not (headless.ROOT.parent / "shared/data").exists():
            print(f"| {name} | skipped: no real data |")
            continue
        in_order = (line[::-1] if line[0] in _FOLLOWING else line for line in case.lines)
        sides = list(dict.fromkeys(side for line in in_order for side in line if side))
        for share, size in case.sizes:
            with tempfile.TemporaryDirectory() as work:
                measure(name, "prepare", share, Path(work))
                runs = [{side: measure(name, side, share, Path(work)) for side in sides} for _ in range(case.runs)]
            best = {side: min((run[side] for run in runs), key=lambda one: one.get("s", 0)) for side in sides}
            for row in _rows(case, best):
                print("|", " | ".join([name, size, *row]), "|", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
