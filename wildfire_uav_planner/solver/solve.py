"""The solver's front door."""

from __future__ import annotations

from collections.abc import Callable
from importlib import import_module

from ..model.plan import Plan
from ..model.problem import Problem
from ..model.progress import ProgressHook, StopRule, ignore_progress, never_stop
from .options import SolverOptions
from .result import Result
from .run import Run

# Imported on use: pymoo, numba and the MILP solvers take seconds to load.
_METHODS = {
    "hybrid": ("hybrid.method", "run_hybrid"),
    "milp": ("exact.method", "run_milp"),
    "thesis": ("thesis.method", "run_thesis"),
    "thesis-ga": ("thesis.method", "run_thesis_ga"),
    "thesis-milp": ("thesis.method", "run_thesis_milp"),
}


def solve(
    problem: Problem,
    options: SolverOptions | None = None,
    stop: StopRule = never_stop,
    progress: ProgressHook = ignore_progress,
    start: Plan | None = None,
) -> Result:
    """Find the cheapest plan that the budget allows.

    `stop` is polled, and the best plan so far is kept when it returns True. `progress` may be called from any
    thread. `start` is a plan on the same nodes to begin from; where it is no longer valid, its stations are a hint.
    """
    options = options or SolverOptions()
    module, function = _METHODS[options.method]
    method: Callable[[Run], None] = getattr(import_module(f".{module}", __package__), function)
    run = Run(problem, options, stop, progress)
    method(run)
    return run.result()
