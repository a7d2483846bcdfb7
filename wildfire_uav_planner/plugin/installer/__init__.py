"""Installs the Python packages that QGIS lacks. Imports only QGIS, the standard library and messages."""
