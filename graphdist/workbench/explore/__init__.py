"""What the Explore page computes and plots: the figures of a graph of any size, and the race."""
