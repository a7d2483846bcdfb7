"""Start QGIS only for the tests that need it, and never on a screen."""

import os
from pathlib import Path

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

PLUGIN_TESTS = Path(__file__).parent / "plugin"


def pytest_collectstart(collector):
    """pyproject.toml blocks pytest-qgis, which starts QGIS on loading. It is let in when tests/plugin is reached."""
    plugins = collector.config.pluginmanager
    if collector.path.is_relative_to(PLUGIN_TESTS) and not plugins.has_plugin("qgis-on-demand"):
        import pytest_qgis

        plugins.register(pytest_qgis, "qgis-on-demand")
