"""The ways in which people type a graph or points.

Each notation is a small parser that accounts for all of a text or raises `Declined`. `choice` decides between
them and the reading of the text as a table.
"""
