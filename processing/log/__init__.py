"""The unit log and messages."""
