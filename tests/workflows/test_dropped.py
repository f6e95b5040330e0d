"""Base data is told from the incident's own files before anything is offered for import."""

import shutil
from pathlib import Path

import pytest
from support import CASES, box, geojson, grid, line, point, polygon, real

from fireline.toolkit.progress import SILENT
from fireline.workflows import opening
from fireline.workflows.dropped import Sorter


def sort(fire, *paths):
    found = Sorter(fire and opening.find(fire.folder)).sort([str(path) for path in paths], SILENT)
    return [Path(path).name for path in found.incident_data], {Path(p).name: t for p, t in found.base_data.items()}


def test_a_mixed_folder_is_taken_apart(square, tmp_path):
    folder = tmp_path / "stick"
    folder.mkdir()
    geojson(folder / "export.geojson", line([(0, 0), (900, 0)], RDCLASS="Local", RDNAME="Mill Road"))
    geojson(folder / "streams.geojson", line([(0, 0), (0, 900)]))
    geojson(folder / "arch_sites.geojson", point(5, 5))
    geojson(folder / "dozer line.geojson", line([(0, 0), (9, 900)]))
    geojson(folder / "roads.geojson", line([(0, 0), (9, 900)], "Completed Road as Line"))
    (folder / "readme.txt").write_text("From the forest's GIS office.")
    grid(folder / "dem.tif", lambda x, y: x)
    assert sort(square, folder) == (
        ["dozer line.geojson", "roads.geojson"],
        {
            "arch_sites.geojson": "Archaeological sites",
            "dem.tif": "Elevation",
            "export.geojson": "Roads",
            "streams.geojson": "Streams and lakes",
        },
    )


def test_a_folder_without_base_data_stays_whole(square, tmp_path):
    shutil.copytree(CASES, tmp_path / "night")
    assert sort(square, tmp_path / "night") == (["night"], {})


def test_a_fire_s_name_does_not_make_its_perimeter_a_stream(new_fire, tmp_path):
    path = geojson(tmp_path / "Creek_20220124.geojson", polygon(box(0, 0, 900, 900), None))
    assert sort(new_fire(NAME="Creek"), path) == ([path.name], {})


@pytest.mark.parametrize("is_open", [False, True])
def test_a_park_s_data_with_the_fire_s_perimeters_among_it(pika, is_open):
    folder = real("yosemite", "base-data")
    own, base = sort(pika if is_open else None, folder)
    assert own == ["perimeters_pika_2023.geojson"]
    assert len(base) == len(list(folder.iterdir())) - 1
