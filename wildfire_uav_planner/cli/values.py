"""From the text of flags to the values of settings."""

from __future__ import annotations

import argparse
import re
from collections.abc import Iterable, Mapping
from typing import Any

from ..model.errors import InputError
from ..model.fields import Field
from ..model.messages import Message
from ..planning.edited_json import unknown_setting
from .arguments import FORMAT_NAMES, SETTING_FLAGS, SOLVER_FLAGS

_UNSET_WORDS = ("none", "null", "auto")
_TRUTHS = {"true": True, "yes": True, "on": True, "1": True, "false": False, "no": False, "off": False, "0": False}
_NUMBER = re.compile(r"[+-]?(?:\d{1,18}(?:[.,]\d*)?|\.\d+)(?:[eE][+-]?\d{1,3})?", re.ASCII)
_MAYBE_THOUSANDS = re.compile(r"[+-]?[1-9]\d{0,2},\d{3}")


def setting_changes(arguments: argparse.Namespace, fields: Mapping[str, Field]) -> dict[str, Any]:
    """The checked value of every setting that a flag or `--set` gives. Raises InputError."""
    given = vars(arguments)
    flags = {**SETTING_FLAGS, **SOLVER_FLAGS}
    texts = [(flag, name, given[name]) for flag, (name, _, _) in flags.items() if given.get(name) is not None]
    if given.get("wind") is not None:
        speed, has_direction, direction = given["wind"].partition(",")
        if "," in direction:
            raise InputError(
                Message("The wind “{text}” has more than two numbers.", text=given["wind"]),
                Message("Write decimals with a point: --wind 5.5,270"),
            )
        texts += [
            ("--wind", "wind_speed_m_s", speed),
            ("--wind", "wind_from_deg", direction if has_direction else "none"),
        ]
    texts += [
        (f"--{name.replace('_', '-')}", name, "true") for name in ("skip_unreachable", "assume_flat") if given.get(name)
    ]
    for assignment in arguments.set:
        name, text = split_assignment(assignment)
        texts.append((f"--set {name}", name, text))

    changes: dict[str, Any] = {}
    for flag, name, text in texts:
        if name not in fields:
            raise unknown_setting(name, fields)
        value = typed_value(fields[name], text, flag)
        if changes.setdefault(name, value) != value:
            raise InputError(
                Message("“{label}” is given two different values.", label=fields[name].label),
                Message("Delete one of the two."),
            )
    return changes


def split_assignment(assignment: str) -> tuple[str, str]:
    name, has_value, text = assignment.partition("=")
    if not has_value:
        raise InputError(
            Message("“{text}” gives no value.", text=assignment), Message("Write NAME=VALUE, without spaces.")
        )
    return name.strip(), text


def typed_value(field: Field, text: str, flag: str) -> Any:
    """`text` as a checked value of `field`. A refusal starts with the flag that gave it."""
    try:
        return field.checked(_converted(field, text.strip()))
    except InputError as error:
        raise InputError(Message("{flag}: {cause}", flag=flag, cause=error.cause), error.remedy) from error


def _converted(field: Field, text: str) -> Any:
    """What cannot be converted stays text, for the field to refuse."""
    if field.unset is not None and text.lower() in _UNSET_WORDS and text not in field.choices:
        return None
    if field.kind is bool:
        return _TRUTHS.get(text.lower(), text)
    if field.kind not in (int, float) or not _NUMBER.fullmatch(text):
        return text
    if _MAYBE_THOUSANDS.fullmatch(text):
        raise InputError(
            Message("“{text}” is not clearly a number.", text=text),
            Message("Write it without thousands separators, like 722345.6."),
        )
    return int(text) if text.lstrip("+-").isdigit() else float(text.replace(",", "."))


def export_formats(lists: Iterable[str]) -> tuple[str, ...]:
    """The distinct names in lists such as `dji,kml`. Raises InputError."""
    names = tuple(dict.fromkeys(name.lower() for text in lists for name in re.findall(r"[^,\s]+", text)))
    for name in names:
        if name not in FORMAT_NAMES:
            raise InputError(
                Message("There is no mission format “{name}”.", name=name),
                Message("Choose one of: {choices}.", choices=FORMAT_NAMES),
            )
    return names
