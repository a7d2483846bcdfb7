"""What `benchmarks.reproduce` and `benchmarks.compare` share: trials, their store, and the writing of pages."""
