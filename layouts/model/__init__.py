"""The plain values that the other folders of layouts share."""
