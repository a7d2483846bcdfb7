"""The answer in a few sentences, the same in the dock, on the command line and in the report."""

from __future__ import annotations

from ..model.messages import Message
from .study import Study


def summary_lines(study: Study) -> list[Message]:
    """What to buy, what it costs and what it watches. The study's notices are not among them."""
    raise NotImplementedError
