"""The parts of the planner, on plain values. Every expected value is worked out by hand."""

from types import SimpleNamespace

import numpy as np
import pytest
from qgis.core import QgsRectangle

from fireline.layouts.content.division_sheets import Division
from fireline.layouts.model.page import Box, Page
from fireline.layouts.model.sheet import Column, ColumnKind, Frame, SheetTable, View
from fireline.layouts.planning import plan_warnings, sheet_content, sheet_layers, sheet_texts, strip
from fireline.layouts.planning.frame_choice import FrameChooser
from fireline.layouts.planning.framing import Framer, Framing
from fireline.layouts.planning.item_blocks import BlockBuilder, ItemContents, split_into_columns
from fireline.layouts.planning.sheet_builder import symbol_weight, vicinity_bounds
from fireline.layouts.planning.sheet_content import SheetContent
from fireline.standards.products import Product

PRODUCT = Product("test", "Test", "letter", shows="", base="", margin=0)
INDEX = SheetContent(is_index=True)


def view_at(x, y):
    """A square of 100 mm at 1:10,000, which shows a square kilometre."""
    return View(Box(0, 0, 100, 100), Frame(x, y, 10_000))


ROW_OF_THREE = (view_at(0, 0), view_at(1000, 0), view_at(2000, 0))


def always(view, content):
    return True


def never(view, content):
    return False


def chooser(width, height, scale=0, items_float=always, table_floats=always):
    """For a rectangle of ground, in metres. The map is 114 mm square: 100 mm, and 7 mm on each side for labels."""
    ground = QgsRectangle(0, 0, width, height)
    places = np.array([(x, y) for x in np.linspace(0, width, 50) for y in (0, height)])
    coverage = SimpleNamespace(product=PRODUCT, unit=1, box=ground, box_with_approach=ground, places=places, tilings={})
    framer = Framer(coverage, Page("letter", "portrait"), scale, topo_scale=24_000, user_box=Box(0, 0, 114, 114))
    return FrameChooser(framer, items_float, table_floats)


def framing(*frames, has_strip):
    return Framing("portrait", frames, has_strip)


def test_a_new_frame_is_centred_at_the_first_round_scale_that_fits():
    chosen = chooser(1900, 1000).choose(SheetContent(), (), None)  # 1,900 m on 100 mm is 1:19,000
    assert chosen == framing(Frame(950, 500, 20_000), has_strip=False)


def test_a_frame_slides_so_that_the_items_find_room():
    """At 1:20,000 the frame holds 2,000 m, so it may slide 500 m north or south, in two steps."""
    chosen = chooser(1900, 1000, items_float=lambda view, _: view.frame.y > 900).choose(SheetContent(), (), None)
    assert chosen == framing(Frame(950, 1000, 20_000), has_strip=False)


@pytest.mark.parametrize(("needed", "scale", "has_strip"), [(30_000, 30_000, False), (36_000, 20_000, True)])
def test_the_scale_gives_way_by_half_before_the_items_go_into_the_strip(needed, scale, has_strip):
    frames = chooser(1900, 1000, items_float=lambda view, _: view.frame.scale >= needed)
    assert frames.choose(SheetContent(), (), None) == framing(Frame(950, 500, scale), has_strip=has_strip)


def test_a_scale_that_was_asked_for_is_held_by_using_more_sheets():
    chosen = chooser(2500, 500, scale=10_000).choose(SheetContent(), (), None)
    assert [frame.scale for frame in chosen.frames] == [10_000] * 3
    assert chosen.has_strip


def test_last_night_s_frame_holds_until_the_ground_outgrows_it():
    """At 1:24,000 it reaches 55 mm, or 1,320 m, from its middle: to x = 2,320."""
    earlier = framing(Frame(1000, 400, 24_000), has_strip=False)
    assert chooser(2300, 1000).choose(SheetContent(), (), earlier) == earlier
    assert chooser(2340, 1000).choose(SheetContent(), (), earlier).frames == (Frame(1170, 500, 24_000),)


def test_the_user_s_frames_hold_whatever_they_miss():
    far = Frame(90_000, 0, 5000)
    earlier = framing(Frame(950, 500, 20_000), has_strip=False)
    assert chooser(1900, 1000).choose(SheetContent(), (far,), earlier) == framing(far, has_strip=False)
    assert chooser(1900, 1000, items_float=never).choose(SheetContent(), (far,), None).has_strip
    assert chooser(1900, 1000).choose(SheetContent(), (far, far), None).has_strip


def test_an_index_holds_all_its_sheets():
    two = ROW_OF_THREE[:1] + (view_at(1200, 0),)  # from -500 to 1,700, which needs 1:22,000
    assert chooser(1, 1).overview(two).frame == Frame(600, 0, 24_000)


@pytest.mark.parametrize(("side", "scale"), [(1000, 24_000), (2900, 30_000)])
def test_a_division_has_the_map_s_scale_unless_it_is_too_large(side, scale):
    sheet = chooser(1, 1).around_division(QgsRectangle(0, 0, side, side), 24_000, SheetContent())
    assert (sheet.view.frame, sheet.has_strip) == (Frame(side / 2, side / 2, scale), False)


def test_a_division_over_the_strip_slides_to_make_room_for_its_table():
    """The frame holds 2,400 m, so it may slide 700 m, in two steps."""
    frames = chooser(1, 1, items_float=never, table_floats=lambda view, _: view.frame.x < 200)
    sheet = frames.around_division(QgsRectangle(0, 0, 1000, 1000), 24_000, SheetContent())
    assert (sheet.view.frame, sheet.has_strip) == (Frame(150, 500, 24_000), True)


