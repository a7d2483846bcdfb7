"""The result layers as plain tables, for the dock and the GeoPackage alike."""

from __future__ import annotations

from typing import Any

from ..model.messages import ENGLISH, Language
from ..model.plan import Plan
from ..model.problem import Problem
from .columns import Table
from .study import Study


def result_tables(study: Study, language: Language = ENGLISH) -> dict[str, Table]:
    """`grid`, `sorties` and `stations`, and `left_out` and `blind_spots` where there are any; the lowest layer first."""
    raise NotImplementedError


def sortie_table(problem: Problem, plan: Plan) -> Table:
    """The sorties of a plan that has no timetable yet."""
    raise NotImplementedError


def station_table(problem: Problem, plan: Plan) -> Table:
    """The pads of a plan that has no timetable yet."""
    raise NotImplementedError


def left_out_table(parts: Any, language: Language = ENGLISH) -> Table:
    """Parts of the forest that are not watched."""
    raise NotImplementedError
