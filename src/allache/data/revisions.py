"""Changes to raw figures that the config declares: superseding files, and corrections."""

import pandas as pd

from allache.data.consistency import batch_of
from allache.data.ledger import Ledger
from allache.data.settings import Correction
from allache.data.strata import label, matches, stratum_ids, with_quarter
from allache.problems import Problem
from allache.tables.kinds import Kind
from allache.tables.read import place_of

_IN_USE = ["", "no value"]
# A superseding length distribution replaces the whole of the old one, not just the same classes.
_CLASSES = ("length_cm", "age")


def supersede(earlier: pd.DataFrame, later: pd.DataFrame, kind: Kind) -> pd.DataFrame:
    """`earlier`, with the strata that `later` also gives set aside. A year replaces its months."""
    old, new = with_quarter(earlier), with_quarter(later[later["set_aside"] == ""])
    key = [name for name in batch_of(kind) if name not in _CLASSES]
    replaced = pd.Series(False, earlier.index)
    for left_open in ((), ("month",), ("quarter", "month")):
        if set(left_open) <= set(kind.key):
            covering = new[new[list(left_open)].isna().all(axis=1)]
            names = [name for name in key if name not in left_open]
            replaced |= stratum_ids(old, names).isin(stratum_ids(covering, names))
    replaced &= earlier["set_aside"].isin(_IN_USE) & ~earlier["file"].isin(later["file"].unique())
    return earlier.assign(set_aside=earlier["set_aside"].mask(replaced, "superseded"))


def _fault(
    rows: pd.DataFrame, named: pd.Series, correction: Correction, kind: Kind
) -> tuple[str, str] | None:
    chosen, value = named & rows["set_aside"].isin(_IN_USE), correction.value
    if not chosen.any() and not rows.loc[named, "set_aside"].str.endswith("_year").any():
        return "matches no row in use.", "Mend its 'where', or remove it."
    if value is not None and chosen.sum() > 1:
        return f"would give one value to {chosen.sum()} rows.", "Narrow its 'where' to one."
    if correction.keep:
        return None
    if (rows.loc[chosen, "correction"] != "").any():
        return "changes a row that another also changes.", "Keep one of the two."
    if value is not None:
        column = kind[correction.target]
        if not column.limits[0] <= value <= column.limits[1]:
            return f"gives {value:g}, which {column.refusal[0]}.", "Mend its value."
    if (
        correction.target == "age"
        and not correction.exclude
        and not (value if value is not None else 0.5).is_integer()
    ):
        return "gives no age in whole years.", "Give a whole 'value'."
    return None


def correct(
    rows: pd.DataFrame, corrections: list[Correction], kind: Kind, ledger: Ledger
) -> pd.DataFrame:
    """Apply corrections, keeping each `original` value and the `correction`'s reason beside it."""
    rows = rows.assign(original=float("nan"), correction="", mended=False)
    for correction in corrections:
        named, target = matches(rows, correction.where), correction.target
        if fault := _fault(rows, named, correction, kind):
            text = f"The correction '{correction.why()}' {fault[0]}"
            ledger.config_fault("corrections", text, fault[1])
            continue
        chosen = named & rows["set_aside"].isin(_IN_USE)
        if correction.keep:
            for row in rows[chosen].to_dict("records"):
                ledger.confirm(row)
                ledger.find("confirmed", kind.name, row, detail=correction.why())
            continue
        rows.loc[chosen, "correction"] = correction.why()
        if target:
            rows.loc[chosen, "original"] = rows.loc[chosen, target].astype(float)
        if correction.exclude:
            rows.loc[chosen, "set_aside"] = "excluded"
        elif correction.value is not None:
            rows.loc[chosen, target], rows.loc[chosen, "mended"] = correction.value, True
            required = [column.name for column in kind.columns if column.required]
            rows.loc[chosen & rows[required].notna().all(axis=1), "set_aside"] = ""
        else:
            rows.loc[chosen, target] *= correction.times
        for row in rows[chosen].to_dict("records"):
            ledger.find(
                "excluded" if correction.exclude else "corrected",
                kind.name,
                row,
                stratum=label(row, batch_of(kind)[1:] if kind.key else ()),
                before=row["original"],
                after=None if correction.exclude else row[target],
                detail=correction.why(),
            )
    return rows


def unmended(problems: list[Problem], rows: pd.DataFrame) -> list[Problem]:
    """Less the faults of cells that were given a new value, and of rows that are not used."""
    if not problems:
        return []
    filled = rows["mended"] & rows["original"].isna()
    unused = ("excluded", "superseded", "other species", "other zone")
    at_fault = rows["row"].isin({problem.row for problem in problems})
    mended = rows[at_fault & (filled | rows["set_aside"].isin(unused))].to_dict("records")
    cells = {(place_of(row), row["row"], row["column"]) for row in mended}
    # A row of individuals has no one cell that it stands for.
    whole = {(place_of(r), r["row"]) for r in mended if not r["column"] and r["set_aside"]}
    once = {(place_of(r), r["row"]) for r in mended if not r["column"] and not r["set_aside"]}
    left = [p for p in problems if (p.file, p.row, p.column) not in cells]
    left = [p for p in left if (p.file, p.row) not in whole]
    places = [(p.file, p.row) for p in left]
    return [p for p, at in zip(left, places, strict=True) if at not in once or places.count(at) > 1]
