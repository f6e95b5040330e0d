"""The Findings tab: each finding leads to its feature, and to what mends it."""

from pytest import approx
from support import at, point, square_at

WHOLE = {"FeatureAccess": "Incident", "MapMethod": "GPS-Walked", "PointDateTime": "2022-01-23T06:00:00Z"}


def titles(user):
    return "\n".join(row[0] for row in user.rows("findings"))


def on_the_findings_tab(user, fire):
    user.open(fire)
    user.click("step_findings")


def test_a_finding_zooms_to_its_feature_and_opens_its_form(user, square):
    square.add(point(2500, 300, "Helispot", **WHOLE))
    on_the_findings_tab(user, square)
    user.click_row("findings", "Helispot", times=1)
    user.click_row("findings", user.rows("findings")[1][0])
    assert user.view()[0] == approx(at(2500, 300), abs=1e-5)
    user.click("open_form")
    user.dialog("Label")
    user.type("H-8")
    user.click("OK")
    assert "without a label" not in titles(user) and square.rows("Event_Point")[0]["Label"] == "H-8"
    user.click("validate")
    assert user.opened().suffix == ".html"


def test_a_point_far_from_the_fire_is_moved_by_typing(user, square):
    square.add(point(100, 100, "Drop Point", Label="DP-1", **WHOLE))
    square.move("Event_Point", 1, point(100, 111_000))
    on_the_findings_tab(user, square)
    user.click_row("findings", "far from the fire")
    user.click("Type its position…")
    user.enter("somewhere")
    user.answer("OK", "cannot be read")
    user.click("Type its position…")
    user.enter("36.39, -121.87")
    assert "far from the fire" not in titles(user)
    assert square.rows("Event_Point")[0]["shape"].GetPoint_2D() == approx((-121.87, 36.39))


def test_a_missing_value_is_filled_in_for_all(user, square):
    square.add(*(point(100 * number, 0, "Drop Point", Label=f"DP-{number}", **WHOLE) for number in (1, 2)))
    square.edit("UPDATE Event_Point SET MapMethod = NULL, PointDateTime = NULL")
    on_the_findings_tab(user, square)
    user.click_row("findings", "MapMethod")
    user.click("Fill in for all…")
    user.answer("OK", "MapMethod for all 2")
    user.click_row("findings", "PointDateTime")
    user.click("Fill in for all…")
    user.dialog("PointDateTime for all 2")
    user.enter("2022-01-23 1400")
    assert "Required value missing" not in titles(user)
    assert {row["PointDateTime"][:16] for row in square.rows("Event_Point")} == {"2022/01/23 22:00"}


def test_the_other_fixes(user, juniper):
    fire = juniper()
    fire.edit("UPDATE Event_Polygon SET GISAcres = 12")
    on_the_findings_tab(user, fire)
    user.click_row("findings", "Acres that disagree")
    user.click("fix")
    user.message("Values changed")
    assert "Acres that disagree" not in titles(user)
    user.click_row("findings", "GACC", times=2)
    user.answer("Cancel", "Event kind")


def test_a_newer_flight_leads_to_the_versions(user, square):
    square.add(square_at(2100, "24T06", "IR Heat Perimeter"))
    on_the_findings_tab(user, square)
    user.click_row("findings", "Newer perimeter")
    user.click("fix")
    assert user.sees("versions")
