"""Field packages, edited as a phone would: in QGIS, through their own project, after the folder has moved."""

import shutil
import time
import zipfile
from pathlib import Path

import pytest
from qgis.core import QgsGeometry, QgsPointXY, QgsVectorLayerUtils
from support import Fire, acres, at, box, counts, every_byte, geojson, long, point, refused
from teams import join, named, sync


@pytest.fixture(params=["gstop", long("geoops")])
def packed(new_fire, tmp_path, request):
    fire = new_fire(EDITION=request.param)
    fire.add_perimeter(FeatureStatus="Approved")
    fire.add(
        point(100, 100, "Drop Point", Label="DP-1", FeatureAccess="Cooperators"),
        point(300, 100, "Gate", Label="North", FeatureAccess="Incident"),
        point(900, 900, "Value at Risk", Label="Petroglyphs", FeatureAccess="Restricted"),
    )
    made = fire.run("fieldpackage", DESTINATION=tmp_path / "out")
    return fire, Path(shutil.move(made["FOLDER"], tmp_path / "phone"))


class Phone:
    def __init__(self, folder, project):
        self.project = project
        assert project.read(str(next(folder.glob("*.qgs"))))
        assert all(layer.isValid() for layer in project.mapLayers().values())

    def _edit(self, name, change):
        (layer,) = self.project.mapLayersByName(name)
        assert layer.startEditing() and change(layer) and layer.commitChanges()

    def add(self, name, shape, **values):
        def change(layer):
            given = {layer.fields().indexOf(field): value for field, value in values.items()}
            return layer.addFeature(
                QgsVectorLayerUtils.createFeature(layer, shape, given, layer.createExpressionContext())
            )

        self._edit(name, change)

    def set(self, label, field, value):
        def change(layer):
            feature = next(layer.getFeatures(f"Label = '{label}'"))
            return layer.changeAttributeValue(feature.id(), layer.fields().indexOf(field), value)

        self._edit("Event_Point", change)


def spot(x, y):
    return QgsGeometry.fromPointXY(QgsPointXY(*at(x, y)))


def test_edits_come_back_through_the_merge_once(packed, project, tmp_path):
    fire, folder = packed
    assert not [path for path in folder.iterdir() if b"petroglyphs" in every_byte(path)]
    assert counts(fire.run("importdata", INPUT=folder)) == (0, 0, 0)
    phone = Phone(folder, project)
    phone.set("DP-1", "Comments", "Room for six")
    phone.set("DP-1", "FeatureAccess", "Public")
    phone.set("North", "Comments", "Locked")
    phone.add("Event_Point", spot(700, 700), FeatureCategory="Helispot", Label="H-9")
    (folder / "DCIM").mkdir()
    (folder / "DCIM/snag.jpg").write_bytes(b"\xff\xd8 snag")
    phone.add("Photo", QgsGeometry(), GeometryID=named(fire, "North")["GeometryID"], Path="DCIM/snag.jpg")
    project.clear()
    fire.move("Event_Point", 1, point(150, 100))
    fire.edit("UPDATE Event_Point SET Comments = 'Open' WHERE Label = 'North'")
    early = shutil.make_archive(tmp_path / "early", "zip", tmp_path, "phone")
    assert counts(fire.run("importdata", INPUT=early))[:2] == (1, 2)
    row = named(fire, "DP-1")
    assert (row["Comments"], row["FeatureAccess"], row["shape"].GetX()) == (
        "Room for six",
        "Cooperators",
        at(150, 100)[0],
    )
    assert "'Open' (Night GISS) on the map, and 'Locked' (a phone)" in fire.findings("conflict")[0]
    assert len(fire.findings("conflict")) == len(fire.findings("unreviewed")) == len(fire.rows("Photo")) == 1
    assert fire.run("approve")["CHANGED"] == 1 and named(fire, "H-9")["FeatureAccess"] == "Cooperators"
    fire.edit("UPDATE Event_Point SET Comments = 'Full' WHERE Label = 'DP-1'")
    before = fire.state()
    assert counts(fire.run("importdata", INPUT=folder))[:2] == (0, 0) and fire.state() == before
    Phone(folder, project).set("H-9", "Comments", "Type 2 only")
    project.clear()
    for again in (folder, early):
        fire.run("importdata", INPUT=again)
    assert (named(fire, "H-9")["Comments"], named(fire, "DP-1")["Comments"]) == ("Type 2 only", "Full")


def test_a_package_may_be_taken_back_on_two_workstations(packed, project, tmp_path):
    fire, folder = packed
    sync(fire, HUB=tmp_path / "hub")
    other = join(tmp_path / "hub", tmp_path / "other")
    Phone(folder, project).add("Event_Point", spot(700, 700), FeatureCategory="Helispot", Label="H-9")
    project.clear()
    for one in (fire, other):
        one.run("importdata", INPUT=folder)
    other.run("approve")
    assert [sync(one)[2] for one in (fire, other, fire)] == [0, 0, 0]
    assert named(fire, "H-9") and not fire.findings("unreviewed")


