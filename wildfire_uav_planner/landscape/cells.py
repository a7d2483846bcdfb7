"""H3 cells on a plane. They are handled as integers, and one call at a time, so that QGIS's interface stays alive."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

import numpy as np
import shapely
from h3.api import basic_int as h3
from numpy.typing import NDArray
from shapely.geometry.base import BaseGeometry

from ..model.problem import Floats
from ..model.progress import StopRule, raise_if_stopped
from .plane import Plane, near_longitude
from .shapes import Geometries

Cells = NDArray[np.int64]

# How far the descendants of a cell reach from its centre, in mean edge lengths: cells are up to 13 % larger than the
# mean, and children stick out of their parent.
_REACH_IN_EDGES = 1.4


def chunks(count: int, size: int, stop: StopRule) -> Iterator[slice]:
    """Slices that cover `count` items, with a chance to stop before each."""
    for start in range(0, count, size):
        raise_if_stopped(stop)
        yield slice(start, min(count, start + size))


def cell_centres(cells: Cells) -> Floats:
    """Longitude and latitude."""
    return np.array([h3.cell_to_latlng(cell) for cell in cells.tolist()]).reshape(-1, 2)[:, ::-1]


def cells_at(lonlat: Floats, resolution: int) -> Cells:
    return np.array([h3.latlng_to_cell(lat, lon, resolution) for lon, lat in lonlat.tolist()], dtype=np.int64)


def cell_outlines(cells: Cells | Sequence[int], reference_lon: float) -> Geometries:
    """Polygons in WGS 84, with longitudes that do not jump near `reference_lon`."""
    outlines = [np.empty(0, dtype=object)]
    for start in range(0, len(cells), 5000):
        rings = [h3.cell_to_boundary(int(cell)) for cell in cells[start : start + 5000]]
        lat, lon = np.array([corner for ring in rings for corner in ring]).T
        owners = np.repeat(np.arange(len(rings)), [len(ring) for ring in rings])
        outlines.append(shapely.polygons(shapely.linearrings(near_longitude(lon, reference_lon), lat, indices=owners)))
    return np.concatenate(outlines)


def cell_area_m2(plane: Plane, resolution: int) -> float:
    """The size of the hexagons at the plane's centre: it varies by a factor of two over the earth."""
    around = h3.grid_disk(h3.latlng_to_cell(plane.lat, plane.lon, resolution), 1)
    return max(h3.cell_area(cell, "m^2") for cell in around)


def cell_edge_m(plane: Plane, resolution: int) -> float:
    return math.sqrt(cell_area_m2(plane, resolution) / (1.5 * math.sqrt(3)))


def cells_around(area: BaseGeometry, plane: Plane, resolution: int, stop: StopRule) -> Iterator[Cells]:
    """The cells near `area` at each resolution up to the given one: all that overlap it, and a few more.

    Descending the hierarchy costs nothing for the gaps between distant parts, and unlike H3's own fill it is not
    troubled by the antimeridian, pentagons or many vertices.
    """
    shapely.prepare(area)
    cells = np.array(sorted(h3.grid_disk(h3.latlng_to_cell(plane.lat, plane.lon, 0), 2)), dtype=np.int64)
    for level in range(resolution + 1):
        reach_m = _REACH_IN_EDGES * h3.average_hexagon_edge_length(level, "m")
        kept = [np.empty(0, np.int64)]
        for chunk in chunks(len(cells), 1000, stop):
            children = np.array([c for cell in cells[chunk].tolist() for c in h3.cell_to_children(cell, level)])
            kept.append(children[within(area, plane.xy(cell_centres(children)), reach_m)])
        cells = np.sort(np.concatenate(kept))
        yield cells


def within(area: BaseGeometry, xy: Floats, distance_m: float) -> NDArray[np.bool_]:
    """Which points lie in a prepared geometry, or at most `distance_m` from it."""
    if area.is_empty:
        return np.zeros(len(xy), dtype=bool)
    near = shapely.intersects_xy(area, xy[:, 0], xy[:, 1])
    if distance_m > 0 and not near.all():
        near[~near] = shapely.dwithin(area, shapely.points(xy[~near]), distance_m)
    return near


def lattice_points(area: BaseGeometry, spacing_m: float, margin_m: float, stop: StopRule) -> Floats:
    """The points of a triangular lattice that lie within `margin_m` of `area`."""
    if area.is_empty:
        return np.empty((0, 2))
    shapely.prepare(area)
    basis = spacing_m * np.array([[1, 0], [0.5, math.sqrt(3) / 2]])
    # Blocks of the lattice are halved until each is one point; those far from the area are dropped early.
    size = 2 ** math.ceil(math.log2(2 + 2 * (np.abs(area.bounds).max() + margin_m) / spacing_m))
    quarters = np.array([[0, 0], [0, 1], [1, 0], [1, 1]])
    corners = (quarters - 1) * size
    while size > 1:
        size //= 2
        corners = (corners[:, None] + quarters * size).reshape(-1, 2)
        middles = (corners + (size - 1) / 2) @ basis
        reach_m = margin_m + (size - 1) * spacing_m * math.sqrt(3) / 2
        near = [within(area, middles[chunk], reach_m) for chunk in chunks(len(middles), 5000, stop)]
        corners = corners[np.concatenate([np.empty(0, bool), *near])]
    return corners @ basis
