"""What the panel and its dialogs share: running work, following the incident, messages and widgets."""
