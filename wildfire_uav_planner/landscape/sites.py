"""Where new stations may stand. Every site is a point on allowed ground, not merely a cell that touches some."""

from __future__ import annotations

import numpy as np
import shapely
from scipy.spatial import cKDTree
from shapely.geometry.base import BaseGeometry

from ..model.messages import Message
from ..model.problem import Floats
from ..model.progress import StopRule
from .inputs import Inputs
from .lattice import lattice_points, lattice_tiles
from .network import Mask, Network
from .pads import Role, lonlat_of
from .settings import LandscapeSettings
from .shapes import POINTS, areal, chunks, clipped_to_each, footprint, middles_of, parts_of, within
from .surroundings import Surroundings
from .targets import Positions

# A station is not a point, and a shore is not drawn to the metre.
_EXCLUSION_CLEARANCE_M = 5.0
_NARROWEST_STRIP_M = 0.5
_MOST_SITE_POINTS = 3000


class BuildingGround:
    """The user's sites, or else the forest, less all that rules a station out."""

    def __init__(self, around: Surroundings, inputs: Inputs, settings: LandscapeSettings, stop: StopRule) -> None:
        self._around, self._settings, self._stop = around, settings, stop
        self._points: Floats = np.empty((0, 2))
        self._area: BaseGeometry = around.forest.area
        if around.sites is not None:
            is_point = shapely.get_dimensions(around.sites) == POINTS
            self._points = shapely.get_coordinates(around.sites[is_point])
            self._area = footprint(around.sites[~is_point], max(settings.site_distance_m, _NARROWEST_STRIP_M), stop)
        self._excluded = footprint(around.excluded, _NARROWEST_STRIP_M, stop)
        self._forbidden = shapely.multipoints(around.forest.plane.xy(lonlat_of(inputs.forbidden)))
        shapely.prepare([self._area, self._excluded, self._forbidden])

    def add_sites(self, network: Network) -> tuple[Positions, Positions]:
        """The network's cells on allowed ground, and pads that this adds where such ground has none of them near."""
        cells = np.flatnonzero(network.cells)
        cells = cells[within(self._area, network.xy[cells], 0)]
        cells = cells[self._is_fit(network.xy[cells], network)]
        points = self._points[self._is_fit(self._points, network)]
        spacing_m = self._around.grid.spacing_m
        points = points[_spread_out(points, 1.0 if len(points) <= _MOST_SITE_POINTS else spacing_m / 2)]
        xy = np.vstack([points, self._between(np.vstack([network.xy[cells], points]), network)])
        return cells, network.add_pads([f"site-{n + 1}" for n in range(len(xy))], network.plane.lonlat(xy))

    def notices(self, network: Network, has_sites: bool) -> list[Message]:
        notices, pads = [], self._around.pads
        pinned = np.array(pads.with_role(Role.PINNED), dtype=np.intp)
        # The user's word overrules the layers, but must not do so unnoticed.
        is_allowed = self._is_fit(pads.xy[pinned], network)
        if self._around.sites is not None:
            on_point = within(shapely.multipoints(self._points), pads.xy[pinned], 1.0)
            is_allowed &= on_point | within(self._area, pads.xy[pinned], 1.0)
        if not is_allowed.all():
            notices.append(
                Message(
                    "These are built as you asked, although the sites, the excluded areas, the slope or a forbidden "
                    "place rule their ground out: {pads}.",
                    pads=pads.labels(pinned[~is_allowed]),
                )
            )
        if unfit := int(np.count_nonzero(~self._is_fit(self._points, network))):
            notices.append(
                Message(
                    "Candidate sites on ground that is excluded, forbidden, too steep, closed to drones or without "
                    "elevation data were dropped: {count}.",
                    count=unfit,
                )
            )
        if not has_sites:
            notices.append(Message("No ground is left on which a new station may stand."))
        return notices

    def _is_fit(self, xy: Floats, network: Network) -> Mask:
        """Whether nothing rules a station out; it must be on a site as well."""
        settings, fit = self._settings, np.zeros(len(xy), dtype=bool)
        for chunk in chunks(len(xy), 10_000, self._stop):
            lonlat = network.plane.lonlat(xy[chunk])
            fit[chunk] = (
                network.is_flyable(lonlat, xy[chunk])
                & ~within(self._excluded, xy[chunk], _EXCLUSION_CLEARANCE_M)
                & ~within(self._forbidden, xy[chunk], 1.002 * settings.forbidden_radius_m)
            )
            if network.terrain is not None:
                fit[chunk] &= network.terrain.slope_deg(*lonlat.T) <= settings.max_slope_deg
        return fit

    def _between(self, taken: Floats, network: Network) -> Floats:
        """Points on the allowed ground that `taken` misses: strips along roads, small parts, ledges in steep land."""
        around, found = self._around, [np.empty((0, 2))]
        free = self._area
        for closed in (self._excluded, around.airspace.zones):
            free = free if closed.is_empty else areal(free.difference(closed))
        areas = [(free, around.grid.spacing_m)]
        if around.sites is not None:
            near_forest = around.forest.area.convex_hull.buffer(around.grid.spacing_m)
            areas = [
                (areal(free.intersection(near_forest)), around.grid.spacing_m),
                (areal(free.difference(near_forest)), around.transit_spacing_m),
            ]
        for area, spacing_m in areas:
            candidates = self._candidates(area, spacing_m, taken)
            candidates = candidates[self._is_fit(candidates, network) & _far_from(candidates, taken, 1.3 * spacing_m)]
            found.append(candidates[_spread_out(candidates, 0.9 * spacing_m)])
        return np.vstack(found)

    def _candidates(self, area: BaseGeometry, spacing_m: float, taken: Floats) -> Floats:
        """Tile the area, and take from each tile the middle of every piece, then points all over it."""
        centres = lattice_points(area, spacing_m, 0.7 * spacing_m, self._stop)
        centres = centres[_far_from(centres, taken, 0.7 * spacing_m)]
        middles = middles_of(parts_of(clipped_to_each(area, lattice_tiles(centres, spacing_m), self._stop)))
        steps = np.linspace(-0.36, 0.36, 5) * spacing_m
        others = (centres[:, None] + np.array([(x, y) for x in steps for y in steps])).reshape(-1, 2)
        return np.vstack([middles, others[within(area, others, 0)]])


def _far_from(xy: Floats, others: Floats, distance_m: float) -> Mask:
    return cKDTree(others).query(xy)[0] > distance_m


def _spread_out(xy: Floats, distance_m: float) -> Mask:
    """Keep each point unless an earlier one that was kept is nearer than `distance_m`."""
    tree, kept, free = cKDTree(xy), np.zeros(len(xy), dtype=bool), np.ones(len(xy), dtype=bool)
    for index in range(len(xy)):
        if free[index]:
            kept[index] = True
            free[tree.query_ball_point(xy[index], distance_m)] = False
    return kept
