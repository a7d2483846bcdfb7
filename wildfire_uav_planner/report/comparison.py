"""Two plans side by side."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from ..model.messages import ENGLISH, Language, Message
from ..model.storage import PathLike
from .amounts import area, duration, money, share, whole
from .map import map_figure
from .markup import Element, table, tag
from .page import write_page
from .plan_summary import patrol_s
from .study import Study
from .summary import distance_km, watched_share

_NO_DIFFERENCE = Message("–")


@dataclass(frozen=True)
class ComparisonRow:
    """`difference` is the second less the first."""

    label: Message
    first: Message
    second: Message
    difference: Message


def comparison_rows(first: Study, second: Study) -> list[ComparisonRow]:
    """The figures of two plans. Amounts in different currencies are shown, but not subtracted."""

    def row(label: Message, figure: Callable[[Study], float], word: Callable[[float], Message]) -> ComparisonRow:
        before, after = figure(first), figure(second)
        return ComparisonRow(label, word(before), word(after), _difference(before, after, word))

    def cost_row(label: Message, figure: Callable[[Study], float]) -> ComparisonRow:
        if first.currency == second.currency:
            return row(label, figure, lambda amount: money(amount, first.currency))
        before, after = (money(figure(study), study.currency) for study in (first, second))
        return ComparisonRow(label, before, after, Message("not comparable"))

    return [
        cost_row(Message("Cost"), lambda study: study.flown.cost),
        cost_row(Message("Cost of new stations"), lambda study: study.flown.station_cost),
        cost_row(Message("Cost of drones"), lambda study: study.flown.drone_cost),
        cost_row(Message("Cost of patrol time"), lambda study: study.flown.time_cost),
        row(Message("Drones"), lambda study: len(study.plan.routes), whole),
        row(Message("New stations"), lambda study: len(study.plan.new_stations), whole),
        row(Message("A patrol takes"), lambda study: 60 * round(patrol_s(study.flown) / 60), duration),
        row(Message("Distance (km)"), lambda study: round(distance_km(study)), whole),
        row(Message("Forest watched"), lambda study: int(1000 * watched_share(study) + 1e-9) / 1000, share),
        row(Message("Left out"), lambda study: study.landscape.left_out_km2, area),
        row(
            Message("Longest time a cell goes unseen"), lambda s: 60 * round(s.flights.longest_unseen_s / 60), duration
        ),
    ]


def write_comparison(
    first: Study,
    second: Study,
    names: Sequence[str],
    path: PathLike,
    language: Language = ENGLISH,
    *,
    changes: Sequence[ComparisonRow] = (),
    verdict: Message | None = None,
) -> None:
    """Write a page with the figures, the inputs that differ (`changes`), both maps and both plans' warnings."""
    title = Message("Two plans compared: {first} and {second}", first=names[0], second=names[1])
    figures = [[row.label, row.first, row.second, row.difference] for row in comparison_rows(first, second)]
    body = [tag("h1", title), tag("p", tag("strong", verdict))]
    body.append(table(["", *names, Message("Difference")], figures, numeric=(1, 2, 3)))
    if changes:
        body.append(tag("h2", Message("Inputs that differ")))
        body.append(table([Message("Input"), *names], [[row.label, row.first, row.second] for row in changes]))
    sides = _side(names[0], first, second, "first"), _side(names[1], second, first, "second")
    write_page(path, title, [*body, tag("h2", Message("Map")), tag("div", sides, class_="pair")], language)


def _side(name: str, study: Study, other: Study, key: str) -> Element:
    notices = tag("ul", (tag("li", notice) for notice in dict.fromkeys(study.notices)), class_="aside")
    return tag("div", tag("h3", name), map_figure(study, key, frame_with=other), notices)


def _difference(before: float, after: float, word: Callable[[float], Message]) -> Message:
    if word(before) == word(after) or word(abs(after - before)).text() == word(0).text():
        return _NO_DIFFERENCE
    amount = word(abs(after - before))
    return Message("+{amount}", amount=amount) if after > before else Message("−{amount}", amount=amount)
