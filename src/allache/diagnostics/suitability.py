"""Which methods a stock's cleaned data allow, after Table 1 of Braham et al. (2024).

What is missing rules a method out. A caveat does not: its limits are rules of thumb.
"""

from collections.abc import Callable, Iterator, Mapping
from itertools import combinations
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from allache.data.stock import MIN_YEARS, StockData

_CMSY_YEARS, _LBB_CLASSES, _DEPLETION_STEPS = 7, 7, 7
_SHORT_CATCH, _SHORT_INDEX, _LATE_INDEX, _OVERLAP = 15, 10, 5, 5
_FEW_FISH, _FEW_CLASSES, _FEW_YEARS, _FEW_STEPS = 300, 10, 3, 24


class Note(NamedTuple):
    """Something missing, or a caveat, with the figures that its wording quotes."""

    name: str
    values: Mapping[str, Any] = {}
    missing: bool = False


class Suitability(NamedTuple):
    method: str
    missing: list[Note]
    caveats: list[Note]


def _catch(data: StockData, least: int = MIN_YEARS) -> Iterator[Note]:
    years = len(data.catch)
    if not data.catch.any():
        yield Note("catch", missing=True)
    elif years < least:
        yield Note("catch_years", {"count": years, "least": least}, missing=True)
    elif years < _SHORT_CATCH:
        yield Note("short_catch", {"count": years})


def _index(data: StockData) -> Iterator[Note]:
    if data.observed.empty or data.catch.empty:
        return
    logs = data.observed.pivot_table("value", "year", "series").apply(np.log)
    if (longest := int(logs.count().max())) < _SHORT_INDEX:
        yield Note("short_index", {"count": longest})
    if (late := logs.index[0] - data.years[0]) >= _LATE_INDEX:
        yield Note("late_index", {"count": int(late)})
    if logs.index[-1] < data.last_year - 1:
        yield Note("old_index", {"year": int(logs.index[-1])})
    if (logs.max() - logs.min()).max() < np.log(2):
        yield Note("flat_index")
    else:
        # Only a stock that has both fallen and risen tells r from K.
        trends = [_trend(logs[name].dropna()) for name in logs if logs[name].count() >= _OVERLAP]
        if trends and (min(trends) > 0.8 or max(trends) < -0.8):
            yield Note("one_way")
    varying = [name for name in logs if logs[name].nunique() > 1]
    for first, second in combinations(varying, 2):
        if (r := logs[first].corr(logs[second], min_periods=_OVERLAP)) < 0:
            yield Note("indices_conflict", {"first": first, "second": second, "r": float(r)})


def _trend(values: pd.Series) -> float:
    """Spearman's correlation with time."""
    if values.nunique() == 1:
        return 0.0
    return float(np.corrcoef(values.rank(), np.arange(len(values)))[0, 1])


def _biodyn(data: StockData) -> Iterator[Note]:
    yield from _catch(data)
    observed = data.observed
    least = 3 + observed["series"].nunique()  # one more than r, K and each q
    if observed.empty:
        yield Note("index", missing=True)
    elif len(observed) < least:
        yield Note("index_values", {"count": len(observed), "least": least}, missing=True)
    yield from _index(data)
    changes = observed.sort_values("year").groupby("series")[["year", "value"]].shift()
    ratios = (observed["value"] / changes["value"])[observed["year"] - changes["year"] == 1]
    if len(ratios) and (jump := max(ratios.max(), 1 / ratios.min())) > 3:
        yield Note("index_jumps", {"factor": float(jump)})


def _jabba(data: StockData) -> Iterator[Note]:
    yield from _catch(data)
    if data.observed.empty:
        yield Note("no_index")
    yield from _index(data)


