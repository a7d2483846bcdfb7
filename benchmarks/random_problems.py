"""Pass the plans of seeded random small problems to check_plan.py: `python -m benchmarks.random_problems [N]`."""

from __future__ import annotations

import sys
from collections import Counter
from multiprocessing import get_context

from tests.support.data import independent_cost
from tests.support.problems import random_problem
from wildfire_uav_planner.solver.options import SolverOptions
from wildfire_uav_planner.solver.solve import solve


def verdict(seed: int) -> str:
    problem = random_problem(seed, max_nodes=10)
    try:
        result = solve(problem, SolverOptions(iterations=1, threads=1, seed=seed))
        if result.plan is None:
            return f"refused, {result.status}"
        independent_cost(problem, result.plan)
    except Exception as error:
        print(f"seed {seed}: {error!r}", flush=True)
        return "FAULT"
    return "valid"


if __name__ == "__main__":
    with get_context("spawn").Pool() as pool:
        verdicts = Counter(pool.imap_unordered(verdict, range(int(sys.argv[1]) if sys.argv[1:] else 10_000), 50))
    print(dict(verdicts))
    sys.exit("FAULT" in verdicts)
