"""How long work reports to its caller, and how the caller stops it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from .errors import StoppedError
from .messages import Message
from .plan import Plan

# The name of the one thread that cannot hear a stop. The plugin must end it before QGIS quits.
COMPILER_THREAD = "compiling"


@dataclass(frozen=True)
class Progress:
    """One report. `fraction` is the share of this stage that is done, where that is known."""

    stage: Message
    fraction: float | None = None
    best_plan: Plan | None = None
    lower_bound: float | None = None


StopRule = Callable[[], bool]
ProgressHook = Callable[[Progress], None]


def never_stop() -> bool:
    return False


def ignore_progress(_: Progress) -> None:
    """The default hook."""


def raise_if_stopped(stop: StopRule) -> None:
    """For work that has nothing to keep when it is stopped."""
    if stop():
        raise StoppedError
