"""docs/benchmark.md, written from the store alone."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import partial
from pathlib import Path
from statistics import mean

from matplotlib.figure import Figure

from wildfire_uav_planner.solver.hybrid.method import PARTS

from ..harness.page import NOT_MEASURED, Page, cell, cost_of, listed, percent, plain_ticks, plot_convergence
from ..harness.problems import BEST_KNOWN, FORESTS, TARGETS, THESIS_INSTANCES
from ..harness.store import Store
from ..harness.trial import COST_TOLERANCE, PEER, Record
from .trials import (
    COMPARED,
    COMPLETE,
    NOTHING,
    PART_SECONDS,
    RIVALS,
    SCALE_SECONDS,
    SEEDS,
    STRIP,
    Comparison,
    size_class,
)


def write_page(plan: Comparison, store: Store, docs: Path) -> Path:
    page = Page(docs, "benchmark", "Benchmark")
    page.text(
        "The default method, `hybrid`, against the best-known costs of `benchmarks/best-known.csv` and beside its",
        "peers. This page is generated from `benchmarks/results/compare.json.gz`, its conclusions included.",
    )
    page.command(
        "make benchmark                             # resumes, then writes this page",
        'make benchmark ARGS="--again"              # measures everything anew; --help lists the sections',
    )
    page.provenance(store, plan.sections())
    for write in (_quality, _peers, _scale, _shapes, _parts):
        write(page, plan, store)
    return page.save()


def _ratio(name: str) -> Callable[[Record], str]:
    return lambda record: f"{(record.cost or 0) / BEST_KNOWN[name]:.3f}"


def _first_s(record: Record) -> str:
    return f"{record.history[0][0]:.2f}"


def _purchases(record: Record) -> str:
    return f"{len(record.stations)}, {len(record.hops)}"


def _quality(page: Page, plan: Comparison, store: Store) -> None:
    page.heading("Cost, first plan and proven gap")
    page.text(
        "`hybrid` on two threads. Costs are multiples of the best known, and the aim is what we ask of a problem of",
        "that size. The first plan and the gap are the worst of the seeds; the gap is the share of the cost that the",
        "run's own lower bound leaves open.",
    )
    rows, missed, measured = [], [], 0
    for name in FORESTS:
        records = [store.get(plan.hybrid(name, seed)) for seed in SEEDS]
        solved = [record for record in records if record and record.cost]
        aim = size_class(name)[1]
        for seed, record in zip(SEEDS, records, strict=True):
            measured += record is not None
            if record and record.seconds_to(aim * BEST_KNOWN[name]) is None:
                missed.append(f"`{name}` with seed {seed}")
        summary = [NOT_MEASURED] * 3
        if solved:
            summary = [
                _purchases(min(solved, key=lambda record: record.cost or 0)),
                _first_s(max(solved, key=lambda record: record.history[0][0])),
                percent(max(1.0 if record.gap is None else record.gap for record in solved)),
            ]
        ratios = [cell(record, _ratio(name)) for record in records]
        figures = [f"{TARGETS[name]:,}", f"{plan.seconds(name):g}", f"{BEST_KNOWN[name]:,.0f}", f"{aim:.2f}"]
        rows.append([f"`{name}`", *figures, *ratios, *summary])
    seeds = [f"seed {seed}" for seed in SEEDS]
    page.table(
        ["problem", "targets", "s", "best known", "aim", *seeds, "stations, drones", "first plan (s)", "gap"], rows
    )

    conclusions = []
    if measured:
        conclusions.append(
            f"{measured - len(missed)} of the {measured} runs measured meet their aim."
            + (f" These do not: {listed(missed)}." if missed else "")
        )
    if (longer := store.get(trial := plan.widest_gap())) and longer.cost:
        conclusions.append(
            f"Up to 2,000 targets the aim is a gap of at most 35 % within a minute. With {trial.seconds:g} s "
            f"and seed 0, `{trial.problem}` costs {_ratio(trial.problem)(longer)} with a gap of {percent(longer.gap)}."
        )
    conclusions.append(_small_instances(plan, store))
    beaten = {name: cost for name in BEST_KNOWN if (cost := store.kept_cost(name))}
    if beaten:
        savings = [
            f"`{name}` {cost:,.2f} ({percent(1 - cost / BEST_KNOWN[name])} less)" for name, cost in beaten.items()
        ]
        conclusions.append(f"`benchmarks/plans/` keeps the plans that beat the best known: {listed(savings)}.")
    page.bullets(conclusions)


def _small_instances(plan: Comparison, store: Store) -> str:
    times_s = {
        f"`{name}` with seed {seed}": record.seconds_to(BEST_KNOWN[name])
        for name in THESIS_INSTANCES
        for seed in SEEDS
        if (record := store.get(plan.hybrid(name, seed)))
    }
    if not times_s:
        return "The thesis's 24 instances were not measured."
    reached_s = [seconds for seconds in times_s.values() if seconds is not None]
    missed = [run for run, seconds in times_s.items() if seconds is None]
    return (
        f"On the thesis's 24 instances a run has {plan.seconds(THESIS_INSTANCES[0]):g} s and ends at the best-known "
        f"cost. {len(reached_s)} of the {len(times_s)} runs measured reach it"
        + (f", the slowest in {max(reached_s):.1f} s." if reached_s else ".")
        + (f" These do not: {listed(missed)}." if missed else "")
    )


def _peers(page: Page, plan: Comparison, store: Store) -> None:
    page.heading("Beside the peers")
    page.text(
        "Each method has the same wall time and seed 0. `hybrid` has two threads and the others one, which is all that",
        "the thesis's genetic algorithm and PyVRP can use; [What each part adds](#what-each-part-adds) has `hybrid`",
        "on one. `milp` starts from a short run of `hybrid`, and declines problems past its",
        "[size limit](bounds.md#the-method-milp). Costs are multiples of the best known.",
    )
    page.text(
        "`peer` is what existing tools give. HiGHS finds a set cover and PyVRP routes it, once with sorties as",
        "vehicles and once with drones as vehicles, and again on other covers while there is time. It cannot site",
        "stations, so it is **given those of the best plan**, and pays for the ones it uses. Our code then gives its",
        "routes the cheapest landings and removes needless cells. `benchmarks/comparison/peer.py` has the set-up.",
    )
    records = {
        name: {"hybrid": store.get(plan.hybrid(name, SEEDS[0]))} | {m: store.get(plan.rival(name, m)) for m in RIVALS}
        for name in COMPARED
    }
    page.table(
        ["problem", "s", *(f"`{method}`" for method in ("hybrid", *RIVALS)), "gap of `milp`"],
        [
            [
                f"`{name}`",
                f"{plan.seconds(name):g}",
                *(cell(record, _ratio(name)) for record in row.values()),
                cell(row["milp"], lambda record: percent(record.gap)),
            ]
            for name, row in records.items()
        ],
    )
    page.bullets(versus(method, [(row["hybrid"], row[method]) for row in records.values()]) for method in RIVALS)
    drawn = [name for name in FORESTS if any(record and record.history for record in records[name].values())]
    if drawn:
        lines = -(-len(drawn) // 3)
        figure = Figure((11, 0.5 + 2.8 * lines), layout="constrained")
        legend = {}
        for index, name in enumerate(drawn, 1):
            axes = figure.add_subplot(lines, 3, index, title=name)
            plot_convergence(axes, records[name], BEST_KNOWN[name])
            finals = [record.cost / BEST_KNOWN[name] for record in records[name].values() if record and record.cost]
            axes.set_ylim(min(1, *finals) - 0.03, max(1.4, 1.1 * max(finals)))
            legend.update(zip(*axes.get_legend_handles_labels()[::-1], strict=True))
        figure.get_layout_engine().set(rect=(0, 0, 1, 1 - 0.35 / figure.get_figheight()))
        figure.legend(legend.values(), legend, loc="upper center", ncol=len(legend), frameon=False)
        page.picture("convergence", "Cost against time for each method and forest", figure)


def versus(method: str, pairs: list[tuple[Record | None, Record | None]]) -> str:
    """How `hybrid`, the first of each pair, fares against `method`."""
    costs = [(ours.cost, theirs.cost) for ours, theirs in pairs if ours and theirs and theirs.status != "error"]
    both = [(ours, theirs) for ours, theirs in costs if ours and theirs]
    sentences = []
    if both:
        cheaper = sum(ours < theirs - COST_TOLERANCE for ours, theirs in both)
        dearer = sum(theirs < ours - COST_TOLERANCE for ours, theirs in both)
        excess = mean(theirs / ours - 1 for ours, theirs in both)
        sentences.append(
            f"Against `{method}`, `hybrid` is cheaper on {cheaper}, equal on {len(both) - cheaper - dearer} "
            f"and dearer on {dearer}; `{method}` costs {percent(abs(excess))} {'more' if excess >= 0 else 'less'} on "
            "average."
        )
    if count := sum(theirs is None for _, theirs in costs):
        sentences.append(f"`{method}` gave no plan on {count}.")
    if count := sum(ours is None and theirs is not None for ours, theirs in costs):
        sentences.append(f"`hybrid` gave no plan on {count} where `{method}` did.")
    return " ".join(sentences)


def _ready_s(record: Record) -> float:
    return record.building_s + record.history[0][0]


def _scale(page: Page, plan: Comparison, store: Store) -> None:
    page.heading("Time and memory by size")
    page.text(
        "`forest-N` is a generated, lobed forest of about N cells, and `yosemite-r9` the park's boundary, which is not",
        "part of the project. Each is gridded at resolution 9 with one ring of sight, for the default drone and a",
        "patrol of at most 24 hours, and planned on two threads in a fresh process. Peak memory is that whole",
        "process's, the libraries included. The first plan is timed from the start of gridding.",
    )
    records = {name: store.get(plan.scale(name)) for name in SCALE_SECONDS}
    shows: tuple[Callable[[Record], object], ...] = (
        lambda record: f"{record.targets:,}",
        lambda record: f"{record.building_s:.1f}",
        lambda record: f"{_ready_s(record):.1f}",
        lambda record: f"{record.peak_mb:,.0f}" if record.peak_mb else NOT_MEASURED,
        lambda record: f"{record.history[0][1]:,.0f}",
        cost_of,
        lambda record: f"{record.history[-1][0]:.1f} of {record.seconds:.1f}",
        _purchases,
        lambda record: percent(record.gap),
    )
    header = ["cells", "grid (s)", "first plan (s)", "peak (MB)", "first cost", "final cost", "last gain (s)"]
    page.table(
        ["problem", *header, "stations, drones", "gap"],
        [[f"`{name}`", *(cell(record, show) for show in shows)] for name, record in records.items()],
    )
    solved = sorted((record for record in records.values() if record and record.cost), key=lambda r: r.targets)
    if len(solved) > 1:
        figure = Figure((9, 3.2), layout="constrained")
        times, memory = figure.subplots(1, 2)
        cells = [record.targets for record in solved]
        peaks_mb = [record.peak_mb or math.nan for record in solved]
        times.loglog(cells, [_ready_s(record) for record in solved], "o-", label="grid and first plan")
        times.loglog(cells, [record.building_s for record in solved], "s--", label="grid")
        times.set(xlabel="cells", ylabel="seconds")
        times.legend(frameon=False)
        memory.semilogx(cells, peaks_mb, "o-")
        memory.set(xlabel="cells", ylabel="peak memory (MB)")
        memory.axhline(0, color="none")  # Brings zero into view.
        plain_ticks(times)
        plain_ticks(memory)
        page.picture("scale", "Time to the first plan and peak memory against the number of cells", figure)


def _shapes(page: Page, plan: Comparison, store: Store) -> None:
    page.heading("Other shapes")
    page.text(
        f"`{STRIP}` is a forest 1 km wide and {STRIP.split('-')[1]} km long with the depot at one end, gridded as",
        f"above. `{COMPLETE}` is a complete graph on random points, each of which sees its seven nearest, with one",
        f"drone and no battery limit. Each method has {plan.shape(STRIP, PEER).seconds:g} s.",
    )
    page.table(
        ["problem", "method", "cost", "stations, drones", "first plan (s)", "gap"],
        [
            [
                f"`{name}`",
                f"`{method}`",
                *(
                    cell(store.get(plan.shape(name, method)), show)
                    for show in (cost_of, _purchases, _first_s, lambda record: percent(record.gap))
                ),
            ]
            for name in (STRIP, COMPLETE)
            for method in ("hybrid", "thesis", PEER)
        ],
        text_columns=2,
    )


def _rise(whole: Record | None, record: Record) -> str:
    if whole is record or not (whole and whole.cost and record.cost):
        return f"{cost_of(record)} ({len(record.hops)})"
    return f"{100 * (record.cost / whole.cost - 1):+.1f} % ({len(record.hops)})"


def _parts(page: Page, plan: Comparison, store: Store) -> None:
    page.heading("What each part adds")
    page.text(
        "`hybrid` with one of the parts of [solver.md](solver.md) switched off, on one thread with seed 0. The first",
        "row has the cost, and the others how much it rises; the numbers of drones are in brackets.",
    )
    records = {part: [store.get(plan.part(name, part)) for name in PART_SECONDS] for part in (NOTHING, *PARTS)}
    rows, changes = [], {}
    for part, row in records.items():
        pairs = [(whole, record) for whole, record in zip(records[NOTHING], row, strict=True) if whole and record]
        if part != NOTHING and pairs and all(whole.cost and record.cost for whole, record in pairs):
            changes[part] = mean((record.cost or 0) / (whole.cost or 1) - 1 for whole, record in pairs)
        cells = [cell(record, partial(_rise, whole)) for whole, record in zip(records[NOTHING], row, strict=True)]
        rows.append([part, *cells, f"{100 * changes[part]:+.1f} %" if part in changes else ""])
    headings = [f"`{name}`, {plan.part(name, NOTHING).seconds:g} s" for name in PART_SECONDS]
    page.table(["switched off", *headings, "mean"], rows)
    spreads = [
        max(costs) / min(costs) - 1
        for name in PART_SECONDS
        if name in BEST_KNOWN
        and len(costs := [r.cost for seed in SEEDS if (r := store.get(plan.hybrid(name, seed))) and r.cost]) > 1
    ]
    if changes and spreads:
        unclear = [part for part, change in changes.items() if change <= mean(spreads)]
        page.text(
            f"On those with several seeds above, the seeds alone differ by {percent(mean(spreads))} on average.",
            f"These runs do not show a gain beyond that from: {listed(unclear)}."
            if unclear
            else "Every part adds more.",
        )
