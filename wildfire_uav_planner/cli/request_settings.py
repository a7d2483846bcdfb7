"""The settings that a command asks for."""

from __future__ import annotations

import argparse

from ..planning.edited_json import as_object, read_edited_json
from ..planning.presets import load_preset
from ..planning.settings import Settings, all_fields
from ..planning.settings_files import settings_from_json
from .values import setting_changes


def requested_settings(arguments: argparse.Namespace, saved: Settings | None = None) -> Settings:
    """Flags override the settings file, which overrides the saved result or the defaults. Raises InputError."""
    changes = setting_changes(arguments, all_fields())
    preset = None if arguments.drone is None else load_preset(arguments.drone)
    settings = (saved or Settings()).changed({} if preset is None else {"drone": preset})
    in_file = {} if arguments.settings is None else as_object(read_edited_json(arguments.settings), arguments.settings)
    if in_file:
        settings = settings_from_json(in_file, arguments.settings, settings)
    # A file may edit figures of the preset, but not put another drone in its place.
    if preset is not None and settings.drone.name != preset.name:
        changes["drone"] = preset
    given = {**in_file, **changes}
    if saved is None and given.get("resolution") is not None and "detection_range_m" not in given:
        changes["detection_range_m"] = None
    return settings.changed(changes)
