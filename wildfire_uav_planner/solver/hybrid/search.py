"""What the stages of one hybrid run share: the tables, the threads, the budget and the best solution."""

from __future__ import annotations

import threading
import time
from concurrent.futures import Executor
from dataclasses import dataclass

import numpy as np

from ...model.problem import Indices
from ..run import Run
from .annealer import Annealer
from .annealing import Schedule
from .construction import plan_from_walks
from .edits import distances
from .legs import Legs, LegTracer
from .network import Network
from .paths import Records
from .solution import Solution, priced_solution, walks_from_tour
from .tour import Penalties
from .workspace import World

K = dict(
    strings=0,
    longest=6,
    gaps=20,
    visit=1.0,
    likely=3,
    noise=0.2,
    slide=0.03,
    rate=0.02,
    ratet=0.1,
    lo=1,
    hi=100,
    hit=100,
    reorder=0.3,
    rmstop=0.25,
    addstop=0.08,
    rad=1.5,
    pad=0.12,
)
X = dict(
    t0=1.0,
    t1=0.05,
    len=0.15,
    pt0=1.0,
    pshare=0.6,
    evals=60,
    pop=8,
    ft0=0.8,
    part=250,
    exc=0.5,
    l0=4,
    focus=45,
    spv=400,
    fewest=60,
    milp=0.05,
    swaps=30,
    ht0=2,
    mark=2,
    mend=0.8,
)

STEPS_PER_ITERATION = 2000
_STEPS_PER_SLICE = 500
_REPORT_EVERY_S = 0.25
# Penalties tighten over this last part of a cooling, so that it ends on a valid tour.
_TIGHTENING = 0.3


@dataclass(frozen=True)
class Cooling:
    """Temperatures, in typical legs. The fleet may change only in the part after `fleet_free_from`."""

    first: float
    last: float
    fleet_free_from: float = 0.0


class Search:
    """The budget is a time, or a number of steps for each thread when the run must be repeatable."""

    def __init__(self, run: Run, network: Network, legs: Legs, pool: Executor, seconds: float) -> None:
        self.run, self.network, self.pool = run, network, pool
        self.world = World(
            network.rules,
            legs,
            network.sight,
            network.forward,
            network.sites,
            network.is_site,
            np.array(list(K.values()), float),
        )
        self.rng = np.random.default_rng(run.options.seed)
        self.threads = run.options.thread_count
        self.best: Solution | None = None
        self.leg_s = self.s_per_wh = 1.0
        self._tracer = LegTracer(network, legs)
        self._started, self._seconds, self._reported = time.monotonic(), max(seconds, 1e-9), 0.0
        self._step_budget = (run.options.iterations or 0) * STEPS_PER_ITERATION * self.threads
        self._steps, self._annealing_s, self._lock = 0, 0.0, threading.Lock()

    @property
    def spent(self) -> float:
        """The share of the budget that is used."""
        if self._step_budget:
            return self._steps / self._step_budget
        return (time.monotonic() - self._started) / self._seconds

    def steps_in(self, share: float) -> int:
        """How many steps one thread makes in a share of the budget, at the pace so far."""
        if self._step_budget:
            return int(share * self._step_budget / self.threads)
        return int(share * self._seconds * self._steps / max(self._annealing_s, 1e-9))

    def is_over(self) -> bool:
        return self.run.is_over() or (not self._step_budget and self.spent >= 1)

    def new_seed(self) -> int:
        return int(self.rng.integers(2**63))

    def priced(self, tour: Records) -> Solution:
        return priced_solution(self.network, self.world, tour)

    def annealer(self, tour: Records, stations: Indices, seed: int, centres: Indices | None = None) -> Annealer:
        """With `centres`, it works only around those, and moves only the stations among them."""
        movable = stations
        if centres is None:
            centres = self.world.legs.anchors
        elif len(stations):
            movable = stations[distances(self.world.legs, stations, centres).min(axis=1) < self.leg_s]
        fixed = np.union1d(np.setdiff1d(stations, movable), self.network.given_stations)
        annealer = Annealer(self.network, self.world, tour, movable, fixed, centres, seed)
        annealer.penalties = Penalties(np.full(self.network.node_count, X["l0"] * self.s_per_wh), 2.0)
        return annealer

    def measure_legs(self, tour: Records) -> None:
        """Take the scale of temperatures and penalties from a tour without spare visits."""
        rules = self.network.rules
        leg_wh = float(max(tour["wh"][1:].mean(dtype=float), 1e-9 * rules.usable_wh))
        self.leg_s = float(max(tour["seconds"][1:].mean(dtype=float) + rules.charge_s_per_wh * leg_wh, 1e-6))
        self.s_per_wh = self.leg_s / leg_wh
        self.world = self.world._replace(rules=rules._replace(least_excess_wh=X["exc"] * leg_wh))

    def cool(
        self,
        annealer: Annealer,
        cooling: Cooling,
        steps: int,
        span: tuple[float, float] = (0.0, 1.0),
        spare_drones: int | None = None,
    ) -> None:
        """Anneal for `steps` over a span of the cooling. May run in any thread."""
        slices = max(1, round(steps / _STEPS_PER_SLICE))
        marks = np.linspace(*span, slices + 1)
        temperatures_s = self.leg_s * cooling.first * (cooling.last / cooling.first) ** marks
        drones = annealer.drones
        most_drones = self.network.rules.max_drones if spare_drones is None else drones + spare_drones
        for index in range(slices):
            if self.is_over():
                return
            leniency = X["len"] * max(0.0, min(1.0, (1 - marks[index + 1]) / _TIGHTENING))
            fleet = (1, most_drones) if marks[index] >= cooling.fleet_free_from else (drones, drones)
            markup = 1 + (X["mark"] - 1) * max(0.0, min(1.0, (X["mend"] - marks[index]) / 0.2))
            annealer.world = self.world._replace(rules=self.world.rules._replace(slow_markup=float(markup)))
            most_per_late_s = X["ht0"] * (30 / X["ht0"]) ** (1 - leniency / X["len"])
            count, started = max(1, steps // slices), time.monotonic()
            annealer.run(
                Schedule(
                    count,
                    *temperatures_s[index : index + 2].tolist(),
                    self.leg_s,
                    self.s_per_wh,
                    float(leniency),
                    float(most_per_late_s),
                    *fleet,
                )
            )
            with self._lock:
                self._steps += count
                self._annealing_s += time.monotonic() - started
                is_due = started - self._reported > _REPORT_EVERY_S
                self._reported = started if is_due else self._reported
            if is_due:
                self.run.report(fraction=min(1.0, self.spent))

    def keep(self, solution: Solution) -> None:
        """Offer the solution to the run if it is the best so far. From the run's own thread only."""
        if solution.is_valid and (self.best is None or solution.cost_s < self.best.cost_s * (1 - 1e-9)):
            self.best = solution
            self.run.offer(plan_from_walks(self.network, walks_from_tour(self._tracer, solution.tour)))
