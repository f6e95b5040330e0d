"""Where divisions and branches end, and what names them."""

import re

import pytest
from support import Fire, pdf_text, point, real

SIDE = 2000 / 1609.344  # of the square, in miles
EDITIONS = pytest.mark.parametrize("edition", ["gstop", "geoops"])


def edge_miles(fire):
    return {row["Division"]: float(row["Edge miles"]) for row in fire.table("containment_by_division")}


def sides(**counts):
    return pytest.approx({f"Div {name}": count * SIDE for name, count in counts.items()}, abs=0.01)


@EDITIONS
@pytest.mark.parametrize("higher", ["Branch Break", "Zone Break"])
def test_a_division_label_names_the_division_that_begins_at_a_higher_break(new_fire, edition, higher):
    fire = new_fire(Fire.add_perimeter, EDITION=edition)
    fire.add(point(0, 0, "Division Break", Label="A"), point(0, 2000, higher, Label="II"))
    assert sorted(edge_miles(fire).values()) == pytest.approx([SIDE, 3 * SIDE], abs=0.01)
    assert "has no name" in " ".join(fire.findings("division-name"))
    fire.add(point(2400, 1000, "Division Label", Label="Div C"))
    assert edge_miles(fire) == sides(A=1, C=3)
    assert not fire.findings("division-name")


def test_labels_make_divisions_between_higher_breaks_alone(new_fire):
    fire = new_fire(Fire.add_perimeter, EDITION="geoops")
    fire.add(
        point(0, 0, "Zone Break"), point(0, 30, "Branch Break", Label="I"), point(2000, 2000, "Zone Break"),
        point(-300, 1000, "Division Label", Label="A"), point(2300, 1000, "Division Label", Label="Division Z"),
        point(1000, -300, "Branch Label", Label="Branch II"),
    )  # fmt: skip
    assert edge_miles(fire) == pytest.approx({"Div A": 2 * SIDE, "Div Z": 2 * SIDE}, abs=0.03)
    assert not fire.findings("division-name")
    made = fire.run("makemaps", PRODUCTS="iap", DIVISION_SHEETS=True)["FILES"]
    assert sorted(re.findall(r"MPdiv[A-Za-z0-9]+", " ".join(made))) == ["MPdivA", "MPdivZ"]
    assert pdf_text(made[0]).count("Division Z") == 1 and "Div Z" not in pdf_text(made[0])


def test_a_label_does_not_overrule_a_break_or_settle_a_tie(new_fire):
    fire = new_fire(Fire.add_perimeter, EDITION="geoops")
    fire.add(
        point(0, 0, "Division Break", Label="A"), point(0, 2000, "Branch Break", Label="II"),
        point(300, 2300, "Division Label", Label="Div A"), point(2400, 1000, "Division Label", Label="Div C"),
    )  # fmt: skip
    assert edge_miles(fire) == sides(A=1, C=3)
    fire.add(point(1000, -400, "Division Label", Label="Div D"))
    assert not {"Div C", "Div D"} & set(edge_miles(fire))
    assert "more than one label: C, D" in " ".join(fire.findings("division-name"))


@EDITIONS
def test_pika_s_last_division_is_split_by_a_branch(new_fire, edition):
    perimeters = real("yosemite/perimeters_pika_2023.geojson", "base-data")
    fire = new_fire(NAME="Pika", UNIT_ID="CAYNP", LOCAL_ID="50", YEAR=2023, INPUT=perimeters, EDITION=edition)
    fire.run("importdata", INPUT=real(f"files/pika_loaded_{edition}.geojson", "cases"))
    before = edge_miles(fire)
    added = [point(0, 0, "Branch Break", Label="II"), point(0, 0, "Division Label", Label="Div Q")]
    added[0]["geometry"]["coordinates"], added[1]["geometry"]["coordinates"] = [-119.5685, 37.7835], [-119.562, 37.789]
    fire.add(*added)
    after = edge_miles(fire)
    assert set(after) == {*before, "Div Q"}
    assert after["Div Z"] + after["Div Q"] == pytest.approx(before["Div Z"], abs=0.011)
    assert not any("unnamed" in row["Division"] for row in fire.table("line_by_division"))


def test_a_break_that_the_fire_has_left_behind_is_a_finding(square):
    square.add(
        point(100, 1000, "Division Break", Label="A"), point(1000, 1600, "Division Break", Label="B"),
        point(2600, 1000, "Division Break", Label="C"),
    )  # fmt: skip
    (message,) = square.findings("break-inside")
    assert "Division Break B: It is 400 m inside the fire." in message


def test_a_division_that_a_branch_break_leaves_unnamed_asks_for_a_division_break(square):
    square.add(point(0, 0, "Division Break", Label="A"), point(2000, 2000, "Branch Break", Label="II"))
    assert "which has no name. Add a Division Break here" in " ".join(square.findings("division-name"))
    square.add(point(2000, 1950, "Division Break", Label="B"))
    assert not square.findings("division-name")


def test_a_bare_name_on_a_label_says_what_it_is(new_fire):
    fire = new_fire(Fire.add_perimeter, EDITION="geoops")
    fire.add(point(-300, 1000, "Division Label", Label="D"), point(2300, 1000, "Branch Label", Label="III"))
    text = pdf_text(fire.run("makemaps", PRODUCTS="iap")["FILES"][0])
    assert "Div D" in text and "Branch III" in text
