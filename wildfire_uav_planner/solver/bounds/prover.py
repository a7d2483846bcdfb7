"""The bound that the hybrid proves beside its search."""

from __future__ import annotations

import math

import numpy as np

from ...model.plan import Plan
from ...model.problem import Problem
from ..exact.search import Search
from ..options import SolverOptions
from ..run import Run, default_time_limit_s
from .effort import Effort
from .flight import FlightPrices
from .levels import choose_levels
from .relaxation import Relaxation
from .walks import Walks

MOST_SEARCHED_ARCS = 1000
_SECONDS_PER_ITERATION = 0.05


class Prover:
    """Call `quick` once there is a plan, and `deepen` once after it, from any thread. It always uses HiGHS."""

    def __init__(self, run: Run) -> None:
        self._run = run
        self._relaxation = Relaxation(run)
        self._first_plan: Plan | None = None

    def quick(self) -> None:
        self._first_plan = self._run.best
        self._relaxation.quick()

    def deepen(self, time_limit_s: float) -> None:
        """Work for up to `time_limit_s`; a small problem also gets the exact search, which may offer a plan.

        A run by iterations must repeat whatever its other threads do meanwhile. So there it does a counted amount of
        work, knows only the plan that `quick` saw, and offers none.
        """
        run, relaxation, iterations = self._run, self._relaxation, self._run.options.iterations
        if iterations:
            time_limit_s = min(default_time_limit_s(run.problem) / 10, _SECONDS_PER_ITERATION * iterations)
        effort = Effort(run, min(time_limit_s, run.remaining_s))
        is_small = len(run.problem.arc_s) <= MOST_SEARCHED_ARCS
        relaxation.tighten(effort)
        if is_small and len(relaxation.network.targets) and math.isfinite(relaxation.bound):
            best, on_plan = (self._first_plan, bool) if iterations else (run.best, run.offer)
            Search(relaxation, effort, best, on_plan, "highs", threads=1).run()


def rehearse(problem: Problem) -> None:
    """Call every kernel of the bounds once. `problem` must be small and have a plan that leaves the depot."""
    run = Run(problem, SolverOptions(iterations=1))
    relaxation, effort = Relaxation(run), Effort(run, 1.0)
    relaxation.quick()
    network = relaxation.network
    FlightPrices(network, problem.arc_s, effort).improve(effort, add_cuts=True)
    walks = Walks(network, choose_levels(network, math.inf), network.sites)
    walks.profits(walks.improve(walks.first_prices(np.ones(len(network.targets))), [1.0], 1, 0.0, effort), 1.0)
