"""Keeping a wheel's own GEOS and PROJ apart from those of QGIS.

On Linux a library's calls go first to whatever the program has loaded. Inside QGIS, shapely's wheel would so use
QGIS's GEOS for the functions that it has and its own GEOS for the rest, which fails or crashes where they differ.
"""

from __future__ import annotations

import importlib
import os
import sys
from contextlib import suppress

from .requirements import REQUIREMENTS, missing_requirements

_WITH_OWN_LIBRARIES = ("shapely", "pyproj")


def import_with_own_libraries() -> None:
    """It must come before any other import of them. A version that is about to be replaced is left alone."""
    if not hasattr(os, "RTLD_DEEPBIND"):
        return
    present = [
        each.name for each in REQUIREMENTS if each.name in _WITH_OWN_LIBRARIES and not missing_requirements((each,))
    ]
    flags = sys.getdlopenflags()
    # A package that is broken fails again where it is used, and is explained there.
    with suppress(ImportError):
        importlib.import_module("numpy")
        sys.setdlopenflags(flags | os.RTLD_DEEPBIND)
        try:
            for name in present:
                importlib.import_module(name)
        finally:
            sys.setdlopenflags(flags)
