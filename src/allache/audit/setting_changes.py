"""The settings and versions that differ between two runs."""

from collections.abc import Iterator
from itertools import zip_longest
from typing import Any

import pandas as pd

from allache.audit.manifest import Manifest
from allache.data.settings import Correction
from allache.tables.source import Source

COLUMNS = ["stock", "setting", "old", "new"]
# Words and presentation, which move no number.
_PASSED_OVER = {
    "name",
    "credit",
    "notes",
    "title",
    "notice",
    "languages",
    "formats",
    "previous",
    "quarto",
}
_DEFAULTS = {
    name: f.default for cls in (Source, Correction) for name, f in cls.model_fields.items()
}
ABSENT, PRESENT = "", "\N{CHECK MARK}"


def written(value: Any) -> str:
    """As in a config file, less the keys that are not set."""
    if isinstance(value, dict):
        given = {key: part for key, part in value.items() if part not in (None, [], {})}
        return "{" + ", ".join(f"{key}: {written(part)}" for key, part in given.items()) + "}"
    if isinstance(value, list):
        return f"[{', '.join(map(written, value))}]"
    if isinstance(value, bool):
        return str(value).lower()
    return ABSENT if value is None else f"{value:.12g}" if isinstance(value, float) else str(value)


def item(entry: dict[str, Any]) -> str:
    """A file's mapping, a correction or a scenario, less its defaults."""
    return written({key: value for key, value in entry.items() if value != _DEFAULTS.get(key)})


def flattened(value: Any, at: str = "") -> Iterator[tuple[str, str]]:
    """Each setting that has a value, under its dotted key. A list of mappings repeats its key."""
    if isinstance(value, dict):
        for key, part in value.items():
            yield from flattened(part, f"{at}.{key}" if at else str(key))
    elif isinstance(value, list) and any(isinstance(entry, dict) for entry in value):
        yield from ((at, item(entry)) for entry in value)
    elif value is not None:
        yield at, written(value)


def _differences(old: dict, new: dict, at: str = "") -> Iterator[tuple[str, str, str]]:
    sides: dict[str, tuple[list[str], list[str]]] = {}
    for side, settings in enumerate((old, new)):
        for key, text in flattened(
            {k: v for k, v in settings.items() if k not in _PASSED_OVER}, at
        ):
            sides.setdefault(key, ([], []))[side].append(text)
    for key, (before, after) in sides.items():
        gone, come = ([t for t in a if t not in b] for a, b in ((before, after), (after, before)))
        if before != after and not (gone or come):  # the order of files and corrections matters
            gone, come = before, after
        yield from ((key, *pair) for pair in zip_longest(gone, come, fillvalue=ABSENT))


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
    rows += [("", f"software.{name}", a, b) for name, a, b in old.stack.differences(new.stack)]
    for stock in new.stocks | old.stocks:
        rows += [(stock, *row) for row in _of_stock(old, new, stock)]
    return pd.DataFrame(rows, columns=COLUMNS)
