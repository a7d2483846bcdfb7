"""Lower bounds on the flying of all drones together, in any weight of the arcs: seconds, energy or a blend.

The argument. Put a price of 0 or more on each of some cuts (cuts.py); the arcs whose head sees a target while their
tail does not are one. An arc's load is the sum of the prices of its cuts. Every plan flies an arc of each cut, so the
loads of its distinct arcs add up to at least all the prices. Routes are closed, so adding `potential[tail] -
potential[head]` to each arc's weight changes no route's weight. Where no weight becomes negative by that,

    the weight flown  >=  the sum of the prices  -  the sum over all arcs of max(0, load - changed weight).

This holds for any prices and potentials. Finding good ones is a matter of strength, never of truth.
"""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ...model.problem import Floats
from .cuts import cut_matrix, ring_cuts, violated_cuts
from .effort import Effort
from .network import Network
from .primal_dual import PrimalDual


def simple_flight_bound(network: Network, weight: Floats) -> float:
    """The better of one price for all targets, and the round trip to the farthest. Infinite if one is cut off."""
    farthest = network.round_trips([network.problem.depot], weight).max(initial=0.0)
    return max(float(farthest), _best_multiple(len(network.targets), network.new_target_counts.astype(float), weight))


def _best_multiple(prices: float, loads: Floats, weight: Floats, largest: float = np.inf) -> float:
    """The most of `k * prices - sum(max(0, k * loads - weight))` for k from 0 to `largest`."""
    loads, weight = loads[loads > 0], weight[loads > 0]
    order = np.argsort(weight / loads)
    if prices <= 0 or not len(order):
        return 0.0
    turn = order[min(np.searchsorted(np.cumsum(loads[order]), prices), len(order) - 1)]
    multiple = min(weight[turn] / loads[turn], largest)
    return max(0.0, float(multiple * prices * (1 - 1e-9) - np.maximum(0, multiple * loads - weight).sum()))


class FlightPrices:
    """Prices from the linear program of balanced flows that cross every cut, with cuts added as they are violated."""

    def __init__(self, network: Network, weight: Floats, effort: Effort) -> None:
        problem = network.problem
        self._network, self._nodes = network, problem.node_count
        self._random = np.random.default_rng(0)
        arcs, shape = np.arange(len(weight)), (self._nodes, len(weight))
        balance = sparse.csr_matrix((np.ones(len(arcs)), (problem.arc_to, arcs)), shape) - sparse.csr_matrix(
            (np.ones(len(arcs)), (problem.arc_from, arcs)), shape
        )
        matrix = sparse.vstack([balance, network.sightings], "csr")
        self._fixed_rows = matrix.shape[0]
        cost = weight / (np.median(weight) or weight.max() or 1.0)
        self._program = PrimalDual(matrix, cost, self._sides(self._fixed_rows), self._nodes)
        self._add_cuts(cut_matrix(network, ring_cuts(network, weight, 6, effort.share(0.1))))

    @property
    def cuts(self) -> sparse.csr_matrix:
        """The cuts that have a price, but for those of single targets."""
        rows = self._fixed_rows + np.flatnonzero(self._program.prices[self._fixed_rows :] > 0)
        return self._program.matrix[rows]

    def improve(self, effort: Effort, *, add_cuts: bool) -> bool:
        """One round. False when no cut was found to be violated."""
        cuts = []
        if add_cuts:
            targets = self._random.permutation(len(self._network.targets))[:60]
            cuts = violated_cuts(self._network, self._program.x, targets.tolist(), effort)
            self._add_cuts(cut_matrix(self._network, cuts))
        self._program.improve(600, effort)
        return bool(cuts) or not add_cuts

    def bounds(self, weights: list[Floats]) -> list[float]:
        program, problem = self._program, self._network.problem
        prices = np.maximum(program.prices, 0)
        prices[: self._nodes] = 0
        loads, bounds = program.matrix.T @ prices, []
        for weight in weights:
            scale = 1.02 * np.sum(weight * program.x) / max(np.sum(program.cost * program.x), 1e-9)
            # After this no changed weight is negative, nor is it for any multiple of the potentials up to 1.
            potential = self._network.spread(scale * program.prices[: self._nodes], weight)
            rise = potential[problem.arc_to] - potential[problem.arc_from]
            bounds.append(_best_multiple(scale * prices.sum(), scale * loads + rise, weight, largest=1.0))
        return bounds

    def _sides(self, rows: int) -> Floats:
        return (np.arange(rows) >= self._nodes).astype(float)

    def _add_cuts(self, cuts: sparse.csr_matrix) -> None:
        program = self._program
        kept = (np.arange(len(program.prices)) < self._fixed_rows) | (program.prices > 0)
        matrix = sparse.vstack([program.matrix[kept], cuts], "csr")
        program.set_rows(matrix, self._sides(matrix.shape[0]), np.append(program.prices[kept], np.zeros(cuts.shape[0])))
