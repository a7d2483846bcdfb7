"""How long the pipeline takes to hand over its plan after Stop, and how long saving and opening the result take.

python -m benchmarks.stop_latency [FOREST LON LAT [DEM]]. Without a forest, the sample is used.
"""

from __future__ import annotations

import sys
import tempfile
import time
from typing import Any

import wildfire_uav_planner as wup

SEARCH_S = 3.0


def measure(inputs: wup.Inputs, settings: wup.Settings) -> None:
    """Press Stop `SEARCH_S` after the first plan, with a checkpoint running as it does for users."""
    stop_at, cpu_at_stop = float("inf"), 0.0

    def watch(report: Any) -> None:
        nonlocal stop_at
        if report.best_plan:
            stop_at = min(stop_at, time.monotonic() + SEARCH_S)

    def stop() -> bool:
        nonlocal cpu_at_stop
        is_stopped = time.monotonic() > stop_at
        cpu_at_stop = cpu_at_stop or (time.process_time() if is_stopped else 0.0)
        return is_stopped

    settings = settings.changed({"solver.time_limit_s": 3600})
    with tempfile.TemporaryDirectory() as folder:
        outcome = wup.plan_patrol(inputs, settings, checkpoint_folder=folder, stop=stop, progress=watch)
        stopped, cpu_s = time.monotonic(), time.process_time() - cpu_at_stop
        wup.save_outcome(outcome, folder)
        saved = time.monotonic()
        wup.load_outcome(folder)
        opened = time.monotonic()
    print(f"{len(outcome.problem.targets)} cells, {outcome.drones} drones, {len(outcome.layers()['sorties'])} sorties")
    if outcome.stopped:
        print(f"Stop to outcome: {stopped - stop_at:.2f} s ({cpu_s:.2f} CPU-s)")
    print(f"Saving: {saved - stopped:.2f} s. Opening: {opened - saved:.2f} s")


def main(arguments: list[str]) -> None:
    if not arguments:
        measure(wup.sample_inputs(), wup.sample_settings())
        return
    forest, lon, lat, *dem = arguments
    elevation = wup.open_elevation(dem[0]) if dem else None
    measure(wup.Inputs(wup.read_layer(forest), wup.Pad(float(lon), float(lat)), elevation=elevation), wup.Settings())


if __name__ == "__main__":
    main(sys.argv[1:])