def _cmsy(data: StockData) -> Iterator[Note]:
    yield from _catch(data, _CMSY_YEARS)
    yield Note("status_is_prior")
    smooth = data.catch.rolling(3, min_periods=1).mean()
    if len(smooth) and smooth.min() > 0.6 * smooth.max():
        yield Note("flat_catch")
    elif len(smooth) and smooth.argmax() >= len(smooth) - 3:
        yield Note("recent_peak")


def _modes(numbers: pd.Series) -> int:
    """Peaks that stand a fifth of the highest above the dip that parts them from a higher one."""
    from scipy.signal import find_peaks

    smooth = np.convolve(np.pad(numbers.to_numpy(), 1), [0.25, 0.5, 0.25])
    return len(find_peaks(smooth, prominence=0.2 * smooth.max())[0])


def _lengths(data: StockData) -> Iterator[Note]:
    lengths = data.lengths[data.lengths["number"] > 0]
    if lengths.empty:
        yield Note("lengths", missing=True)
        return
    years = {year: rows.sort_values("length_cm") for year, rows in lengths.groupby("year")}
    tests: dict[str, Callable[[pd.DataFrame], bool]] = {
        "few_fish": lambda rows: not data.lengths_raised and rows["number"].sum() < _FEW_FISH,
        "few_classes": lambda rows: len(rows) < _FEW_CLASSES,
        "several_modes": lambda rows: _modes(rows["number"]) > 1,
    }
    for name, test in tests.items():
        if count := sum(map(test, years.values())):
            yield Note(name, {"count": count, "total": len(years)})
    if len(years) < _FEW_YEARS:
        yield Note("few_length_years", {"count": len(years)})
    if len(data.catch) and (last := int(lengths["year"].max())) < data.last_year - 1:
        yield Note("old_lengths", {"year": last})
    yield Note("steady_state")


def _lbb(data: StockData) -> Iterator[Note]:
    yield from _lengths(data)
    classes = data.lengths[data.lengths["number"] > 0].groupby("year").size()
    if (classes < _LBB_CLASSES).mean() > 0.5:
        yield Note("classes", {"least": _LBB_CLASSES}, missing=True)
    if not data.lengths_raised:
        yield Note("not_raised")


def _cohort(data: StockData) -> Iterator[Note]:
    yield from _lengths(data)
    if len(data.lengths) and not data.lengths_raised:
        can_be_raised = (data.catch.reindex(data.lengths["year"].unique()) > 0).any()
        yield Note("not_raised") if can_be_raised else Note("raised_lengths", missing=True)
    yield Note("needs_growth")


def _depletion(data: StockData) -> Iterator[Note]:
    steps = data.catch_effort
    fished = steps[steps["effort"] > 0]
    if fished.empty:
        yield Note("catch_effort", missing=True)
        return
    if len(fished) < _DEPLETION_STEPS:
        yield Note("steps", {"count": len(fished), "least": _DEPLETION_STEPS}, missing=True)
    elif len(fished) < _FEW_STEPS:
        yield Note("few_steps", {"count": len(fished)})
    if fished["mean_weight_g"].isna().all():
        in_numbers = fished["catch_number"].notna().any()
        if not in_numbers:
            yield Note("mean_weight", missing=True)
        elif fished["catch_t"].isna().all():
            yield Note("no_biomass")
    if fished["effort"].max() < 2 * fished["effort"].min():
        yield Note("flat_effort")
    if (years := fished["year"].nunique()) < 5:
        yield Note("few_seasons", {"count": int(years)})
    yield Note("closed_stock")


_RULES = {
    "biodyn": _biodyn,
    "jabba": _jabba,
    "cmsy": _cmsy,
    "lbb": _lbb,
    "depletion": _depletion,
    "cohort": _cohort,
}


def suitability(data: StockData) -> list[Suitability]:
    """Every method, fitted or not. One that is ruled out has no caveats."""
    found = []
    for method, rules in _RULES.items():
        notes = list(rules(data.with_series(None)))
        missing = [note for note in notes if note.missing]
        found.append(Suitability(method, missing, [] if missing else notes))
    return found
