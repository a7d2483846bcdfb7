"""The least waiting that keeps one drone clear of those already in the timetable, in the air and at stations."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray
from scipy.spatial import cKDTree

from ..model.problem import Floats

# Drones stay apart even when one is this much early or late.
TIME_MARGIN_S = 10.0
_SHORTEST_TICK_S = 1.0
_FIRST_HORIZON_S = 2048


@dataclass(frozen=True, eq=False)
class Trace:
    """Where a drone is, in metres on a flat map, from take-off at time 0 until it has landed."""

    time_s: Floats
    xy_m: Floats

    @property
    def duration_s(self) -> float:
        return float(self.time_s[-1])

    @cached_property
    def top_speed_m_s(self) -> float:
        steps_m = np.hypot(*np.diff(self.xy_m, axis=0).T)
        return float((steps_m / np.maximum(np.diff(self.time_s), 1e-6)).max())


@dataclass(frozen=True)
class Slot:
    """A sortie, when it takes off if its drone never waits, and the station where it lands (None at the depot)."""

    trace: Trace
    takeoff_s: float
    station: int | None

    @property
    def landing_s(self) -> float:
        return self.takeoff_s + self.trace.duration_s


class Separation:
    """Knows, for any two traces, the gaps between their take-offs at which they come too close."""

    def __init__(self, separation_m: float, top_speed_m_s: float) -> None:
        self._separation_m = separation_m
        self._tick_s = max(_SHORTEST_TICK_S, separation_m / (5 * max(top_speed_m_s, 0.1)))
        # Each drone is at most half a tick from its nearest sample.
        self._radius_m = separation_m + top_speed_m_s * self._tick_s
        self._trees: dict[Trace, cKDTree] = {}
        self._gaps: dict[tuple[Trace, Trace], Floats] = {}

    def unsafe_gaps_s(self, trace: Trace, other: Trace) -> Floats:
        """Intervals, as rows, of `trace`'s take-off time minus `other`'s."""
        if (other, trace) in self._gaps:
            return -self._gaps[other, trace][:, ::-1]
        if (trace, other) not in self._gaps:
            self._gaps[trace, other] = self._find_gaps(self._tree(trace), self._tree(other))
        return self._gaps[trace, other]

    def _tree(self, trace: Trace) -> cKDTree:
        if trace not in self._trees:
            ticks_s = np.arange(math.ceil(trace.duration_s / self._tick_s) + 1) * self._tick_s
            self._trees[trace] = cKDTree(np.column_stack([np.interp(ticks_s, trace.time_s, x) for x in trace.xy_m.T]))
        return self._trees[trace]

    def _find_gaps(self, tree: cKDTree, other: cKDTree) -> Floats:
        apart_m = np.maximum(tree.mins - other.maxes, other.mins - tree.maxes).max()
        if self._separation_m == 0 or apart_m > self._radius_m:
            return np.empty((0, 2))
        close = tree.sparse_distance_matrix(other, self._radius_m, output_type="ndarray")
        ticks = np.unique(close["j"] - close["i"])
        runs = np.column_stack([ticks[~np.isin(ticks - 1, ticks)], ticks[~np.isin(ticks + 1, ticks)]])
        return runs * self._tick_s + np.array([-1, 1]) * (self._tick_s + TIME_MARGIN_S)


class Bookings:
    """The air and the stations that the drones placed so far take up."""

    def __init__(self, separation: Separation, station_capacity: int) -> None:
        self._separation = separation
        self._capacity = station_capacity
        self._flights: list[tuple[Trace, float]] = []
        self._stays: defaultdict[int, list[tuple[float, float]]] = defaultdict(list)

    def place(self, slots: Sequence[Slot]) -> list[int]:
        """Book one drone's sorties to end as early as they can. Gives each one's delay, which never falls."""
        horizon_s = _FIRST_HORIZON_S
        while (delays_s := self._least_delays(slots, horizon_s)) is None:
            horizon_s *= 4
        for index, (slot, delay_s) in enumerate(zip(slots, delays_s, strict=True)):
            self._flights.append((slot.trace, slot.takeoff_s + delay_s))
            if slot.station is not None:
                leaves_s = slots[index + 1].takeoff_s + delays_s[index + 1]
                self._stays[slot.station].append((slot.landing_s + delay_s, leaves_s))
        return delays_s

    def _least_delays(self, slots: Sequence[Slot], horizon_s: int) -> list[int] | None:
        """Goes through the sorties with the set of whole-second delays at which each can take off."""
        delays_s = np.arange(horizon_s)
        possible, earlier_delays_s = self._air_is_clear(slots[0], horizon_s), []
        for before, slot in pairwise(slots):
            # Landing as late as possible takes up the station for the shortest time.
            latest_s = np.maximum.accumulate(np.where(possible, delays_s, -1))
            possible = (latest_s >= 0) & self._air_is_clear(slot, horizon_s)
            if before.station is not None:
                free_since_s = self._free_since_s(before.station, slot.takeoff_s + delays_s + TIME_MARGIN_S)
                possible &= before.landing_s + latest_s - TIME_MARGIN_S >= free_since_s
            earlier_delays_s.append(latest_s.astype(np.int32))
        if not possible.any():
            return None
        chosen_s = [int(np.argmax(possible))]
        for latest_s in reversed(earlier_delays_s):
            chosen_s.append(int(latest_s[chosen_s[-1]]))
        return chosen_s[::-1]

    def _air_is_clear(self, slot: Slot, horizon_s: int) -> NDArray[np.bool_]:
        earliest_s, latest_s = slot.takeoff_s - TIME_MARGIN_S, slot.landing_s + horizon_s + TIME_MARGIN_S
        clear = np.ones(horizon_s, bool)
        for trace, takeoff_s in self._flights:
            if takeoff_s <= latest_s and takeoff_s + trace.duration_s >= earliest_s:
                for first_s, last_s in self._separation.unsafe_gaps_s(slot.trace, trace) + takeoff_s - slot.takeoff_s:
                    clear[max(0, math.ceil(first_s)) : max(0, math.floor(last_s) + 1)] = False
        return clear

    def _free_since_s(self, station: int, moments_s: Floats) -> Floats:
        """For each moment, the end of the last spell with a full station that began before it."""
        changes = sorted(change for stay in self._stays[station] for change in zip(stay, (1, -1), strict=True))
        begins_s, ends_s, present = [], [-math.inf], 0
        for moment_s, change in changes:
            if change < 0 and present == self._capacity:
                ends_s.append(moment_s)
            present += change
            if change > 0 and present == self._capacity:
                begins_s.append(moment_s)
        return np.array(ends_s)[np.searchsorted(begins_s, moments_s)]
