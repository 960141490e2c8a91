"""What the reader can look up: the map of the paper, our corrections, and the glossary."""
