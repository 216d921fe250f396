"""The shape that every method has. Nothing heavy is imported here: the Snakefile loads it."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING, Annotated, Any, Generic, NamedTuple, TypeVar

from pydantic import Field

from allache.problems import suggest
from allache.settings import Count, OneOrMany, Settings, Text

if TYPE_CHECKING:
    from numpy.random import Generator

    from allache.data.stock import StockData
    from allache.models.dynamics import Dynamics, Indicators
    from allache.models.fit import Examination, Fit
    from allache.models.simulated import Simulated
    from allache.simulation.population import Biology

PRODUCTION_QUANTITIES = (
    *("K", "r", "m", "psi", "msy", "bmsy", "fmsy", "b01", "f01", "bmsy_over_k", "biomass", "f"),
    *("b_over_bmsy", "f_over_fmsy", "b_over_b0", "b_over_b01", "f_over_f01", "f_over_fsy"),
)


class ModelSettings(Settings):
    """The settings that all methods share."""

    method: str
    label: Text | None = Field(None, exclude=True)
    """What the reports call this model, in place of its key."""
    enabled: bool = True
    """False keeps the model in the config without running it."""
    series: Annotated[tuple[str, ...], OneOrMany] | None = None
    """The index series to fit; all of the stock's if left out, none for []."""
    retrospective: Count = 5
    """The number of peels, which are refits without the last 1, 2... years; 0 for none."""
    vary: dict[str, Any] | None = Field(None, exclude=True)
    """Lists of values for any of its settings; every combination is fitted as a variant."""


class Conflict(NamedTuple):
    """A setting that does not suit the data. `key` is its path within the model's settings."""

    key: tuple[str, ...]
    fault: str
    remedy: str
    warning: bool = False


class Note(NamedTuple):
    """Something that a method lacks, or a caveat, with the figures that its wording quotes."""

    name: str
    values: Mapping[str, Any] = {}
    missing: bool = False


class CheckKinds(NamedTuple):
    """The checks that are not printed as a plain number."""

    yes_no: tuple[str, ...] = ()
    counts: tuple[str, ...] = ()
    of_series: tuple[str, ...] = ()  # their subject is an index, not a quantity


class Citation(NamedTuple):
    """A work for the bibliography, listed if the report's text has a match for `cue`."""

    cue: str
    entry: str


class Ignored(NamedTuple):
    """Settings that would have no effect. Only those that the user wrote are warned of."""

    keys: str  # dotted, with a space between two
    since: str
    instead: str = ""  # what would make them count
    part: str = ""  # of a list, where the rest does count

    def among(self, settings: Settings) -> Iterator[Conflict]:
        what = f"Naming {self.part}" if self.part else "This"
        fault = f"{what} has no effect, since {self.since}."
        remedy = f"Remove it, or {self.instead}." if self.instead else "Remove it."
        keys = (tuple(dotted.split(".")) for dotted in self.keys.split())
        return (Conflict(key, fault, remedy, True) for key in keys if is_written(settings, key))


def is_written(settings: Any, key: tuple[str, ...]) -> bool:
    """Whether the config itself gives this setting a value."""
    for part in key:
        if isinstance(settings, dict):
            settings = settings.get(part)
        else:
            given = getattr(settings, "model_fields_set", ())
            settings = getattr(settings, part) if part in given else None
    return settings not in (None, {})


S = TypeVar("S", bound=ModelSettings)


