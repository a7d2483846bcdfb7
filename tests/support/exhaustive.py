"""The optimum of a tiny problem by exhaustive search. It shares no code and no formulation with the solvers.

It lists every sortie that no other beats, chains them into every patrol that no other beats, for each set of
stations, and splits the targets among drones in every way. With linear charging it is enough to charge, at each
stop, either what the next sortie needs or all that the mode allows: a stop that charges nothing can be left out.
"""

import heapq
import itertools
import math
from collections import defaultdict
from functools import cache

from tests.support.problems import random_problem

ROUNDING = 1e-9


@cache
def random_optimum(seed, max_nodes=7):
    return exhaustive_optimum(random_problem(seed, max_nodes))


def exhaustive_optimum(problem):
    """The least cost of a valid plan, or infinity where there is none."""
    targets = problem.targets.tolist()
    sees = [
        sum(1 << bit for bit, target in enumerate(targets) if target in problem.covers[node])
        for node in range(problem.node_count)
    ]
    required, existing = set(problem.required_stations.tolist()), set(problem.stations.tolist())
    optional = sorted(set(problem.sites.tolist()) - required - existing)
    sorties = {pad: _sorties_from(problem, pad, sees) for pad in {problem.depot, *required, *existing, *optional}}
    best = math.inf
    for count in range(len(optional) + 1):
        built = count + len(required)
        if problem.max_new_stations is not None and built > problem.max_new_stations:
            break
        for chosen in itertools.combinations(optional, count):
            if problem.costs.station * built < best:
                patrols = _patrols(problem, sorties, {*required, *existing, *chosen})
                best = min(best, problem.costs.station * built + _fleet_cost(problem, patrols, (1 << len(targets)) - 1))
    return best


def _is_new(kept, seen, wh):
    """Labels arrive in order of time. Keep one unless an earlier one has seen as much and is down no more energy."""
    if any(other_seen | seen == other_seen and other_wh <= wh + ROUNDING for other_seen, other_wh in kept):
        return False
    kept.append((seen, wh))
    return True


def _sorties_from(problem, pad, sees):
    """(end, seen, seconds, energy) of the sorties of at least one arc."""
    fleet, leaving = problem.fleet, defaultdict(list)
    for tail, *arc in zip(*(a.tolist() for a in (problem.arc_from, problem.arc_to, problem.arc_s, problem.arc_wh))):  # noqa: B905
        leaving[tail].append(arc)
    heap = [(fleet.sortie_s + s, fleet.sortie_wh + wh, head, sees[pad] | sees[head]) for head, s, wh in leaving[pad]]
    heapq.heapify(heap)
    kept, sorties = defaultdict(list), []
    while heap:
        seconds, used_wh, node, seen = heapq.heappop(heap)
        if used_wh <= fleet.battery_wh * (1 - fleet.reserve) + ROUNDING and _is_new(kept[node], seen, used_wh):
            sorties.append((node, seen, seconds, used_wh))
            for head, s, wh in leaving[node]:
                heapq.heappush(heap, (seconds + s, used_wh + wh, head, seen | sees[head]))
    return sorties


def _patrols(problem, sorties, chargers):
    """The seconds of the quickest patrol for each set of targets seen."""
    fleet, depot = problem.fleet, problem.depot
    full_wh, reserve_wh = fleet.battery_wh, fleet.battery_wh * fleet.reserve
    limit_s = math.inf if fleet.max_patrol_s is None else fleet.max_patrol_s + ROUNDING
    usable = {pad: [s for s in sorties[pad] if s[0] == depot or s[0] in chargers] for pad in {depot, *chargers}}
    quickest, earliest, kept = {}, {}, defaultdict(list)
    if fleet.sortie_s <= limit_s and full_wh - fleet.sortie_wh >= reserve_wh - ROUNDING:
        looked = sum(1 << bit for bit, target in enumerate(problem.targets) if target in problem.covers[depot])
        quickest[looked] = fleet.sortie_s
    heap = [(seconds, used_wh - full_wh, end, seen) for end, seen, seconds, used_wh in usable[depot]]
    heapq.heapify(heap)
    while heap:
        seconds, lack_wh, pad, seen = heapq.heappop(heap)
        if seconds > limit_s or not _is_new(kept[pad], seen, lack_wh):
            continue
        if pad == depot:
            quickest.setdefault(seen, seconds)
        if pad not in chargers:
            continue
        level_wh = -lack_wh
        for end, more, flight_s, used_wh in usable[pad]:
            needed_wh = max(level_wh, reserve_wh + used_wh)
            for ceiling_wh, power_w in ((fleet.fast_limit * full_wh, fleet.fast_w), (full_wh, fleet.slow_w)):
                for goal_wh in {needed_wh, ceiling_wh} if needed_wh <= ceiling_wh + ROUNDING else ():
                    landed_s = seconds + fleet.stop_s + 3600 * (goal_wh - level_wh) / power_w + flight_s
                    state = used_wh - goal_wh, end, seen | more
                    if landed_s < earliest.get(state, math.inf):
                        earliest[state] = landed_s
                        heapq.heappush(heap, (landed_s, *state))
    return quickest


def _fleet_cost(problem, patrols, everything):
    costs, cheapest = problem.costs, {0: 0.0}
    for _ in range(problem.fleet.max_drones or len(problem.targets)):
        for seen, cost in list(cheapest.items()):
            for more, seconds in patrols.items():
                total = cost + costs.drone + costs.per_hour * costs.patrols * seconds / 3600
                cheapest[seen | more] = min(total, cheapest.get(seen | more, math.inf))
    return cheapest.get(everything, math.inf)
