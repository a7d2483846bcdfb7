"""Plan the cheapest drone patrol that watches a whole forest for fire.

The names in `__all__` are the public API, which docs/api.md describes. Every submodule is internal.
"""

from __future__ import annotations

from importlib import import_module
from typing import Any

__version__ = "0.1.0"


def classFactory(iface: Any) -> Any:
    """The entry point that QGIS calls."""
    return import_module(".plugin.entry", __name__).Plugin(iface)
