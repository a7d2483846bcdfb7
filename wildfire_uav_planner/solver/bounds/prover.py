"""The bound that the hybrid proves beside its search."""

from __future__ import annotations

import math

import numpy as np

from ...model.problem import Problem
from ..exact.search import Search, is_searchable
from ..options import SolverOptions
from ..run import Run, default_time_limit_s
from .effort import Effort
from .flight import FlightPrices
from .levels import choose_levels
from .relaxation import Relaxation
from .walks import Walks

MOST_SEARCHED_ARCS = 1000
_MOST_ARCS_SEARCHED_FIRST = 300
_SECONDS_PER_ITERATION = 0.05


class Prover:
    """Call `quick` once there is a plan, and `deepen` once after it, from any thread. It always uses HiGHS."""

    def __init__(self, run: Run) -> None:
        self._run = run
        self._relaxation = Relaxation(run)

    def quick(self) -> None:
        self._relaxation.quick()

    def deepen(self, time_limit_s: float) -> None:
        """Work for up to `time_limit_s`; a small problem also gets the exact search, which may offer a plan.

        A run by iterations does a counted amount of work instead. It repeats if no plan is offered meanwhile.
        """
        run, relaxation, iterations = self._run, self._relaxation, self._run.options.iterations
        if iterations:
            time_limit_s = min(default_time_limit_s(run.problem) / 10, _SECONDS_PER_ITERATION * iterations)
        effort = Effort(run, min(time_limit_s, run.remaining_s))
        relaxation.tighten(effort.share(0.35) if len(run.problem.arc_s) <= _MOST_ARCS_SEARCHED_FIRST else effort)
        is_open = len(relaxation.network.targets) and math.isfinite(relaxation.bound) and not effort.is_spent()
        if is_open and is_searchable(relaxation.network, MOST_SEARCHED_ARCS):
            Search(relaxation, effort, "highs", threads=1).run()


def rehearse(problem: Problem) -> None:
    """Call every kernel of the bounds once. `problem` must be small and have a plan that leaves the depot."""
    run = Run(problem, SolverOptions(iterations=1))
    relaxation, effort = Relaxation(run), Effort(run, 1.0)
    relaxation.quick()
    network = relaxation.network
    FlightPrices(network, problem.arc_s, effort).improve(effort, add_cuts=True)
    levels = choose_levels(network, math.inf)
    walks = Walks(network, network.sites, levels, (levels.of(problem.arc_wh), levels))
    walks.profits(walks.improve(walks.first_prices(np.ones(len(network.targets))), [1.0], 1, 0.0, effort), 1.0)
