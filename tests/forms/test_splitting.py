"""Both halves of a split feature say what the whole said, in new projects and in stored ones."""

import re
import zipfile

import pytest
from qgis.core import QgsPointXY
from support import PERIMETER, SQUARE, acres, at, box, line, polygon

from fireline.forms.form import mend_form

# None of them is the form's default.
LISTED = {
    "FeatureCategory": "Completed Dozer Line",
    "FeatureAccess": "Restricted",
    "MapMethod": "GPS-Walked",
    "IsVisible": "No",
    "FeatureStatus": "Proposed",
    "RepairStatus": "In Progress",
}


@pytest.fixture
def lined(new_fire):
    made = new_fire(EDITION="geoops")
    made.add(line(SQUARE[:2], RepairPriority=3, **LISTED))
    return made


def project_of(fire):
    return next(fire.folder.glob("projects/*.qgz"))


def drop_policies(path):
    """Leaves the project as QGIS 3.22 saves it."""
    with zipfile.ZipFile(path) as saved:
        members = {name: saved.read(name) for name in saved.namelist()}
    with zipfile.ZipFile(path, "w") as saved:
        for name, content in members.items():
            if name.endswith(".qgs"):
                content = re.sub(rb"<splitPolicies>.*?</splitPolicies>", b"", content, flags=re.S)
            saved.writestr(name, content)


def split(layer):
    layer.startEditing()
    layer.splitFeatures([QgsPointXY(*at(x, 1000)) for x in (-100, 2100)])
    assert layer.commitChanges()


def halves(fire, names):
    return [{name: row[name] for name in names} for row in fire.rows("Event_Line")]


def test_without_the_plugin_in_a_project_that_qgis_has_saved_again(project, lined):
    project.read(str(project_of(lined)))
    assert project.write()
    project.read(str(project_of(lined)))
    split(project.mapLayersByName("Event_Line")[0])
    assert halves(lined, LISTED) == [LISTED, LISTED]


def test_a_stored_project_is_mended_when_the_plugin_sees_it(project, lined):
    drop_policies(project_of(lined))
    project.read(str(project_of(lined)))
    (layer,) = project.mapLayersByName("Event_Line")
    mend_form(layer)
    split(layer)
    whole = {**LISTED, "RepairPriority": 3}
    assert halves(lined, whole) == [whole, whole]
    assert len({row["GeometryID"] for row in lined.rows("Event_Line")}) == 2


def test_a_perimeter_split_in_a_stored_project_without_the_plugin_stays_whole(project, square):
    drop_policies(project_of(square))
    project.read(str(project_of(square)))
    split(project.mapLayersByName("Event_Polygon")[0])
    results = square.run("measure")
    assert (results["ACRES"], results["PERIMETERS"]) == (acres(2000), 1)
    rows = [(row["FeatureCategory"], row["FeatureAccess"], row["MapMethod"]) for row in square.rows("Event_Polygon")]
    assert rows == [(PERIMETER, "Public", "Mixed Methods")] * 2


@pytest.mark.parametrize(
    ("place", "time", "is_the_other_half"),
    [
        (box(0, 1000, 2000, 2000), "2022-01-23T06:00:00Z", True),
        (box(0, 1000, 2000, 2000), "2022-01-24T06:00:00Z", False),
        (box(100, 100, 500, 500), "2022-01-23T06:00:00Z", False),
        (box(3000, 0, 4000, 1000), "2022-01-23T06:00:00Z", False),
    ],
)
def test_only_what_was_cut_off_the_perimeter_is_given_its_category(square, place, time, is_the_other_half):
    square.move("Event_Polygon", 1, polygon(box(0, 0, 2000, 1000)))
    square.draw(polygon(place, None, PolygonDateTime=time, FeatureAccess="Cooperators"))
    said = square.warnings("measure")
    row = next(row for row in square.rows("Event_Polygon") if row["fid"] == 2)
    expected = (PERIMETER, "Public") if is_the_other_half else (None, "Cooperators")
    assert (row["FeatureCategory"], row["FeatureAccess"]) == expected
    assert ("had no category" in said) == is_the_other_half
