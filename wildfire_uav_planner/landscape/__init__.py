"""From a forest and its surroundings in WGS 84 to a problem. Internal."""
