"""The algorithms that keep the unit log and print messages."""
