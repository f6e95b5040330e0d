"""The algorithms that work with incident records and the fire report."""
