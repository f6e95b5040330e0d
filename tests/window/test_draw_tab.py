"""The Draw tab: the palette, and positions that come over the radio."""

from pytest import approx
from support import at, box, in_metres, point


def drawing(user, fire, category):
    user.open(fire)
    user.tab("Draw")
    user.click_row("palette", category)
    return fire


def test_a_break_snaps_to_the_edge_and_names_a_division(user, square):
    drawing(user, square, "Division Break")
    user.click_map(at(2080, 1000))
    user.dialog("Division Break")
    user.type("F")
    user.click("OK")
    assert "Not saved" in user.text("unsaved") and not square.rows("Event_Point")
    user.click("save")
    (row,) = square.rows("Event_Point")
    assert (row["Label"], row["Angle"]) == ("F", approx(90, abs=2))
    assert in_metres(row["shape"]).GetX() == approx(602000, abs=0.5)


def test_an_area_from_a_folded_group_and_a_form_that_is_cancelled(user, square):
    drawing(user, square, "Often used")
    assert ["Drop Point"] not in user.rows("palette")
    user.click_row("palette", "Areas")
    user.click_row("palette", "Closure Area")
    user.sketch([at(*corner) for corner in box(100, 100, 600, 600)])
    user.click("Cancel")
    assert not user.sees("unsaved")
    user.sketch([at(*corner) for corner in box(100, 100, 1100, 1100)])
    user.click("OK", "save")
    assert [row["GISAcres"] for row in square.rows("Event_Polygon", "Closure Area")] == [approx(247, abs=8)]


def test_a_position_from_the_radio(user, square):
    user.open(square)
    user.tab("Draw")
    user.fill("coordinate", "36 23.389 N 121 52.327 W")
    user.click("add_here")
    user.answer("OK", "Click a point symbol first")
    user.click("go")
    assert user.view()[0] == approx([-121.872117, 36.389817], abs=1e-5)

    user.click_row("palette", "Helispot")
    user.fill("coordinate", "by the big pine")
    user.key("Return")
    user.answer("OK", "cannot be read")
    user.fill("coordinate", "36 53.389 N 121 52.327 W")
    user.click("add_here")
    user.answer("No", "34 miles from the fire")
    user.fill("coordinate", "36 23.389 by 121 52.327")
    user.click("add_here")
    user.answer("OK", "Helispot")
    user.click("save")
    (row,) = square.rows("Event_Point")
    assert (row["Label"], row["LongWGS84_DDM"], row["LatWGS84_DDM"]) == ("H-1", "-121 52.3270", "36 23.3890")

    user.click("zoom_to_fire")
    assert user.view()[0] == approx(at(1000, 1000), abs=1e-4)


def test_save_answers_after_identify_results_has_been_closed(user, square):
    drawing(user, square, "Drop Point")
    for number in (1, 2):
        user.click_map(at(500 * number, 500))
        user.click("OK", "Identify Features")
        user.click_map(at(500 * number, 500))
        user.click("qt_dockwidget_closebutton", inside="IdentifyResultsDock")
        assert "Click a symbol" in user.text()
        user.click("save")
        assert len(square.rows("Event_Point")) == number and user.state("FirelinePanel")["height"] > 500
        user.click_row("palette", "Drop Point")


def test_identify_does_not_push_a_window_that_is_not_maximised_off_the_screen(user, square):
    square.add(point(500, 500, "Drop Point", Label="DP-1"))
    user.plant("from qgis.utils import iface; w = iface.mainWindow(); w.showNormal(); w.setGeometry(0, 0, 1360, 750)")
    drawing(user, square, "Drop Point")
    user.click("Identify Features")
    user.click_map(at(500, 500))
    user.wait_until(lambda: user.sees("IdentifyResultsDock"), "Identify's results")
    user.wait_until(user.sees_the_whole_window, "the window to fit", 10)
    user.plant("from qgis.utils import iface; iface.mainWindow().showMaximized()")
