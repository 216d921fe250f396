"""Length classes: their width, fork length as total length, and one grid for all files."""

import numpy as np
import pandas as pd

from allache.data.ledger import Ledger, first_row
from allache.data.settings import ForkToTotal
from allache.tables.source import Source

_PRECISION = 10_000  # steps a centimetre, so that edges compare exactly
# Fewer classes than this may all be whole centimetres by chance.
_ENOUGH_CLASSES = 6


def _step(lengths: pd.Series) -> float:
    steps = np.diff(np.unique((lengths.dropna() * _PRECISION).round().to_numpy(np.int64)))
    return float(np.gcd.reduce(steps)) / _PRECISION if len(steps) else np.nan


def with_width(rows: pd.DataFrame, source: Source, kind: str, ledger: Ledger) -> pd.DataFrame:
    """One file's rows, with each class's `width_cm`, and `length_cm` as its lower edge."""
    written, is_middle = rows["class_width_cm"], rows["midpoint"].any()
    rows = rows.drop(columns=["class_width_cm", "midpoint"])
    used = rows[rows["set_aside"].isin(["", "no value"])]
    width = pd.Series(source.class_cm or _step(used["length_cm"]), rows.index, dtype=float)
    if not source.class_cm:
        # A file may change its classes from one year or fleet to the next.
        by = [name for name in ("year", "country", "fleet") if name in rows]
        counted = used[used["number"] > 0]
        for _, part in used.groupby(by, dropna=False):
            filled = counted["length_cm"][counted.index.intersection(part.index)]
            if filled.nunique() >= _ENOUGH_CLASSES and _step(filled) > width[part.index[0]]:
                coarse = (part["length_cm"] - filled.min()) % _step(filled)
                # Empty classes between them show that the finer ones were in use.
                if (part["number"].isna() | (coarse.round(4) == 0)).all():
                    width[part.index] = _step(filled)
    width = written.fillna(width)  # a class such as 10-11 says its own
    if width.isna().all() and len(used):
        remedy = "Write it in the file's mapping, such as 'class_cm: 1'."
        ledger.fault(first_row(used), "length_cm", "One class does not show its width.", remedy)
    if source.classes == "middle" or is_middle:
        return rows.assign(width_cm=width, length_cm=(rows["length_cm"] - width / 2).round(4))
    offset = ((used["length_cm"] / width[used.index]) % 1).round(4)
    if (
        len(used)
        and (offset == 0.5).all()
        and (width[used.index] != 2).all()
        and written.isna().all()
        and source.classes is None
    ):
        ledger.find("midpoints", kind, first_row(used), years="")
    return rows.assign(width_cm=width)


def as_total_length(
    rows: pd.DataFrame, conversion: ForkToTotal | None, ledger: Ledger
) -> pd.DataFrame:
    fork = rows["fork"] & (rows["set_aside"] == "")
    if not fork.any():
        return rows
    if conversion is None:
        remedy = "Give the conversion under 'data': 'fork_to_total: {slope: …, intercept: …}'."
        ledger.fault(first_row(rows[fork]), "length_cm", "These are fork lengths.", remedy)
        return rows
    rows = rows.copy()
    total = conversion.intercept + conversion.slope * rows.loc[fork, "length_cm"]
    rows.loc[fork, "length_cm"] = total.round(6)
    if "width_cm" in rows:
        rows.loc[fork, "width_cm"] *= conversion.slope
    return rows


def common_width(rows: pd.DataFrame, conversion: ForkToTotal | None) -> float:
    """The widest class as measured. Finer ones merge into it, and no detail is made up."""
    stretch = np.where(rows["fork"], conversion.slope if conversion else 1, 1)
    return round(float((rows["width_cm"] / stretch).max()), 4)


def on_grid(rows: pd.DataFrame, width: float) -> pd.DataFrame:
    """`rows` in classes of `width`. A class that straddles an edge is shared in proportion."""
    lower, upper = rows["length_cm"], rows["length_cm"] + rows["width_cm"]
    offsets = (lower % width).round(4) % width
    origin = float(offsets.iloc[0]) if offsets.nunique() == 1 and not rows["fork"].any() else 0.0
    first = np.floor((lower - origin) / width + 1e-6)
    count = (np.ceil((upper - origin) / width - 1e-6) - first).astype(int)
    spread = rows.loc[rows.index.repeat(count)]
    edge = origin + width * (first.repeat(count) + spread.groupby(level=0).cumcount())
    inside = np.minimum(upper.repeat(count), edge + width) - np.maximum(lower.repeat(count), edge)
    share = (inside / spread["width_cm"]).round(9)
    spread = spread.assign(length_cm=edge.round(4), number=spread["number"] * share, width_cm=width)
    return spread.reset_index(drop=True)
