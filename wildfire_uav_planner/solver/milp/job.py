"""What goes to a MILP solver, and what comes back."""

from __future__ import annotations

import math
import queue
import threading
from dataclasses import dataclass, field
from typing import Literal

from ...model.problem import Floats
from .model import LinearModel

# Below the run's own tolerance, so that a solver's "optimal" is optimal for the run too.
RELATIVE_GAP = 1e-7


@dataclass(frozen=True)
class MilpOutcome:
    """`values` is the best solution, if any; no solution costs less than `bound`. "limit" also covers Stop."""

    status: Literal["optimal", "infeasible", "limit"]
    values: Floats | None = None
    objective: float = math.inf
    bound: float = -math.inf


@dataclass
class Job:
    """One solve. The solver's thread watches `cancelled` and fills `solutions`."""

    model: LinearModel
    start: Floats | None
    time_limit_s: float
    node_limit: int | None
    threads: int
    seed: int
    cutoff: float = math.inf
    cancelled: threading.Event = field(default_factory=threading.Event)
    solutions: queue.SimpleQueue[Floats] = field(default_factory=queue.SimpleQueue)
