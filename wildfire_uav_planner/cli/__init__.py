"""The command line, and GIS files without QGIS. Internal."""
