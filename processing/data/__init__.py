"""The algorithms that bring data in and change the fire."""
