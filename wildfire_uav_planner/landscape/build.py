"""From the user's layers and settings to a problem."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from numpy.typing import ArrayLike

from ..model.messages import Message
from ..model.problem import Problem
from ..model.progress import ProgressHook, StopRule, ignore_progress, never_stop
from .inputs import Inputs
from .landscape import Landscape
from .settings import LandscapeSettings
from .shapes import Geometries


@dataclass(frozen=True, eq=False)
class GridPreview:
    """The cells that overlap the forest: their H3 ids, and their outlines in WGS 84."""

    ids: tuple[str, ...]
    cells: Geometries
    resolution: int
    cell_width_m: float
    cell_area_ha: float
    detection_range_m: float
    forest_km2: float
    notices: tuple[Message, ...]

    @property
    def count(self) -> int:
        return len(self.ids)


def preview_grid(inputs: Inputs, settings: LandscapeSettings, stop: StopRule = never_stop) -> GridPreview:
    raise NotImplementedError


def build_landscape(
    inputs: Inputs,
    settings: LandscapeSettings,
    stop: StopRule = never_stop,
    progress: ProgressHook = ignore_progress,
    find_unreachable: Callable[[Problem], ArrayLike] | None = None,
) -> Landscape:
    raise NotImplementedError
