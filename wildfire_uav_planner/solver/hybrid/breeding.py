"""New station layouts and fleet sizes from old ones."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...model.problem import Indices
from .edits import distances, with_drones, with_stations
from .paths import Records
from .search import Search, X
from .solution import Solution
from .spacing import Spacer
from .tour import STOP

_NEIGHBOURS_REFITTED = 5
_ATTEMPTS = 4


@dataclass(frozen=True, eq=False)
class Proposal:
    """A layout and a fleet size to try, and the solution whose routes it starts from."""

    parent: Solution
    stations: Indices
    drones: int
    origin: str = ""


class Breeder:
    def __init__(self, search: Search) -> None:
        self.network, self.legs, self.rng = search.network, search.world.legs, search.rng
        self.spacer = Spacer(search.network, search.world, search.rng)
        self.most_stations = min(self.network.max_new_stations, len(self.spacer.sites))

    def tour(self, proposal: Proposal) -> Records:
        tour = with_stations(self.network, self.legs, proposal.parent.tour, proposal.stations)
        return with_drones(self.network, tour, proposal.drones, self.rng)

    def focus(self, proposal: Proposal) -> Indices | None:
        """The anchors around what a proposal changes, or None where that is most of the forest.

        The rest of the parent's routes is left as it is, so that good parts add up over the generations.
        """
        parent, anchors = proposal.parent, self.legs.anchors
        if proposal.drones != parent.drones or proposal.origin in ("seed", "spread") or not parent.is_valid:
            return None
        changed = np.setxor1d(parent.stations, proposal.stations)
        share = max(
            X["focus"] / len(parent.tour),
            (2 + len(changed) / 2) / (1 + len(parent.stations) + len(self.network.given_stations)),
        )
        if share > 0.6:
            return None
        nearness = distances(self.legs, changed if len(changed) else self.rng.choice(anchors, 1), anchors).min(axis=0)
        return anchors[np.argsort(nearness, kind="stable")[: 1 + int(share * len(anchors))]]

    def is_hopeless(self, proposal: Proposal) -> bool:
        return self.spacer.share_out_of_reach(proposal.stations) > 0.004

    def allowed(self, parent: Solution, stations: Indices, drones: int, origin: str = "") -> Proposal:
        """The nearest proposal within the limits on stations and drones."""
        while len(stations) > self.network.max_new_stations:
            stations = self._without_one(parent, stations)
        return Proposal(parent, stations.astype(np.int32), max(1, min(drones, self.network.rules.max_drones)), origin)

    def spread(self, parent: Solution, count: int, drones: int) -> Proposal:
        """`count` stations, spread afresh."""
        stations = self.spacer.with_more(np.empty(0, np.int32), min(count, self.most_stations), self.rng, greed=3.0)
        stations = self.spacer.fitted(stations, np.arange(len(stations)), int(X["swaps"]) * len(stations), self.rng)
        return self.allowed(parent, stations, drones, "spread")

    def crossed(self, first: Solution, second: Solution) -> Proposal:
        """The routes of `first`, with the stations of `second` in one part of the forest."""
        centre = self.rng.choice(self.legs.anchors, 1)
        ours, theirs = (distances(self.legs, centre, parent.stations)[0] for parent in (first, second))
        radius = self.rng.choice(np.append(ours, theirs)) if len(ours) + len(theirs) else 0.0
        stations = np.union1d(first.stations[ours > radius], second.stations[theirs <= radius])
        return self.allowed(first, stations, (first, second)[self.rng.integers(2)].drones, "cross")

    def mutated(self, proposal: Proposal) -> Proposal:
        for _ in range(_ATTEMPTS):
            if not self.is_hopeless(mutant := self._changed(proposal)):
                break
        return mutant

    def _changed(self, proposal: Proposal) -> Proposal:
        parent, stations, drones = proposal.parent, proposal.stations, proposal.drones
        change = self.rng.choice(
            ["close", "open", "move", "spread", "fleet", "none"], p=[0.25, 0.1, 0.15, 0.15, 0.2, 0.15]
        )
        if not parent.is_valid and change == "close":
            change = "open"
        if change == "fleet" or (change != "none" and self.rng.random() < 0.6 / (1 + len(stations) / 2)):
            drones += 1 if drones == 1 or self.rng.random() < 0.5 else -1
        if change == "spread" and self.rng.random() < 4 / (1 + len(stations)):
            return self.spread(parent, len(stations) + int(self.rng.integers(-1, 2)), drones)
        before = stations
        if change in ("close", "move") and len(stations):
            stations = self._without_one(parent, stations)
        if change in ("open", "move") and len(stations) < self.most_stations:
            stations = self.spacer.with_more(stations, 1, self.rng, greed=self.rng.choice([1.0, 8.0]))
        changed = np.setxor1d(before, stations)
        if len(changed) and len(stations) and self.rng.random() < 0.6:
            nearness = distances(self.legs, changed, stations).min(axis=0)
            stations = self.spacer.fitted(stations, np.argsort(nearness)[:_NEIGHBOURS_REFITTED], 60, self.rng)
        return self.allowed(parent, stations, drones, f"{proposal.origin}+{change}")

    def _without_one(self, parent: Solution, stations: Indices) -> Indices:
        """The fewer its stops, the likelier a station goes."""
        stops = np.bincount(parent.tour["node"][parent.tour["kind"] == STOP], minlength=self.network.node_count)
        odds = 1 / (1.0 + stops[stations]) ** 2
        return np.delete(stations, self.rng.choice(len(stations), p=odds / odds.sum()))
