"""What a user changes in a product's master project lasts."""

import re
import shutil
import zipfile

import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeatureRenderer,
    QgsLayoutItemLabel,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsPrintLayout,
    QgsProject,
    QgsReadWriteContext,
    QgsVectorLayer,
)
from qgis.PyQt.QtXml import QDomDocument
from support import (
    ROOT,
    Fire,
    box,
    line,
    master,
    pdf_footprint,
    pdf_text,
    pdf_words,
    point,
    polygon,
    refused,
    report,
    run,
)


@pytest.mark.long
def test_a_moved_legend_stays_with_tomorrow_s_data_until_reset(square):
    square.run("makemaps", PRODUCTS="iap", DATE="2022-01-23")
    with master(square, "iap") as (_, layout):
        layout.itemById("legend").attemptMove(QgsLayoutPoint(30, 50))
    square.add(point(500, 500, "Helispot", Label="H-4"))
    for _ in range(2):
        text = pdf_text(square.run("makemaps", PRODUCTS="iap", DATE="2022-01-24", SHIFT="night")["FILES"][0])
    assert all(word in text for word in ("H-4", "Helispot", "2022-01-24 Night"))
    with master(square, "iap") as (project, layout):
        assert (layout.itemById("legend").pos().x(), layout.itemById("legend").pos().y()) == pytest.approx((30, 50))
        assert all(layer.isValid() for layer in project.mapLayers().values())
        assert project.mapLayersByName("Event_Point")[0].featureCount() == 1
    square.run("makemaps", PRODUCTS="iap", RESET=True)
    with master(square, "iap") as (_, layout):
        assert layout.itemById("legend").pos().y() != pytest.approx(50)
    for backup in square.folder.glob("projects/2*/*.qgz"):
        project = QgsProject()
        assert project.read(str(backup))
        assert all(layer.isValid() for layer in project.mapLayers().values())


def test_the_graticule_is_right_whatever_datum_shift_was_chosen(square):
    square.run("makemaps", PRODUCTS="trans")
    with master(square, "trans") as (project, _):
        wgs84, context = QgsCoordinateReferenceSystem("EPSG:4326"), QgsCoordinateTransformContext()
        context.addCoordinateOperation(wgs84, project.crs(), "+proj=utm +zone=10 +ellps=GRS80")
        project.setTransformContext(context)
    (path,) = square.run("makemaps", PRODUCTS="trans")["FILES"]
    assert set(re.findall(r"(\d+)°[\d.]+′([NSEW])", pdf_text(path))) == {("36", "N"), ("121", "W")}


def test_an_untouched_master_follows_the_fire(square):
    square.run("makemaps", PRODUCTS="prog", ORIENTATION="landscape")
    square.add_perimeter(box(0, 0, 9000, 6000), "2022-01-24T06:00:00Z")
    (path,) = square.run("makemaps", PRODUCTS="prog", ORIENTATION="landscape")["FILES"]
    assert pdf_footprint(path).Contains(square.rows("Event_Polygon")[-1]["shape"])
    assert re.findall(r"\+([\d,]+) ", pdf_text(path)) == ["989", "12,362"]


@pytest.mark.long
def test_a_redrawn_sheet_index_is_kept_and_its_gaps_reported(fire):
    fire.add_perimeter(box(0, 0, 13000, 9000))
    fire.run("makemaps", PRODUCTS="iap")
    fire.edit("DELETE FROM Sheet_Index WHERE Sheet > 2")
    fire.move("Sheet_Index", fire.rows("Sheet_Index")[0]["fid"], polygon(box(3000, 3000, 5000, 5000)))
    for _ in range(2):
        results = fire.run("makemaps", PRODUCTS="iap")
        assert len(results["FILES"]) == 4
    assert pdf_footprint(results["FILES"][1]).Contains(fire.rows("Sheet_Index")[0]["shape"])
    assert "no longer cover the whole fire" in report(results)
    assert len(fire.run("makemaps", PRODUCTS="iap", RESET=True)["FILES"]) > 4


def test_a_zoomed_map_keeps_its_scale(square):
    square.run("makemaps", PRODUCTS="trans")
    with master(square, "trans") as (_, layout):
        layout.itemById("map").setScale(31000)
    for _ in range(2):
        assert "1:31,000" in pdf_text(square.run("makemaps", PRODUCTS="trans")["FILES"][0])


