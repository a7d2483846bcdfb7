"""The figures that Hou Ke's thesis prints, for the page to set beside ours."""

from __future__ import annotations

from typing import NamedTuple


class Published(NamedTuple):
    """Gurobi's columns of table 4.2.1, then those of the hybrid method and the GA of table 4.3.1."""

    upper: int
    lower: int
    milp_s: float
    stations: int
    first: int
    hybrid: int
    hybrid_s: float
    ga: int
    ga_s: float


INSTANCES = {
    "thesis-a1": Published(3920, 3920, 50.93, 0, 12760, 3920, 13.18, 3920, 7.47),
    "thesis-a2": Published(3920, 3920, 3.98, 0, 12760, 3920, 13.25, 3920, 8.4),
    "thesis-a3": Published(12030, 7285, 7200.0, 1, 14585, 12030, 66.06, 13490, 16.87),
    "thesis-a4": Published(14585, 2460, 7200.0, 1, 21455, 15680, 74.82, 21455, 28.04),
    "thesis-a5": Published(19410, 2456, 7200.0, 2, 24885, 21235, 85.58, 21600, 58.52),
    "thesis-a6": Published(22695, 2095, 7200.0, 2, 34455, 23790, 160.02, 28535, 94.65),
    "thesis-b1": Published(2460, 2460, 1.59, 0, 3140, 2460, 1.91, 2825, 1.64),
    "thesis-b2": Published(3190, 3190, 1.93, 0, 4055, 3190, 2.86, 3190, 1.72),
    "thesis-b3": Published(3920, 3920, 6.55, 0, 9020, 3920, 8.89, 5285, 5.23),
    "thesis-b4": Published(3920, 3920, 40.46, 0, 8570, 3920, 32.29, 6380, 17.42),
    "thesis-b5": Published(7475, 7475, 5975.5, 0, 10845, 7475, 71.23, 7840, 31.81),
    "thesis-b6": Published(7475, 3460, 7200.0, 0, 11030, 7475, 55.87, 7475, 44.64),
    "thesis-b7": Published(14585, 2095, 7200.0, 1, 25020, 14585, 101.63, 24155, 86.57),
    "thesis-b8": Published(18870, 2101, 7200.0, 1, 26295, 17045, 160.48, 24885, 91.47),
    "thesis-b9": Published(24155, 2095, 7200.0, 2, 31630, 22695, 152.23, 28805, 106.7),
    "thesis-c1": Published(2460, 2460, 1.04, 0, 3700, 2460, 2.1, 2825, 1.05),
    "thesis-c2": Published(3190, 3190, 26.88, 0, 5040, 3190, 18.29, 3190, 11.51),
    "thesis-c3": Published(3920, 3920, 105.05, 0, 8110, 3920, 29.19, 5285, 15.9),
    "thesis-c4": Published(3920, 3920, 203.24, 0, 9450, 3920, 34.57, 6380, 16.34),
    "thesis-c5": Published(7475, 4920, 7200.0, 0, 11030, 7475, 83.22, 7840, 52.45),
    "thesis-c6": Published(7475, 2475, 7200.0, 0, 10665, 7475, 103.84, 7475, 54.22),
    "thesis-c7": Published(14585, 2101, 7200.0, 1, 26490, 14585, 126.67, 24155, 104.53),
    "thesis-c8": Published(18140, 1735, 7200.0, 1, 30770, 17775, 170.07, 24885, 108.62),
    "thesis-c9": Published(22695, 2095, 7200.0, 2, 35065, 22695, 249.01, 28805, 163.07),
}
# The rebuilt maps give the published costs here. Elsewhere the map or the time of charging must have differed.
LIKE_FOR_LIKE = ["thesis-a1", "thesis-a2", *(f"thesis-{series}{size}" for series in "bc" for size in (1, 2, 3, 4, 6))]

# Table 4.3.2: first cost, final cost, seconds.
REAL_FOREST = (81155, 28520, 272.47)

# Table 4.1.3, by the names of the solver's options.
SEARCH_SPACE: dict[str, tuple[float, ...]] = {
    "population": (100, 200, 300, 400, 500, 600, 800, 1000),
    "offspring": (30, 50, 70, 100, 150, 200),
    "crossover": (0.5, 0.6, 0.7, 0.8, 0.85, 0.9, 0.95),
    "period": (10, 15, 20, 25, 30),
    "generations": (100, 200, 300, 400, 500, 600),
}


class Scenario(NamedTuple):
    """The settings of one row of section 4.4. `battery_hops` counts the reserve in."""

    station: int = 3000
    drone: int = 1000
    battery_hops: int = 10
    patrols: int = 365


# Cost, stations and drones.
SENSITIVITY = {
    Scenario(): (19045, 2, 1),
    Scenario(station=1000): (15045, 2, 1),
    Scenario(station=5000): (23045, 2, 1),
    Scenario(station=10000): (33045, 2, 1),
    Scenario(drone=100): (18145, 2, 1),
    Scenario(drone=500): (18545, 2, 1),
    Scenario(battery_hops=7): (22045, 3, 1),
    Scenario(station=1000, drone=100): (14245, 2, 2),
    Scenario(battery_hops=20): (10395, 0, 2),
    Scenario(patrols=180): (12940, 2, 1),
    Scenario(patrols=720): (30760, 2, 1),
}
