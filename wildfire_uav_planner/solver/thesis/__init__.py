"""The methods of Hou Ke's thesis (Leiden University, 2025). docs/methods.md maps its text to this code."""
