"""How much of the forest is truly seen along the flown tracks."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from numpy.typing import ArrayLike
from shapely.geometry.base import BaseGeometry

from ..model.progress import StopRule, never_stop
from ..model.storage import format_version, reading_document
from .landscape import Landscape
from .shapes import geometry_from_text, geometry_to_text

SEEN_FORMAT = "wildfire-uav-seen"


@dataclass(frozen=True)
class BlindSpot:
    """Forest whose smoke the terrain hides from the whole track. `geometry` is in WGS 84."""

    geometry: BaseGeometry
    area_km2: float


@dataclass(frozen=True)
class SeenShare:
    """The share of the whole forest that drones or lookouts see, measured at points `spacing_m` apart.

    Forest that was left out counts as unseen, but is not among the blind spots.
    """

    share: float
    blind_spots: tuple[BlindSpot, ...]
    spacing_m: float

    @property
    def blind_km2(self) -> float:
        return sum(spot.area_km2 for spot in self.blind_spots)


def measure_seen(landscape: Landscape, tracks: Sequence[ArrayLike], stop: StopRule = never_stop) -> SeenShare:
    """`tracks` holds each sortie's waypoints as rows of longitude, latitude and altitude in the terrain's datum."""
    raise NotImplementedError


def seen_to_json(seen: SeenShare) -> dict[str, Any]:
    spots = [{"wkb": geometry_to_text(spot.geometry), "area_km2": spot.area_km2} for spot in seen.blind_spots]
    return {"format": f"{SEEN_FORMAT}/1", "share": seen.share, "spacing_m": seen.spacing_m, "blind_spots": spots}


def seen_from_json(data: Any, source: str = "seen") -> SeenShare:
    format_version(data, SEEN_FORMAT, 1, source)
    with reading_document(source):
        spots = tuple(BlindSpot(geometry_from_text(s["wkb"]), float(s["area_km2"])) for s in data["blind_spots"])
        if not 0 <= data["share"] <= 1:
            raise ValueError("the share is not between 0 and 1")
        return SeenShare(float(data["share"]), spots, float(data["spacing_m"]))
