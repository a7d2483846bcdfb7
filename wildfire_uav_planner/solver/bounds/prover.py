"""The bound that comes with every plan. docs/bounds.md shows how its parts fit together."""

from __future__ import annotations

import heapq
import itertools
import math
from dataclasses import replace

import numpy as np
from scipy import sparse

from ...model.problem import Floats
from ..milp.backend import solve_model
from ..run import Run, default_time_limit_s
from .cuts import cut_matrix
from .effort import Effort
from .flight import FlightPrices, simple_flight_bound
from .ledger import Floors, Ledger, floor_cost
from .network import Network
from .remoteness import Remoteness
from .sorties import add_hop_rows, add_sortie_rows
from .stations import covering_station_bound, simple_station_bound

# Beyond this many pairs of an arc and a target that it brings into sight, prices take too long and too much memory.
MOST_SIGHTINGS = 12_000_000
_NO_DISTANCES = np.empty(0)


class Prover:
    """Raises the run's bound. `bound` is infinite once it is proven that there is no plan."""

    def __init__(self, run: Run) -> None:
        self.network = Network(run.problem)
        self.floors = Floors()
        self.bound = 0.0
        self.cuts: sparse.csr_matrix = cut_matrix(self.network, [])
        self._run = run
        self._has_floors = False
        problem = run.problem
        self._weights = [problem.arc_s, problem.arc_wh, problem.arc_s + self.network.charging_s_per_wh * problem.arc_wh]

    def quick(self) -> None:
        """Count hops, stations, sorties and drones. It gives a bound even when the run is over."""
        network = self.network
        self._has_floors = True
        self._raise_flight_floors([simple_flight_bound(network, weight) for weight in self._weights])
        if math.isfinite(self.floors.flight_s):
            self._raise_site_floor(simple_station_bound(network, Effort(self._run, 0.3, counted=True)))
        if math.isinf(self.floors.flight_s) or self.floors.sites > network.most_sites:
            self._prove(math.inf)
            return
        self._prove(floor_cost(network, self.floors))
        self._prove_totals()

    def deepen(self, time_limit_s: float) -> None:
        """Work for up to `time_limit_s`. A run by iterations does a fixed amount of work instead."""
        self.tighten(self.effort(time_limit_s))

    def effort(self, time_limit_s: float) -> Effort:
        run = self._run
        if run.options.iterations:
            return Effort(run, min(default_time_limit_s(run.problem) / 10, 0.05 * run.options.iterations))
        return Effort(run, min(time_limit_s, run.remaining_s))

    def tighten(self, effort: Effort) -> None:
        """Cover the targets with stations, price the flying, and then weigh stations against time."""
        if not self._has_floors:
            self.quick()
        network = self.network
        if math.isinf(self.bound) or not len(network.targets) or effort.is_spent():
            return
        if self.floors.sites:
            self._raise_site_floor(covering_station_bound(network, effort.share(0.2)))
            self._prove_totals()
        if network.new_target_counts.sum() <= MOST_SIGHTINGS and math.isfinite(self.bound) and not effort.is_spent():
            self._price_flight(effort.share(0.5 if self.floors.sites else 0.75))
            self._prove_totals()
            if not effort.is_spent():
                self._weigh_stations(effort)

    def _prove(self, bound: float) -> None:
        self.bound = max(self.bound, bound)
        if math.isfinite(self.bound):
            self._run.raise_bound(self.bound)

    def _raise_flight_floors(self, bounds: list[float]) -> None:
        floors = self.floors
        flight_s, energy_wh, blend_s = np.maximum(bounds, [floors.flight_s, floors.energy_wh, floors.blend_s]).tolist()
        self.floors = replace(floors, flight_s=flight_s, energy_wh=energy_wh, blend_s=blend_s)

    def _raise_site_floor(self, sites: float) -> None:
        self.floors = replace(self.floors, sites=max(sites, self.floors.sites))

    def _price_flight(self, effort: Effort) -> None:
        prices = FlightPrices(self.network, self._weights[2], effort)
        history = [0.0]
        while not effort.is_spent():
            prices.improve(effort, add_cuts=len(history) > 1 and effort.remaining_s > 0)
            bounds = prices.bounds(self._weights)
            effort.spend(10 * self.network.search_work)
            self._raise_flight_floors(bounds)
            history.append(max(history[-1], bounds[2]))
            if len(history) > 4 and history[-1] <= history[-4] * 1.001:
                break
        self.cuts = prices.cuts

    def _prove_totals(self) -> None:
        if self.floors.sites > self.network.most_sites:
            self._prove(math.inf)
        elif len(self.network.targets):
            self._prove(self.cost_bound(int(self.floors.sites), self.network.most_sites))

    def cost_bound(
        self, fewest_sites: int, most_sites: int, distances_wh: Floats = _NO_DISTANCES, far_wh: Floats = _NO_DISTANCES
    ) -> float:
        """A bound on the plans that build this many sites and fly `far_wh` at `distances_wh` from their pads."""
        if fewest_sites > most_sites:
            return math.inf
        ledger = Ledger(self.network, self.floors, fewest_sites, most_sites)
        add_hop_rows(ledger)
        add_sortie_rows(ledger, distances_wh, far_wh)
        outcome = solve_model(ledger.model, self._run, time_limit_s=2, node_limit=200, threads=1, solver="highs")
        return max(outcome.bound * ledger.cost_unit, floor_cost(self.network, replace(self.floors, sites=fewest_sites)))

    def _weigh_stations(self, effort: Effort) -> None:
        """Split the plans into cases by their sites, and keep working on the case with the lowest bound.

        A case is a number of sites and some rows of `Remoteness.layouts`, or None for that number and all above.
        Every plan is in one case, so the lowest bound among the cases holds for all.
        """
        network, order = self.network, itertools.count()
        remoteness = Remoteness(network, effort.share(0.6))
        cases: list[tuple[float, int, int, Floats | None]] = [(self.bound, next(order), int(self.floors.sites), None)]
        stalls = 0

        def add_case(known: float, count: int, layouts: Floats | None) -> float:
            if layouts is None:
                known = max(known, self.cost_bound(count, network.most_sites))
            elif len(layouts):
                known = max(known, self.cost_bound(count, count, remoteness.distances_wh, layouts.min(axis=0)))
            else:
                known = math.inf
            heapq.heappush(cases, (known, next(order), count, layouts))
            effort.spend(1e7)
            return known

        while math.isfinite(self.bound) and stalls < 4 and not effort.is_spent():
            known, _, count, layouts = heapq.heappop(cases)
            if layouts is None:
                add_case(known, count, remoteness.layouts(count))
                add_case(known, count + 1, None)
            elif np.ptp(layouts, axis=0).any():
                spread = layouts.std(axis=0) / np.maximum(layouts.mean(axis=0), 0.05 * layouts.mean())
                column = layouts[:, spread.argmax()]
                is_low = column <= (column.min() + column.max()) / 2
                if is_low.all():
                    break
                add_case(known, count, layouts[is_low])
                add_case(known, count, layouts[~is_low])
            elif remoteness.improve(count, effort):
                stalls = 0 if add_case(known, count, remoteness.layouts(count)) > known * 1.0005 else stalls + 1
            else:
                break
            self._prove(cases[0][0])
