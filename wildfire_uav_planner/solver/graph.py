"""A problem's arcs as sparse matrices, for searches that need no compiled kernel."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra

from ..model.problem import Floats, Problem


class Graph:
    """`seconds[i, j]` and `energy_wh[i, j]` of each arc. Arcs that cost nothing are stored as explicit zeros."""

    def __init__(self, problem: Problem) -> None:
        ends, shape = (problem.arc_from, problem.arc_to), (problem.node_count, problem.node_count)
        self.seconds = csr_matrix((problem.arc_s, ends), shape)
        self.energy_wh = csr_matrix((problem.arc_wh, ends), shape)


def from_nearest(matrix: csr_matrix, sources: ArrayLike, limit: float = np.inf) -> Floats:
    """For each node, the least sum along a path from any source; infinite beyond `limit`."""
    if not np.size(sources):
        return np.full(matrix.shape[0], np.inf)
    return dijkstra(matrix, indices=sources, min_only=True, limit=max(limit, 0.0))


def to_nearest(matrix: csr_matrix, goals: ArrayLike, limit: float = np.inf) -> Floats:
    """For each node, the least sum along a path to any goal; infinite beyond `limit`."""
    return from_nearest(matrix.T.tocsr(), goals, limit)
