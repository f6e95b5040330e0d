"""Validation, with one small function for each check, and repair.

A check yields Findings, under a rule from standards/rules.py. Those of a layer's rows are listed in `run.py`, and those
of the state of the fire at the end of `perimeter.py`.
"""
