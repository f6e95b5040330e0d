"""A service of incident records of our own, on loopback."""

import json
import threading
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, HTTPServer
from urllib.parse import parse_qsl, urlsplit

FIELDS = [
    {"name": name, "type": f"esriFieldType{kind}"}
    for name, kind in (
        ("OBJECTID", "OID"),
        ("IncidentName", "String"),
        ("IncidentSize", "Double"),
        ("IncidentTypeCategory", "String"),
        ("UniqueFireIdentifier", "String"),
        ("FireDiscoveryDateTime", "Date"),
    )
]
FEATURES = [
    {
        "attributes": dict(
            zip((f["name"] for f in FIELDS), (i, f"Peña {i}", 50 * i, "WF", f"2022-CABEU-00000{i}", 1642821444000))
        ),
        "geometry": {"x": -121.8, "y": 36 + i / 10},
    }
    for i in range(1, 6)
]


class Service(BaseHTTPRequestHandler):
    """Gives two records a page. `mishaps` maps a request's number to the status and body that it gets instead."""

    def do_GET(self):
        query = dict(parse_qsl(urlsplit(self.path).query))
        self.server.queries.append(query)
        start = int(query.get("resultOffset", 0))
        page = {
            "geometryType": "esriGeometryPoint",
            "spatialReference": {"wkid": 4326},
            "fields": FIELDS,
            "features": self.server.features[start : start + 2],
        }
        page.update({"exceededTransferLimit": True} if start + 2 < len(self.server.features) else {})
        status, body = self.server.mishaps.get(len(self.server.queries), (200, page))
        data = (body if isinstance(body, str) else json.dumps(body)).encode()
        if status == "dropped":
            return
        self.send_response(200 if status == "cut" else status)
        self.send_header("Content-Length", str(len(data) + 999 * (status == "cut")))
        self.send_header("Cache-Control", "public, max-age=600")
        self.send_header("Last-Modified", "Sat, 22 Jan 2022 03:17:24 GMT")
        self.end_headers()
        self.wfile.write(data)

    def log_message(self, *_):
        pass


@contextmanager
def records_server(name):
    made = HTTPServer(("127.0.0.1", 0), Service)
    made.queries, made.mishaps, made.features = [], {}, FEATURES
    made.url = f"http://127.0.0.1:{made.server_port}/{name}/FeatureServer/0"
    threading.Thread(target=made.serve_forever, kwargs={"poll_interval": 0.01}, daemon=True).start()
    try:
        yield made
    finally:
        made.shutdown()
        made.server_close()
