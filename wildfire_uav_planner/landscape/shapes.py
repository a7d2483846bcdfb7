"""Small operations on shapely geometries that hold in any coordinate system."""

from __future__ import annotations

import base64
from typing import Any

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely.geometry.base import BaseGeometry

Geometries = NDArray[Any]

POINTS, LINES, POLYGONS = 0, 1, 2
_FIRST_MULTI_TYPE = 4


def parts_of(geometries: Any, dimension: int | None = None) -> Geometries:
    """The single points, lines and polygons in a geometry or a sequence of them, however deeply they are nested."""
    parts = shapely.get_parts(geometries) if np.size(geometries) else np.empty(0, object)
    while (shapely.get_type_id(parts) >= _FIRST_MULTI_TYPE).any():
        parts = shapely.get_parts(parts)
    parts = parts[~shapely.is_empty(parts)]
    return parts if dimension is None else parts[shapely.get_dimensions(parts) == dimension]


def dissolved(geometries: Any) -> BaseGeometry:
    """The area that the polygons among `geometries` cover together."""
    polygons = parts_of(geometries, POLYGONS)
    return shapely.union_all(polygons) if len(polygons) else shapely.Polygon()


def repaired(geometry: BaseGeometry) -> BaseGeometry:
    """A valid geometry that loses no ground.

    make_valid alone turns ground into a hole where two parts overlap or a ring winds around it twice.
    """
    pieces = []
    for part in parts_of(geometry):
        pieces += [part] if part.is_valid else [shapely.make_valid(part), part.buffer(0)]
    area = dissolved(pieces)
    return shapely.union_all(parts_of(pieces)) if area.is_empty else area


def all_valid(geometries: Geometries) -> Geometries:
    valid = geometries.copy()
    for index in np.flatnonzero(~shapely.is_valid(geometries)):
        valid[index] = repaired(geometries[index])
    return valid


def densified(geometries: Geometries, longest_edge: float) -> Geometries:
    dense = geometries.copy()
    long = shapely.length(geometries) > longest_edge
    dense[long] = shapely.segmentize(geometries[long], longest_edge)
    return dense


def geometry_to_text(geometry: BaseGeometry) -> str:
    return base64.b64encode(shapely.to_wkb(geometry, byte_order=1)).decode("ascii")


def geometry_from_text(text: str) -> BaseGeometry:
    """Raises ValueError, like every other damaged value of a stored document."""
    try:
        geometry = shapely.from_wkb(base64.b64decode(text, validate=True))
    except (shapely.errors.ShapelyError, NotImplementedError) as error:
        raise ValueError(f"a geometry is damaged ({error})") from error
    if not (np.abs(shapely.get_coordinates(geometry)) <= (540, 90)).all():
        raise ValueError("a geometry is not in longitude and latitude")
    return geometry
