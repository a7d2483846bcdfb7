"""The project as pip installs it, away from the checkout and without QGIS."""

import ast
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest

from benchmarks import check_plan
from tests.support.data import ROOT
from tools.make_venv import requirements

NOBODY = 65534
USE_THE_API = """
import importlib.util, wildfire_uav_planner as planner
from wildfire_uav_planner.model.resources import shipped_path
assert importlib.util.find_spec("qgis") is None and "site-packages" in planner.__file__
assert shipped_path("i18n", "fr.ts").is_file()
settings = planner.sample_settings().changed({"drone": "matrice-3td", "solver.iterations": 1})
print(planner.plan_patrol(planner.sample_inputs(), settings).drones)
"""


def run(*command, **options):
    finished = subprocess.run(command, capture_output=True, text=True, **options)
    assert finished.returncode == 0, finished.stderr[-3000:]
    return finished.stdout


def test_the_dependencies_are_what_the_package_imports():
    imported = set()
    for path in (ROOT / "wildfire_uav_planner").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                imported |= {alias.name.partition(".")[0] for alias in node.names}
            elif isinstance(node, ast.ImportFrom) and not node.level:
                imported.add(node.module.partition(".")[0])
    declared = {re.match(r"\w+", line)[0] for line in requirements(["gurobi"])}

    assert imported - sys.stdlib_module_names - {"qgis", "osgeo"} == declared - {"attrs"}


@pytest.fixture
def open_folder():
    """Unlike tmp_path, one that another user can enter."""
    with tempfile.TemporaryDirectory() as folder:
        os.chmod(folder, 0o755)
        yield Path(folder)


@pytest.mark.slow
def test_a_wheel_and_a_git_url_give_a_command_and_an_api_even_when_read_only(open_folder):
    venv, work, repository = open_folder / "venv", open_folder / "work", open_folder / "repository"
    for name in run("git", "-c", "safe.directory=*", "ls-files", "-co", "--exclude-standard", cwd=ROOT).splitlines():
        if (ROOT / name).is_file():
            (repository / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, repository / name)
    for command in (["init"], ["add", "."], ["-c", "user.name=test", "-c", "user.email=", "commit", "-m", "copy"]):
        run("git", *command, cwd=repository)
    run(sys.executable, "-m", "build", "--outdir", open_folder, repository)
    run(sys.executable, "-m", "venv", venv)
    run(venv / "bin" / "pip", "install", *open_folder.glob("*.whl"))

    # Root may write anywhere, so it hands over to a user who does not own the installation.
    work.mkdir()
    work.chmod(0o777)
    environment = {"PATH": os.defpath, "HOME": str(work)}
    stranger = {"cwd": work, "env": environment, **({"user": NOBODY, "group": NOBODY} if os.geteuid() == 0 else {})}
    run("chmod", "-R", "a-w", venv)
    try:
        (forest,) = venv.glob("lib/*/site-packages/wildfire_uav_planner/resources/sample/forest.geojson")
        plan = ["plan", forest, "--depot", "-35.0986,34.9891", "--iterations", "1", "--export", "kml", "--out", "out"]
        run(venv / "bin" / "wildfire-uav-planner", *plan, **stranger)
    finally:
        run("chmod", "-R", "u+w", venv)
    assert check_plan.true_cost(
        *(json.loads((work / "out" / name).read_text()) for name in ("problem.json", "plan.json"))
    )
    assert list(work.rglob("*.nbi")), "the compiled kernels were not kept"
    assert not list(venv.rglob("*.nbi"))

    run(venv / "bin" / "pip", "uninstall", "--yes", "wildfire-uav-planner")
    run(venv / "bin" / "pip", "install", f"git+{repository.as_uri()}")
    assert "plan" in run(venv / "bin" / "wildfire-uav-planner", "--help", **stranger)
    assert int(run(venv / "bin" / "python", "-c", USE_THE_API, **stranger)) >= 1
