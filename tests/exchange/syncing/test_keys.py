"""Hubs of earlier releases hold these keys, so their spelling is part of the format."""

import pytest

from fireline.exchange.syncing.keys import DETAILS_KEY, STATE_KEY, Kind, is_fire_history, kind_of, make_key

GUID = "{0A1B2C3D-0000-4000-8000-000000000001}"


@pytest.mark.parametrize(
    ("kind", "ids", "key"),
    [
        (Kind.DETAILS, (), "incident"),
        (Kind.STATE, (), "state"),
        (Kind.PART, ("p1",), "part:p1"),
        (Kind.VERSION, ("v1",), "version:v1"),
        (Kind.FLIGHT, ("f1",), "flight:f1"),
        (Kind.CONFLICT, (GUID,), f"conflict:{GUID}"),
        (Kind.LOG, ("abc", 2), "log:abc:2"),
        (Kind.PHOTO, (GUID, "abc"), f"photo:{GUID}:abc"),
        (Kind.RETURN, (GUID, GUID), f"return:{GUID}:{GUID}"),
    ],
)
def test_a_key_keeps_its_spelling_and_tells_its_kind(kind, ids, key):
    assert make_key(kind, *ids) == key
    assert kind_of(key) is kind
    assert is_fire_history(key) == (kind.name in ("STATE", "PART", "VERSION", "FLIGHT"))


def test_keys_that_are_not_built_tell_their_kinds_too():
    assert (DETAILS_KEY, STATE_KEY) == ("incident", "state")
    assert kind_of(GUID) is Kind.FEATURE
    assert kind_of("photograph:1") is kind_of("") is Kind.UNKNOWN
