"""Open QGIS with the plugin of this checkout, in a profile below build/. Further arguments go to QGIS."""

import os
import shutil
import sys
import sysconfig
from pathlib import Path

from qgis.core import Qgis
from qgis.PyQt.QtCore import QSettings

from .package import PACKAGE
from .translations import ROOT

# The environment's wheels are visible to every plugin, and another might import them first in the usual way.
STARTUP = f"""import sys
sys.path[:0] = [{str(ROOT)!r}, {sysconfig.get_path("purelib")!r}]
from wildfire_uav_planner.plugin.installer.isolation import import_with_own_libraries
import_with_own_libraries()
"""


def link_plugin(profile: Path) -> None:
    """QGIS wants metadata.txt and the resources inside the package, so the plugin's folder is made of links."""
    plugin = profile / "python" / "plugins" / PACKAGE
    shutil.rmtree(plugin, ignore_errors=True)
    plugin.mkdir(parents=True)
    for source in (*(ROOT / PACKAGE).iterdir(), ROOT / "metadata.txt", ROOT / "resources", ROOT / "i18n"):
        (plugin / source.name).symlink_to(source)
    name = f"QGIS{Qgis.QGIS_VERSION_INT // 10000}.ini"
    settings = QSettings(str(profile / "QGIS" / name), QSettings.Format.IniFormat)
    settings.setValue(f"PythonPlugins/{PACKAGE}", True)
    settings.sync()


def prepare(profiles: Path) -> dict[str, str]:
    """Set up the default profile in `profiles`, and give the environment in which QGIS must start."""
    link_plugin(profiles / "profiles" / "default")
    (profiles / "startup.py").write_text(STARTUP, encoding="utf-8")
    return {
        **os.environ,
        "PYQGIS_STARTUP": str(profiles / "startup.py"),
        # QGIS takes its standard library from the first python3 on the PATH, which may be pyenv's or conda's.
        "PATH": os.pathsep.join([str(Path(sys.base_prefix, "bin")), os.environ["PATH"]]),
    }


def main() -> None:
    if not any(map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"))):
        sys.exit("There is no screen to open QGIS on. `make demo` needs none.")
    profiles = ROOT / "build" / "qgis"
    os.execvpe("qgis", ["qgis", "--profiles-path", str(profiles), *sys.argv[1:]], prepare(profiles))


if __name__ == "__main__":
    main()
