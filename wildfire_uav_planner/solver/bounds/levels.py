"""Battery energy in whole units, rounded so that every valid sortie stays possible."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .network import Network

_MOST_LEVELS = 200
_MOST_DIVISIONS = 12


@dataclass(frozen=True)
class Levels:
    """`is_whole` says that every energy of the problem is a multiple of `unit_wh`, so that nothing is rounded.

    An infinite unit leaves one level, and so no limit on any single sortie.
    """

    unit_wh: float
    is_whole: bool = False

    def of(self, energy_wh: ArrayLike) -> NDArray[np.int64]:
        """Rounded down. A drone's level, less the units of an arc, is then never under its true energy's level."""
        return np.floor(np.clip(np.asarray(energy_wh) / self.unit_wh + 1e-9, -1, 1e9)).astype(np.int64)


def choose_levels(network: Network, most_edges: float, fine_levels: int = _MOST_LEVELS) -> Levels:
    """The coarsest unit that loses about the least by rounding, for at most `most_edges` pairs of arc and level.

    Where it must round, it divides the smallest arc only as far as gives `fine_levels` levels.
    """
    problem, fleet = network.problem, network.problem.fleet
    energies_wh = problem.arc_wh[(problem.arc_wh > 0) & (problem.arc_wh <= network.range_wh)]
    if not len(energies_wh):
        return Levels(math.inf)
    bases_wh = np.quantile(energies_wh, [0, 0.02, 0.1, 0.3], method="lower")
    units_wh = np.unique(bases_wh[:, None] / np.arange(1, _MOST_DIVISIONS + 1))[::-1]
    units_wh = units_wh[fleet.usable_wh / units_wh <= min(_MOST_LEVELS, most_edges / len(energies_wh))]
    fast_usable_wh = max(0.0, fleet.fast_limit - fleet.reserve) * fleet.battery_wh
    all_wh = np.append(energies_wh, [fleet.sortie_wh, fleet.usable_wh, fast_usable_wh])
    for unit_wh in units_wh.tolist():
        if np.abs(all_wh / unit_wh - np.round(all_wh / unit_wh)).max() < 1e-10:
            return Levels(unit_wh, is_whole=True)
    if not len(units_wh):
        return Levels(math.inf)
    units_wh = units_wh[units_wh >= min(bases_wh[0], units_wh[0], fleet.usable_wh / fine_levels)]
    kept = np.array([np.mean(Levels(unit_wh).of(energies_wh) * unit_wh / energies_wh) for unit_wh in units_wh])
    return Levels(float(units_wh[np.argmax(kept >= kept.max() - 0.05)]))
