"""`python -m dealerpad` is the `dealerpad` command."""

import sys

from dealerpad.cli.main import main

if __name__ == "__main__":
    sys.exit(main())