def test_no_change_to_a_master_leaks_onto_the_public_map(sample):
    sample.run("makemaps", PRODUCTS="pio,trans")
    for code in ("pio", "trans"):
        with master(sample, code) as (project, _):
            project.addMapLayer(
                QgsVectorLayer(str(next(sample.folder.glob("base_data/vector/*archaeology*.gpkg"))), "Old village")
            )
            points = project.mapLayersByName("Event_Point")[0]
            points.setDataSource(f"{sample.database}|layername=Event_Point", "Event_Point", "ogr")
    results = sample.run("makemaps", PRODUCTS="pio,trans")
    public, team = map(pdf_text, results["FILES"])
    assert "Old village" not in public
    assert "DP-1" not in public
    assert "left off a public map: Old village" in report(results)
    assert "Not for Public Distribution" in team


def test_a_damaged_master_is_named(square):
    square.run("makemaps", PRODUCTS="iap")
    next(square.folder.glob("projects/*_iap_*.qgz")).write_bytes(b"junk")
    with refused("_iap_.*RESET"):
        square.run("makemaps", PRODUCTS="iap")
    assert len(square.run("makemaps", PRODUCTS="iap", RESET=True)["FILES"]) == 1


def test_templates_work_in_plain_qgis(project):
    paths = list((ROOT / "layouts/templates").glob("*.qpt"))
    assert len(paths) == 23
    for path in paths:
        document, layout = QDomDocument(), QgsPrintLayout(project)
        document.setContent(path.read_text())
        layout.loadFromTemplate(document, QgsReadWriteContext())
        assert layout.itemById("title").currentText().endswith("Map")
        assert "Author:\nDate of data:" in layout.itemById("credits").currentText()
        assert layout.itemById("north").northMode() == layout.itemById("north").TrueNorth
        frame = layout.itemById("map")
        for name in ("legend", "north", "scale_bar"):
            assert layout.itemById(name).linkedMap() == frame
            assert not frame.mapRectToScene(frame.rect()).intersects(layout.itemById(name).sceneBoundingRect())


def test_what_was_changed_with_the_last_release_is_kept(tmp_path):
    zipfile.ZipFile(ROOT / "tests/format_1/incident.zip").extractall(tmp_path)
    old = Fire(tmp_path / "2022_pena")
    with master(old, "iap") as (project, layout):
        layout.itemById("legend").attemptMove(QgsLayoutPoint(12, 40))
        layout.removeLayoutItem(layout.itemById("north"))
        layout.addLayoutItem(note := QgsLayoutItemLabel(layout))
        note.setText("Radio 168.05")
        note.attemptResize(QgsLayoutSize(40, 8))
        note.attemptMove(QgsLayoutPoint(12, 12))
        rules = project.mapLayersByName("Event_Line")[0].renderer().rootRule().children()
        next(rule for rule in rules if rule.label() == "Completed Line").symbol().setWidth(3.3)
    for _ in range(2):
        results = old.run("makemaps", PRODUCTS="iap")
    assert "Your own style of Event_Line is kept" in report(results)
    assert "Your own style of Event_Point" not in report(results)
    words = {word: (x, y) for word, x, y, *_ in pdf_words(results["FILES"][0])}
    assert (words["Legend"], words["Radio"]) == (pytest.approx((13, 41), abs=2), pytest.approx((12, 12), abs=2))
    assert not (words["Incident"][0] < 52 and words["Incident"][1] < 20)  # the title keeps off the user's label
    with master(old, "iap") as (project, layout):
        rules = project.mapLayersByName("Event_Line")[0].renderer().rootRule().children()
        assert next(rule for rule in rules if rule.label() == "Completed Line").symbol().width() == pytest.approx(3.3)
        assert (layout.itemById("north"), layout.itemById("locator").id()) == (None, "locator")


def test_a_layer_that_is_switched_off_or_a_box_over_the_fire_is_reported(square):
    square.add(point(500, 500, "Helispot", Label="H-4"))
    square.run("makemaps", PRODUCTS="owner,iap")
    with master(square, "iap") as (project, layout):
        project.layerTreeRoot().findLayer(project.mapLayersByName("Event_Point")[0]).setItemVisibilityChecked(False)
        layout.addLayoutItem(cover := QgsLayoutItemLabel(layout))
        cover.attemptResize(QgsLayoutSize(500, 500))
    said = square.warnings("makemaps", PRODUCTS="iap")
    assert ("Event_Point is switched off" in said, "may hide the fire" in said) == (True, True)


def test_a_category_that_is_switched_off_or_a_turned_map_is_reported(square):
    square.add(point(500, 500, "Helispot", Label="H-4"), point(900, 500, "Safety Zone"))
    square.run("makemaps", PRODUCTS="iap")
    with master(square, "iap") as (project, layout):
        rules = project.mapLayersByName("Event_Point")[0].renderer().rootRule().children()
        next(rule for rule in rules if rule.label() == "Safety Zone").setActive(False)
        layout.itemById("map").setMapRotation(40)
    said = square.warnings("makemaps", PRODUCTS="iap")
    assert ("no symbol on the map: Safety Zone." in said, "is rotated" in said) == (True, True)


