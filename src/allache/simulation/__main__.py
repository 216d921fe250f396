"""`python -m allache.simulation FOLDER` writes the embedded study's simulated files again."""

import sys
from pathlib import Path

from allache.simulation.lobster import write_lobster
from allache.simulation.national_files import write_sardinellas

if __name__ == "__main__":
    write_sardinellas(Path(sys.argv[1]))
    write_lobster(Path(sys.argv[1]) / "pink_lobster")
