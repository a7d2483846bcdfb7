"""The best plan of a run, kept on disk as it improves, and offered again after the process was killed."""

from __future__ import annotations

import threading
import uuid
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import datetime
from pathlib import Path
from typing import BinaryIO

from ..landscape.landscape import Landscape
from ..model.errors import InputError, StorageError
from ..model.files import read_plan, write_plan
from ..model.messages import Message
from ..model.plan import Plan
from ..model.progress import StopRule, never_stop
from ..model.storage import PathLike, format_version, read_json, reading_document, storage_error, write_json
from . import folder_lock
from .elevation_link import OpenElevation
from .finishing import finish_saved_plan
from .landscape_files import PLAN_FILE, read_landscape, read_plan_for, write_landscape
from .outcome import Outcome
from .settings import Settings
from .staging import missing_folders, remove_folder, remove_if_empty, replacing

CHECKPOINT_FORMAT = "wildfire-uav-checkpoint"
CHECKPOINT_FILE = "checkpoint.json"
_PAUSE_BETWEEN_WRITES_S = 2.0


@dataclass(frozen=True)
class Checkpoint:
    """A run that never got to save its result. `name` is that of its forest."""

    folder: Path
    name: str
    cost: float
    saved_at: datetime
    problem_sha256: str | None


def new_checkpoint_folder(parent: PathLike) -> Path:
    """A name of its own for each run, so that a first rough plan never replaces an earlier run's best."""
    return Path(parent) / f"unfinished-{datetime.now():%Y%m%d-%H%M%S}-{uuid.uuid4().hex[:4]}"


checkpoint_in = new_checkpoint_folder


def is_checkpoint(folder: PathLike) -> bool:
    return Path(folder, CHECKPOINT_FILE).is_file()


def find_checkpoints(parent: PathLike) -> list[Checkpoint]:
    """The checkpoints directly below `parent` that no running process is writing, the newest first."""
    found = []
    with suppress(OSError):
        for folder in Path(parent).iterdir():
            with suppress(OSError, InputError):
                if is_checkpoint(folder) and not folder.name.startswith(".") and not folder_lock.is_held(folder):
                    plan, saved_at = read_plan(folder / PLAN_FILE), (folder / PLAN_FILE).stat().st_mtime
                    name = _forest_name(folder)
                    found.append(
                        Checkpoint(folder, name, plan.cost, datetime.fromtimestamp(saved_at), plan.problem_sha256)
                    )
    return sorted(found, key=lambda checkpoint: checkpoint.saved_at, reverse=True)


def recover_outcome(
    folder: PathLike, open_elevation: OpenElevation | None = None, stop: StopRule = never_stop
) -> Outcome:
    """The whole result of a checkpoint's plan, without solving. Its flights need the elevation model."""
    folder = Path(folder)
    _forest_name(folder)  # Refuses a newer format.
    landscape, settings = read_landscape(folder, open_elevation)
    notice = Message("This plan was recovered from a run that did not finish. Planning again may find a cheaper one.")
    return finish_saved_plan(landscape, read_plan_for(landscape, folder), settings, (notice,), stop)


def discard_checkpoint(folder: PathLike) -> None:
    """Remove a checkpoint, and nothing that is not one."""
    with suppress(OSError):
        if is_checkpoint(folder):
            remove_folder(Path(folder))


def discard_superseded(parent: Path, plan: Plan) -> None:
    """Remove the checkpoints below `parent` that hold nothing better than this saved plan."""
    for checkpoint in find_checkpoints(parent):
        if checkpoint.problem_sha256 == plan.problem_sha256 and checkpoint.cost >= plan.cost:
            discard_checkpoint(checkpoint.folder)


class Checkpointer:
    """Writes in a thread of its own, so that a slow disk never holds up the search. A full one does not end it.

    Nothing is written before there is a plan. `failure` is that of the last write, if it failed.
    """

    def __init__(self, folder: PathLike, settings: Settings) -> None:
        self.failure: StorageError | None = None
        self._folder = Path(folder)
        self._settings = settings
        self._created = missing_folders(self._folder)
        self._latest: tuple[Landscape, Plan] | None = None
        self._landscape_on_disk: Landscape | None = None
        self._plan_on_disk: Plan | None = None
        self._lock_file: BinaryIO | None = None
        self._has_news, self._is_closing = threading.Event(), threading.Event()
        self._thread = threading.Thread(target=self._write_until_closed, name="checkpoint", daemon=True)
        self._thread.start()

    def keep(self, landscape: Landscape, plan: Plan) -> None:
        """Returns at once. Any thread may call it."""
        self._latest = (landscape, plan)
        self._has_news.set()

    def close(self) -> None:
        """Write the last plan and let go of the folder."""
        self._is_closing.set()
        self._has_news.set()
        self._thread.join()
        if self._lock_file:
            self._lock_file.close()

    def discard(self) -> None:
        """Close, and leave no trace."""
        self._latest = None
        self.close()
        if self._landscape_on_disk:
            discard_checkpoint(self._folder)
        remove_if_empty(self._created)

    def _write_until_closed(self) -> None:
        is_last = False
        while not is_last:
            self._has_news.wait()
            self._has_news.clear()
            is_last = self._is_closing.is_set()
            if latest := self._latest:
                try:
                    self._write(*latest)
                    self.failure = None
                except StorageError as error:
                    self.failure = error
            if self._is_closing.wait(_PAUSE_BETWEEN_WRITES_S):
                self._has_news.set()

    def _write(self, landscape: Landscape, plan: Plan) -> None:
        stamped = replace(plan, problem_sha256=landscape.problem.sha256)
        if landscape is not self._landscape_on_disk:
            with replacing(self._folder) as staged:
                write_landscape(landscape, self._settings, staged, self._folder)
                write_plan(stamped, staged / PLAN_FILE)
                label = {"format": f"{CHECKPOINT_FORMAT}/1", "name": landscape.inputs.forest.name}
                write_json(staged / CHECKPOINT_FILE, label)
            self._landscape_on_disk = landscape
        elif plan is not self._plan_on_disk:
            write_plan(stamped, self._folder / PLAN_FILE)
        self._plan_on_disk = plan
        try:
            self._lock_file = self._lock_file or folder_lock.hold(self._folder)
        except OSError as error:
            raise storage_error(self._folder, error) from error


def _forest_name(folder: Path) -> str:
    source, data = str(folder / CHECKPOINT_FILE), read_json(folder / CHECKPOINT_FILE)
    format_version(data, CHECKPOINT_FORMAT, 1, source)
    with reading_document(source):
        return str(data["name"])
