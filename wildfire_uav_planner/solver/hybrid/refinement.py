"""A MILP that recombines sorties met during the search into a cheaper tour.

Each sortie of the best tour may be swapped for a known one between the same two pads, or dropped if it is a loop.
Annealing changes one place at a time; this makes all the swaps that only pay together.
"""

from __future__ import annotations

import time
from collections import defaultdict
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_matrix

from ...model.problem import Floats, Indices
from ..milp.backend import solve_model
from ..milp.model import LinearModel
from .paths import Records
from .search import Search
from .solution import Solution, new_tour
from .tour import HOME, PASS, STOP, link_all

_MOST_KNOWN_SORTIES = 20_000
# What HiGHS solves in about a second.
_MOST_OPTIONS = 2500
_MOST_SIGHTINGS = 400_000
_NODE_LIMIT = 50

Sortie = tuple[int, ...]


def _sorties(tour: Records) -> list[Sortie]:
    """Each with its two pads."""
    nodes = tour["node"].tolist()
    return [tuple(nodes[first : last + 1]) for first, last in pairwise(np.flatnonzero(tour["kind"] != PASS).tolist())]


@dataclass(frozen=True)
class _Options:
    """The sorties that may take a slot, a place in the tour. The first of them are the tour's own, in order."""

    sorties: list[Sortie]
    slots: Indices
    cost_s: Floats
    sees: csr_matrix


