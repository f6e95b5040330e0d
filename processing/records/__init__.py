"""Incident records and the fire report."""
