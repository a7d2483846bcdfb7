"""Starting the real QGIS programs in a clean profile, which sees none of the virtual environment's packages."""

import json
import os
import subprocess
import sys
from pathlib import Path

from qgis.core import Qgis

USER_SCRIPT = Path(__file__).with_name("in_qgis_desktop.py")

# So that QGIS asks no server for news or updates.
QUIET_SETTINGS = r"""[core]
NewsFeed\httpsfeedqgisorg\disabled=true
[app]
news-feed\items\httpsfeedqgisorg\disabled=true
[plugins]
automatically-check-for-updates=false
[qgis]
checkVersion=false
"""


def clean_environment(folder):
    unwanted = ("PYTHONPATH", "VIRTUAL_ENV", "QT_QPA_PLATFORM", "NUMBA_CACHE_DIR")
    return {
        **{name: value for name, value in os.environ.items() if name not in unwanted},
        "PATH": os.pathsep.join([str(Path(sys.base_prefix, "bin")), os.defpath]),
        "PYTHONNOUSERSITE": "1",
        "QGIS_CUSTOM_CONFIG_PATH": str(folder),
        "XDG_CACHE_HOME": str(folder / "cache"),
    }


def profile_in(folder):
    return folder / "profiles" / "default"


def run_desktop(folder, plugin_zip=""):
    """Play in_qgis_desktop.py in QGIS under Xvfb, and give what it noted."""
    settings = profile_in(folder) / "QGIS" / f"QGIS{Qgis.QGIS_VERSION_INT // 10000}.ini"
    if not settings.exists():
        settings.parent.mkdir(parents=True)
        settings.write_text(QUIET_SETTINGS)
    notes = folder / "notes.json"
    notes.unlink(missing_ok=True)
    screen = ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1366x768x24"]
    qgis = ["timeout", "1500", "qgis", "--nologo", "--noversioncheck", "--profiles-path", folder, "--code", USER_SCRIPT]
    environment = {**clean_environment(folder), "PLUGIN_ZIP": str(plugin_zip), "NOTES_FILE": str(notes)}
    finished = subprocess.run([*screen, *qgis], env=environment, cwd=folder, capture_output=True, text=True)
    assert finished.returncode == 0 and notes.exists(), finished.stderr[-3000:]
    return json.loads(notes.read_text())


def run_qgis_process(folder, *arguments):
    environment = {**clean_environment(folder), "QT_QPA_PLATFORM": "offscreen"}
    return subprocess.run(["qgis_process", *arguments], env=environment, cwd=folder, capture_output=True, text=True)
