"""The Fire tab: its tools, the versions of the perimeter, and who may see it."""

import re

from pytest import approx
from support import PERIMETER, at, box, line, pdf_text, square_at


def on_the_fire_tab(user, fire):
    user.open(fire)
    user.click("step_perimeter")
    return fire


def figure(pattern, user):
    return float(re.search(pattern, user.text())[1].replace(",", ""))


def acres(user):
    return figure(r"([\d,.]+) acres", user)


def percent(user):
    return figure(r"(\d+)% contained", user)


def test_marking_the_edge_either_way_round_and_undoing_it(user, square):
    on_the_fire_tab(user, square)
    user.click("edit_controlled")
    user.click_map(at(0, 1000))
    user.click_map(at(1000, 0))
    assert re.search(r"1\.2\d mi, in blue. Contained: 0.0% to 2[45]", user.text("proposal")) and percent(user) == 0
    user.click("long_way")
    user.click("apply")
    assert percent(user) == approx(75, abs=1)

    user.click("edit_uncontrolled")
    user.click_map(at(2000, 500))
    user.click_map(at(2000, 1300))
    user.click("apply")
    assert percent(user) == approx(65, abs=1)
    user.click("undo")
    user.answer("No", "Take back")
    assert percent(user) == approx(65, abs=1)
    user.click("undo")
    user.answer("Yes", "Take back")
    user.message("Took back")
    assert percent(user) == approx(75, abs=1)


def test_a_sketch_can_be_corrected_refused_and_given_up(user, square):
    on_the_fire_tab(user, square)
    before = square.state()
    user.click("edit_piece")
    user.click_map(at(2200, 0))
    user.key("Escape")
    assert not user.sees("proposal")

    user.click("edit_reshape")
    user.sketch([at(2200, 200), at(2300, 900)])
    user.answer("OK", "cross")
    assert "Click along the new edge" in user.text("proposal")
    user.click_map(at(-300, 2300))
    user.key("BackSpace")
    user.sketch([at(1900, 500), at(2400, 500), at(2400, 1500), at(1900, 1500)])
    assert figure(r"Acres: 989.0 to ([\d,.]+)\. ", user) == approx(989.0 + 98.8, abs=4)
    user.click("give_up")
    assert not user.sees("proposal") and square.state() == before


def test_reshaping_with_a_time_and_going_back_to_the_earlier_version(user, square):
    on_the_fire_tab(user, square)
    user.click("edit_reshape")
    user.sketch([at(1900, 500), at(2400, 500), at(2400, 1500), at(1900, 1500)])
    user.fill_date("TIME", "2022-01-23 14:30")
    user.click("apply")
    assert acres(user) == approx(989.0 + 98.8, abs=4)
    assert [row[0] for row in user.rows("versions")] == ["2022-01-23 1430 PST", "2022-01-22 2200 PST"]
    assert not user.state("choose_perimeter")["enabled"]
    user.click_row("versions", "989.0")
    user.click("choose_perimeter")
    user.message("The perimeter has 989.0 acres")


def test_completing_part_of_a_planned_line(user, square):
    square.add(line([(-300, 0), (-300, 2000)], "Proposed Dozer Line"))
    on_the_fire_tab(user, square)
    user.click("edit_complete")
    user.click_map(at(-300, 500))
    user.click_map(at(-300, 1500))
    assert user.text("built_as") == "Completed Dozer Line"
    user.choose("built_as", "Completed Hand Line")
    user.click("apply")
    user.message("The stretch is now Completed Hand Line")
    assert square.metres("Completed Hand Line") == approx(1000, abs=20)
    assert square.metres("Proposed Dozer Line") == approx(1000, abs=20)


def test_every_way_to_a_new_perimeter_keeps_the_last_one_s_access(user, square):
    def newest():
        return acres(user), square.rows("Event_Polygon", PERIMETER)[-1]["FeatureAccess"]

    square.add(square_at(2100, "24T06", "IR Heat Perimeter"))
    on_the_fire_tab(user, square)
    user.click_row("versions", "infrared, not adopted")
    user.click("choose_perimeter")
    assert newest() == (approx(1090.3, abs=0.2), "Public") and not user.sees("adopt")

    square.add(square_at(2200, "25T06", "IR Heat Perimeter"))
    user.click("adopt")
    assert newest() == (approx(1196.6, abs=0.2), "Public")

    user.click("update_perimeter")
    assert user.text("PERIMETER_ACCESS") == "Public"
    user.fill("INPUT", square.file(square_at(2300, None)))
    user.choose("MODE", "Replace the fire")
    user.fill_date("TIME", "2022-01-25 21:00")
    user.click("OK")
    assert newest() == (approx(1307.9, abs=0.2), "Public") and user.rows("versions")[0][0] == "2022-01-25 2100 PST"


def test_public_in_geoops_reaches_the_public_map(user, new_fire):
    fire = new_fire(EDITION="geoops")
    fire.add_perimeter(box(0, 0, 2000, 2000))  # marked Public, with a blank status
    on_the_fire_tab(user, fire)
    assert user.text("perimeter_access") == "For: Cooperators"
    user.choose("perimeter_access", "Public")
    user.answer("No", "That also approves it.")
    assert user.text("perimeter_access") == "For: Cooperators"
    user.choose("perimeter_access", "Public")
    user.answer("Yes", "That also approves it.")
    assert user.text("perimeter_access") == "For: Public"
    assert "989 acres" in pdf_text(fire.run("makemaps", PRODUCTS="pio")["FILES"][0])
    assert {row["FeatureCategory"] for row in fire.shared("public")} == {PERIMETER, "Uncontained"}

    user.choose("perimeter_access", "Restricted")
    assert user.front() is None
    user.tab("Shift")
    assert "It is Restricted, and in no export" in user.text()
