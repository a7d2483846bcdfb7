"""The optimisation model: problems, plans, their replay and their files. Internal."""
