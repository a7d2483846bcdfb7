import os
import socket
import sys

import pytest

from tests.support.package_server import serving, write_wheel
from wildfire_uav_planner.plugin.installer.folder import PackageFolder


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """A package folder with an awkward name. What a test imports from it is forgotten afterwards."""
    monkeypatch.setattr(sys, "path", list(sys.path))
    yield PackageFolder(tmp_path / "José's profile 林" / "packages" / "py")
    for name in ("smoke", "ember"):
        sys.modules.pop(name, None)


@pytest.fixture
def index(tmp_path, monkeypatch):
    """The only index that pip knows. `smoke` needs `ember` and numpy, and a newer numpy is on offer."""
    files = tmp_path / "index"
    write_wheel(files, "smoke", "2.0", requires=["ember", "numpy"])
    write_wheel(files, "ember", "1.0")
    write_wheel(files, "numpy", "99.0")
    for name in list(os.environ):
        if name.startswith("PIP_") or name.upper().endswith("_PROXY"):
            monkeypatch.delenv(name)
    with serving(files) as server:
        monkeypatch.setenv("PIP_CONFIG_FILE", os.devnull)
        monkeypatch.setenv("PIP_INDEX_URL", server.url)
        server.files = files
        yield server


@pytest.fixture
def closed_port():
    """A loopback port that is ours and refuses connections."""
    with socket.socket() as holder:
        holder.bind(("127.0.0.1", 0))
        yield holder.getsockname()[1]
