"""Requests from one of QGIS's threads, while the window's thread goes on."""

import http.server
import threading

from qgis.core import QgsNetworkAccessManager
from qgis.PyQt.QtCore import QCoreApplication, QThread

from fireline.toolkit.network import Client
from fireline.toolkit.progress import SILENT


class Echo(http.server.BaseHTTPRequestHandler):
    def do_GET(self):
        self.send_response(200)
        self.end_headers()
        self.wfile.write(self.path.encode())

    def log_message(self, *_):
        pass


class Asker(QThread):
    def __init__(self, url, count):
        super().__init__()
        self.url, self.count, self.answers = url, count, []

    def run(self):
        try:
            for number in range(self.count):
                self.answers.append(Client(SILENT).get(f"{self.url}/{number}", {}, lambda reply: reply.body.decode()))
        except RuntimeError as error:
            self.answers.append(repr(error))


def test_a_reply_is_not_taken_for_an_earlier_one_that_was_deleted():
    QgsNetworkAccessManager.instance()
    with http.server.HTTPServer(("127.0.0.1", 0), Echo) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        asker = Asker(f"http://127.0.0.1:{server.server_port}", 1500)
        asker.start()
        while not asker.wait(20):  # a busy window hears of deletions late
            QCoreApplication.processEvents()
        server.shutdown()
    assert asker.answers == [f"/{number}" for number in range(1500)]
