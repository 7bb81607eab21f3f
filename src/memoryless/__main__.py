"""`python -m memoryless` is the `memoryless` command."""

import sys

from memoryless.cli.main import main

if __name__ == "__main__":
    sys.exit(main())
