"""Algorithm 1, line 6: a short round trip from the depot through given nodes."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ...model.problem import Floats, Indices
from .tables import Tables, kernel


def solve_tsp(tables: Tables, nodes: Indices, between_steps: Callable[[], None]) -> Indices:
    """`nodes` in flying order: nearest neighbour first, then `shorten`. Ties go to the earlier node."""
    order = np.append(tables.depot, nodes).astype(np.int32)
    _nearest_neighbour(tables.seconds, order)
    return shorten(tables, order[1:], between_steps)


def shorten(tables: Tables, nodes: Indices, between_steps: Callable[[], None]) -> Indices:
    """Reverse stretches (2-opt) and move single nodes while that shortens the trip. Arcs may be asymmetric."""
    order = np.concatenate([[tables.depot], nodes, [tables.depot]]).astype(np.int32)
    while _improve_once(tables.seconds, order, 1e-6 * tables.hop_s):
        between_steps()
    return order[1:-1]


@kernel
def _nearest_neighbour(seconds: Floats, order: Indices) -> None:
    for at in range(1, len(order)):
        nearest = at
        for other in range(at + 1, len(order)):
            if seconds[order[at - 1], order[other]] < seconds[order[at - 1], order[nearest]]:
                nearest = other
        order[at], order[nearest] = order[nearest], order[at]


@kernel
def _reverse(order: Indices, first: int, last: int) -> None:
    while first < last:
        order[first], order[last] = order[last], order[first]
        first, last = first + 1, last - 1


@kernel
def _measure(seconds: Floats, order: Indices, leg_s: Floats, turned_s: Floats) -> None:
    """Each leg's time, and how much longer all legs before each position take when flown the other way."""
    for at in range(len(order) - 1):
        leg_s[at] = seconds[order[at], order[at + 1]]
        turned_s[at + 1] = turned_s[at] + seconds[order[at + 1], order[at]] - leg_s[at]


@kernel
def _improve_once(seconds: Floats, order: Indices, least_gain_s: float) -> bool:
    leg_s, turned_s = np.zeros(len(order)), np.zeros(len(order))
    _measure(seconds, order, leg_s, turned_s)
    least_gain_s += 1e-12 * leg_s.sum()
    improved = False
    for first in range(1, len(order) - 1):
        before, node = order[first - 1], order[first]
        freed_s = leg_s[first - 1] + leg_s[first] - seconds[before, order[first + 1]]
        best_gain_s, best_last, is_reversal = least_gain_s, -1, False
        for last in range(len(order) - 1):
            # Both moves join `node` to the node after `last`, in place of that leg.
            change_s = seconds[node, order[last + 1]] - leg_s[last]
            if last > first:
                gain_s = leg_s[first - 1] - seconds[before, order[last]] - change_s - turned_s[last] + turned_s[first]
                if gain_s > best_gain_s:
                    best_gain_s, best_last, is_reversal = gain_s, last, True
            if (last > first or last < first - 1) and freed_s - change_s > best_gain_s:
                gain_s = freed_s - change_s - seconds[order[last], node]
                if gain_s > best_gain_s:
                    best_gain_s, best_last, is_reversal = gain_s, last, False
        if best_last < 0:
            continue
        if best_last > first:
            _reverse(order, first, best_last)
            if not is_reversal:
                _reverse(order, first, best_last - 1)
        else:
            _reverse(order, best_last + 1, first)
            _reverse(order, best_last + 2, first)
        _measure(seconds, order, leg_s, turned_s)
        improved = True
    return improved
