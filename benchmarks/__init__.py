"""Benchmark problems, the independent checker, and the scripts that measure the solver."""
