"""What needs a process of its own: `make demo`, and quitting while the solver compiles."""

import subprocess
import sys

import pytest
from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtGui import QImage

from tests.support.data import ROOT
from tests.support.dock import settle, shown_layers, shown_outcome


@pytest.mark.slow
def test_the_demo_leaves_a_project_that_the_dock_opens_a_geopackage_and_a_picture(workspace, tmp_path):
    subprocess.run([sys.executable, "-m", "tools.demo", tmp_path / "demo"], cwd=ROOT, check=True, timeout=900)
    assert QgsProject.instance().read(str(tmp_path / "demo" / "sample.qgz"))
    settle(workspace)
    outcome = shown_outcome(workspace)
    assert outcome.drones >= 2
    assert outcome.new_stations
    sorties = QgsVectorLayer(f"{tmp_path / 'demo' / 'plan.gpkg'}|layername=sorties")
    assert sorties.featureCount() == shown_layers(workspace)["sorties"].featureCount() > 0
    picture = QImage(str(tmp_path / "demo" / "map.png")).scaled(30, 20)
    assert len({picture.pixel(x, y) for x in range(3, 20) for y in range(4, 17)}) > 5


@pytest.mark.slow
def test_quitting_ends_a_first_compilation_which_would_crash_qgis(tmp_path, monkeypatch):
    script = """
import threading, time
from wildfire_uav_planner.plugin.threads import end_compiling
from wildfire_uav_planner.solver.compiling import compile_kernels
started = time.monotonic()
compile_kernels(stop=lambda: time.monotonic() > started + 1)
before = threading.active_count()
end_compiling()
print(before, threading.active_count())
"""
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path))
    assert subprocess.check_output([sys.executable, "-c", script], cwd=ROOT, text=True, timeout=300) == "2 1\n"
    assert not list(tmp_path.rglob("ready"))
