"""The one way to the network: QGIS's own stack, with its proxies and logins, and our retries, limits and cache."""

from __future__ import annotations

import hashlib
import json
import re
import time
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from typing import Any, Callable, NamedTuple, TypeVar
from urllib.parse import urlencode

from qgis.core import QgsApplication, QgsNetworkAccessManager
from qgis.PyQt.QtCore import QEventLoop, QStandardPaths, QTimer, QUrl
from qgis.PyQt.QtNetwork import QNetworkReply, QNetworkRequest

from ..common.errors import FirelineError
from ..common.text import tr
from ..standards import dates
from . import clock, files
from .progress import Progress

T = TypeVar("T")
TRIES = 4
MOST_BYTES = 500 << 20
_Attribute = QNetworkRequest.Attribute
_PULSE_MILLISECONDS = 50  # how often a wait looks whether it was cancelled
_SNIFFED_BYTES = 200

# HTTP statuses.
OK = 200
NOT_FOUND = 404
TOO_LARGE = 413
TOO_MANY_REQUESTS = 429
SERVER_ERROR = 500
BAD_GATEWAY = 502
SERVICE_UNAVAILABLE = 503
GATEWAY_TIMEOUT = 504
CAPTIVE_PORTAL = 511
_NOT_ALLOWED = (401, 403)
_WORTH_RETRYING = (407, 408, TOO_MANY_REQUESTS)  # 407 is a proxy's login, and 408 a timeout

_PAGE_OR_ERROR = re.compile(rb'<(!doctype|html)|\{\s*"error"')  # the start of a web page, or of {"error": …}
_ASKED_WAIT = re.compile(r"^(\d+)$|(\d+) sec")  # a Retry-After of "60", or "Retry after 60 sec." in a message


class Unavailable(FirelineError):
    """No usable answer for now: no network, a busy or broken service, a cut connection or a captive portal."""


class Unreachable(Unavailable):
    """The host did not answer at all."""


class Unfinished(Unavailable):
    """The host answered, but never with the whole of what was asked."""

    code = 0  # the HTTP status that the last fault amounted to


class Refused(FirelineError):
    """An answer that asking again would not change."""

    code = 0


class BadAnswer(Exception):
    """What is wrong with one answer, with the HTTP status that it amounts to."""

    def __init__(self, cause: str, code: int) -> None:
        super().__init__(cause)
        self.code = code


class Reply(NamedTuple):
    """One whole answer, whatever its status."""

    status: int
    body: bytes
    retry_after: str = ""


def unfinished(url: str, cause: object, code: int = 0) -> Unfinished:
    """Words the error for a download that failed, for the caller to raise."""
    error = Unfinished(
        tr("The download from {url} did not finish: {cause}.").format(url=url, cause=str(cause).rstrip(".")),
        tr("No part of it was kept. Try again later."),
    )
    error.code = code
    return error


def _refused(url: str, cause: str, code: int) -> Refused:
    error = Refused(
        tr("{url} refused the request: {cause}.").format(url=url, cause=cause.rstrip(".")),
        tr("Check the address and the filters."),
    )
    error.code = code
    return error


def checked_address(url: str) -> str:
    """Returns a web address without spaces round it, and refuses anything else."""
    if not re.match("https?://[^/]", url.strip()):
        raise FirelineError(tr("'{value}' is not a web address.").format(value=url), tr("It starts with https://."))
    return url.strip()


