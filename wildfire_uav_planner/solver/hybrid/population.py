"""A genetic algorithm on pymoo over station layouts and fleet sizes. Each is judged by annealing its routes."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable
from typing import Any

import numpy as np
from pymoo.algorithms.base.genetic import GeneticAlgorithm
from pymoo.core.crossover import Crossover
from pymoo.core.mutation import Mutation
from pymoo.core.population import Population
from pymoo.core.problem import Problem as PymooProblem
from pymoo.core.selection import Selection
from pymoo.core.survival import Survival
from pymoo.core.termination import NoTermination

from ...model.problem import Indices
from .breeding import Breeder, Proposal
from .paths import Records
from .search import Cooling, Search
from .solution import Solution

_SIZE = 10
_CHILDREN_AIMED_AT = 60
_FEWEST_STEPS_PER_VISIT, _MOST_STEPS_PER_VISIT = 60, 150
_COOLING = Cooling(0.9, fleet_free_from=0.5)
_CROSSOVER_SHARE = 0.25
_FEWEST_STEPS = 1500
_CROWDING = 0.01


class _Tournament(Selection):
    """The population is kept in order of merit, so the lower of two positions wins."""

    def __init__(self, rng: np.random.Generator) -> None:
        super().__init__()
        self.rng = rng

    def _do(self, problem: Any, pop: Any, n_select: int, n_parents: int, *_: Any, **__: Any) -> Any:
        return self.rng.integers(len(pop), size=(n_select, n_parents, 2)).min(axis=2)


class _RegionCrossover(Crossover):
    def __init__(self, breeder: Breeder) -> None:
        super().__init__(n_parents=2, n_offsprings=1, prob=1.0)
        self.breeder = breeder

    def _do(self, problem: Any, parents: Any, *_: Any, **__: Any) -> Any:
        children = [
            self.breeder.crossed(first, second)
            if self.breeder.rng.random() < _CROSSOVER_SHARE
            else Proposal(first, first.stations, first.drones)
            for first, second in zip(parents[0, :, 0], parents[1, :, 0], strict=True)
        ]
        return _column(children)[None]


class _LayoutMutation(Mutation):
    def __init__(self, breeder: Breeder) -> None:
        super().__init__(prob=1.0)
        self.breeder = breeder

    def _do(self, problem: Any, children: Any, *_: Any, **__: Any) -> Any:
        return _column([self._mutated(child) for child in children[:, 0]])

    def _mutated(self, child: Proposal) -> Proposal:
        """A crossed child that is new and has a chance is tried as it is."""
        is_new = not np.array_equal(child.stations, child.parent.stations)
        return child if is_new and not self.breeder.is_hopeless(child) else self.breeder.mutated(child)


class _NicheSurvival(Survival):
    """The cheapest survive, but each further one with the same numbers of stations and drones counts as dearer.

    Copies of one layout come last.
    """

    def __init__(self) -> None:
        super().__init__(filter_infeasible=False)

    def _do(self, problem: Any, pop: Any, *_: Any, n_survive: int | None = None, **__: Any) -> Any:
        solutions, alike = pop.get("X")[:, 0], Counter[tuple[int, int]]()
        merit, layouts = np.empty(len(pop)), set()
        for index in np.argsort([solution.rank_s for solution in solutions], kind="stable"):
            solution = solutions[index]
            niche, layout = (len(solution.stations), solution.drones), (solution.stations.tobytes(), solution.drones)
            merit[index] = np.inf if layout in layouts else solution.rank_s * (1 + _CROWDING * alike[niche] ** 2)
            alike[niche] += layout not in layouts
            layouts.add(layout)
        return pop[np.argsort(merit, kind="stable")[:n_survive]]


def _column(items: list[Any]) -> Any:
    column = np.empty((len(items), 1), object)
    column[:, 0] = items
    return column


def evolve(search: Search, seeds: list[Solution], until: float, collect: Callable[[Records], None]) -> list[Solution]:
    """Breed from `seeds` until that share of the budget is spent. Returns the population, best first."""
    breeder = Breeder(search)
    algorithm = GeneticAlgorithm(
        pop_size=_SIZE,
        n_offsprings=max(4, 2 * search.threads),
        sampling=Population.new(X=_column(_founders(breeder, seeds))),
        selection=_Tournament(search.rng),
        crossover=_RegionCrossover(breeder),
        mutation=_LayoutMutation(breeder),
        survival=_NicheSurvival(),
        eliminate_duplicates=False,
        advance_after_initial_infill=True,
    )
    algorithm.setup(
        PymooProblem(n_var=1, n_obj=1), termination=NoTermination(), seed=search.run.options.seed, verbose=False
    )
    population = seeds
    while search.spent < until and not search.is_over():
        offspring = algorithm.ask()
        solutions = _annealed(search, breeder, offspring.get("X")[:, 0], until)
        offspring.set("X", _column(solutions), "F", np.array([[solution.rank_s] for solution in solutions]))
        algorithm.tell(infills=offspring)
        population = list(algorithm.pop.get("X")[:, 0])
        for solution in solutions:
            collect(solution.tour)
    return population


def _founders(breeder: Breeder, seeds: list[Solution]) -> list[Proposal]:
    """The seeds, and evenly spread layouts with fewer and more stations than the first of them."""
    founders = [breeder.allowed(seed, seed.stations, seed.drones, is_local=False) for seed in seeds]
    count = len(seeds[0].stations)
    for change in (0, -1, -2, 1, -3, -4, -5, 0, -1):
        # Among few stations, one fewer often works only with a drone more. Annealing drops a drone that is not needed.
        drones = seeds[0].drones + (min(-change, 2) if change < 0 and count < 6 else 0)
        founder = breeder.spread(seeds[0], max(0, count + change * (1 + count // 20)), drones)
        if len(founders) < _SIZE and not breeder.is_hopeless(founder):
            founders.append(founder)
    return founders


def _annealed(search: Search, breeder: Breeder, proposals: list[Proposal], until: float) -> list[Solution]:
    affordable = search.steps_in(until) * search.threads / _CHILDREN_AIMED_AT

    def anneal(proposal: Proposal, tour: Records, centres: Indices | None, seed: int) -> Solution:
        annealer = search.annealer(tour, proposal.stations, seed, centres)
        visits = len(tour) * (1 if centres is None else len(centres) / search.network.target_count)
        wanted = min(max(affordable, _FEWEST_STEPS_PER_VISIT * visits), _MOST_STEPS_PER_VISIT * visits, 3 * affordable)
        search.cool(annealer, _COOLING, int(max(_FEWEST_STEPS, wanted)))
        return search.priced(annealer.best)

    tasks = [search.pool.submit(anneal, p, breeder.tour(p), breeder.focus(p), search.new_seed()) for p in proposals]
    solutions = []
    for task in tasks:
        solutions.append(task.result())
        search.keep(solutions[-1])
    return solutions
