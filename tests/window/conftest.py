"""One QGIS window serves all the tests of a process, until one of them fails."""

import pytest
from harness.desktop import Desktop
from harness.user import User

pytest.register_assert_rewrite("rehearsal")


class Windows:
    def __init__(self, package, folders):
        self._package, self._folders = package, folders
        self._user = None

    def user(self):
        if self._user is None:
            self._user = User(Desktop(self._package, self._folders.mktemp("desktop")))
        return self._user

    def close(self, gently):
        user, self._user = self._user, None
        if user is None:
            return
        try:
            if gently:
                user.quit()
        finally:
            user.desktop.stop()


@pytest.fixture(scope="session")
def windows(package, tmp_path_factory):
    made = Windows(package, tmp_path_factory)
    yield made
    made.close(gently=True)


@pytest.fixture
def user(windows, request):
    """A user at a QGIS with the plugin installed from its zip, the panel shown and no incident open."""
    failures = request.session.testsfailed
    is_fit = False
    try:
        found = windows.user()
        found.click("Fireline panel")
        yield found
        if request.session.testsfailed == failures:
            found.start_afresh()  # an exception that comes late belongs to this test
            is_fit = True
    finally:
        if not is_fit:
            windows.close(gently=False)
