"""Turns the tables that the readers return into rows of the incident. `run.import_data` is the way in."""
