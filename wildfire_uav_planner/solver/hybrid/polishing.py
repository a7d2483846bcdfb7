"""One long annealing of the best solution, on all threads."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from .annealer import Annealer
from .edits import distances
from .paths import Records
from .search import Cooling, Search
from .solution import Solution, joined, routes_of
from .tour import STOP, Penalties
from .watching import seen_from

_EPOCHS = 60
_MOST_VISITS_POLISHED_WHOLE = 250
_VISITS_PER_PART = 600
_RIVALS_WITHIN = 1.02


def polish(search: Search, starts: list[Solution], until: float, collect: Callable[[Records], None]) -> None:
    """Anneal until that share of the budget is spent. `collect` gets the tours met late on the way."""
    begun = search.spent
    cooling = Cooling(0.7)
    runner = _Parts(search, starts[0]) if _most_parts(starts[0].tour) > 1 else _Rivals(search, starts)
    while (spent := search.spent) < until and not search.is_over():
        share = min((until - begun) / _EPOCHS, until - spent)
        span = ((spent - begun) / (until - begun), (spent + share - begun) / (until - begun))
        for tour in runner.advance(cooling, max(200, search.steps_in(share)), span):
            if span[0] > 0.5:
                collect(tour)


def _most_parts(tour: Records) -> int:
    """A route on its own cannot trade with its neighbours, which pays only where the tour is very long."""
    if len(tour) <= _MOST_VISITS_POLISHED_WHOLE:
        return 1
    drones = len(routes_of(tour))
    return max(1, drones // 2, min(drones, len(tour) // _VISITS_PER_PART))


class _Rivals:
    """Each thread anneals a whole solution."""

    def __init__(self, search: Search, starts: list[Solution]) -> None:
        self.search = search
        starts = [start for start in starts if start.rank_s <= _RIVALS_WITHIN * starts[0].rank_s]
        chosen = [starts[thread % len(starts)] for thread in range(search.threads)]
        self.annealers = [search.annealer(start.tour, start.stations, search.new_seed()) for start in chosen]

    def advance(self, cooling: Cooling, steps: int, span: tuple[float, float]) -> list[Records]:
        search = self.search
        for task in [search.pool.submit(search.cool, annealer, cooling, steps, span) for annealer in self.annealers]:
            task.result()
        for annealer in self.annealers:
            search.keep(search.priced(annealer.best))
        return [annealer.current.copy() for annealer in self.annealers]


class _Parts:
    """Each task anneals a few neighbouring routes, so threads add up and a step's cost stays small.

    A target that several parts see is left to one of them, and a station that several use stays where it is.
    """

    def __init__(self, search: Search, start: Solution) -> None:
        self.search, self.tour = search, start.tour
        self.penalties: Penalties | None = None

    def advance(self, cooling: Cooling, steps: int, span: tuple[float, float]) -> list[Records]:
        search = self.search
        annealers = self._annealers(self._split())
        steps = steps * search.threads // max(search.threads, len(annealers))
        spare = (search.network.rules.max_drones - len(routes_of(self.tour))) // len(annealers)
        for task in [search.pool.submit(search.cool, a, cooling, steps, span, spare) for a in annealers]:
            task.result()
        per_wh, per_s = zip(*(annealer.penalties for annealer in annealers), strict=True)
        self.penalties = Penalties(np.mean(per_wh, axis=0), max(per_s))
        self.tour = joined([annealer.current for annealer in annealers])
        search.keep(search.priced(joined([annealer.best for annealer in annealers])))
        return [self.tour]

    def _split(self) -> list[Records]:
        """Groups of routes, ordered along a random direction."""
        search, routes = self.search, routes_of(self.tour)
        count = min(
            _most_parts(self.tour), search.threads * max(1, round(len(self.tour) / (search.threads * _VISITS_PER_PART)))
        )
        poles = search.rng.choice(search.world.legs.anchors, 2)
        routes.sort(key=lambda route: np.diff(distances(search.world.legs, poles, route["node"]).mean(axis=1))[0])
        cuts = np.linspace(0, len(routes), count + 1) + search.rng.uniform(0, 0.999)
        return [joined(routes[int(cuts[part]) : int(cuts[part + 1])]) for part in range(count)]

    def _annealers(self, parts: list[Records]) -> list[Annealer]:
        search, network = self.search, self.search.network
        used = [np.setdiff1d(part["node"][part["kind"] == STOP], network.given_stations) for part in parts]
        stations, users = np.unique(np.concatenate(used), return_counts=True)
        owner = np.full(network.target_count, -1)
        for part in search.rng.permutation(len(parts)):
            owner[seen_from(network.views, parts[part]["node"], network.target_count)] = part
        annealers = []
        for index, part in enumerate(parts):
            own = np.intersect1d(used[index], stations[users == 1])
            shared = np.union1d(stations[users > 1], network.given_stations)
            centres = np.append(search.world.legs.anchors[owner == index], network.depot)
            others_see = owner != index
            annealers.append(Annealer(network, search.world, part, own, shared, centres, search.new_seed(), others_see))
            if self.penalties:
                annealers[-1].penalties = self.penalties
        return annealers
