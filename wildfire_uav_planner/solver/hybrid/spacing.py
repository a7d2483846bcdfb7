"""Spread a given number of stations over the forest, without routing anything."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from ...model.problem import Floats, Indices
from ..jit import kernel
from .legs import leg
from .network import Network
from .workspace import World

_TARGETS_SAMPLED = 700
_SITES_SAMPLED = 900


@kernel
def _fill_round_trips(
    world: World, pads: Indices, anchors: Indices, spreads_wh: Floats, trips_wh: NDArray[np.float32]
) -> None:
    for row in range(len(pads)):
        for column in range(len(anchors)):
            trips_wh[row, column] = max(0.0, 2 * (leg(world.legs, pads[row], anchors[column])[1] - spreads_wh[column]))


class Spacer:
    """Rates a layout by a high power of each target's round trip from its nearest pad, so the farthest count most."""

    def __init__(self, network: Network, world: World, rng: np.random.Generator) -> None:
        self.world = world
        sample = rng.permutation(network.target_count)[:_TARGETS_SAMPLED]
        self.anchors, self.spreads_wh = world.legs.anchors[sample], world.legs.spreads_wh[sample]
        self.sites = rng.permutation(network.sites)[:_SITES_SAMPLED]
        self.site_burdens = self._burdens(self.sites)
        self.given_burden = self._burdens(np.append(network.given_stations, network.depot)).min(axis=0)

    def _burdens(self, pads: Indices) -> NDArray[np.float32]:
        trips_wh = np.empty((len(pads), len(self.anchors)), np.float32)
        _fill_round_trips(self.world, pads.astype(np.int32), self.anchors, self.spreads_wh, trips_wh)
        return np.square(np.square(np.minimum(trips_wh / np.float32(self.world.rules.usable_wh), 1e3)))

    def _best_sites(self, burden: NDArray[np.float32]) -> NDArray[np.intp]:
        return np.argsort(np.minimum(self.site_burdens, burden).sum(axis=1), kind="stable")

    def share_out_of_reach(self, stations: Indices) -> float:
        """Roughly, the share of targets that no sortie from these stations can see."""
        rules = self.world.rules
        limit = (1 - rules.sortie_wh / rules.usable_wh) ** 4
        return float((np.vstack([self.given_burden, self._burdens(stations)]).min(axis=0) > limit).mean())

    def with_one_more(self, stations: Indices, rng: np.random.Generator, greed: float = 8.0) -> Indices:
        """A site drawn from the ranking of all; the higher `greed`, the nearer its top."""
        ranking = self.sites[self._best_sites(np.vstack([self.given_burden, self._burdens(stations)]).min(axis=0))]
        ranking = ranking[~np.isin(ranking, stations)]
        return np.append(stations, ranking[int(len(ranking) * rng.random() ** greed) :][:1])

    def evened(self, stations: Indices, moved: NDArray[np.intp], rounds: int) -> Indices:
        """Move each of `stations[moved]` in turn to its best site, given the others."""
        stations, burdens = stations.copy(), np.vstack([self._burdens(stations), self.given_burden])
        for _ in range(rounds):
            before = stations.copy()
            for index in moved:
                site = self._best_sites(np.delete(burdens, index, axis=0).min(axis=0))[0]
                if self.sites[site] not in stations:
                    stations[index], burdens[index] = self.sites[site], self.site_burdens[site]
            if (before == stations).all():
                break
        return stations
