"""The folder in the QGIS profile that holds our packages. It outlives updates of the plugin."""

from __future__ import annotations

import importlib
import platform
import sys
from dataclasses import dataclass
from pathlib import Path

from qgis.core import QgsApplication

from .isolation import import_with_own_libraries
from .requirements import installed_version, version_number


@dataclass(frozen=True)
class PackageFolder:
    """`added` holds what QGIS lacks and is searched last. `newer` holds what it has too old and is searched first."""

    path: Path

    @property
    def added(self) -> Path:
        return self.path / "added"

    @property
    def newer(self) -> Path:
        return self.path / "newer"

    def host_path(self) -> list[str]:
        """Where QGIS finds packages without us."""
        return [entry for entry in sys.path if not Path(entry).is_relative_to(self.path.parent)]

    def activate(self) -> None:
        if self.newer.is_dir() and str(self.newer) not in sys.path:
            sys.path.insert(0, str(self.newer))
        if self.added.is_dir() and str(self.added) not in sys.path:
            sys.path.append(str(self.added))
        importlib.invalidate_caches()
        import_with_own_libraries()


def profile_folder() -> PackageFolder:
    """One folder for each Python and numpy, so that an update of QGIS never meets packages built for the last."""
    parent = Path(QgsApplication.qgisSettingsDirPath(), "python", "wildfire_uav_packages")
    numpy = "{}.{}".format(*version_number(installed_version("numpy") or ""))
    return PackageFolder(parent / f"py{sys.version_info[0]}.{sys.version_info[1]}-{platform.machine()}-numpy{numpy}")
