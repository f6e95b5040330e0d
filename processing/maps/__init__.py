"""The algorithms that make maps and style layers."""
