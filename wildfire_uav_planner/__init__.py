"""Plan the cheapest drone patrol that watches a whole forest for fire."""

__version__ = "0.1.0"
