"""What a product shows and says, whatever its page."""