def test_a_duplicated_layer_is_guarded_like_one_added_by_hand(square):
    square.add(point(500, 500, "Incident Command Post", Label="Secret", FeatureAccess="Restricted"))
    square.add(point(900, 900, "Incident Command Post", Label="Open", FeatureAccess="Public"))
    square.run("makemaps", PRODUCTS="pio")
    with master(square, "pio") as (project, _):
        for number in range(3):
            twin = project.mapLayersByName("Event_Point")[0].clone()
            twin.setDataSource(f"{square.database}|layername=Event_Point", f"Event_Point copy {number}", "ogr")
            project.addMapLayer(twin)
    results = square.run("makemaps", PRODUCTS="pio")
    assert "Secret" not in pdf_text(results["FILES"][0]) and "Open" in pdf_text(results["FILES"][0])
    assert report(results).count("Event_Point copy") == 3


def test_the_public_map_s_report_names_an_evacuation_area_that_it_withholds(square):
    zones = ((0, "Public"), (3000, "Cooperators"))
    square.add(*(polygon(box(x, 3000, x + 900, 3900), "Evacuation Area", FeatureAccess=who) for x, who in zones))
    assert "Withheld evacuation routes or areas" in square.warnings("makemaps", PRODUCTS="pio")


def test_base_data_that_was_given_one_symbol_is_in_the_legend_by_its_name(square):
    square.run("addbasedata", INPUT=square.file(line([(-900, 1300), (1900, 1300)], None)), DATASET="roads")
    square.run("makemaps", PRODUCTS="trans")
    with master(square, "trans") as (project, _):
        (roads,) = project.mapLayersByName("Roads")
        roads.setRenderer(QgsFeatureRenderer.defaultRenderer(roads.geometryType()))
    assert " Roads " in pdf_text(square.run("makemaps", PRODUCTS="trans")["FILES"][0])


def with_a_note(fire):
    """Makes the plans map, and adds a label to its master by hand."""
    fire.run("makemaps", PRODUCTS="plans", PAGE="letter")
    with master(fire, "plans") as (_, layout):
        note = QgsLayoutItemLabel(layout)
        note.setText("Typed by hand")
        note.attemptResize(QgsLayoutSize(60, 10))
        layout.addLayoutItem(note)


def plans_text(fire):
    return pdf_text(fire.run("makemaps", PRODUCTS="plans", PAGE="letter")["FILES"][0])


def masters(fire):
    return sorted(path.name for path in fire.folder.glob("projects/*plans*.qgz"))


@pytest.mark.parametrize(
    ("edition", "change"), [("gstop", {"NAME": "Aspen Creek"}), ("geoops", {"NAME": "Aspen Creek", "LOCAL_ID": "420"})]
)
def test_an_edited_master_outlasts_a_new_name_or_number(new_fire, edition, change):
    fire = new_fire(Fire.add_perimeter, EDITION=edition)
    with_a_note(fire)
    before = masters(fire)
    assert "keep their file names" in fire.warnings("editincident", **change)
    text = plans_text(fire)
    assert "Typed by hand" in text and "Aspen Creek" in text
    assert masters(fire) == before
    (copy,) = fire.folder.glob("products/latest/*")
    assert copy.name == "test_plans.pdf" and "Aspen Creek" in pdf_text(copy)
    run("checknames", INPUT=fire.folder, RENAME=True)
    fire = Fire(next(fire.folder.parent.glob("2022_*")))
    assert "Typed by hand" in plans_text(fire)
    (renamed,) = masters(fire)
    assert "creek" in renamed.lower()


def test_a_master_under_another_name_is_used_or_warned_of_unless_it_is_another_incident_s(square, new_fire):
    other = new_fire(Fire.add_perimeter, NAME="Birch", LOCAL_ID="7")
    with_a_note(other)
    shutil.copy(other.folder / "projects" / masters(other)[0], square.folder / "projects")
    assert "Typed by hand" not in plans_text(square)
    first = other.folder / "projects" / masters(other)[0]
    other.edit("UPDATE Incident SET IncidentName = 'Cedar'")  # as a sync or a restored backup changes it
    assert "Typed by hand" in plans_text(other)
    shutil.copy(first, first.with_name(first.name.replace("birch", "cedar")))
    assert f"{first.name} is not used" in other.warnings("makemaps", PRODUCTS="plans", PAGE="letter")


def test_copies_for_phones_under_another_name_are_warned_of(square):
    stray = square.folder / "products/latest/earlier_pio.pdf"
    stray.parent.mkdir(parents=True, exist_ok=True)
    stray.write_text("from before a backup was restored")
    assert "not kept up to date: earlier_pio.pdf" in square.warnings("makemaps", PRODUCTS="pio")
    assert stray.exists()
