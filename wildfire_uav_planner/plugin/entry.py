"""What QGIS loads. It imports only QGIS and the standard library, since our packages may be missing."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction

from ..model.resources import shipped_path

if TYPE_CHECKING:
    from qgis.gui import QgisInterface

    from .dock import PlannerDock

NAME = "Wildfire UAV Planner"


class Plugin:
    """`iface` is None under qgis_process, which calls only `initProcessing`."""

    def __init__(self, iface: QgisInterface | None) -> None:
        self.iface = iface
        self.dock: PlannerDock | None = None

    def initGui(self) -> None:
        self.action = QAction(QIcon(str(shipped_path("resources", "icons", "plugin.svg"))), NAME)
        self.action.triggered.connect(self.show_dock)
        self.iface.addToolBarIcon(self.action)
        self.iface.addPluginToMenu(NAME, self.action)

    def show_dock(self) -> None:
        if self.dock is None:
            from .dock import PlannerDock

            self.dock = PlannerDock(self.iface)
            self.iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.dock)
        self.dock.show()
        self.dock.raise_()

    def unload(self) -> None:
        if self.dock is not None:
            self.dock.shut_down()
            self.iface.removeDockWidget(self.dock)
            self.dock.deleteLater()
            self.dock = None
        self.iface.removePluginMenu(NAME, self.action)
        self.iface.removeToolBarIcon(self.action)
