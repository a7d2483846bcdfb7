"""The default method: a population over station layouts and fleets, compiled annealing, and a MILP."""
