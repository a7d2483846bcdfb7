"""The dock's widgets. They show things and ask for things; the work is done in `work`."""
