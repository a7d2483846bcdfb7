"""The bounds that the hybrid proves beside its search."""

from __future__ import annotations

from ..run import Run


class Prover:
    def __init__(self, run: Run) -> None:
        self._run = run

    def quick(self) -> None:
        problem = self._run.problem
        drones = min(1, len(problem.targets))
        self._run.raise_bound(problem.costs.drone * drones + problem.costs.station * len(problem.required_stations))

    def deepen(self, time_limit_s: float) -> None:
        self.quick()
