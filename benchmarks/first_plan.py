"""How long a new user waits, from the plugin's zip to a first plan of the sample, in the QGIS desktop.

It downloads the packages into a clean profile, so the installation's time depends on the connection.
"""

import tempfile
from pathlib import Path

from tests.support.profiles import run_desktop
from tools.package import build_zip


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        for title, plugin_zip in (("clean profile", build_zip(folder, {})), ("next start", "")):
            notes = run_desktop(folder, plugin_zip)
            if notes["errors"]:
                raise SystemExit("\n".join(notes["errors"]))
            steps = ", ".join(f"{step} {seconds:.0f} s" for step, seconds in notes["seconds"].items())
            print(f"QGIS {notes['qgis']}, {title}: {steps}")


if __name__ == "__main__":
    main()
