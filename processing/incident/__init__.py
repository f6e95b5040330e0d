"""Starting an incident and closing its shifts."""
