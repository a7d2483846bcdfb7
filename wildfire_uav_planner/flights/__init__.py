"""From a plan to sorties with heights and times, and to mission files. Internal."""
