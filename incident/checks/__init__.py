"""Validation: one small function a check."""
