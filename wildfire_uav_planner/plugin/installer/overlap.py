"""Downloaded packages of which QGIS already has some part, and moving them between folders."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from importlib import machinery, metadata
from pathlib import Path


def overlapping(folder: Path, host_path: Sequence[str]) -> dict[str, set[str]]:
    """The top-level files and folders of each such package in `folder`, by its name in lower case.

    Modules are compared, not pip's records: Debian has cffi's compiled half without any record of cffi.
    """
    found = {}
    for distribution in metadata.distributions(path=[str(folder)]):
        entries = {file.parts[0] for file in distribution.files or ()} - {"..", "__pycache__"}
        specs = (machinery.PathFinder.find_spec(entry.partition(".")[0], host_path) for entry in entries)
        if any(spec is not None and spec.origin for spec in specs):
            found[distribution.metadata["Name"].lower()] = entries
    return found


def move_entries(entries: Iterable[str], source: Path, target: Path) -> None:
    for entry in entries:
        if (source / entry).exists():
            target.mkdir(exist_ok=True)
            (source / entry).rename(target / entry)
