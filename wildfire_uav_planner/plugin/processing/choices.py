"""Choices that are stored by name, so that a saved model survives a longer list."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingParameterEnum

from ...model.errors import InputError
from ...model.messages import Message
from ..language import tr
from .algorithm import Parameters


def choice(
    name: str, label: Message, options: Sequence[str], several: bool = False, optional: bool = True
) -> QgsProcessingParameterEnum:
    return QgsProcessingParameterEnum(name, tr(label), list(options), several, None, optional, usesStaticStrings=True)


def chosen(
    algorithm: QgsProcessingAlgorithm, name: str, parameters: Parameters, context: QgsProcessingContext
) -> list[str]:
    """The names picked in a choice of several. Raises InputError, where Processing would drop a misspelt one."""
    definition, value = algorithm.parameterDefinition(name), parameters.get(name)
    if not isinstance(value, (list, tuple)):
        value = algorithm.parameterAsString(parameters, name, context).split(",")
    picked = [option for option in dict.fromkeys(str(each).strip() for each in value) if option]
    for option in picked:
        if option not in definition.options():
            raise InputError(
                Message("“{label}” cannot be {value}.", label=definition.description(), value=repr(option)[:60]),
                Message("Choose one of: {choices}.", choices=definition.options()),
            )
    return picked
