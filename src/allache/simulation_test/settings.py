"""The key `simulation_test` of a stock. Nothing heavy is imported here: the Snakefile loads it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING, Annotated, Literal

from pydantic import Field

from allache.models.method import Conflict, ModelSettings
from allache.models.registry import METHODS
from allache.problems import suggest
from allache.settings import Count, OneOrMany, Settings

if TYPE_CHECKING:
    from allache.data.stock import StockData

Source = Literal["self", "round_sardinella", "flat_sardinella"]
_CROSS_TESTED = ("catch", "lengths")  # what the age-structured simulator gives, indices aside


class SimulationTestSettings(Settings):
    """What `allache run simulation_test` does for this stock."""

    models: Annotated[tuple[str, ...], OneOrMany, Field(min_length=1)] | None = None
    """The models to test; the reference model if left out."""
    sources: Annotated[tuple[Source, ...], OneOrMany, Field(min_length=1)] = ("self",)
    """What makes the data: the fit itself, or an age-structured stock of a species' biology."""
    replicates: Annotated[Count, Field(ge=1, le=100_000)] = 100
    """The number of data sets, for each model and source."""
    batch_size: Annotated[Count, Field(ge=1)] = 10
    """The number of refits in one job. No result depends on it."""

    def tests(self, reference_model: str) -> list[tuple[str, str]]:
        models = self.models or [reference_model]
        return list(dict.fromkeys((model, source) for model in models for source in self.sources))

    def batches(self) -> list[tuple[int, int]]:
        """The first and the last replicate of each."""
        firsts = range(1, self.replicates + 1, self.batch_size)
        return [(first, min(first + self.batch_size - 1, self.replicates)) for first in firsts]

    def conflicts(
        self, models: Mapping[str, ModelSettings], reference_model: str, data: StockData | None
    ) -> Iterator[Conflict]:
        """The tests that cannot be run. `data` is None where the stock's files have faults."""
        for name, source in self.tests(reference_model):
            if name not in models:
                fault = f"No enabled model is called '{name}'." if name else "There is no model."
                yield Conflict(("models",), fault, suggest(name, models))
                continue
            model, method = models[name], METHODS[models[name].method]
            if source != "self" and method.needs[0] not in _CROSS_TESTED:
                fault = (
                    f"'{name}' cannot be cross-tested: it needs {method.needs[0]}, "
                    "which the age-structured simulator does not give."
                )
                yield Conflict(("sources",), fault, "Keep only 'self', or leave the model out.")
            elif source == "self" and data and (why := method.cannot_simulate(data, model)):
                fault = f"'{name}' cannot be self-tested: {why}"
                remedy = "Name a species under 'sources:', or leave the model out."
                yield Conflict(("sources",), fault, remedy)
