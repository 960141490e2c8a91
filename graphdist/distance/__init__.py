"""Eccentricities and the Wiener index: Algorithms E, V and F, the baseline and the large-graph engine."""
