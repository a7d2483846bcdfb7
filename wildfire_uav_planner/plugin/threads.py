"""Running the core safely from one of QGIS's pooled threads."""

from __future__ import annotations

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

T = TypeVar("T")


def in_own_thread(work: Callable[[], T]) -> T:
    """Call `work` in a fresh Python thread, wait for it, and give its value or raise its exception.

    Python forgets a pooled Qt thread between two calls, and frees its PROJ context. pyproj 3.7 keeps a pointer to
    that context, so the second task that lands on the same thread crashes QGIS.
    """
    with ThreadPoolExecutor(1, thread_name_prefix="wildfire-uav-planner") as executor:
        return executor.submit(work).result()
