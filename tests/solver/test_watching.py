"""Counting 64 targets at a time must agree with counting them one by one."""

import numba
import numpy as np
import pytest

from wildfire_uav_planner.solver.hybrid import watching
from wildfire_uav_planner.solver.hybrid.watching import add_watcher, is_spare, newly_seen, remove_watcher


@numba.njit
def change(views, watchers, node, is_added):
    """Returns how many targets the node would newly see afterwards, and whether it is spare."""
    if is_added:
        add_watcher(views, watchers, node)
    else:
        remove_watcher(views, watchers, node)
    return newly_seen(views, watchers, node), is_spare(views, watchers, node)


def marked(bits, count):
    return np.unpackbits(bits.astype("<u8").view(np.uint8), count=count, bitorder="little").astype(bool)


@pytest.mark.parametrize("target_count", [1, 63, 64, 65, 300])
def test_counts_follow_random_visits_and_removals(target_count):
    rng = np.random.default_rng(target_count)
    sees = rng.random((12, target_count)) < rng.choice([0, 0.05, 0.5, 1], (12, 1))
    sees[0, 0] = True
    views = watching.views_of(np.append(0, sees.sum(axis=1).cumsum()), np.nonzero(sees)[1].astype(np.int32))
    others_see = rng.random(target_count) < 0.2
    watchers, counts, visits = watching.new_watchers(others_see), others_see.astype(int), []
    # Up to dozens of watchers and back to none, so that every carry and borrow of the low digits happens.
    for share_added in np.repeat([0.9, 0.1, 0.5], 80):
        is_added = not visits or bool(rng.random() < share_added)
        node = int(rng.integers(12)) if is_added else visits.pop(rng.integers(len(visits)))
        visits += [node] * is_added
        counts += sees[node] if is_added else -1 * sees[node]
        expected = (counts[sees[node]] == 0).sum(), (counts[sees[node]] != 1).all()
        assert change(views, watchers, node, is_added) == expected
        assert (marked(watchers.unseen, target_count) == (counts == 0)).all()
        assert (marked(watchers.seen_once, target_count) == (counts == 1)).all()
    assert (watching.seen_from(views, np.array(visits, np.int32), target_count) == sees[visits].any(axis=0)).all()
