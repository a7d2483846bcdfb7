"""Scripts for contributors. None of them ships."""
