"""The algorithms that sync with hubs and phones."""
