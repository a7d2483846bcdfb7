"""What QGIS loads. It imports none of our packages, since they may be missing."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QAction

from .installer.folder import profile_folder
from .installer.requirements import packages_ready
from .processing.provider import NAME, Provider, plugin_icon

if TYPE_CHECKING:
    from qgis.gui import QgsDockWidget


class Plugin:
    """`dock` is the planner, or the installer while packages are missing.

    Under qgis_process `iface` is None, and only `initProcessing` is called.
    """

    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.dock: QgsDockWidget | None = None
        self.action: QAction | None = None
        self.provider: Provider | None = None
        self._packages = profile_folder()
        self._packages.activate()

    def initProcessing(self) -> None:
        if self.provider is None:
            self.provider = Provider(self._packages)
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        self.initProcessing()
        self.action = QAction(plugin_icon(), NAME, self.iface.mainWindow())
        self.action.setObjectName("WildfireUavPlannerAction")
        self.action.triggered.connect(self.show_dock)
        self.iface.addToolBarIcon(self.action)
        self.iface.addPluginToMenu(NAME, self.action)
        self._add_dock()
        # A visible window means that the user has just enabled the plugin. At a start, QGIS restores the docks.
        if self.iface.mainWindow().isVisible():
            self.show_dock()

    def show_dock(self) -> None:
        if self.dock is not None:
            self.dock.setUserVisible(True)

    def unload(self) -> None:
        self._remove_dock()
        if self.action is not None:
            self.iface.removePluginMenu(NAME, self.action)
            self.iface.removeToolBarIcon(self.action)
            self.action.deleteLater()
            self.action = None
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.provider = None

    def _add_dock(self) -> None:
        if packages_ready():
            from .dock import PlannerDock

            self.dock = PlannerDock(self.iface)
        else:
            from .installer.panel import InstallerPanel

            self.dock = InstallerPanel(NAME, self._packages)
            self.dock.ready.connect(self._replace_installer)
        self.iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.dock)
        self.dock.hide()

    def _remove_dock(self) -> None:
        if self.dock is not None:
            self.dock.shut_down()
            self.iface.removeDockWidget(self.dock)
            self.dock.deleteLater()
            self.dock = None

    def _replace_installer(self) -> None:
        self._remove_dock()
        self._add_dock()
        self.show_dock()
        if self.provider is not None:
            self.provider.refreshAlgorithms()
