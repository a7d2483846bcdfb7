"""How much flying must be done far from every pad, for each number of stations.

Targets get prices such that those which an arc can see first never add up to more than the arc's energy. A target
whose every seer is at least `d` from all pads is first seen at the head of an arc, and that head is at least `d` from
both ends of its sortie. So the arcs with such heads use at least the prices of those targets. Only the middle of a
long sortie lies there (sorties.py), which is how few stations come to cost time.
"""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from ...model.problem import Floats
from .effort import STEPS_PER_SECOND, Effort
from .network import Network
from .primal_dual import PrimalDual

DISTANCE_COUNT = 16
_MOST_ENTRIES = 8_000_000
_MOST_PAIRED_SITES = 700


class Remoteness:
    """`layouts(count)` bounds the energy flown at each of `distances_wh` or farther from the pads."""

    def __init__(self, network: Network, effort: Effort) -> None:
        self._prices = _target_prices(network)
        self._from_pads = _lowered(network.remoteness_wh(network.pads))
        self._from_sites = _site_remoteness(network, self._from_pads, effort)
        known = self._from_pads if self._from_sites is None else np.append(self._from_sites[::7], self._from_pads)
        # Any distances are valid. One just under a value that occurs is the strongest for the same targets.
        steps = np.linspace(0, network.range_wh / 2, DISTANCE_COUNT + 1)[:-1]
        distances = np.unique([known.min(initial=np.inf, where=known > step) for step in steps])
        self.distances_wh = distances[np.isfinite(distances)].astype(np.float64)
        self._covers: dict[int, _Coverage] = {}

    def layouts(self, count: int) -> Floats:
        """Rows of energies, one for each distance. Every plan that builds `count` sites meets one row in full."""
        if count == 0:
            feasible = np.isfinite(self._from_pads).all()
            return self._far_wh(self._from_pads[None])[: int(feasible)]
        if self._from_sites is None:
            return np.zeros((1, len(self.distances_wh)))
        if count == 1:
            return self._far_wh(self._from_sites[np.isfinite(self._from_sites).all(axis=1)])
        if count == 2 and len(self._from_sites) <= _MOST_PAIRED_SITES:
            return self._pairs(self._from_sites)
        covers = self._covers
        return np.array(
            [[covers[step].least_wh(count) if step in covers else 0 for step in range(len(self.distances_wh))]]
        )

    def improve(self, count: int, effort: Effort) -> bool:
        """Work on the row for `count` sites, which helps its neighbours too. False if there is nothing to work on."""
        if self._from_sites is None or count <= (2 if len(self._from_sites) <= _MOST_PAIRED_SITES else 1):
            return False
        for step, distance_wh in enumerate(self.distances_wh):
            if effort.is_spent():
                break
            if step not in self._covers:
                far = (self._from_pads >= distance_wh) & (self._prices > 0)
                self._covers[step] = _Coverage(self._from_sites[:, far] < distance_wh, self._prices[far])
                effort.spend(5 * self._from_sites.size)
            if self._covers[step].improve(count, effort) <= 0:
                break  # The sites may be near everything at this distance, and then also at the larger ones.
        return True

    def _far_wh(self, remoteness: NDArray[np.float32]) -> Floats:
        far_wh = np.zeros((len(remoteness), len(self.distances_wh)))
        for step, distance_wh in enumerate(self.distances_wh):
            far_wh[:, step] = np.einsum("st,t->s", remoteness >= distance_wh, self._prices)
        return far_wh

    def _pairs(self, from_sites: NDArray[np.float32]) -> Floats:
        """A pair may be one row twice, since a row may stand for several sites."""
        beyond = np.isinf(from_sites).astype(np.float32)
        first, second = np.nonzero(np.triu(beyond @ beyond.T == 0))
        used, positions = np.unique([first, second], return_inverse=True)
        far_wh = np.zeros((len(first), len(self.distances_wh)))
        for step, distance_wh in enumerate(self.distances_wh):
            far = (from_sites[used] >= distance_wh).astype(np.float64)
            far_wh[:, step] = ((far * self._prices) @ far.T)[tuple(positions.reshape(2, -1))]
        return far_wh


class _Coverage:
    """The least price of the targets that stay far, however some sites are chosen.

    Give each target a share of its price. What stays far is at least all the shares, less those near each chosen
    site; and no choice of `count` sites takes away more than the `count` largest of these sums.
    """

    def __init__(self, near: NDArray[np.bool_], prices: Floats) -> None:
        self._near, self._prices = sparse.csr_matrix(near).astype(np.float64), prices
        self._least_wh = np.zeros(len(near) + 1)
        self._unit = prices.mean() if len(prices) else 1.0
        rows = [[self._near.T, sparse.identity(len(prices))], [np.full((1, len(near)), -1.0), None]]
        cost = np.append(np.zeros(len(near)), prices / self._unit)
        self._program = PrimalDual(sparse.bmat(rows, "csr"), cost, np.ones(len(prices) + 1))
        self._keep(prices)

    def least_wh(self, count: int) -> float:
        return float(self._least_wh[min(count, len(self._least_wh) - 1)])

    def improve(self, count: int, effort: Effort) -> float:
        self._program.side[-1] = -count
        for _ in range(3):
            self._program.improve(50, effort)
            self._keep(np.clip(self._program.prices[:-1] * self._unit, 0, self._prices))
        return self.least_wh(count)

    def _keep(self, shares: Floats) -> None:
        taken = np.cumsum(np.append(0, np.sort(self._near @ shares)[::-1]))
        self._least_wh = np.maximum(self._least_wh, shares.sum() * (1 - 1e-9) - taken)


def _target_prices(network: Network) -> Floats:
    """Each round scales a price by the least ratio of energy to load among its arcs, so that no arc is overloaded."""
    sightings, prices = network.sightings, np.ones(len(network.targets))
    for _ in range(6):
        loads = sightings.T @ prices
        ratios = np.divide(network.problem.arc_wh, loads, out=np.zeros(len(loads)), where=loads > 0)
        prices *= np.minimum.reduceat(ratios[sightings.indices], sightings.indptr[:-1])
    return prices * (1 - 1e-9)


def _lowered(remoteness_wh: Floats) -> NDArray[np.float32]:
    """In half the memory, and never rounded up."""
    return (remoteness_wh * (1 - 2e-7)).astype(np.float32)


def _site_remoteness(network: Network, from_pads: NDArray[np.float32], effort: Effort) -> NDArray[np.float32] | None:
    """Groups of sites by targets: the remoteness with the pads and a whole group built. None if that takes too long.

    A group is one site where time allows. Building all of a group for the price of one only weakens a bound.
    """
    affordable = effort.remaining_s * STEPS_PER_SECOND / network.search_work
    most = int(min(affordable, _MOST_ENTRIES / len(from_pads), _MOST_PAIRED_SITES))
    if not 0 < len(network.sites) <= 30 * most:
        return None
    groups, rows = [network.sites], []
    while len(groups) < min(most, len(network.sites)):
        group = groups.pop(0)
        places = network.problem.xy[group]
        group = group[np.argsort(places[:, np.ptp(places, axis=0).argmax()], kind="stable")]
        groups += [half for half in np.array_split(group, 2) if len(half)]
    for group in groups:
        if effort.is_spent():
            return None
        rows.append(np.minimum(from_pads, _lowered(network.remoteness_wh(group))))
        effort.spend(network.search_work / 2)
    return np.array(rows)
