"""The parts of the Wiener index lesson."""
