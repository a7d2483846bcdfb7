"""`python -m wildfire_uav_planner` is the command line."""

import sys

from .cli.main import main

if __name__ == "__main__":
    sys.exit(main())
