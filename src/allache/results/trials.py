"""Look up a closed-loop test's results."""

import pandas as pd

from allache.advice.rules import IN_FORCE
from allache.mse.settings import ALL


def statistics(
    performance: pd.DataFrame, period: str, by: str = "rule", **equal: str
) -> pd.DataFrame:
    """A row for each rule, on the whole reference set in the quick test, unless told otherwise."""
    if performance.empty:
        return performance
    usual = {"feedback": "quick"} | ({"operating_model": ALL} if by == "rule" else {})
    for column, value in (usual | {"period": period} | equal).items():
        performance = performance[performance[column] == value]
    return performance.pivot_table("value", by, "statistic", sort=False)


def long_term_risks(performance: pd.DataFrame) -> tuple[float, float] | None:
    """Risk 3 of the rule in force, and that with no catch."""
    if performance.empty:
        return None
    risks = statistics(performance, "long")["risk3"]
    return risks[IN_FORCE], risks["no_catch"]
