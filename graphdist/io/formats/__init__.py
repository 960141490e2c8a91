"""A reader per graph format. Each fills a Draft, and leaves the rules to `graphdist.io.build`."""
