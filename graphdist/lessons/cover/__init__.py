"""The three parts of the Vertex cover lesson."""
