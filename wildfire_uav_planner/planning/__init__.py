"""The settings, the presets and the pipeline. Internal."""
