"""Typst as a program of its own, so that the memory it takes is freed when it ends.

python -m allache.report.typeset SOURCE PDF
"""

import sys
from importlib.metadata import distribution
from pathlib import Path

import typst

if __name__ == "__main__":
    # The same pages on any machine: Typst's own fonts, and matplotlib's for figures and rare signs.
    fonts = str(distribution("matplotlib").locate_file("matplotlib/mpl-data/fonts/ttf"))
    try:
        # A tag for each cell of each table would take more room than all the rest.
        pages = typst.compile(
            sys.argv[1], font_paths=[fonts], ignore_system_fonts=True, pdf_tags=False
        )
    except typst.TypstError as error:
        sys.exit(error.diagnostic)
    Path(sys.argv[2]).write_bytes(pages or b"")
