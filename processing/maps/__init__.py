"""Maps and styles."""
