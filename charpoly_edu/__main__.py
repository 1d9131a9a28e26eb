"""`python -m charpoly_edu` is the command `charpoly-edu`."""

import sys

from charpoly_edu.app.cli import main

if __name__ == "__main__":
    sys.exit(main())
