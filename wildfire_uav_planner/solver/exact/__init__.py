"""The `milp` method: exact for the whole model, revisits included."""
