"""The algorithms that start an incident and close its shifts."""
