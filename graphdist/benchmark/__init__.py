"""Measurements: `python -m graphdist.benchmark` prints them, and `race` feeds the Explore page."""
