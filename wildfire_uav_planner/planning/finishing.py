"""From a solver's plan to an outcome: its flights, and the share of the forest that they truly see."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..flights.build import build_flights
from ..flights.flights import Flights
from ..flights.timetable import TimetableError
from ..landscape.build import with_terrain
from ..landscape.landscape import Landscape
from ..landscape.sight import measure_seen
from ..model.errors import StoppedError
from ..model.messages import Message
from ..model.plan import Plan
from ..model.progress import Progress, ProgressHook, StopRule, ignore_progress, never_stop, raise_if_stopped
from .outcome import Outcome
from .settings import Settings


def timetabled(landscape: Landscape, plan: Plan, settings: Settings) -> Outcome:
    """The outcome of a plan of this landscape, not yet `measured`. Raises TimetableError."""
    flights = build_flights(landscape, replace(plan, problem_sha256=landscape.problem.sha256), settings)
    return Outcome(landscape=landscape, flights=flights, settings=settings)


def past_the_limit(landscape: Landscape, plan: Plan, settings: Settings) -> Outcome:
    """Keep a plan whose waits break the patrol limit, where there is no time to find another, and say so.

    The drones still keep apart: it is the limit that gives way, in the problem too, so that the plan stays valid.
    """
    limit_s = landscape.problem.fleet.patrol_limit_s
    problem = replace(landscape.problem, fleet=replace(landscape.problem.fleet, max_patrol_s=None))
    outcome = timetabled(replace(landscape, problem=problem), replace(plan, lower_bound=None), settings)
    notice = Message(
        "This plan breaks the patrol limit of {limit:,.2f} h: with the waits that keep its drones apart, it takes "
        "{hours:,.2f} h. Plan again, and let the search finish, to keep the limit.",
        limit=limit_s / 3600,
        hours=outcome.patrol_s / 3600,
    )
    return remarked(outcome, notice) if outcome.patrol_s > limit_s else outcome


def measured(outcome: Outcome, stop: StopRule = never_stop, progress: ProgressHook = ignore_progress) -> Outcome:
    """With the share that is seen through the terrain. Stop skips the measurement and keeps the plan."""
    if outcome.landscape.terrain is None:
        return outcome
    try:
        raise_if_stopped(stop)
        progress(Progress(Message("Measuring what is seen"), None, outcome.plan, outcome.plan.lower_bound))
        return replace(outcome, seen=measure_seen(outcome.landscape, _tracks(outcome.flights), stop))
    except StoppedError:
        notice = Message("The share of the forest that the terrain hides was not measured, because of Stop.")
        return remarked(replace(outcome, stopped=True), notice)


def finish_saved_plan(
    landscape: Landscape, plan: Plan, settings: Settings, remarks: tuple[Message, ...], stop: StopRule = never_stop
) -> Outcome:
    """The outcome of a plan that was stored without its flights."""
    landscape = on_its_terrain(landscape, stop)
    try:
        outcome = timetabled(landscape, plan, settings)
    except TimetableError:
        outcome = past_the_limit(landscape, plan, settings)
    return measured(remarked(outcome, *remarks), stop)


def on_its_terrain(landscape: Landscape, stop: StopRule = never_stop) -> Landscape:
    """A landscape that was read from a file has yet to load its elevation model."""
    is_loaded = landscape.terrain is not None or landscape.inputs.elevation is None
    return landscape if is_loaded else with_terrain(landscape, stop)


def remarked(outcome: Outcome, *remarks: Message) -> Outcome:
    return replace(outcome, remarks=(*outcome.remarks, *remarks))


def _tracks(flights: Flights) -> list[np.ndarray]:
    return [np.column_stack([sortie.track, sortie.waypoints.altitude_m]) for sortie in flights.sorties]
