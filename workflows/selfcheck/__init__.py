"""Checking that Fireline works on this computer, by taking the sample incident through a shift."""