def as_json(reply: Reply) -> dict[str, Any]:
    """Reads an answer that should be a JSON object, or raises BadAnswer.

    ArcGIS reports errors as JSON under HTTP 200, and a captive portal answers anything with a page.
    """
    try:
        answer = json.loads(reply.body)
    except ValueError:
        answer = None
    if not isinstance(answer, dict):
        if reply.status == NOT_FOUND:
            raise BadAnswer(f"HTTP {reply.status}", reply.status)
        cause = tr("HTTP {status}, and the answer is not JSON").format(status=reply.status)
        is_portal = reply.status in _NOT_ALLOWED and b"<" in reply.body[:_SNIFFED_BYTES]
        raise BadAnswer(cause, CAPTIVE_PORTAL if is_portal else reply.status)
    error = answer.get("error")
    if isinstance(error, dict):
        code = error.get("code")
        message = " ".join(map(str, [code, error.get("message", ""), *(error.get("details") or [])]))
        raise BadAnswer(message.strip(), code if isinstance(code, int) else SERVER_ERROR)
    if reply.status != OK:
        raise BadAnswer(f"HTTP {reply.status}", reply.status)
    return answer


def as_bytes(reply: Reply) -> bytes:
    """Reads an answer that should be a file, which neither an error in JSON nor a portal's page may pass for."""
    start = reply.body[:_SNIFFED_BYTES].lstrip().lower()
    if reply.status != OK or _PAGE_OR_ERROR.match(start):
        as_json(reply)  # which raises with a better cause, if there is one
        raise BadAnswer(f"HTTP {reply.status}", reply.status)
    return reply.body


def _seconds_to_wait(hint: str, code: int, attempt: int) -> float:
    """Returns the wait that the service asks for, or else one that doubles with each attempt."""
    asked = _ASKED_WAIT.search(hint)
    if asked:
        return int(asked[1] or asked[2])
    first_wait = 2 if code == TOO_MANY_REQUESTS else 0.25
    return 2**attempt * first_wait


@dataclass(frozen=True)
class Client:
    """Makes requests that block until they are answered, and can be cancelled through `progress`."""

    progress: Progress
    longest_wait: float = 120.0  # seconds; a service that asks for more counts as unavailable
    login: str = ""  # the id of a configuration in QGIS's authentication manager
    mirror: str = ""  # where https://host/path is asked for instead, as <mirror>/host/path
    tries: int = TRIES

    def get(self, url: str, parameters: Mapping[str, str], read: Callable[[Reply], T]) -> T:
        """Returns what `read` makes of the answer. A passing fault is retried, even one that `read` raises."""
        for attempt in range(self.tries):
            retry_after = ""
            try:
                reply = self._send(url, parameters)
                retry_after = reply.retry_after
                return read(reply)
            except BadAnswer as fault:
                cause = str(fault)
                code = fault.code
            if 400 <= code < 500 and code not in _WORTH_RETRYING:
                raise _refused(url, cause, code)
            seconds = _seconds_to_wait(retry_after or cause, code, attempt)
            if attempt == self.tries - 1 or seconds > self.longest_wait:
                break
            self._wait(seconds, cause)
        raise unfinished(url, cause, code)

    def post(self, url: str, parameters: Mapping[str, str], read: Callable[[Reply], T]) -> T:
        """Posts once only, since it may have taken effect. Qt itself may repeat it on a cut connection."""
        try:
            return read(self._send(url, parameters, is_post=True))
        except BadAnswer as fault:
            raise unfinished(url, fault, fault.code) from fault

    def _request(self, url: str, parameters: Mapping[str, str]) -> QNetworkRequest:
        if self.mirror:
            url = f"{self.mirror.rstrip('/')}/{url.partition('://')[2]}"
        address = QUrl(url).toEncoded().data().decode()
        if parameters:
            separator = "&" if "?" in address else "?"
            address += separator + urlencode(parameters)
        request = QNetworkRequest(QUrl.fromEncoded(address.encode()))
        # Qt would answer a 5xx from its disk cache, as a 200.
        request.setAttribute(_Attribute.CacheLoadControlAttribute, QNetworkRequest.CacheLoadControl.AlwaysNetwork)
        request.setAttribute(_Attribute.CacheSaveControlAttribute, False)
        request.setAttribute(
            _Attribute.RedirectPolicyAttribute, QNetworkRequest.RedirectPolicy.NoLessSafeRedirectPolicy
        )
        if self.login:
            _is_updated, request = QgsApplication.authManager().updateNetworkRequest(request, self.login)
        return request

    def _send(self, url: str, parameters: Mapping[str, str], is_post: bool = False) -> Reply:
        """Makes one request and waits for all of its answer."""
        manager = QgsNetworkAccessManager.instance()
        if is_post:
            request = self._request(url, {})
            request.setRawHeader(b"Content-Type", b"application/x-www-form-urlencoded")
            reply = manager.post(request, urlencode(parameters).encode())
        else:
            request = self._request(url, parameters)
            reply = manager.get(request)
        loop = QEventLoop()
        timer = QTimer()
        reply.finished.connect(loop.quit)
        timer.timeout.connect(loop.quit)
        timer.start(_PULSE_MILLISECONDS)
        try:
            while not reply.isFinished():
                loop.exec()
                self.progress.pulse()
                if reply.bytesAvailable() > MOST_BYTES:
                    raise BadAnswer(tr("the answer is larger than {size} MB").format(size=MOST_BYTES >> 20), TOO_LARGE)
            return _whole_answer(reply, url)
        finally:
            reply.abort()
            _delete(reply)

    def _wait(self, seconds: float, cause: str) -> None:
        self.progress.info(tr("Waiting {seconds} s after: {cause}").format(seconds=seconds, cause=cause))
        until = time.monotonic() + seconds
        while time.monotonic() < until:
            time.sleep(_PULSE_MILLISECONDS / 1000)
            self.progress.pulse()


