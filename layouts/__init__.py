"""The map templates, and the code that fills and exports them."""
