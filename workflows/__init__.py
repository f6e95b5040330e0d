"""Work that needs the maps and the incident together."""
