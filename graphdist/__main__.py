"""`python -m graphdist` is the `graphdist` command."""

import sys

from graphdist.cli import main

if __name__ == "__main__":
    sys.exit(main())
