"""The algorithms that check and measure an incident."""
