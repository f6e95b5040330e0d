"""The page: the frame's share, furniture that hides nothing, frames that last, and what lies off the map."""

import re

import numpy as np
import pytest
from support import at, box, line, master, on_paper, pdf_footprint, pdf_text, point, polygon, report, square_at

from fireline.layouts.model.page import Page
from fireline.layouts.planning import tiling
from fireline.standards.pages import ORIENTATIONS, PAGES


@pytest.mark.parametrize("way", ORIENTATIONS)
@pytest.mark.parametrize("size", PAGES)
def test_the_frame_takes_four_fifths_even_over_the_strip(size, way):
    page = Page(size, way)
    paper, frame = np.prod(page.millimetres), page.frame_over_strip
    assert frame.width * frame.height >= 0.8 * paper
    assert page.frame.width * page.frame.height >= 0.87 * paper
    assert frame.bottom < page.strip.y < page.strip.bottom - 17 < page.millimetres[1] - 21


def check_the_page(fire, code, path):
    """Four fifths of the paper is map, and no box lies on the fire or a point."""
    with master(fire, code, save=False) as (_, layout):
        frame, paper = layout.itemById("map").rect(), layout.pageCollection().page(0).rect()
        assert frame.width() * frame.height() >= 0.8 * paper.width() * paper.height()
        boxes = [item.sceneBoundingRect() for i in range(9) if (item := layout.itemById(f"panel{i}"))]
        shown = layout.itemById("map").sceneBoundingRect()
    outline = fire.rows("Event_Polygon")[-1]["shape"].ConvexHull().Boundary().GetPoints()
    points = [row["shape"].GetPoint_2D() for row in fire.rows("Event_Point", "Helispot") if row["DeleteThis"] == "No"]
    places = [on_paper(path, *place[:2]) for place in (*outline[:: len(outline) // 30 + 1], *points)]
    assert boxes
    assert all(shown.contains(*place) for place in places)
    assert not [place for place in places for one in boxes if one.contains(*place)]


@pytest.mark.long
def test_real_pages(palisades):
    results = palisades.run("makemaps", PRODUCTS="pilot,trans,prog", CONTAINMENT=True)
    for code, path in zip(("pilot", "trans", "prog"), results["FILES"]):
        check_the_page(palisades, code, path)
    pilot, trans, _ = map(pdf_text, results["FILES"])
    assert re.search(r"23,449 acres at 2025-01-21 1543 PST \d+% contained", pilot)
    assert re.search(r"Date of data: (\S+ \d+)", pilot)[1] >= "2025-01-21 1543"
    assert ("Culvert" in pilot, "Zuma Beach" in trans, "Zuma Beach," in trans) == (False, True, False)


def test_with_no_clear_corner_the_furniture_goes_in_a_strip(fire):
    fire.add_perimeter(box(0, 0, 4300, 5100))
    (path,) = fire.run("makemaps", PRODUCTS="iap", PAGE="letter", ORIENTATION="portrait")["FILES"]
    check_the_page(fire, "iap", path)
    assert all(said in pdf_text(path) for said in ("Legend", "1:24,000", "Author: ", "Uncontrolled Fire Edge"))


def test_a_frame_lasts_until_the_fire_outgrows_it(square):
    def frame():
        (path,) = square.run("makemaps", PRODUCTS="owner")["FILES"]
        return tuple(round(side, 5) for side in pdf_footprint(path).GetEnvelope())

    first = frame()
    square.add_perimeter(box(0, 0, 2050, 2300), "2022-01-24T06:00:00Z")
    assert frame() == first
    square.add_perimeter(box(0, 0, 7000, 7000), "2022-01-25T06:00:00Z")
    assert frame() != first


def test_sheets_keep_their_numbers_and_new_ones_come_last(fire):
    def sheets():
        paths = fire.run("makemaps", PRODUCTS="iap", PAGE="letter")["FILES"][1:-1]
        return [tuple(round(side, 4) for side in pdf_footprint(path).GetEnvelope()) for path in paths]

    fire.add_perimeter(box(0, 0, 15000, 2000))
    before = sheets()
    fire.add_perimeter(box(-5000, 0, 15000, 2000), "2022-01-24T06:00:00Z")
    after = sheets()
    assert (len(before), len(after), after[:3]) == (3, 4, before)


@pytest.mark.parametrize("seed", range(12))
def test_tiles_cover_every_place_with_no_more_sheets_than_a_grid(seed):
    chance = np.random.default_rng(seed)
    places, size = chance.normal(0, 150, (900, 2)).cumsum(axis=0), np.array([1500.0, 2200.0])
    middles = np.array(tiling.cover(places, size, 200))
    assert (np.abs(places[:, None] - middles[None]) <= size / 2 * 1.02).all(axis=2).any(axis=1).all()
    assert len(middles) <= len(np.unique((places - places.min(axis=0)) // size, axis=0))


def test_the_inside_of_a_large_fire_needs_no_sheet():
    turns = np.linspace(0, 2 * np.pi, 2000)
    middles = tiling.cover(np.column_stack([np.cos(turns), np.sin(turns)]) * 5, np.array([1.0, 1.0]), 200)
    assert len(middles) <= 30  # of the 100 in a grid


KINDS = "Aerial Hazard;MediVac Site;Lookout;Spot Fire;Hot Spot;Water Source;First Aid Station;Drop Point".split(";")


def test_whatever_is_off_the_map_is_named_on_it(square):
    square.add(
        *(point(1000, 14000, kind, Label=f"MARK{n}") for n, kind in enumerate(KINDS)),
        *(point(1000 + 300 * n, 12000, "Drop Point", Label=f"DP-{n}") for n in range(1, 8)),
        point(-12000, 1000, "Safety Zone", Label="SZ-9"),
        line([(15000, 0), (15000, 900)], "Escape Route"),
        polygon(box(14000, 0, 16000, 2000), "Evacuation Area", Label="Zone 12"),
    )
    for text in map(pdf_text, square.run("makemaps", PRODUCTS="iap,brief")["FILES"]):
        names = (*(f"MARK{n}" for n in range(len(KINDS))), "DP-7", "Zone 12")
        assert [name for name in names if not re.search(rf"{name}, \d+\.\d mi [NE]+", text)] == []
        assert re.search(r"its center\): Safety Zone: SZ-9, 8\.1 mi W .*Escape Route: 8\.7 mi E", text)


def test_each_sheet_gives_its_own_distance(fire):
    fire.add_perimeter(box(0, 0, 24000, 3000))
    fire.add(point(0, -9000, "Helibase", Label="HB"))
    for path in fire.run("makemaps", PRODUCTS="iap")["FILES"][1:-1]:
        middle = pdf_footprint(path).Centroid()
        apart = np.subtract(middle.GetPoint_2D(), at(0, -9000)) * (55.6, 69)  # miles in a degree here
        assert float(re.search(r"HB, (\S+) mi", pdf_text(path))[1]) == pytest.approx(np.hypot(*apart), abs=0.4)


def test_a_list_too_long_for_the_sheet_keeps_the_urgent_and_sends_on_the_rest(square):
    square.add(
        *(point(90 * n, 20000, "Drop Point", Label=f"DP-{n}") for n in range(1, 500)),
        point(0, -20000, "Safety Zone", Label="SZ-1"),
    )
    results = square.run("makemaps", PRODUCTS="iap", PAGE="letter")
    assert re.search("SZ-1, .*Listed on its own page: Drop Point", pdf_text(results["FILES"][0]))
    assert "DP-499, " in pdf_text(next(square.folder.glob("documents/*iap_table.pdf")))
    assert "too long for the map" in report(results)


def test_the_public_map_takes_in_its_zones_and_towns_in_plain_words(square):
    public = {"FeatureAccess": "Public"}
    square.add(polygon(box(12000, 0, 14000, 2000), "Evacuation Area", Label="Zone 12 Order", **public))
    square.run("addbasedata", DATASET="communities", INPUT=square.file(point(0, 9000, Name="Big Sur")))
    text = pdf_text(square.run("makemaps", PRODUCTS="pio")["FILES"][0])
    assert [
        said for said in ("Zone 12", "Big Sur", "Evacuation Order: leave now", "Fire area") if said not in text
    ] == []
    assert not re.search("Off this map|Uncontrolled|Daily Fire|not shown on this map", text)
    square.add(square_at(2400, "24T06", FeatureAccess="Restricted"))
    assert "outline is not shown on this map. That does not mean" in pdf_text(
        square.run("makemaps", PRODUCTS="pio")["FILES"][0]
    )


def test_transportation_reaches_the_command_post_and_the_highway(square):
    roads = (
        line([(-9000, -9000), (-9000, 9000)], Name="Coast Highway", Class="Highway"),
        line([(-9000, 0), (0, 0)], Name="Spur", Class="Gravel"),
    )
    square.run("addbasedata", DATASET="roads", INPUT=square.file(*roads))
    square.add(point(1000, 40000, "Incident Command Post", Label="Fairground"))
    text = pdf_text(square.run("makemaps", PRODUCTS="trans")["FILES"][0])
    assert ("Coast Highway" in text, "Fairground" in text, "Off this map" in text) == (True, True, False)


@pytest.mark.parametrize("change", ["mark", "edit"])
def test_the_date_of_data_follows_a_marking_and_an_edit(square, change):
    def year():
        return int(re.search(r"Date of data: (\d+)", pdf_text(square.run("makemaps", PRODUCTS=product)["FILES"][0]))[1])

    product = "iap" if change == "mark" else "pio"
    square.add(point(900, 900, "Incident Command Post", FeatureAccess="Public", PointDateTime="2022-01-22T06:00:00Z"))
    assert year() == 2022
    if change == "mark":
        square.mark((0, 100), (0, 900))
    else:
        square.edit("UPDATE Event_Point SET Label = 'Moved', DateCurrent = '2023-06-01T06:00:00.000Z'")
    assert year() > 2022