def test_a_phone_changes_neither_the_perimeter_nor_another_fire(packed, project, new_fire):
    fire, folder = packed
    larger = QgsGeometry.fromMultiPolygonXY([[[QgsPointXY(*at(*place)) for place in box(0, 0, 2500, 2500)]]])
    phone = Phone(folder, project)
    phone._edit("Event_Polygon", lambda layer: layer.changeGeometry(1, larger))
    phone._edit("Event_Point", lambda layer: layer.deleteFeature(1))
    project.clear()
    assert "DP-1 was deleted on the phone" in fire.warnings("importdata", INPUT=folder)
    assert fire.acres == acres(2000) and named(fire, "DP-1")
    fire.run("undo")
    assert counts(fire.run("importdata", INPUT=folder))[0] == 1
    fire.run("approve")
    assert fire.acres == acres(2500)
    with refused("not a field package of this incident"):
        new_fire(NAME="Oak", LOCAL_ID="7").run("importdata", INPUT=folder)


def test_what_one_workstation_decided_holds_when_another_takes_the_package(packed, project, tmp_path):
    fire, folder = packed
    sync(fire, HUB=tmp_path / "hub")
    other, phone = join(tmp_path / "hub", tmp_path / "other"), Phone(folder, project)
    phone.add("Event_Point", spot(700, 700), FeatureCategory="Helispot", Label="H-9")
    larger = QgsGeometry.fromMultiPolygonXY([[[QgsPointXY(*at(*place)) for place in box(0, 0, 2500, 2500)]]])
    phone._edit("Event_Polygon", lambda layer: layer.changeGeometry(1, larger))
    project.clear()
    fire.run("importdata", INPUT=folder)
    fire.run("approve")
    fire.edit("DELETE FROM Event_Point WHERE Label = 'H-9'")
    sync(fire), sync(other)
    assert counts(other.run("importdata", INPUT=folder))[:2] == (0, 0) and not other.rows("Event_Point", "Helispot")
    Phone(folder, project)._edit(
        "Event_Polygon", lambda layer: layer.changeAttributeValue(1, layer.fields().indexOf("Comments"), "Walked")
    )
    project.clear()
    other.run("importdata", INPUT=folder)
    assert other.acres == acres(2500) and not other.findings("unreviewed")
    assert "Walked" in [row["Comments"] for row in other.rows("Event_Polygon")]


def test_a_phone_s_deletion_or_change_of_mind_waits_for_a_person(packed, project):
    fire, folder = packed
    fire.run("editincident", LOCAL_ID="420")
    fire = Fire(fire.folder)
    phone = Phone(folder, project)
    phone.set("DP-1", "DeleteThis", "Yes")
    phone.set("North", "Comments", "Road blocked")
    project.clear()
    fire.run("importdata", INPUT=folder)
    assert (named(fire, "DP-1")["DeleteThis"], named(fire, "North")["Comments"]) == ("No", "Road blocked")
    time.sleep(1)
    Phone(folder, project).set("North", "Comments", None)
    project.clear()
    fire.run("importdata", INPUT=folder)
    assert len(fire.findings("conflict")) == 2
    fire.run("settleconflicts", KEEP="other")
    fire.run("importdata", INPUT=folder)
    assert (named(fire, "DP-1")["DeleteThis"], named(fire, "North")["Comments"]) == ("Yes", None)
    assert not fire.findings("conflict")


def test_the_sample_s_package_is_small_and_has_no_sensitive_base_data(sample, tmp_path):
    folder = Path(sample.run("fieldpackage", DESTINATION=tmp_path / "out")["FOLDER"])
    assert sorted(path.suffix for path in folder.iterdir()) == [".gpkg", ".qgs", ".tif"]
    assert sum(path.stat().st_size for path in folder.iterdir()) < 10e6
    text = next(folder.glob("*.qgs")).read_text("utf-8").lower()
    assert "archaeolog" not in text.replace("archaeologist", "") and str(tmp_path) not in text


def test_a_tak_package_reads_back(sample, new_fire):
    made = sample.run("share", AUDIENCE="cooperators", FORMAT="tak")["OUTPUT"]
    with zipfile.ZipFile(made) as opened:
        manifest = opened.read("MANIFEST/manifest.xml").decode()
        assert all(f'zipEntry="{name}"' in manifest for name in opened.namelist()[1:])
    other = new_fire(NAME="Sample Ridge", UNIT_ID="XXSMP")
    other.run("importdata", INPUT=made)
    assert named(other, "DP-1")["shape"].Distance(named(sample, "DP-1")["shape"]) < 1e-6
    assert len(other.rows("Event_Line")) > 5


def test_a_package_among_other_files_is_not_taken_for_plain_data(packed, project, tmp_path):
    fire, folder = packed
    Phone(folder, project).add("Event_Point", spot(700, 700), FeatureCategory="Helispot", Label="H-9")
    project.clear()
    (tmp_path / "night").mkdir()
    shutil.make_archive(tmp_path / "night/phone", "zip", folder)
    geojson(tmp_path / "night/crew.geojson", point(50, 800, "Gate", Label="South"))
    assert "must be imported on its own" in fire.warnings("importdata", INPUT=tmp_path / "night")
    assert named(fire, "South") and not fire.rows("Event_Point", "Helispot")


def test_a_tak_package_has_the_features_that_lack_a_guid(square):
    square.add(*(point(100 * n, 50, "Safety Zone", FeatureAccess="Public") for n in range(3)))
    square.edit("UPDATE Event_Point SET GeometryID = NULL")
    with zipfile.ZipFile(square.run("share", AUDIENCE="public", FORMAT="tak")["OUTPUT"]) as opened:
        assert sum(b"Safety Zone" in opened.read(name) for name in opened.namelist()) == 3
