"""The QGIS plugin: the only importer of qgis. Internal."""
