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


class Unavailable(FirelineError):
    """No usable answer for now: no network, a busy or broken service, a cut connection or a captive portal."""


class Unreachable(Unavailable):
    """The host did not answer at all."""


class Unfinished(Unavailable):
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
    status: int
    body: bytes
    retry_after: str = ""


def unfinished(url: str, cause: object, code: int = 0) -> Unfinished:
    error = Unfinished(
        tr("The download from {url} did not finish: {cause}.").format(url=url, cause=str(cause).rstrip(".")),
        tr("No part of it was kept. Try again later."),
    )
    error.code = code
    return error


def checked_address(url: str) -> str:
    if not re.match("https?://[^/]", url.strip()):
        raise FirelineError(tr("'{value}' is not a web address.").format(value=url), tr("It starts with https://."))
    return url.strip()


def as_json(reply: Reply) -> dict[str, Any]:
    """ArcGIS reports errors as JSON under HTTP 200, and a captive portal answers anything with a page."""
    try:
        answer = json.loads(reply.body)
    except ValueError:
        answer = None
    if not isinstance(answer, dict):
        cause = tr("HTTP {status}, and the answer is not JSON").format(status=reply.status)
        cause = f"HTTP {reply.status}" if reply.status == 404 else cause
        is_portal = reply.status in (401, 403) and b"<" in reply.body[:200]
        raise BadAnswer(cause, 511 if is_portal else reply.status)
    error = answer.get("error")
    if isinstance(error, dict):
        said = " ".join(map(str, [error.get("code"), error.get("message", ""), *(error.get("details") or [])]))
        raise BadAnswer(said.strip(), error["code"] if isinstance(error.get("code"), int) else 500)
    if reply.status != 200:
        raise BadAnswer(f"HTTP {reply.status}", reply.status)
    return answer


def as_bytes(reply: Reply) -> bytes:
    """A file, which neither an error in JSON nor a portal's page may pass for."""
    start = reply.body[:200].lstrip().lower()
    if reply.status != 200 or re.match(rb'<(!doctype|html)|\{\s*"error"', start):
        as_json(reply)
        raise BadAnswer(f"HTTP {reply.status}", reply.status)
    return reply.body


