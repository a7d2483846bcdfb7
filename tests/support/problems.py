"""Small problems: built by hand, or drawn at random with every feature of the model."""

import numpy as np

from wildfire_uav_planner.model.problem import Costs, Covers, Fleet, Problem

FLEET = Fleet(battery_wh=100, reserve=0.2, fast_limit=0.8, fast_w=200, slow_w=50)
COSTS = Costs(station=3000, drone=1000, per_hour=3.6, patrols=365)


def make_problem(node_count, arcs, **changes):
    """By default each node sees itself, all are targets, all but the depot are sites, and nothing charges."""
    tails, heads, seconds, energies_wh = np.array(arcs, dtype=float).reshape(-1, 4).T
    fields = {
        "name": "test",
        "crs": None,
        "node_ids": tuple(map(str, range(node_count))),
        "xy": [(node, 0) for node in range(node_count)],
        "depot": 0,
        "arc_from": tails,
        "arc_to": heads,
        "arc_s": seconds,
        "arc_wh": energies_wh,
        "covers": Covers.from_lists([[node] for node in range(node_count)]),
        "targets": range(node_count),
        "sites": range(1, node_count),
        "stations": [],
        "fleet": FLEET,
        "costs": COSTS,
    }
    return Problem(**{**fields, **changes})


def line_problem(node_count, hop_wh=10, **changes):
    """Nodes in a row with the depot at one end."""
    forward = [(node, node + 1, 100, hop_wh) for node in range(node_count - 1)]
    return make_problem(node_count, forward + [(b, a, s, wh) for a, b, s, wh in forward], **changes)


def random_problem(seed, max_nodes=7):
    """Asymmetric arcs, dead ends, overheads, swaps, limits and pinned stations. Some have no plan."""
    rng = np.random.default_rng(seed)
    count = int(rng.integers(2, max_nodes + 1))
    tree = [(int(rng.integers(max(0, node - 3), node)), node) for node in range(1, count)]
    pairs = {*tree, *((b, a) for a, b in tree if rng.random() < 0.95)}
    pairs |= {(int(a), int(b)) for a, b in rng.integers(count, size=(rng.integers(2 * count), 2)) if a != b}
    whole = rng.random() < 0.5
    arcs = [
        (a, b, int(rng.integers(1, 10)) * 100, int(rng.integers(1, 5)) * 10 if whole else rng.uniform(5, 40))
        for a, b in sorted(pairs)
    ]

    def some(share):
        return [node for node in range(count) if rng.random() < share]

    stations = some(0.2)
    sites = [node for node in some(0.7) if node not in stations]
    swaps = rng.random() < 0.15
    fleet = Fleet(
        battery_wh=float(rng.choice([100, 120, 200])),
        reserve=0.2,
        fast_limit=float(rng.choice([0.6, 0.8, 1.0])),
        fast_w=200,
        slow_w=1e6 if swaps else 50,
        sortie_s=float(rng.choice([0, 90])),
        sortie_wh=float(rng.choice([0, 10])),
        stop_s=300 if swaps else 0,
        max_drones=None if rng.random() < 0.5 else int(rng.integers(1, 4)),
        max_patrol_s=None if rng.random() < 0.6 else float(rng.integers(2000, 3000 + 1200 * count)),
    )
    return make_problem(
        count,
        arcs,
        xy=rng.random((count, 2)),
        covers=Covers.from_lists([[node, *some(0.8 / count)] for node in range(count)]),
        targets=some(0.85),
        sites=sites,
        stations=stations,
        required_stations=sites[:1] if rng.random() < 0.15 else [],
        max_new_stations=None if rng.random() < 0.75 else int(rng.integers(0, 3)),
        fleet=fleet,
        costs=Costs(float(rng.choice([100, 3000])), float(rng.choice([100, 1000, 9000])), 3.6, 365),
    )