def test_a_numbered_sheet_names_those_that_it_joins():
    first, second = (sheet_content.of_numbered_sheet(ROW_OF_THREE, number) for number in (1, 2))
    assert (first.part, first.name, first.notes) == ("MP1", "Sheet 1 of 3", ("Joins sheet\t2 (E)",))
    assert second.notes == ("Joins sheets\t1 (W),\t3 (E)",)


@pytest.mark.parametrize(
    ("features", "points", "left_out", "notes"),
    [
        (300, 30, (), ()),
        (300, 31, ("point",), ("Points are on the sheets.",)),
        (301, 0, ("point", "line"), ("Points and lines are on the sheets.",)),
    ],
)
def test_a_crowded_index_says_what_it_leaves_to_the_sheets(features, points, left_out, notes):
    index = sheet_content.of_index(ROW_OF_THREE, None, feature_count=features, point_count=points)
    assert (index.name, index.left_out, index.notes) == ("Index of 3 sheets", left_out, notes)


def test_only_an_index_hides_contours_and_the_incident_s_layers():
    layers = [SimpleNamespace(name="Points", geometry="point"), SimpleNamespace(name="Lines", geometry="line")]
    crowded = INDEX._replace(left_out=("point",))
    assert sheet_layers.clutter(PRODUCT, SheetContent(), layers) == []
    assert sheet_layers.clutter(PRODUCT, crowded, layers) == ["dem summits", "dem contours", "Points"]


OFF_MAP = ["Safety Zone:\tSZ-1, 2.0 mi N", "Drop Point:\tDP-1, 3.0 mi E;\tDP-2, 4.0 mi E"]


def test_the_list_of_what_is_off_the_map_shortens_from_its_least_urgent_end():
    assert list(sheet_texts.shorter_lists(OFF_MAP)) == [
        ["Safety Zone:\tSZ-1, 2.0 mi N", "Listed on its own page:\tDrop Point"],
        ["Listed on its own page:\tSafety Zone,\tDrop Point"],
    ]


def test_the_whole_list_becomes_a_table():
    table = sheet_texts.off_map_table("Div A", OFF_MAP)
    assert (table.title, table.header) == ("Div A Off this map (from its center)", ("What", "Where"))
    assert table.rows == (("Safety Zone", "SZ-1, 2.0 mi N"), ("Drop Point", "DP-1, 3.0 mi E; DP-2, 4.0 mi E"))


def warnings(content, hides_features=False, base_stops_short=False, lost_labels=()):
    return plan_warnings.about_sheet(
        content, hides_features=hides_features, base_stops_short=base_stops_short, lost_labels=lost_labels
    )


@pytest.mark.parametrize(
    ("column", "cell", "count"),
    [
        (Column("Height", ColumnKind.ELEVATION), "?", 1),
        (Column("Height", ColumnKind.ELEVATION), "3,280", 0),
        (Column("Feet"), "?", 0),
    ],
)
def test_a_missing_elevation_is_known_by_its_column_s_kind(column, cell, count):
    table = SheetTable.from_columns("Points", [column, Column("Label")], [(cell, "?")])
    assert len(warnings(SheetContent(table=table))) == count


def test_an_index_is_warned_of_only_for_what_it_hides():
    faults = {"hides_features": True, "base_stops_short": True, "lost_labels": ["H-1"]}
    hides, base, labels = warnings(SheetContent(), **faults)
    assert "may hide the fire" in hides
    assert "stops short" in base
    assert "labels: H-1. " in labels
    assert warnings(INDEX, **faults) == [hides]


@pytest.mark.parametrize(("count", "ending"), [(20, "19, 20. "), (21, "19, 20 …. ")])
def test_twenty_lost_labels_are_named(count, ending):
    (warning,) = warnings(SheetContent(), lost_labels=[str(number) for number in range(1, count + 1)])
    assert ending in warning


def test_divisions_that_are_missing_or_nameless_are_warned_of():
    named = Division("Div A", "MPdivA", QgsRectangle(), None, is_named=True)
    assert plan_warnings.about_divisions([named]) == []
    assert "have no name" in plan_warnings.about_divisions([named, named._replace(is_named=False)])[0]
    assert "no divisions" in plan_warnings.about_divisions([])[0]


@pytest.mark.parametrize(("scale", "weight"), [(12_000, 1), (30_000, 1), (60_000, 0.86), (500_000, 0.68)])
def test_symbols_lighten_at_small_scales(scale, weight):
    assert symbol_weight(scale) == weight


def test_the_vicinity_is_four_sheets_wide_or_holds_the_whole_set():
    assert vicinity_bounds(view_at(0, 0), SheetContent()) == (-2000, -2000, 2000, 2000)
    # The set is 3,000 m by 1,000 m, and gets a fortieth of each as its margin.
    assert vicinity_bounds(view_at(0, 0), SheetContent(map_views=ROW_OF_THREE)) == (-575, -525, 2575, 525)


def test_a_legend_s_columns_are_of_about_equal_height():
    assert split_into_columns([1, 1, 1, 3], 2) == [slice(0, 3), slice(3, 4)]
    assert split_into_columns([1], 3) == [slice(0, 1)]


@pytest.mark.parametrize(("width", "logos_at", "fits"), [(200, 64, True), (90, 60, True), (80, 56, False)])
def test_blocks_in_the_strip_share_its_spare_width_up_to_a_gap_of_8_mm(width, logos_at, fits):
    """The title block is 56 mm wide, and two logos are 30 mm."""
    builder = BlockBuilder(ItemContents(heading={}, small_print=[], logos=2), size=1)
    packing = strip.pack(Box(0, 0, width, 20), builder, with_table=True, with_notes=True)
    assert [(placed.block.name, placed.x) for placed in packing.blocks] == [("title", 0), ("logos", logos_at)]
    assert packing.fits == fits
