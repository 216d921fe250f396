"""Which volumes a study's report is divided into."""

from collections.abc import Collection

ADVICE, REPORT, SIMULATED, BIOECONOMICS, AUDIT = VOLUMES = (
    "advice",
    "report",
    "simulated",
    "bioeconomics",
    "audit",
)


def main_stocks(stocks: Collection[str], simulated: Collection[str]) -> list[str]:
    """Those of the advice and the report: the real ones, unless all are simulated."""
    return [name for name in stocks if name not in simulated] or list(stocks)


def volumes_of(
    stocks: Collection[str], simulated: Collection[str], has_economics: bool, is_audited: bool
) -> list[str]:
    has = {
        SIMULATED: len(main_stocks(stocks, simulated)) < len(stocks),
        BIOECONOMICS: has_economics,
        AUDIT: is_audited,
    }
    return [name for name in VOLUMES if has.get(name, True)]
