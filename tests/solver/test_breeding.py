"""Which layouts the population tries."""

from dataclasses import replace

from tests.support.data import benchmark_problem
from tests.support.searches import constructed
from wildfire_uav_planner.solver.hybrid.breeding import Breeder
from wildfire_uav_planner.solver.hybrid.experience import Experience


def test_fewer_stations_are_tried_again_only_after_a_large_gain():
    search, start = constructed(benchmark_problem("yosemite-r7"))
    breeder, count = Breeder(search), len(start.stations)

    def counts_tried(share_of_cost):
        best = replace(start, cost_s=share_of_cost * start.rank_s)
        return [len(proposal.stations) for proposal in iter(lambda: breeder.thinned_anew(best), None)]

    assert [counts_tried(share) for share in (1, 0.99, 0.9)] == [[count - 1, count - 2], [], [count - 1, count - 2]]


def test_a_fleet_that_always_shrinks_and_a_layout_already_tried_lose_odds():
    search, start = constructed(benchmark_problem("mesa-verde-r8"))
    experience, stations, drones = Experience(search), start.stations, start.drones
    assert experience.odds(stations, drones + 1) == 1
    experience.note_attempt(stations, drones + 1)
    experience.note_outcome(stations, drones + 1, start)
    assert experience.odds(stations, drones + 2) == experience.odds(stations, drones + 1)
    assert experience.odds(stations, drones + 1) < experience.odds(stations, drones) < 1
