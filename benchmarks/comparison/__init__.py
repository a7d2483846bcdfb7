"""The trials, the peer and the page of `python -m benchmarks.compare`."""
