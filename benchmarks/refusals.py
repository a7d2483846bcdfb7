"""The time and memory that the command line takes to refuse a file past each limit: `python -m benchmarks.refusals`."""

from __future__ import annotations

import gzip
import multiprocessing
import os
import subprocess
import sys
import tempfile
import time
import zipfile
from pathlib import Path

MB = 2**20


def write_cases(folder: Path) -> None:
    import numpy as np
    import pyogrio.raw
    import shapely

    def write(name: str, geometries: list, kind: str = "Polygon", **options: object) -> None:
        wkbs = shapely.to_wkb(geometries)
        pyogrio.raw.write(folder / name, wkbs, [], [], crs="EPSG:4326", geometry_type=kind, **options)

    angles = np.linspace(0, 2 * np.pi, 2_100_000, endpoint=False)
    ring = np.column_stack([10 + np.cos(angles) / 10, 45 + np.sin(angles) / 10]).round(6)
    write("small.gpkg", [shapely.box(10, 45, 10.01, 45.01)])
    write("vertices.shp", [shapely.Polygon(ring)])
    write("features.shp", shapely.points(ring[:500_001]), "Point")
    geojson = shapely.to_geojson(shapely.Polygon(ring))
    (folder / "vertices.geojson").write_text(
        f'{{"type":"FeatureCollection","features":[{{"type":"Feature","geometry":{geojson}}}]}}'
    )
    pairs = " ".join(f"{lon},{lat}" for lon, lat in [*ring.tolist(), ring[0]])
    boundary = f"<outerBoundaryIs><LinearRing><coordinates>{pairs}</coordinates></LinearRing></outerBoundaryIs>"
    (folder / "vertices.kml").write_text(
        f"<kml><Document><Placemark><Polygon>{boundary}</Polygon></Placemark></Document></kml>"
    )
    (folder / "size.geojson").write_bytes(b" " * 65 * MB)
    (folder / "rows.csv").write_text("lon,lat\n" + "10,45\n" * 100_001)
    archive = zipfile.ZipFile(folder / "unpacked.zip", "w", zipfile.ZIP_DEFLATED, compresslevel=1)
    with archive, archive.open("forest.shp", "w") as member:
        for _ in range(1025):
            member.write(bytes(MB))
    (folder / "unpacked.json.gz").write_bytes(gzip.compress(b" " * 129 * MB, 1))


def measure(name: str, words: list[str], folder: Path) -> None:
    started = time.monotonic()
    command = [sys.executable, "-m", "wildfire_uav_planner", *words, "--out", str(folder / "out")]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True) as process:
        cause = process.stderr.read().splitlines()[0]
        _, status, usage = os.wait4(process.pid, 0)
    seconds, cpu_s = time.monotonic() - started, usage.ru_utime + usage.ru_stime
    figures = f"{os.waitstatus_to_exitcode(status)} | {seconds:.1f} | {cpu_s:.1f} | {usage.ru_maxrss / 1024:.0f}"
    print(f"| {name} | {figures} | {cause.replace(f'{folder}/', '')} |", flush=True)


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        # In a process of its own: a child's peak memory starts from its parent's.
        writer = multiprocessing.Process(target=write_cases, args=(folder,))
        writer.start()
        writer.join()
        print("| file | exit status | seconds | CPU seconds | peak MB | cause |\n|---|---|---|---|---|---|")
        for name in (
            "vertices.shp",
            "vertices.geojson",
            "vertices.kml",
            "features.shp",
            "size.geojson",
            "unpacked.zip",
        ):
            measure(name, ["plan", str(folder / name), "--depot", "10,45"], folder)
        stations = ["--stations", str(folder / "rows.csv")]
        measure("rows.csv", ["plan", str(folder / "small.gpkg"), "--depot", "10,45", *stations], folder)
        measure("unpacked.json.gz", ["solve", str(folder / "unpacked.json.gz")], folder)


if __name__ == "__main__":
    main()
