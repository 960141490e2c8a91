"""The parts of the Bounds lesson: names as lattice paths, and the plots of what they count."""
