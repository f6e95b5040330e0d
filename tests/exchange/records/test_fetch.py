"""Against a feature service of our own, on loopback."""

import json
from pathlib import Path

import pytest
from records_server import FEATURES, records_server
from support import Feedback, refused, run


@pytest.fixture
def server(tmp_path):
    with records_server(tmp_path.name) as made:
        yield made


def busy(code=429):
    return 200, {"error": {"code": code, "message": "Too many requests.", "details": ["Retry after 0 sec."]}}


def test_pages_in_a_stable_order(server):
    results = run("fetchincidents", URL=server.url)
    assert [(f["IncidentName"], f["SizeClass"]) for f in results["OUTPUT"].getFeatures()][:2] == [
        ("Peña 1", "C"),
        ("Peña 2", "D"),
    ]
    assert next(results["OUTPUT"].getFeatures())["FireDiscoveryDateTime"].toSecsSinceEpoch() == 1642821444
    assert results["COUNT"] == 5
    assert [(q["resultOffset"], q["orderByFields"]) for q in server.queries] == [
        (offset, "OBJECTID ASC") for offset in "024"
    ]


def test_filters_stay_text(server):
    run(
        "fetchincidents",
        URL=server.url + "/query?f=html",
        NAME="o'neil 5%+",
        STATE="ca",
        GACC="akcc",
        EXTENT="-122,-121,36,37 [EPSG:4326]",
    )
    assert (
        server.queries[0]["where"]
        == r"UPPER(IncidentName) LIKE '%O''NEIL 5\%+%' ESCAPE '\' AND POOState = 'US-CA' AND GACC IN ('AICC', 'AKCC')"
    )
    assert server.queries[0]["geometry"] == "-122.0,36.0,-121.0,37.0"


def test_no_matches(server):
    server.features = []
    assert run("fetchincidents", URL=server.url)["COUNT"] == 0


@pytest.mark.parametrize(
    "mishap", [busy(), (503, "<html>down</html>"), (200, '{"features": ['), ("cut", {"features": []})]
)
def test_a_passing_fault_is_retried(server, mishap):
    server.mishaps = {2: mishap}
    assert run("fetchincidents", URL=server.url)["COUNT"] == 5


def test_part_of_a_download_is_never_the_whole(server):
    server.mishaps = dict.fromkeys(range(2, 99), busy())
    with refused("did not finish: 429"):
        run("fetchincidents", URL=server.url)
    assert len(server.queries) == 5
    with refused("No earlier download"):
        run("fetchincidents", URL=server.url, OFFLINE=True)


def test_a_list_that_moves_between_pages_is_refused(server):
    server.mishaps = {2: (200, {"features": FEATURES[1:3]})}
    with refused("changed between pages"):
        run("fetchincidents", URL=server.url)


def test_a_refusal_is_not_retried(server):
    server.mishaps = {1: busy(400)}
    with refused("refused the request"):
        run("fetchincidents", URL=server.url)
    assert sum("where" in query for query in server.queries) == 1


def test_offline_gives_the_last_download_with_its_age(server):
    run("fetchincidents", URL=server.url)
    server.shutdown()
    server.server_close()
    feedback = Feedback()
    assert run("fetchincidents", feedback, URL=server.url)["COUNT"] == 5
    assert "hours old" in feedback.warnings[0]
    with refused("Cannot reach"):
        run("fetchincidents", URL=server.url, STATE="OR")


@pytest.mark.parametrize(
    "mishap",
    [
        (500, "<html>error</html>"),
        (429, {"error": {"code": 429, "message": "Too many requests.", "details": ["Retry after 60 sec."]}}),
        (200, "<html>Sign in to the camp's network</html>"),
        (403, "<html>Sign in to the camp's network</html>"),
        (403, "Forbidden"),
        (200, {"features": [1]}),
        ("cut", {"features": []}),
        ("dropped", ""),
    ],
)
def test_a_failing_service_gives_the_kept_download_and_never_calls_it_fresh(server, mishap):
    kept = Path(run("fetchincidents", URL=server.url)["FILE"])
    kept.write_text(json.dumps({**json.loads(kept.read_text()), "fetched": "2022-01-01T00:00:00Z"}))
    server.mishaps, feedback = dict.fromkeys(range(5, 99), mishap), Feedback()
    results = run("fetchincidents", feedback, URL=server.url)
    assert (results["COUNT"], results["AGE_HOURS"] > 1000) == (5, True)
    assert "download of 2022-01-01 0000Z" in feedback.warnings[0]


def test_an_answer_past_the_limit_is_refused(server, monkeypatch):
    monkeypatch.setattr("fireline.toolkit.network.MOST_BYTES", 100)
    with refused("larger than"):
        run("fetchincidents", URL=server.url)


def test_starting_an_incident_from_the_service(server, tmp_path):
    made = run("startfromrecord", URL=server.url, RECORD="pena 3", ROOT=tmp_path, TIME_ZONE="America/Los_Angeles")
    assert made["DATABASE"].endswith("2022_pena_3_CA-BEU-000003.gpkg")
