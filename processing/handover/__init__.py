"""The algorithms that share, archive and hand over an incident."""
