"""Measures each job beside its baseline, at full size and at a tenth. Usage: bench.py [CASE...]

Every measurement runs in a process of its own, so that its peak memory is its own. Cases that need the real
fires are skipped where ../shared/data is absent.
"""

from __future__ import annotations

import json
import subprocess
import sys
import tempfile
from pathlib import Path

import headless

CASES = (
    "validate",
    "importdata",
    "progression",
    "one_more",
    "makemaps",
    "small_maps",
    "closeshift",
    "pdf_size",
    "start",
)
SIZES: dict[str, list[tuple[float, str]]] = {
    "start": [(1, "")],
    "small_maps": [(1, "")],
    "pdf_size": [(1, "E size"), (0.1, "tabloid")],
}
ONCE = ("makemaps", "closeshift", "pdf_size")  # long or exact; the others are the best of three


def measure(case: str, side: str, share: float, work: Path) -> dict[str, float]:
    command = [sys.executable, str(Path(__file__).with_name("bench_cases.py")), case, side, str(share), str(work)]
    return json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout.splitlines()[-1])


def main(cases: list[str]) -> None:
    print("| Case | Size | Fireline | Baseline | Ratio | Peak MB above idle |\n| --- | --- | --- | --- | --- | --- |")
    for case in cases or CASES:
        if (
            case not in ("validate", "importdata", "small_maps", "start")
            and not (headless.ROOT.parent / "shared/data").exists()
        ):
            print(f"| {case} | skipped: no real data |")
            continue
        for share, size in SIZES.get(case, [(1, "full"), (0.1, "tenth")]):
            with tempfile.TemporaryDirectory() as work:
                measure(case, "prepare", share, Path(work))
                runs = [
                    [measure(case, side, share, Path(work)) for side in ("ours", "baseline")]
                    for _ in range(1 if case in ONCE else 3)
                ]
            ours, base = (min(side, key=lambda run: run["value"]) for side in zip(*runs))
            unit = "MB" if case == "pdf_size" else "s"
            ratio = f"{ours['value'] / base['value']:.2f}"
            print(
                f"| {case} | {size} | {ours['value']:.2f} {unit} | {base['value']:.2f} {unit} | {ratio} | "
                f"{ours['memory']:.0f} |",
                flush=True,
            )


if __name__ == "__main__":
    main(sys.argv[1:])
