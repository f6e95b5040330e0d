"""The docked panel, its tabs and what its buttons do."""
