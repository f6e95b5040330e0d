"""Syncing with a team's own hub, which is a file or a PostgreSQL database."""
