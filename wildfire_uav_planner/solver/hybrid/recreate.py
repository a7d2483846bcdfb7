"""See the targets that a ruin left unseen again, choosing the nodes and their order together."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..jit import inner_kernel, kernel
from .legs import weigh
from .paths import Records
from .tour import PASS, detour, insert, remove, shortcut, strain_s
from .workspace import (
    GAPS,
    MOST_GAPS,
    UNSEEN,
    Workspace,
    World,
    is_spare,
    random_below,
    random_share,
    shortlist,
    unwatch,
    watch,
)

_SAMPLED_TARGETS = 48
_GAPS_LISTED = 20
_GAPS_TRIED = 3
_NOISE = 0.25


class Prices(NamedTuple):
    """How much of the batteries' penalties counts, and the price of a second beyond the patrol limit."""

    strain_share: float
    per_late_s: float


@kernel
def find_gaps(world: World, space: Workspace, tour: Records, size: int, radius: float) -> None:
    """List the legs that pass within about `radius` of the centre, or failing that the nearest."""
    count, sortie, nearest = 0, 0, np.inf
    for position in range(1, size):
        visit = tour[position]
        rank = tour[position - 1].distance + visit.distance - weigh(world.legs, visit.seconds, visit.wh)
        if rank <= max(2 * radius, 1.5 * nearest) or count == 0:
            nearest = min(nearest, rank)
            count = shortlist(space.gaps, count, _GAPS_LISTED, position, sortie, rank)
        sortie += visit.kind != PASS
    while count > 1 and space.gaps[count - 1].rank > max(2 * radius, 1.5 * nearest):
        count -= 1
    space.counts[GAPS] = count


@inner_kernel
def _price(world: World, space: Workspace, prices: Prices, sortie_index: int, seconds: float, wh: float) -> float:
    """What adding this much flight to a sortie costs."""
    rules, sortie = world.rules, space.sorties[sortie_index]
    added_s = seconds + rules.charge_s_per_wh * wh
    route_s = space.routes_s[sortie.route]
    overtime_s = max(0.0, route_s + added_s - rules.patrol_limit_s) - max(0.0, route_s - rules.patrol_limit_s)
    strained_s = strain_s(rules, prices.strain_share * sortie.per_wh, sortie.wh + wh, sortie.spare_wh)
    strained_s -= strain_s(rules, prices.strain_share * sortie.per_wh, sortie.wh, sortie.spare_wh)
    return added_s + strained_s + prices.per_late_s * overtime_s


@kernel
def recreate(world: World, space: Workspace, tour: Records, size: int, prices: Prices, leg_s: float) -> int:
    """Insert visits by added cost per newly seen target. Needs a fresh score and gaps. `leg_s` is a typical leg."""
    sight, unseen = world.sight, space.unseen[: space.counts[UNSEEN]]
    for index in range(len(unseen)):
        other = random_below(space, index + 1)
        unseen[index], unseen[other] = unseen[other], unseen[index]
    for target in unseen[:_SAMPLED_TARGETS]:
        if space.watchers[target] == 0 and not space.is_sampled[target]:
            space.is_sampled[target] = True
            for seer in sight.seers[sight.seer_start[target] : sight.seer_start[target + 1]]:
                space.gains[seer] += 1
    # Without a charge for each visit, a free one that sees one target would always beat a cheap one that sees many.
    visit_s = leg_s * random_share(space) ** 2 + 1e-9
    for target in unseen:
        if space.watchers[target] == 0:
            size = _see(world, space, tour, size, prices, target, visit_s)
    return size


@inner_kernel
def _see(world: World, space: Workspace, tour: Records, size: int, prices: Prices, target: int, visit_s: float) -> int:
    legs, sight, gaps = world.legs, world.sight, space.gaps[: space.counts[GAPS]]
    likely = 0
    for index in range(len(gaps)):
        seconds, wh = detour(legs, tour, gaps[index].position, legs.anchors[target])
        # The part of the detour that no other seer of this target can save is sure to count against the limits.
        sure = max(0.0, 1 - 2 * legs.spreads_wh[target] / (wh + 1e-12))
        rank = _price(world, space, prices, gaps[index].sortie, sure * seconds, sure * wh)
        rank = (rank + (1 - sure) * (seconds + world.rules.charge_s_per_wh * wh) + visit_s) * (
            1 + _NOISE * random_share(space)
        )
        likely = shortlist(space.shortlist, likely, _GAPS_TRIED, index, 0, rank)

    seers = sight.seers[sight.seer_start[target] : sight.seer_start[target + 1]]
    best_price, best_node, best_gap = np.inf, seers[0], space.shortlist[0].position
    unsampled = 0 if space.is_sampled[target] else 1
    for seer in seers:
        per_gain = (1 + _NOISE * random_share(space)) / (space.gains[seer] + unsampled)
        for entry in space.shortlist[:likely]:
            seconds, wh = detour(legs, tour, gaps[entry.position].position, seer)
            if (seconds + world.rules.charge_s_per_wh * wh + visit_s) * per_gain < best_price:
                price = (_price(world, space, prices, gaps[entry.position].sortie, seconds, wh) + visit_s) * per_gain
                if price < best_price:
                    best_price, best_node, best_gap = price, seer, entry.position

    position, sortie = gaps[best_gap].position, space.sorties[gaps[best_gap].sortie]
    seconds, wh = detour(legs, tour, position, best_node)
    sortie.wh += wh
    space.routes_s[sortie.route] += seconds + world.rules.charge_s_per_wh * wh
    for gap in gaps:
        gap.position += gap.position > position
    if len(gaps) < MOST_GAPS:
        space.gaps[len(gaps)] = gaps[best_gap]
        space.gaps[len(gaps)].position = position + 1
        space.counts[GAPS] += 1
    watch(sight, space, best_node)
    return insert(legs, tour, size, position, best_node, PASS)


@kernel
def drop_spare_visits(world: World, space: Workspace, tour: Records, size: int, radius: float) -> int:
    """Remove visits within `radius` that see nothing of their own: first the detours, then those on the way."""
    for least_saving_s in (1e-3, -1e-3):
        position = size - 2
        while position > 0:
            visit = tour[position]
            if visit.distance <= radius and visit.kind == PASS and is_spare(world.sight, space, visit.node):
                seconds, wh = shortcut(world.legs, tour, position)
                if weigh(world.legs, seconds, wh) >= least_saving_s:
                    unwatch(world.sight, space, visit.node)
                    size = remove(world.legs, tour, size, position)
            position -= 1
    return size
