"""What the lessons on graphs share: the graph with its decomposition, its layout, and its pictures."""
