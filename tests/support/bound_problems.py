"""More families of random problems, aimed at the places where a bound could be false."""

import itertools
from dataclasses import replace

import numpy as np

from tests.support.problems import make_problem, random_problem
from wildfire_uav_planner.model.problem import Costs, Covers, Fleet


def odd_problem(seed):
    """A random problem with some figures at their extremes: nothing, enormous, or the wrong way round."""
    rng, problem = np.random.default_rng([seed, 1]), random_problem(seed, max_nodes=5)

    def changed(**choices):
        return {name: float(rng.choice(values)) for name, values in choices.items() if rng.random() < 0.2}

    fleet = changed(battery_wh=[1e5, 1e12], fast_limit=[0, 0.1], slow_w=[200, 900], fast_w=[1e9], stop_s=[1, 5000])
    costs = changed(station=[0, 1e9], drone=[0, 1e9], per_hour=[0, 1e6])
    loops = rng.permutation(problem.node_count)[: rng.integers(2)]
    count = len(problem.arc_s) + len(loops)
    return replace(
        problem,
        arc_from=np.append(problem.arc_from, loops),
        arc_to=np.append(problem.arc_to, loops),
        arc_s=np.append(problem.arc_s, [10] * len(loops)) * (rng.random(count) > rng.choice([0, 0, 0.3, 1])),
        arc_wh=np.append(problem.arc_wh, [1] * len(loops)) * (rng.random(count) > rng.choice([0, 0, 0.3, 1])),
        sites=np.union1d(problem.sites, problem.stations),
        fleet=replace(problem.fleet, **fleet),
        costs=replace(problem.costs, **costs),
    )


def lattice_problem(seed, columns=5, rows=2, sight=1.0):
    """A ragged hexagonal lattice in a wind, with a battery of a few hops, so that stations and slow charging matter."""
    rng = np.random.default_rng([seed, 2])
    xy = np.array([(column + row % 2 / 2, row * 0.75**0.5) for column in range(columns) for row in range(rows)])
    apart = np.linalg.norm(xy[:, None] - xy, axis=2)
    wind, noise = rng.choice([0, 0, 0.25]), rng.choice([0, 0.02, 0.2])
    arcs = []
    for tail, head in itertools.permutations(range(len(xy)), 2):
        if apart[tail, head] < 1.01 and rng.random() < 0.93:
            length = 1 + wind * (xy[head, 0] - xy[tail, 0])
            arcs.append((tail, head, 100 * length, 10 * length * (1 + noise * rng.random())))
    depot = int(rng.integers(len(xy)))
    stations = [depot] if rng.random() < 0.7 else []
    fleet = Fleet(
        battery_wh=float(rng.uniform(1.0, 2.2) * 10 * columns),
        reserve=0.2,
        fast_limit=float(rng.choice([0.7, 0.8])),
        fast_w=300,
        slow_w=75,
        sortie_s=float(rng.choice([0, 60])),
        sortie_wh=float(rng.choice([0, 4])),
        max_drones=int(rng.integers(1, 4)),
    )
    radius = rng.choice([0, sight]) + 0.01
    return make_problem(
        len(xy),
        arcs,
        xy=xy,
        depot=depot,
        covers=Covers.from_lists([np.flatnonzero(row < radius) for row in apart]),
        targets=rng.permutation(len(xy))[:7] if len(xy) <= 12 else range(len(xy)),
        sites=np.setdiff1d(rng.permutation(len(xy))[: 2 * len(xy) // 5], stations),
        stations=stations,
        fleet=fleet,
        costs=Costs(float(rng.choice([200, 3000])), float(rng.choice([100, 1000])), 3.6, 365),
    )
