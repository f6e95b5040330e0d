"""The sheet cache notices a change to any of the code that draws maps."""

from pathlib import Path

import pytest
from support import ROOT

from fireline.layouts.project.master import TEMPLATES
from fireline.layouts.run import sheet_cache


def resolved(paths):
    return {Path(path).resolve() for path in paths}


@pytest.mark.parametrize(
    ("folder", "pattern"),
    [(ROOT / "layouts", "*.py"), (ROOT / "styles", "*.py"), (TEMPLATES, "*.qpt")],
    ids=["layouts", "styles", "templates"],
)
def test_the_stamp_of_the_code_covers_every_file_that_decides_how_a_map_looks(folder, pattern):
    files = resolved(folder.rglob(pattern))
    assert files
    assert files - resolved(sheet_cache._code_files()) == set()


def test_each_pattern_of_the_stamp_still_finds_files():
    assert [pattern for pattern in sheet_cache._CODE if not list(sheet_cache._PLUGIN_FOLDER.glob(pattern))] == []


def test_the_digest_of_the_code_changes_with_a_file_in_any_folder(tmp_path, monkeypatch):
    module = tmp_path / "layouts/new/folder/module.py"
    module.parent.mkdir(parents=True)
    module.write_text("")
    monkeypatch.setattr(sheet_cache, "_PLUGIN_FOLDER", tmp_path)
    uncached_digest = sheet_cache._code_digest.__wrapped__
    before = uncached_digest()
    module.write_text("SIZE = 2")
    assert uncached_digest() != before
