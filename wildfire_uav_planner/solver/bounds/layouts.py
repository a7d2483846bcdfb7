"""Weigh stations against time: split the plans into cases by their sites, and refine the case with the lowest bound.

Every plan is in one case, so the lowest bound among the cases holds for all.
"""

from __future__ import annotations

import heapq
import itertools
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from .effort import STEPS_PER_SECOND, Effort
from .ledger import Floors
from .levels import choose_levels, rough_units
from .network import Network
from .remoteness import FarFlying, Remoteness
from .walks import Prices, Profits, Walks

CostBound = Callable[[int, int, FarFlying | None, Sequence[Profits]], float]
_MOST_STALLS = 3
_MOST_WALK_EDGES = 3e6
_COST_BOUND_STEPS = 8e6


@dataclass(frozen=True)
class _Case:
    """The plans that build `count` sites, or with `or_more` at least that many.

    Where `layouts` is given, the sites lie in the groups of one of its rows. `rounds` counts the times that `prices`
    were improved for just these layouts, and `stalls` the rounds in a row that gained nothing.
    """

    count: int
    or_more: bool = False
    layouts: NDArray[np.int64] | None = None
    prices: Prices | None = None
    rounds: int = 0
    stalls: int = 0


class LayoutCases:
    def __init__(self, network: Network, floors: Floors, cost_bound: CostBound, bound: float, effort: Effort) -> None:
        self._network, self._cost_bound, self._effort = network, cost_bound, effort
        self._remoteness = Remoteness(network, effort.share(0.3))
        self._places = np.array([network.problem.xy[group].mean(axis=0) for group in self._remoteness.groups])
        problem, edges = network.problem, min(_MOST_WALK_EDGES, 1 + effort.remaining_s * STEPS_PER_SECOND / 1500)
        self._levels = choose_levels(network, 10 * edges)
        can_walk = math.isfinite(self._levels.unit_wh) and np.median(problem.arc_wh) > 0
        self._rough = rough_units(network, self._levels, edges) if can_walk else None
        self._drone_s = problem.costs.drone / max(problem.costs.per_second, 1e-9 * problem.costs.drone, 1e-300)
        if floors.blend_s > problem.fleet.patrol_limit_s:
            self._drone_s = 0.0  # Drones are bought for their hours then, and each brings a full battery anyway.
        self._order = itertools.count()
        self._heap: list[tuple[float, int, _Case]] = []
        self._add(bound, _Case(int(floors.sites), or_more=True))

    @property
    def bound(self) -> float:
        return self._heap[0][0] if self._heap else math.inf

    def refine(self) -> bool:
        """One step. False when the lowest case cannot be raised any further."""
        if not self._heap or self._heap[0][2].stalls >= _MOST_STALLS:
            return False
        bound, _, case = heapq.heappop(self._heap)
        if case.or_more:
            more = self._solve(case.count + 1, self._network.most_sites)
            self._add(max(bound, more), replace(case, count=case.count + 1))
            self._add(bound, _Case(case.count, layouts=self._remoteness.layouts(case.count)))
        elif case.layouts is None:
            if case.rounds:  # The first round takes what was found for other counts.
                self._remoteness.improve(case.count, self._effort)
            self._record(bound, self._solve(case.count, case.count, self._remoteness.with_count(case.count)), case)
        elif len(case.layouts) > 1 and case.rounds:
            for layouts in self._halves(case.layouts):
                self._add(bound, replace(case, layouts=layouts, rounds=0, stalls=0))
        else:
            self._price(bound, case, np.unique(case.layouts))
        return True

    def _add(self, bound: float, case: _Case) -> None:
        if math.isfinite(bound) and (case.layouts is None or len(case.layouts)):
            heapq.heappush(self._heap, (bound, next(self._order), case))

    def _record(self, bound: float, found: float, case: _Case) -> None:
        stalls = 0 if found > bound * 1.001 else case.stalls + 1
        self._add(max(bound, found), replace(case, rounds=case.rounds + 1, stalls=stalls))

    def _solve(self, fewest: int, most: int, far: FarFlying | None = None, profits: Sequence[Profits] = ()) -> float:
        self._effort.spend(_COST_BOUND_STEPS)
        return self._cost_bound(fewest, most, far, profits)

    def _price(self, bound: float, case: _Case, groups: NDArray[np.int64]) -> None:
        """Bound a case as if every site of its layouts were built, while it pays only for its own number."""
        network, prices, profits = self._network, case.prices, []
        if self._rough:
            sites = np.concatenate([network.sites[:0], *(self._remoteness.groups[group] for group in groups)])
            walks = Walks(network, sites, self._levels, self._rough)
            warmths, steps = [max(0.02, 0.1 / 1.6**case.rounds)], 40 * min(2 * case.rounds + 1, 6)
            if prices is None:
                prices, warmths = walks.first_prices(self._remoteness.prices_wh), [0.5, 0.2, 0.1]
            prices = walks.improve(prices, warmths, steps, self._drone_s, self._effort)
            profits = [walks.profits(prices, multiple) for multiple in (1.0, 1.15, 1.6)]
            self._effort.spend(6 * len(profits[0].first) * len(network.problem.arc_s))
        found = self._solve(case.count, case.count, self._remoteness.with_groups(groups), profits)
        self._record(bound, found, replace(case, prices=prices))

    def _halves(self, layouts: NDArray[np.int64]) -> tuple[NDArray[np.int64], NDArray[np.int64]]:
        """Split by the coordinate that varies most, with each layout's groups in order along the forest."""
        places = self._places[layouts]
        along = np.ptp(self._places, axis=0).argmax()
        places = np.take_along_axis(places, np.argsort(places[:, :, along], axis=1)[:, :, None], axis=1)
        coordinates = places.reshape(len(layouts), -1)
        column = coordinates[:, np.ptp(coordinates, axis=0).argmax()]
        is_low = column <= (column.min() + column.max()) / 2
        if is_low.all():
            is_low = np.arange(len(layouts)) % 2 == 0
        return layouts[is_low], layouts[~is_low]
