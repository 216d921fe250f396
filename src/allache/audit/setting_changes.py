"""The settings and versions that differ between two runs."""

from collections.abc import Iterator
from typing import Any

import pandas as pd

from allache.audit.manifest import Manifest

COLUMNS = ["stock", "setting", "old", "new"]
# Words and presentation, which move no number.
_PASSED_OVER = {"name", "credit", "notes", "title", "notice", "languages", "formats", "previous"}
ABSENT, PRESENT = "", "\N{CHECK MARK}"


def written(value: Any) -> str:
    """As in a config file, less the keys that are not set."""
    if isinstance(value, dict):
        given = {key: item for key, item in value.items() if item not in (None, [], {})}
        return "{" + ", ".join(f"{key}: {written(item)}" for key, item in given.items()) + "}"
    if isinstance(value, list):
        return f"[{', '.join(map(written, value))}]"
    if isinstance(value, bool):
        return str(value).lower()
    return ABSENT if value is None else f"{value:.12g}" if isinstance(value, float) else str(value)


def flattened(value: Any, at: str = "") -> Iterator[tuple[str, str]]:
    """Each setting that has a value, under its dotted key. Files and corrections are numbered."""
    if isinstance(value, list) and any(isinstance(item, dict) for item in value):
        value = dict(enumerate(value, start=1))
    if isinstance(value, dict):
        for key, item in value.items():
            yield from flattened(item, f"{at}.{key}" if at else str(key))
    elif value is not None:
        yield at, written(value)


def _differences(old: dict, new: dict, at: str = "") -> Iterator[tuple[str, str, str]]:
    before, after = (
        dict(flattened({k: v for k, v in side.items() if k not in _PASSED_OVER}, at))
        for side in (old, new)
    )
    for key in after | before:
        was, now = before.get(key, ABSENT), after.get(key, ABSENT)
        # An empty list that has gained items is shown by them.
        gained = any(other.startswith(f"{key}.") for other in after | before)
        if was != now and not gained:
            yield key, was, now


def _of_stock(old: Manifest, new: Manifest, name: str) -> Iterator[tuple[str, str, str]]:
    if name not in old.stocks or name not in new.stocks:
        yield "stock", *(PRESENT if name in run.stocks else ABSENT for run in (old, new))  # type: ignore[misc]
        return
    before, after = old.stocks[name], new.stocks[name]
    yield from _differences(
        *(s.settings | {"reference_model": s.reference_model} for s in (before, after))  # type: ignore[arg-type]
    )
    for model in after.models | before.models:
        was, now = before.models.get(model), after.models.get(model)
        if was and now and was.method == now.method:
            yield from _differences(was.settings, now.settings, f"models.{model}")
        else:
            yield f"models.{model}", was.method if was else ABSENT, now.method if now else ABSENT


def setting_changes(old: Manifest, new: Manifest) -> pd.DataFrame:
    """`stock` is empty for the study's own settings, and for the software."""
    rows = [("", *row) for row in _differences(old.settings, new.settings)]
    rows += [("", f"software.{name}", *pair) for name, *pair in old.stack.differences(new.stack)]
    for stock in new.stocks | old.stocks:
        rows += [(stock, *row) for row in _of_stock(old, new, stock)]
    return pd.DataFrame(rows, columns=COLUMNS)
