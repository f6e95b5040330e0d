"""A fictional incident, generated the same each time apart from its dates."""
