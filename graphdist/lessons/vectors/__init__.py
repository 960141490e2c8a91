"""The parts of the Hardness lesson: two sets of 0/1 vectors, and the graph that they become."""
