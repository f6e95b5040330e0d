"""File names: one definition both builds and checks them."""
