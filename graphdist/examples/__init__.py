"""Named point sets and graphs, and seeded generators."""
