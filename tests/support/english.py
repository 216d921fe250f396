"""Loaded by pytest before any test, so that none depends on the machine's language."""

import os

os.environ["ALLACHE_LANGUAGE"] = "en"
