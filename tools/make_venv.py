"""Build a virtual environment that sees the system's QGIS and holds this checkout with its dependencies.

Run it with the Python that QGIS uses. It does nothing while the requirements are unchanged.
"""

import argparse
import subprocess
import sys
import tempfile
from importlib import metadata
from pathlib import Path

import tomllib

ROOT = Path(__file__).resolve().parents[1]


def requirements(extras: list[str]) -> list[str]:
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    return [*project["dependencies"], *(line for name in extras for line in project["optional-dependencies"][name])]


def host_constraints() -> list[str]:
    """QGIS's GDAL is compiled against the system's numpy, and so is the system's scipy."""
    return [
        f"{name}=={metadata.version(name)}" for name in ("numpy", "scipy") if any(metadata.distributions(name=name))
    ]


def pytest_qgis_requirement() -> str:
    try:
        from qgis.core import Qgis
    except ImportError:
        sys.exit(f"{sys.executable} cannot import qgis. Install QGIS, or name its Python: make QGIS_PYTHON=...")
    return "pytest-qgis>=3" if Qgis.QGIS_VERSION_INT >= 33400 else "pytest-qgis==2.1.0"


def link_proj_data(venv: Path) -> None:
    """Where Debian's own pyproj is new enough to be kept, it looks for its data below the environment."""
    link = venv / "share" / "proj"
    if not link.is_symlink():
        link.parent.mkdir(exist_ok=True)
        link.symlink_to(Path(sys.base_prefix, "share", "proj"))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("extras", nargs="*")
    arguments = parser.parse_args()

    constraints = host_constraints()
    record = arguments.folder / "built-from.txt"
    wanted = "\n".join([str(ROOT), *requirements(arguments.extras), *constraints, ""])
    if record.exists() and record.read_text(encoding="utf-8") == wanted:
        return

    pytest_qgis = pytest_qgis_requirement()
    print(f"Installing Python packages into {arguments.folder}. This takes a few minutes.", flush=True)
    subprocess.run([sys.executable, "-m", "venv", "--system-site-packages", arguments.folder], check=True)
    link_proj_data(arguments.folder)
    with tempfile.TemporaryDirectory() as scratch:
        held = Path(scratch, "constraints.txt")
        held.write_text("\n".join(constraints))
        pip = [arguments.folder / "bin" / "python", "-m", "pip", "install", "--quiet", "--constraint", held]
        subprocess.run([*pip, "--editable", f"{ROOT}[{','.join(arguments.extras)}]", pytest_qgis], check=True)
    record.write_text(wanted, encoding="utf-8")


if __name__ == "__main__":
    main()
