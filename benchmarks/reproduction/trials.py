"""Which trials reproduce the thesis, and at what budget."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import product

from ..harness.problems import TARGETS, THESIS_INSTANCES
from ..harness.trial import Trial
from .published import SEARCH_SPACE, SENSITIVITY, Scenario

SECTIONS = ("heuristics", "exact-small", "forest", "sensitivity", "tuning", "thesis-milp", "exact-large")
METHODS = ("thesis-milp", "thesis-ga", "thesis", "milp", "hybrid")
SMALL = [name for name in THESIS_INSTANCES if TARGETS[name] <= 30]
LARGE = [name for name in THESIS_INSTANCES if name not in SMALL]
FOREST = "ragged-92"
TUNING_INSTANCE = "thesis-b6"
SENSITIVITY_INSTANCE = "thesis-b8"
SENSITIVITY_METHODS = ("thesis", "hybrid")
_TUNING_SEEDS = (0, 1)
_REDUCED_SPACE: dict[str, tuple[float, ...]] = {
    "population": (30, 100, 300),
    "offspring": (30, 150),
    "crossover": (0.5, 0.9),
    "period": (10, 20),
    "generations": (100, 300),
}
_HOP_WH = 20


@dataclass(frozen=True)
class Reproduction:
    """`budget` multiplies every time limit."""

    budget: float = 1.0
    full_grid: bool = False

    def instance(self, name: str, method: str) -> Trial:
        if method == "milp":
            seconds, expected_s = (30, 4) if name in SMALL else (50, 45)
            return Trial(name, method, seconds * self.budget, threads=2, expected_s=expected_s * self.budget)
        if method == "thesis-milp":
            return Trial(name, method, 10 * self.budget)
        seconds, threads, expected_s = (5, 2, 1) if method == "hybrid" else (30, 1, 3)
        return Trial(
            name, method, seconds * self.budget, 0, threads, until_best_known=True, expected_s=expected_s * self.budget
        )

    def forest(self, method: str) -> Trial:
        return Trial(FOREST, method, 20 * self.budget, threads=2 if method in ("milp", "hybrid") else 1)

    @property
    def search_space(self) -> dict[str, tuple[float, ...]]:
        return SEARCH_SPACE if self.full_grid else _REDUCED_SPACE

    def tuning(self) -> list[Trial]:
        return [
            Trial(
                TUNING_INSTANCE,
                "thesis",
                5 * self.budget,
                seed,
                until_best_known=True,
                options=dict(zip(self.search_space, values, strict=True)),
                expected_s=self.budget,
            )
            for seed in _TUNING_SEEDS
            for values in product(*self.search_space.values())
        ]

    def scenario(self, scenario: Scenario, method: str) -> Trial:
        changes = {
            "station": scenario.station,
            "drone": scenario.drone,
            "battery_wh": _HOP_WH * scenario.battery_hops,
            "patrols": scenario.patrols,
        }
        return Trial(SENSITIVITY_INSTANCE, method, (10 if method == "thesis" else 5) * self.budget, changes=changes)

    def sections(self) -> dict[str, list[Trial]]:
        def instances(names: list[str], *methods: str) -> list[Trial]:
            return [self.instance(name, method) for method in methods for name in names]

        trials = (
            instances(THESIS_INSTANCES, "thesis", "thesis-ga", "hybrid"),
            instances(SMALL, "milp"),
            [self.forest(method) for method in METHODS],
            [self.scenario(scenario, method) for method in SENSITIVITY_METHODS for scenario in SENSITIVITY],
            self.tuning(),
            instances(THESIS_INSTANCES, "thesis-milp"),
            instances(LARGE, "milp"),
        )
        return dict(zip(SECTIONS, trials, strict=True))
