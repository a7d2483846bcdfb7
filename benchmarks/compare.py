"""Run the default method beside its peers and write docs/benchmark.md. A second run resumes the first."""

from __future__ import annotations

import sys

from .comparison.page import write_page
from .comparison.trials import SECTIONS, Comparison
from .harness.runner import argument_parser, run_benchmark


def main(argv: list[str] | None = None) -> int:
    arguments = argument_parser(__doc__, SECTIONS).parse_args(argv)
    plan = Comparison(arguments.budget)
    return run_benchmark(arguments, "compare", plan.sections(), lambda store, docs: write_page(plan, store, docs))


if __name__ == "__main__":
    sys.exit(main())
