"""A stock's models as rows to compare: with each other, or one model with its variants."""

from typing import NamedTuple

from allache.diagnostics.comparison import RATIOS, Reading, reading
from allache.results.assessment import Assessment, ModelResults
from allache.study.variants import DEFAULT
from allache.wording import Wording


class Run(NamedTuple):
    """A model, the values of its varied settings, and its last estimate of each quantity."""

    model: ModelResults
    values: dict[str, str]
    readings: dict[str, Reading]

    def shown(self, default: str, words: Wording) -> list[str]:
        """Its values, with this word for a setting that is left out."""
        return [
            default if value == DEFAULT else words.get(f"varied.{value}", value)
            for value in self.values.values()
        ]


def _run(model: ModelResults, quantities: tuple[str, ...]) -> Run:
    found = (reading(model.name, model.estimates, name, model.proxies) for name in quantities)
    return Run(model, model.varied, {r.quantity: r for r in found if r})


def _with_target(runs: list[Run]) -> list[Run]:
    """F/F0.1 is shown only where some model has no F/Fmsy to show."""
    if any("f_over_f01" in run.readings and "f_over_fmsy" not in run.readings for run in runs):
        return runs
    for run in runs:
        run.readings.pop("f_over_f01", None)
    return runs


def methods(stock: Assessment) -> list[Run]:
    return _with_target([_run(model, (*RATIOS, "f_over_f01")) for model in stock.models])


def sensitivity(model: ModelResults) -> list[Run]:
    """The model itself, and then its variants."""
    return _with_target([_run(m, (*RATIOS, "f_over_f01", "msy")) for m in (model, *model.variants)])


def quantities(runs: list[Run]) -> list[str]:
    order = (*RATIOS, "f_over_f01", "msy")
    return [name for name in order if any(name in run.readings for run in runs)]


def readings(runs: list[Run], quantity: str) -> list[Reading]:
    return [run.readings[quantity] for run in runs if quantity in run.readings]


def year_of(run: Run) -> int | None:
    return max((r.year for r in run.readings.values() if r.year), default=None)
