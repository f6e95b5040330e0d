"""Checks and measures."""