def _delete(reply: QNetworkReply) -> None:
    """Deletes a reply without telling PyQt.

    PyQt would hear late, in another thread, and strike out the next reply at that address in memory.
    """
    with suppress(TypeError):  # nothing is connected
        reply.destroyed.disconnect()
    reply.deleteLater()


def _whole_answer(reply: QNetworkReply, url: str) -> Reply:
    """Reads a finished reply, and raises if it never came, came from Qt's cache or was cut."""
    status = reply.attribute(_Attribute.HttpStatusCodeAttribute) or 0
    error = reply.error()
    if not status and error != QNetworkReply.NetworkError.RemoteHostClosedError:
        raise Unreachable(
            tr("Cannot reach {url}: {cause}.").format(url=url, cause=reply.errorString().rstrip(".")),
            tr("Check the network and QGIS's proxy settings."),
        )
    if reply.attribute(_Attribute.SourceIsFromCacheAttribute):
        raise BadAnswer(tr("the service did not answer"), SERVICE_UNAVAILABLE)
    if status < 400 and error != QNetworkReply.NetworkError.NoError:
        raise BadAnswer(tr("the connection was cut"), SERVICE_UNAVAILABLE)
    retry_after = bytes(reply.rawHeader(b"Retry-After")).decode(errors="replace")
    return Reply(int(status), bytes(reply.readAll()), retry_after)


class ResponseCache:
    """The last whole answer to one question, for when the service cannot give another."""

    def __init__(self, kind: str, question: object) -> None:
        cache = Path(QStandardPaths.writableLocation(QStandardPaths.StandardLocation.GenericCacheLocation))
        digest = hashlib.sha256(repr(question).encode()).hexdigest()[:16]
        self.path = cache / "fireline" / kind / f"{digest}.json"

    @property
    def fetched(self) -> datetime | None:
        """When the answer was kept, or None if there is no readable one."""
        try:
            return dates.from_stored(json.loads(self.path.read_text(encoding="utf-8"))["fetched"])
        except (OSError, ValueError, KeyError, TypeError):
            return None

    def keep(self, answer: dict[str, Any]) -> None:
        """Replaces the answer, all at once."""
        with files.scratch(self.path.parent) as work:
            (work / "new").write_text(json.dumps({**answer, "fetched": clock.stamp()}), encoding="utf-8")
            files.replace(work / "new", self.path)
