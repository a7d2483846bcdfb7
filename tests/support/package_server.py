"""Tiny wheels, and a package index or proxy on the loopback address to serve them."""

import threading
import zipfile
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import urlsplit


def write_wheel(index, name, version, requires=(), code=""):
    """Put a wheel of one module where `serving(index)` offers it."""
    (index / name).mkdir(parents=True, exist_ok=True)
    info = f"{name}-{version}.dist-info"
    fields = ["Metadata-Version: 2.1", f"Name: {name}", f"Version: {version}"]
    path = index / name / f"{name}-{version}-py3-none-any.whl"
    with zipfile.ZipFile(path, "w") as wheel:
        wheel.writestr(f"{name}/__init__.py", f"__version__ = {version!r}\n{code}")
        wheel.writestr(f"{info}/METADATA", "\n".join([*fields, *(f"Requires-Dist: {line}" for line in requires), ""]))
        wheel.writestr(f"{info}/WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n")
        wheel.writestr(f"{info}/RECORD", "")
    return path


class _Handler(SimpleHTTPRequestHandler):
    """Asked as a proxy, it answers from its own folder and forwards nothing."""

    def do_GET(self):
        self.server.requests.append((self.path, self.headers.get("Proxy-Authorization")))
        self.server.may_answer.wait(60)
        self.path = urlsplit(self.path).path
        super().do_GET()

    def do_CONNECT(self):
        self.send_error(407)

    def log_message(self, *_):
        pass


@contextmanager
def serving(index):
    """A server with `url`, the `requests` it got, and an event `may_answer` that stalls it when cleared."""
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(_Handler, directory=index)) as server:
        server.url = f"http://127.0.0.1:{server.server_port}/"
        server.requests = []
        server.may_answer = threading.Event()
        server.may_answer.set()
        server.handle_error = lambda *_: None  # A cancelled client hangs up.
        threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
        try:
            yield server
        finally:
            server.may_answer.set()
            server.shutdown()
