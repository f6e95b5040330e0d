"""The layers of the code: imports run down the list, and never in a circle."""

import ast
import graphlib
import sys

import pytest
from support import ROOT

ORDER = """processing gui workflows layouts checks styles forms exchange basemap fire readers incident toolkit
standards common""".split()
PURE = ("standards", "common")
FOLDERS = {
    "layouts": "run rendering planning content project model".split(),
    "gui": "toolbar panel dialogs maptools support".split(),
}
MODULES = {
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): path
    for package in ORDER
    for path in (ROOT / package).rglob("*.py")
}


def imports(path):
    """Our own modules and the outside packages that a file imports, anywhere in it."""
    ours, outside, package = set(), set(), path.relative_to(ROOT).parts[:-1]
    for node in ast.walk(ast.parse(path.read_text("utf-8"), feature_version=(3, 9))):
        if isinstance(node, ast.Import):
            outside |= {alias.name for alias in node.names}
        elif isinstance(node, ast.ImportFrom) and not node.level:
            outside.add(node.module)
        elif isinstance(node, ast.ImportFrom):
            base = ".".join([*package[: len(package) - node.level + 1], *filter(None, [node.module])])
            ours |= {full if (full := f"{base}.{alias.name}") in MODULES else base for alias in node.names}
    return ours, {name.split(".")[0] for name in outside}


def test_imports_run_down_and_the_standards_need_no_qgis():
    for name, path in MODULES.items():
        package, (ours, outside) = name.split(".")[0], imports(path)
        assert {other.split(".")[0] for other in ours} <= set(ORDER[ORDER.index(package) :]), name
        assert outside <= {
            *sys.stdlib_module_names,
            *(("qgis", "osgeo", "numpy", "processing", "psycopg2") if package not in PURE else ()),
        }, name


@pytest.mark.parametrize("package", FOLDERS)
def test_imports_run_down_the_folders_of_a_package(package):
    order = FOLDERS[package]
    for name, path in MODULES.items():
        if name.startswith(f"{package}."):
            allowed = order[order.index(name.split(".")[1]) :]
            used = {other.split(".")[1] for other in imports(path)[0] if other.startswith(f"{package}.")}
            assert used <= set(allowed), name


def test_the_two_kinds_of_sync_share_only_what_lies_above_their_folders():
    for name, path in MODULES.items():
        for own, other in (("arcgis", "hubs"), ("hubs", "arcgis")):
            if name.startswith(f"exchange.syncing.{own}"):
                assert not [used for used in imports(path)[0] if used.startswith(f"exchange.syncing.{other}")], name


def test_no_import_runs_in_a_circle():
    graph = {name: imports(path)[0] for name, path in MODULES.items()}
    assert set(graphlib.TopologicalSorter(graph).static_order()) == set(MODULES)


def test_readers_know_nothing_of_any_incident():
    for name, path in MODULES.items():
        if name.startswith("readers"):
            assert not [other for other in imports(path)[0] if other.startswith("incident")], name
