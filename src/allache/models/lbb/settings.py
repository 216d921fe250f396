"""LBB's settings. The defaults are those of LBB 33a."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from allache.models.links import LinfLink, Link
from allache.models.method import ModelSettings
from allache.settings import NotYesNo, OneOrMany, Positive, Settings, Year


class L50Link(Link):
    quantity: str = "l50"
    """The estimate to take, by its name in the source's estimates.csv."""


class MOverKLink(Link):
    quantity: str = "m_over_k"
    """The estimate to take, by its name in the source's estimates.csv."""


class LbbSampler(Settings):
    max_draws: Annotated[int, Field(ge=400), NotYesNo] = 20_000
    """The cap for one year, after which that year counts as not converged."""
    min_ess: Annotated[int, Field(ge=1000), NotYesNo] = 1000
    """The bulk effective sample size to reach in each year."""


class LbbSettings(ModelSettings):
    """The length-based Bayesian biomass estimator LBB."""

    method: Literal["lbb"] = "lbb"
    """Chooses LBB."""
    linf_cm: Positive | LinfLink | None = None
    """The centre of the prior on Linf; derived from the lengths if left out."""
    m_over_k: Annotated[Positive, Field(ge=0.3, le=7)] | MOverKLink | None = None
    """The centre of the prior on M/K; 1.5 if left out."""
    lc_cm: Positive | None = None
    """The centre of the prior on the length at 50 % first capture; derived if left out."""
    l50_cm: Positive | L50Link | None = None
    """Length at 50 % maturity, to set beside the catch. It does not enter the fit."""
    selection: Literal["trawl", "gillnet"] = "trawl"
    """Logistic, as for trawls and purse seines, or bell-shaped."""
    pile_up: bool | Literal["estimate"] | None = None
    """Allow for fish piling up where growth slows. If left out: no for trawl, yes for gillnet."""
    merge_years: bool = False
    """Pool each year with the one before, where samples are small."""
    min_length_cm: Positive | None = None
    """Leave out smaller fish, such as a peak of recruits."""
    full_selection_cm: Positive | None = None
    """Where the curve that gives the priors on Linf and Z/K starts; derived if left out."""
    first_year: Year | None = None
    """Earlier years' lengths are not used, even for the priors."""
    exclude_years: Annotated[tuple[Year, ...], OneOrMany] = ()
    """Years whose lengths are not used, even for the priors."""
    sampler: LbbSampler = LbbSampler()
    """How long the MCMC chains run."""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.selection == "gillnet" and self.pile_up not in (None, True):
            raise ValueError("A gillnet fit always allows for pile-up. Remove pile_up.")
        for key in ("lc_cm", "l50_cm", "min_length_cm", "full_selection_cm"):
            length, linf = number(getattr(self, key)), number(self.linf_cm)
            if length and linf and length >= linf:
                raise ValueError(
                    f"{key}, {length:g}, is not below linf_cm, {linf:g}. Give both in centimetres."
                )
        return self


def number(setting: float | Link | None) -> float | None:
    """A setting's value; None also for a link that has not been followed yet."""
    return None if isinstance(setting, Link) else setting
