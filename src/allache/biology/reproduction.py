"""Sex ratio, maturity stages and the spawning season."""

import pandas as pd

from allache.biology.estimable import NotEstimableError
from allache.biology.estimate import Z95, Significance

ROMAN = ("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX")
FIRST_SPAWNING_STAGE = 4  # on Holden and Raitt's scale
MIN_SEXED = 10  # so that five of each sex are expected
MIN_IN_MONTH = 10
MIN_MONTHS = 6


def even_sex_ratio(females: int, males: int) -> Significance:
    if females + males < MIN_SEXED:
        raise NotEstimableError("too_few_fish", found=females + males, needed=MIN_SEXED)
    return Significance.chi_square((females - males) ** 2 / (females + males), 1)


def stage_name(stage: str) -> str:
    """One name for IV, iv, 4 and 4.0."""
    name = stage.strip().upper().removesuffix(".0")
    return str(ROMAN.index(name) + 1) if name in ROMAN else name


def assumed_mature(stages: set[str]) -> set[str]:
    """Which of the stages found are mature, where the settings do not say."""
    if stages == {"0", "1"}:
        return {"1"}
    if stages <= {"MATURE", "IMMATURE"}:
        return {"MATURE"}
    if not stages <= {str(number) for number in range(len(ROMAN) + 1)}:
        raise NotEstimableError("unknown_stages", stages=", ".join(sorted(stages)))
    last = max(FIRST_SPAWNING_STAGE + 1, *map(int, stages))
    return {str(number) for number in range(FIRST_SPAWNING_STAGE, last + 1)}


def season(monthly: pd.DataFrame, above: float | None = None) -> tuple[list[int], float]:
    """The months whose `estimate` exceeds a level, and that level.

    It is `above` if some months lie on each side of that, and otherwise the mean of the months.
    """
    sampled = monthly[monthly["n"] >= MIN_IN_MONTH]
    if len(sampled) < MIN_MONTHS:
        raise NotEstimableError("too_few_months", found=len(sampled), needed=MIN_MONTHS)
    values = sampled["estimate"]
    # From the interval, since a share of 0 or 1 has no standard error.
    weights = ((sampled["upper"] - sampled["lower"]) / (2 * Z95)).clip(lower=1e-9) ** -2
    contrast = weights @ (values - weights @ values / weights.sum()) ** 2
    if Significance.chi_square(contrast, len(values) - 1).p > 0.01:
        raise NotEstimableError("no_season")
    level = above if above and values.min() <= above < values.max() else float(values.mean())
    return [int(month) for month in sampled.loc[values > level, "month"]], level
