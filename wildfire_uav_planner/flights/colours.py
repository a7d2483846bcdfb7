"""A colour for each drone: those of Okabe and Ito, which people with common colour blindness can tell apart."""

DRONE_COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#333333")


def drone_colour(drone: int) -> str:
    """The colour of a drone, counted from 1. Large fleets use the colours again."""
    return DRONE_COLOURS[(drone - 1) % len(DRONE_COLOURS)]