@dataclass(frozen=True)
class Client:
    progress: Progress
    longest_wait: float = 120.0  # seconds; a service that asks for more counts as unavailable
    login: str = ""  # the id of a configuration in QGIS's authentication manager
    mirror: str = ""  # where https://host/path is asked for instead, as <mirror>/host/path
    tries: int = TRIES

    def get(self, url: str, parameters: Mapping[str, str], read: Callable[[Reply], T]) -> T:
        """What `read` makes of the answer. A passing fault, its own included, is retried."""
        for attempt in range(self.tries):
            reply = Reply(0, b"")
            try:
                reply = self._once(url, parameters)
                return read(reply)
            except BadAnswer as fault:
                cause, code = str(fault), fault.code
            if 400 <= code < 500 and code not in (407, 408, 429):
                error = Refused(
                    tr("{url} refused the request: {cause}.").format(url=url, cause=cause.rstrip(".")),
                    tr("Check the address and the filters."),
                )
                error.code = code
                raise error
            asked = re.search(r"^(\d+)$|(\d+) sec", reply.retry_after or cause)
            seconds = int(asked[1] or asked[2]) if asked else 2**attempt * (2 if code == 429 else 0.25)
            if attempt == self.tries - 1 or seconds > self.longest_wait:
                break
            self._wait(seconds, cause)
        raise unfinished(url, cause, code)

    def post(self, url: str, parameters: Mapping[str, str], read: Callable[[Reply], T]) -> T:
        """Never tried again, since it may have taken effect. Qt itself may repeat it on a cut connection."""
        try:
            return read(self._once(url, parameters, is_post=True))
        except BadAnswer as fault:
            raise unfinished(url, fault, fault.code) from fault

    def _request(self, url: str, parameters: Mapping[str, str]) -> QNetworkRequest:
        url = f"{self.mirror.rstrip('/')}/{url.partition('://')[2]}" if self.mirror else url
        address = QUrl(url).toEncoded().data().decode()
        query = f"{'&' if '?' in address else '?'}{urlencode(parameters)}" if parameters else ""
        request = QNetworkRequest(QUrl.fromEncoded((address + query).encode()))
        # Qt would answer a 5xx from its disk cache, as a 200.
        request.setAttribute(_Attribute.CacheLoadControlAttribute, QNetworkRequest.CacheLoadControl.AlwaysNetwork)
        request.setAttribute(_Attribute.CacheSaveControlAttribute, False)
        request.setAttribute(
            _Attribute.RedirectPolicyAttribute, QNetworkRequest.RedirectPolicy.NoLessSafeRedirectPolicy
        )
        if self.login:
            request = QgsApplication.authManager().updateNetworkRequest(request, self.login)[1]
        return request

    def _once(self, url: str, parameters: Mapping[str, str], is_post: bool = False) -> Reply:
        manager, request = QgsNetworkAccessManager.instance(), self._request(url, {} if is_post else parameters)
        if is_post:
            request.setRawHeader(b"Content-Type", b"application/x-www-form-urlencoded")
        reply = manager.post(request, urlencode(parameters).encode()) if is_post else manager.get(request)
        loop, beat = QEventLoop(), QTimer()
        reply.finished.connect(loop.quit)
        beat.timeout.connect(loop.quit)
        beat.start(50)
        try:
            while not reply.isFinished():
                loop.exec()
                self.progress.pulse()
                if reply.bytesAvailable() > MOST_BYTES:
                    raise BadAnswer(tr("the answer is larger than {size} MB").format(size=MOST_BYTES >> 20), 413)
            return _whole(reply, url)
        finally:
            reply.abort()
            _delete(reply)

    def _wait(self, seconds: float, cause: str) -> None:
        self.progress.info(tr("Waiting {seconds} s after: {cause}").format(seconds=seconds, cause=cause))
        until = time.monotonic() + seconds
        while time.monotonic() < until:
            time.sleep(0.05)
            self.progress.pulse()


def _delete(reply: QNetworkReply) -> None:
    """Keeps it from PyQt, which would hear late, in another thread, and strike out the next reply at that address."""
    with suppress(TypeError):  # nothing is connected
        reply.destroyed.disconnect()
    reply.deleteLater()


def _whole(reply: QNetworkReply, url: str) -> Reply:
    status, error = reply.attribute(_Attribute.HttpStatusCodeAttribute) or 0, reply.error()
    if not status and error != QNetworkReply.NetworkError.RemoteHostClosedError:
        raise Unreachable(
            tr("Cannot reach {url}: {cause}.").format(url=url, cause=reply.errorString().rstrip(".")),
            tr("Check the network and QGIS's proxy settings."),
        )
    if reply.attribute(_Attribute.SourceIsFromCacheAttribute):
        raise BadAnswer(tr("the service did not answer"), 503)
    if status < 400 and error != QNetworkReply.NetworkError.NoError:
        raise BadAnswer(tr("the connection was cut"), 503)
    return Reply(int(status), bytes(reply.readAll()), bytes(reply.rawHeader(b"Retry-After")).decode(errors="replace"))


class ResponseCache:
    """The last whole answer to one question, for when the service cannot give another."""

    def __init__(self, kind: str, question: object) -> None:
        cache = Path(QStandardPaths.writableLocation(QStandardPaths.StandardLocation.GenericCacheLocation))
        self.path = cache / "fireline" / kind / f"{hashlib.sha256(repr(question).encode()).hexdigest()[:16]}.json"

    @property
    def fetched(self) -> datetime | None:
        try:
            return dates.from_stored(json.loads(self.path.read_text(encoding="utf-8"))["fetched"])
        except (OSError, ValueError, KeyError, TypeError):
            return None

    def keep(self, answer: dict[str, Any]) -> None:
        with files.scratch(self.path.parent) as work:
            (work / "new").write_text(json.dumps({**answer, "fetched": clock.stamp()}), encoding="utf-8")
            files.replace(work / "new", self.path)
