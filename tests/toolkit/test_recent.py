from fireline.toolkit.recent import RecentValues


def test_the_value_that_has_gone_unused_longest_is_dropped():
    acres = RecentValues(most=2)
    acres.put(b"monday", 10.0)
    acres.put(b"tuesday", 20.0)
    assert acres.get(b"monday") == 10.0
    acres.put(b"wednesday", 30.0)
    assert [acres.get(day) for day in (b"monday", b"tuesday", b"wednesday")] == [10.0, None, 30.0]
