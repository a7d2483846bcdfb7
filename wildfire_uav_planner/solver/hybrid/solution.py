"""A tour with its stations and its price, and the way between tours and walks."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from ...model.problem import Indices
from .construction import Walk
from .legs import LegTracer
from .network import Network
from .paths import Records
from .tour import HOME, PASS, SORTIE, STOP, VISIT, Penalties, link_all, score
from .workspace import World


@dataclass(frozen=True, eq=False)
class Solution:
    """`stations` are the new ones that the tour uses. `cost_s` is infinite unless the tour keeps every limit.

    `rank_s` orders solutions with invalid ones among them.
    """

    tour: Records
    stations: Indices
    drones: int
    cost_s: float
    rank_s: float

    @property
    def is_valid(self) -> bool:
        return self.cost_s < np.inf


def priced_solution(network: Network, world: World, tour: Records) -> Solution:
    tour, rules = tour.copy(), world.rules
    link_all(world.legs, tour)
    stations = np.setdiff1d(tour["node"][tour["kind"] == STOP], network.given_stations).astype(np.int32)
    steep = Penalties(np.full(network.node_count, 5 * (rules.charge_s_per_wh + rules.slow_extra_s_per_wh)), 2.0)
    found = score(tour, len(tour), rules, world.legs.turns, steep, np.empty(len(tour), SORTIE), np.empty(len(tour)))
    stations_s = rules.station_s * len(stations)
    is_allowed = found.routes <= rules.max_drones and len(stations) <= network.max_new_stations
    cost_s = found.cost_s + stations_s if is_allowed else np.inf
    return Solution(
        tour, stations, found.routes, cost_s, cost_s if cost_s < np.inf else 1.02 * (found.soft_s + stations_s)
    )


def new_tour(nodes: list[int] | Indices, kinds: list[int] | Indices) -> Records:
    tour = np.zeros(len(nodes), VISIT)
    tour["node"], tour["kind"] = nodes, kinds
    return tour


def tour_from_walks(depot: int, walks: list[Walk]) -> Records:
    nodes, kinds = [depot], [HOME]
    for walk in walks:
        landings = set(walk.landings)
        nodes += [*walk.nodes[1:-1], depot]
        kinds += [*(STOP if at in landings else PASS for at in range(1, len(walk.nodes) - 1)), HOME]
    return new_tour(nodes, kinds)


def routes_of(tour: Records) -> list[Records]:
    """Each drone's visits, from HOME to HOME."""
    return [tour[first : last + 1] for first, last in pairwise(np.flatnonzero(tour["kind"] == HOME))]


def joined(routes: list[Records]) -> Records:
    return np.concatenate([routes[0][:1], *(route[1:] for route in routes)]).astype(VISIT)


def walks_from_tour(tracer: LegTracer, tour: Records) -> list[Walk]:
    walks = []
    for route in routes_of(tour):
        walk = Walk([int(route["node"][0])])
        for node, kind in zip(route["node"][1:].tolist(), route["kind"][1:].tolist(), strict=True):
            walk.nodes += tracer.path(walk.nodes[-1], node)
            has_not_moved = len(walk.nodes) - 1 == (walk.landings or [0])[-1]
            if has_not_moved and (kind == STOP or (kind == HOME and walk.landings)):
                via = int(tracer.legs.turn_via[node])
                walk.nodes += tracer.path(node, via) + tracer.path(via, node)
            if kind == STOP:
                walk.landings.append(len(walk.nodes) - 1)
        walks.append(walk)
    return walks