class Method(ABC, Generic[S]):
    """A way to assess a stock. Later stages know a method through this class alone."""

    settings: type[S]
    compiles: bool = False
    needs: tuple[str, ...] = ("catch", "index", "environment")
    """The parts of `StockData` that it reads. It cannot do without the first."""
    steps: bool = False
    """Whether it has dynamics, and so retrospectives and projections."""
    examines: bool = False
    """Whether it has diagnostics of its own that take further fits."""
    quantities: tuple[str, ...]
    """All that it may put in estimates.csv."""
    proxies: tuple[str, ...] = ()
    """The quantities for which it gives only a stand-in."""
    checks: CheckKinds = CheckKinds()
    repeats_prior: bool = False
    """Whether its status is mostly an assumption, and so no evidence."""
    citations: tuple[Citation, ...] = ()

    @abstractmethod
    def suitability(self, data: StockData) -> Iterator[Note]:
        """What the data lack for this method, and the caveats that they call for."""

    @abstractmethod
    def fit(self, data: StockData, settings: S, rng: Generator) -> Fit:
        """Fit the model. A fit that misses its checks is returned, marked as failed."""

    def for_peels(self, settings: S) -> S:
        """The settings of a retrospective peel, without any work that a peel has no use for."""
        return settings

    def peel(self, full: Fit, data: StockData, settings: S, years: int, rng: Generator) -> Fit:
        """Refit without the last years. Its `index` also predicts the first year that it lacks."""
        return self.fit(data.peel(years), self.for_peels(settings), rng)

    def refit(self, earlier: Fit | None, data: StockData, settings: S, rng: Generator) -> Fit:
        """A fit for a closed loop, which needs only its status and dynamics, and may start from
        the fit of a year before."""
        return self.fit(data, settings, rng)

    def examine(self, fit: Fit, data: StockData, settings: S, rng: Generator) -> Examination:
        """Those diagnostics, for a fit that has not failed."""
        raise NotImplementedError

    def proxies_of(self, fit: Fit) -> tuple[str, ...]:
        """The stand-ins in this fit, where they depend on the data."""
        return self.proxies

    def dynamics(self, fit: Fit) -> Dynamics[Any] | None:
        """How to step the fitted stock forward, for a method that can."""
        return None

    def simulate(self, fit: Fit, data: StockData, settings: S, rng: Generator) -> Simulated:
        """A new data set like `data` (its chosen series only), with the fit as the truth."""
        raise NotImplementedError

    def for_species(self, settings: S, biology: Biology) -> S:
        """Where the settings state the real species' biology, state this simulated one's."""
        return settings

    def stated_scales(self, settings: S, series: list[str]) -> dict[str, float]:
        """The tonnes in a unit of each index whose q the settings state; NaN if only relative."""
        return {}

    def index_timing(self, settings: S) -> float:
        """The time of year at which it takes an index that states none."""
        return 0.0

    def observe(
        self, fit: Fit, data: StockData, settings: S, state: Any, year: Indicators, rng: Generator
    ) -> StockData:
        """For a method that reads ages: add those of the last catch year, in which its own
        dynamics, with one draw, were in this state."""
        raise NotImplementedError

    def cannot_simulate(self, data: StockData, settings: S) -> str | None:
        """Why `simulate` would have nothing to give, as the end of a sentence."""
        if type(self).simulate is Method.simulate:
            return f"the method {settings.method} has no way to simulate data from its fit."
        if (
            "index" in self.needs
            and not data.read_by(self.needs).with_series(settings.series).series
        ):
            return "it is fitted to no index, so there are no observations to simulate."
        return None

    def compile(self) -> None:
        """Fill the compile cache, so that jobs which start together do not each do it."""

    def prior_conflicts(self, data: StockData, settings: S) -> Iterator[Conflict]:
        """Priors or bounds that the catches rule out. Asked even of data with faulty rows."""
        return iter(())

    @abstractmethod
    def own_conflicts(self, data: StockData, settings: S) -> Iterator[Conflict]:
        """What this method needs of the data (the chosen series only) and does not find."""

    def projects(self, settings: S) -> bool:
        """Whether a fit with these settings can give projections."""
        return self.steps

    def gives_risks(self, settings: S) -> bool:
        """Whether those projections have probabilities."""
        return self.projects(settings)

    def own_ignored(self, data: StockData, settings: S) -> Iterator[Ignored]:
        """The settings that others, or the data (the chosen series only), leave with no effect."""
        return iter(())

    def ignored(self, data: StockData, settings: S) -> Iterator[Conflict]:
        """A warning for each setting that is written and has no effect."""
        name, data = settings.method, data.read_by(self.needs).with_series(settings.series)
        found = list(self.own_ignored(data, settings))
        if settings.series and "index" not in self.needs:
            found.append(Ignored("series", f"{name} fits no index", "add a jabba or biodyn model"))
        if settings.retrospective and not self.steps:
            found.append(Ignored("retrospective", f"{name} has no dynamics, and so no peels"))
        return (conflict for each in found for conflict in each.among(settings))

    def unsuited_defaults(self, species: str, settings: S) -> Iterator[Conflict]:
        """The priors, left at their defaults, that do not suit a species (its scientific name)."""
        return iter(())

    def conflicts(self, data: StockData, settings: S) -> list[Conflict]:
        """Everything that stands in the way of a fit or its peels, found without fitting."""
        data = data.read_by(self.needs)
        if data.lacks(kind := self.needs[0]):
            fault = f"The method {settings.method} needs {kind}, and the stock has none."
            remedy = f"Name the files under 'data: {kind}:', or choose another method."
            return [Conflict(("method",), fault, remedy)]
        if kind == "catch" and self.steps and (short := data.too_few_catches()):
            return [Conflict(("method",), short, "Add catches, or correct last_year.")]
        unknown = [name for name in settings.series or () if name not in data.series]
        if unknown:
            return [
                Conflict(("series",), f"No index is called '{name}'.", suggest(name, data.series))
                for name in unknown
            ]
        data = data.with_series(settings.series)
        found = [*self.prior_conflicts(data, settings), *self.own_conflicts(data, settings)]
        if self.steps and settings.retrospective and all(conflict.warning for conflict in found):
            found += self._peel_conflicts(data, settings)
        return found

    def _peel_conflicts(self, data: StockData, settings: S) -> list[Conflict]:
        from allache.data.stock import MIN_YEARS

        peels = settings.retrospective
        if data.catch.empty:  # there is nothing to peel
            return []
        if len(data.years) - peels < MIN_YEARS:
            fault = f"fewer than {MIN_YEARS} years are left."
        elif len(data.index) and data.peel(peels).index.empty:
            fault = "no index value is left."
        else:
            found = self.own_conflicts(data.peel(peels), settings)
            faults = [conflict.fault for conflict in found if not conflict.warning]
            if not faults:
                return []
            fault = faults[0][0].lower() + faults[0][1:]
        remedy = "Ask for fewer peels, or for none with 'retrospective: 0'."
        return [Conflict(("retrospective",), f"After {peels} peels, {fault}", remedy)]
