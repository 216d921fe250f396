"""Where the workflow, the report's sources and the embedded study are."""

from pathlib import Path

import allache

_PACKAGE = Path(allache.__file__).parent
# Inside the package if it came from a wheel, and at the checkout's root otherwise.
BUNDLE = _PACKAGE / "bundled" if (_PACKAGE / "bundled").is_dir() else _PACKAGE.parents[1]
