"""A run of maps, from the request to the finished files."""
