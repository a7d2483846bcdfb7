import subprocess
import sys

import pytest

from tools.qt6_check import plugin_faults, read_stubs, source_faults

IMPORTS = """from qgis.core import QgsTask
from qgis.PyQt.QtCore import Qt, QTextCodec
from qgis.PyQt.QtWidgets import QAction, QPushButton
"""


def faults(line, stubs=None):
    return [fault for _, fault in source_faults(IMPORTS + line, stubs)]


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("Qt.LeftButton", ["write Qt.MouseButton.LeftButton"]),
        ("QgsTask.CanCancel", ["write QgsTask.Flag.CanCancel"]),
        ("make_dialog().exec_()", ["Qt6 has no exec_"]),
        ("from PyQt5.QtCore import QObject", ["import PyQt5.QtCore through qgis.PyQt"]),
        ("Qt.MouseButton.LeftButton, QgsTask.Flag.CanCancel, dialog.exec()", []),
    ],
)
def test_what_qt6_dropped_is_found(line, expected):
    assert faults(line) == expected


@pytest.mark.slow
def test_every_qt_name_of_the_plugin_exists_in_pyqt6(tmp_path):
    subprocess.run(
        [sys.executable, "-m", "pip", "install", "-q", "--no-deps", "--target", tmp_path, "PyQt6"], check=True
    )
    stubs = read_stubs(tmp_path / "PyQt6")

    assert faults("Qt.MouseButton.MidButton", stubs) == ["PyQt6 has no Qt.MouseButton.MidButton"]
    assert faults("QTextCodec()", stubs) == ["PyQt6 has no QTextCodec"]
    assert faults("QAction(), QPushButton.setText", stubs) == []
    assert plugin_faults(stubs) == []
