"""Proven lower bounds on the cost of every plan. Each stands beside its argument."""
