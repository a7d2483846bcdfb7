"""From a problem to a plan. Internal, but for what the top-level package exports."""
