"""The dialogs that the panel opens."""