class Refiner:
    def __init__(self, search: Search) -> None:
        self.search = search
        self.known: dict[Sortie, None] = {}
        sight, network = search.network.sight, search.network
        entries = (np.ones(len(sight.covered), np.float32), sight.covered, sight.cover_start)
        self.covers = csr_matrix(entries, (network.node_count, network.target_count))

    def collect(self, tour: Records) -> None:
        """Remember a tour's sorties, flown either way. The oldest are forgotten first."""
        for sortie in _sorties(tour):
            sortie = min(sortie, sortie[::-1])
            self.known.pop(sortie, None)
            self.known[sortie] = None
        if len(self.known) > 2 * _MOST_KNOWN_SORTIES:
            self.known = dict.fromkeys(list(self.known)[-_MOST_KNOWN_SORTIES:])

    def refine_best(self, time_limit_s: float) -> None:
        """Recombine the search's best solution for as long as that makes it cheaper."""
        search, ends = self.search, time.monotonic() + time_limit_s
        while (best := search.best) is not None and not search.run.is_over() and time.monotonic() < ends:
            search.keep(self._refined(best, ends - time.monotonic()))
            if search.best is best:
                return

    def _refined(self, solution: Solution, time_limit_s: float) -> Solution:
        """The best recombination found. Its charging is only estimated here, so the caller checks its price."""
        rules, options = self.search.network.rules, self._options(solution.tour)
        kinds = solution.tour["kind"][solution.tour["kind"] != PASS]
        slot_count = len(kinds) - 1
        if len(options.sorties) == slot_count:
            return solution
        is_loop = np.array([sortie[0] == sortie[-1] for sortie in options.sorties[:slot_count]])
        is_optional = is_loop & (kinds[:-1] == STOP) & (kinds[1:] == STOP)
        model = LinearModel()
        flown = model.add_binaries(len(options.sorties), cost=options.cost_s / self.search.leg_s)
        model.add_constraints(slot_count, [(options.slots, flown, 1)], lower=~is_optional, upper=1)

        at_stake = options.sees[:, self._targets_at_stake(options, is_optional)].tocoo()
        model.add_constraints(at_stake.shape[1], [(at_stake.col, flown[at_stake.row], 1)], lower=1)
        if np.isfinite(rules.patrol_limit_s):
            routes = np.cumsum(kinds[:-1] == HOME) - 1
            most_s = np.bincount(routes, options.cost_s[:slot_count]) + rules.patrol_limit_s - solution.patrols_s
            terms = [(routes[options.slots], flown, options.cost_s / self.search.leg_s)]
            model.add_constraints(solution.drones, terms, upper=most_s / self.search.leg_s)

        start = (np.arange(len(options.sorties)) < slot_count).astype(float)
        values = solve_model(model, self.search.run, start, time_limit_s, _NODE_LIMIT).values
        if values is None:
            return solution
        nodes, new_kinds = [rules.depot], [HOME]
        for option in sorted(np.flatnonzero(values), key=lambda option: options.slots[option]):
            nodes += options.sorties[option][1:]
            new_kinds += [PASS] * (len(options.sorties[option]) - 2) + [kinds[options.slots[option] + 1]]
        return self.search.priced(new_tour(nodes, new_kinds))

    def _options(self, tour: Records) -> _Options:
        rules, own = self.search.network.rules, _sorties(tour)
        slots_between = defaultdict(list)
        for slot, sortie in enumerate(own):
            slots_between[sortie[0], sortie[-1]].append(slot)
        own_sees, taken = self._sees(own), set(own)
        room = int(min(_MOST_OPTIONS, _MOST_SIGHTINGS * len(own) / max(1, own_sees.nnz)))
        others: list[Sortie] = []
        for sortie in reversed(self.known):
            for way in (sortie, sortie[::-1]):
                if len(others) < room and (way[0], way[-1]) in slots_between and way not in taken and len(way) > 2:
                    others.append(way)
                    if way[0] == way[-1]:
                        break
        sorties = own + others
        sees = self._sees(sorties)
        # A sortie competes for the slot whose present one sees most of the same.
        overlap = (sees @ own_sees.T).toarray()
        slots = np.arange(len(sorties), dtype=np.int32)
        for index, sortie in enumerate(others, len(own)):
            between = slots_between[sortie[0], sortie[-1]]
            slots[index] = between[int(overlap[index, between].argmax())]

        seconds, wh = self._flights(sorties)
        # Keeping to these leaves every stop's mode as it is, and no slow charge grows.
        is_first = tour["kind"][tour["kind"] != PASS][:-1] == HOME
        most_wh = np.maximum(wh[: len(own)], np.where(is_first, rules.usable_wh, rules.fast_usable_wh))
        is_before_slow = np.append((wh[1 : len(own)] > rules.fast_usable_wh) & ~is_first[1:], False)
        most_wh[is_before_slow] = wh[: len(own)][is_before_slow]
        kept = np.flatnonzero(wh <= most_wh[slots])
        cost_s = seconds + rules.stop_s + rules.charge_s_per_wh * wh
        return _Options([sorties[index] for index in kept], slots[kept], cost_s[kept], sees[kept])

    def _flights(self, sorties: list[Sortie]) -> tuple[Floats, Floats]:
        """Seconds and watt-hours, take-off and landing included."""
        rules = self.search.network.rules
        nodes = np.concatenate(sorties)
        visits, starts = new_tour(nodes, np.zeros_like(nodes)), np.cumsum([0, *map(len, sorties[:-1])])
        link_all(self.search.world.legs, visits)
        visits["seconds"][starts] = visits["wh"][starts] = 0
        seconds, wh = (np.add.reduceat(visits[name].astype(float), starts) for name in ("seconds", "wh"))
        has_not_moved, turns = seconds + wh == 0, self.search.world.legs.turns[nodes[starts]]
        seconds, wh = np.where(has_not_moved, turns["seconds"], seconds), np.where(has_not_moved, turns["wh"], wh)
        return seconds + rules.sortie_s, wh + rules.sortie_wh

    def _sees(self, sorties: list[Sortie]) -> csr_matrix:
        nodes, starts = np.concatenate(sorties), np.cumsum([0, *map(len, sorties)])
        visits = csr_matrix((np.ones(len(nodes), np.float32), nodes, starts), (len(sorties), self.covers.shape[0]))
        return (visits @ self.covers).sign()

    def _targets_at_stake(self, options: _Options, is_optional: NDArray[np.bool_]) -> Indices:
        """Those that some choice of options would leave unseen."""
        count = len(options.sorties)
        by_slot = csr_matrix((np.ones(count, np.float32), (options.slots, np.arange(count)))) @ options.sees
        by_slot = by_slot.tocoo()
        is_sure = (by_slot.data == np.bincount(options.slots)[by_slot.row]) & ~is_optional[by_slot.row]
        return np.setdiff1d(np.arange(options.sees.shape[1]), by_slot.col[is_sure]).astype(np.int32)
