"""The chosen places, drawn over the map in the shapes that the result layers use."""

from __future__ import annotations

from qgis.core import QgsPointXY
from qgis.gui import QgsMapCanvas, QgsVertexMarker
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject
from qgis.PyQt.QtGui import QColor

from ...report import palette
from ..places import Place, Places, Role
from .projection import map_point

_Icon = QgsVertexMarker.IconType
_PINNED = (_Icon.ICON_TRIANGLE, palette.PAD_OUTLINE, "#d55e00", 16)
# Shape, outline, fill, and size in pixels.
_LOOKS = {
    "depot": (_Icon.ICON_BOX, "#ffffff", palette.DEPOT, 14),
    "existing": (_Icon.ICON_CIRCLE, palette.PAD_OUTLINE, palette.EXISTING_STATION, 13),
    "pinned": _PINNED,
    "proposed": _PINNED,
    "forbidden": (_Icon.ICON_X, palette.NO_FLY, palette.NO_FLY, 18),
}


def new_marker(canvas: QgsMapCanvas, role: Role, point: QgsPointXY) -> QgsVertexMarker:
    shape, outline, fill, size = _LOOKS[role]
    marker = QgsVertexMarker(canvas)
    marker.setIconType(shape)
    marker.setColor(QColor(outline))
    marker.setFillColor(QColor(fill))
    marker.setIconSize(size)
    marker.setPenWidth(4 if role == "forbidden" else 2)
    marker.setCenter(point)
    return marker


def delete_marker(marker: QgsVertexMarker) -> None:
    if not sip.isdeleted(marker):
        sip.delete(marker)


class Markers(QObject):
    """Keeps one marker for each place."""

    def __init__(self, canvas: QgsMapCanvas, places: Places) -> None:
        super().__init__(places)
        self._canvas = canvas
        self._places = places
        self._visible = True
        self.items: dict[Place, QgsVertexMarker] = {}
        places.changed.connect(self._update)
        canvas.destinationCrsChanged.connect(self._redraw)

    def set_visible(self, visible: bool) -> None:
        self._visible = visible
        self._update()

    def shut_down(self) -> None:
        self._canvas.destinationCrsChanged.disconnect(self._redraw)
        self.set_visible(False)

    def _redraw(self) -> None:
        while self.items:
            delete_marker(self.items.popitem()[1])
        self._update()

    def _update(self) -> None:
        wanted = self._places.all if self._visible else ()
        for place in self.items.keys() - set(wanted):
            delete_marker(self.items.pop(place))
        for place in wanted:
            if place not in self.items and (point := map_point(self._canvas, place.pad.lon, place.pad.lat)) is not None:
                self.items[place] = new_marker(self._canvas, place.role, point)
