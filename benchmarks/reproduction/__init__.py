"""The trials and the page of `python -m benchmarks.reproduce`."""
