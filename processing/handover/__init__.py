"""Sharing, archives and handover."""
