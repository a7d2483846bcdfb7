"""The inside of the hybrid, set up on a problem."""

from concurrent.futures import ThreadPoolExecutor

import numpy as np

from wildfire_uav_planner.solver.hybrid.edits import with_drones
from wildfire_uav_planner.solver.hybrid.legs import MAX_TABLE_ENTRIES, build_legs
from wildfire_uav_planner.solver.hybrid.network import Network
from wildfire_uav_planner.solver.hybrid.paths import Metric
from wildfire_uav_planner.solver.hybrid.search import Search
from wildfire_uav_planner.solver.hybrid.seeds import seed_walks
from wildfire_uav_planner.solver.hybrid.solution import tour_from_walks
from wildfire_uav_planner.solver.options import SolverOptions
from wildfire_uav_planner.solver.run import Run


def constructed(problem, more_drones=0):
    """A search that holds no plan yet, and the first plan as a solution. None if some target cannot be seen."""
    network, options = Network(problem), SolverOptions(iterations=1, threads=1)
    if not network.sees_every_target or not network.target_count:
        return None
    with ThreadPoolExecutor(1) as pool:
        legs = build_legs(network, Metric(1.0, network.rules.charge_s_per_wh), MAX_TABLE_ENTRIES, pool, lambda: False)
    search = Search(Run(problem, options), network, legs, pool, np.inf)
    walks = seed_walks(Run(problem, options), network)[0]
    tour = with_drones(network, tour_from_walks(network.depot, walks), len(walks) + more_drones, search.rng)
    start = search.priced(tour)
    search.measure_legs(search.annealer(start.tour, start.stations, 0).current)
    return search, search.priced(search.annealer(start.tour, start.stations, 0).current)
