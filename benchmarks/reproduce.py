"""Run the experiments of the thesis's chapter 4 and write docs/reproduction.md. A second run resumes the first."""

from __future__ import annotations

import sys

from .harness.runner import argument_parser, run_benchmark
from .reproduction.page import write_page
from .reproduction.trials import SECTIONS, Reproduction


def main(argv: list[str] | None = None) -> int:
    parser = argument_parser(__doc__, SECTIONS)
    parser.add_argument("--full-grid", action="store_true", help="search all 10,080 settings of table 4.1.3")
    arguments = parser.parse_args(argv)
    plan = Reproduction(arguments.budget, arguments.full_grid)
    return run_benchmark(arguments, "reproduce", plan.sections(), lambda store, docs: write_page(plan, store, docs))


if __name__ == "__main__":
    sys.exit(main())
