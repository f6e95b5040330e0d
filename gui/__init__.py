"""The incident panel, its dialogs and its map tools. Most of their work is done by calling the algorithms."""
