"""The user's language, and its words for the terminal."""

import os
import sys
from functools import cache

from allache.study.bundle import wording_files
from allache.wording import Wording

_FRENCH = 0x0C  # in the low ten bits of Windows' identifier, whatever the country


def _of_system() -> str:
    if sys.platform == "win32":
        import ctypes

        return "fr" if ctypes.windll.kernel32.GetUserDefaultUILanguage() & 0x3FF == _FRENCH else ""
    return ""


def language() -> str:
    """fr or en."""
    asked = map(os.environ.get, ("ALLACHE_LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"))
    return "fr" if (next(filter(None, asked), "") or _of_system())[:2].lower() == "fr" else "en"


@cache
def _words(language: str) -> Wording:
    words = Wording.read(*wording_files(language, "report", "terminal_summary"))
    # Many consoles' fonts lack the narrow spaces of the reports.
    return Wording(words.phrases | words.phrases["terminal"]["marks"])


def terminal_words() -> Wording:
    return _words(language())
