"""The incident panel and its map tools. They do their work by calling the algorithms."""
