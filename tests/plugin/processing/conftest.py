import pytest
from qgis.core import QgsApplication, QgsProject

from tests.support.algorithms import run, strip_parameters
from wildfire_uav_planner.plugin.entry import Plugin


@pytest.fixture(scope="module", autouse=True)
def provider(qgis_processing):
    """Loaded as qgis_process loads it."""
    plugin = Plugin(None)
    plugin.initProcessing()
    yield QgsApplication.processingRegistry().providerById("wildfireuav")
    plugin.unload()


@pytest.fixture(autouse=True)
def empty_project():
    QgsProject.instance().clear()
    yield
    QgsProject.instance().clear()


@pytest.fixture(scope="module")
def saved_plan(provider, tmp_path_factory):
    return run("planpatrol", strip_parameters(tmp_path_factory.mktemp("processing") / "plan"))["OUTPUT"]
