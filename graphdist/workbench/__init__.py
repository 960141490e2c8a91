"""Explore and Draw, the pages that play no lesson."""
