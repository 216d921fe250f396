"""The manual's pages, and what they print in code blocks."""

import re
from pathlib import Path

ROOT = Path(__file__).parents[2]
PAGES = sorted([*ROOT.glob("README*.md"), *ROOT.glob("docs/**/*.md")])
_BLOCK = re.compile(r"^ *```(\w*)\n(.*?)^ *```", re.S | re.M)


def page(name):
    return (ROOT / name).read_text(encoding="utf-8")


def blocks(text):
    """Each code block's language and content, in order."""
    return _BLOCK.findall(text)


def prose(text):
    return _BLOCK.sub("", text)
