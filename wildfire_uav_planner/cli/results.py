"""Opening, saving and printing a result."""

from __future__ import annotations

import os
import shutil
import tempfile
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

from ..landscape.unreachable import UnreachableError
from ..model.errors import PlannerError, StorageError
from ..model.messages import Message
from ..planning.compare import compare
from ..planning.folder import load_outcome, save_outcome
from ..planning.outcome import Outcome
from ..report.amounts import degrees
from ..report.summary import summary_lines
from ..report.tables import pad_table
from .console import say, say_notices, say_table, tell
from .datasets import not_found
from .geopackage import write_geopackage
from .raster import open_elevation

_MOST_LISTED_PARTS = 200


def open_result(folder: str) -> Outcome:
    if not os.path.exists(folder):
        raise not_found(Path(folder))
    return load_outcome(folder, open_elevation)


def save_result(outcome: Outcome, folder: Path, formats: Sequence[str] = ()) -> list[Message]:
    return list(save_outcome(outcome, folder, write_geopackage, formats))


@contextmanager
def kept_on_failure(save_elsewhere: Callable[[Path], object]) -> Iterator[None]:
    """A search may have taken hours. Where its result cannot be saved as asked, keep it in a temporary folder."""
    try:
        yield
    except PlannerError:
        with suppress(OSError):
            spare = Path(tempfile.mkdtemp(prefix="wildfire-uav-"))
            try:
                save_elsewhere(spare)
            except StorageError:
                shutil.rmtree(spare)
            else:
                tell(Message("The result is kept in {path} instead.", path=str(spare)))
        raise


@contextmanager
def listing_unreachable() -> Iterator[None]:
    """The refusal names the largest parts only. The dock draws the others; here they are listed."""
    try:
        yield
    except UnreachableError as error:
        if error.parts and error.parts[-1].description().text() not in error.text():
            tell(Message("These parts of the forest cannot be watched:"))
            tell(*(f"  {part.description()}" for part in error.parts[:_MOST_LISTED_PARTS]))
        raise


def say_result(outcome: Outcome, notices: Sequence[Message] = ()) -> None:
    study = outcome.study()
    say(*summary_lines(study))
    pads = pad_table(study)
    columns = (pads.column(name) for name in ("name", "kind", "lon", "lat"))
    new = [
        ["", name, f"{degrees(lon)},{degrees(lat)}"]
        for name, kind, lon, lat in zip(*columns, strict=True)
        if kind == "new"
    ]
    if new:
        say(Message("Stations to build (longitude, latitude):"))
        say_table(new)
    say_notices([*study.notices, *notices])


def say_comparison(first: Outcome, second: Outcome, names: Sequence[Message | str]) -> None:
    comparison = compare(first, second)
    rows = [[row.label, row.first, row.second, row.difference] for row in (*comparison.rows, *comparison.changes)]
    say_table([["", *names, Message("Difference")], *rows], right_aligned=(1, 2, 3))
    say(comparison.verdict)
