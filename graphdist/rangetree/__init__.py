"""Range trees: monoids, Algorithms C and Q, and their bounds."""
