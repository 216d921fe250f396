"""The settings of a cohort analysis. It estimates none of the biology: all of it is given."""

from typing import Annotated, Literal

from pydantic import Field

from allache.models.links import LinfLink, Link, MortalityLink
from allache.models.method import ModelSettings
from allache.settings import Count, NonNegative, NotYesNo, Positive, Settings

Cv = Annotated[NonNegative, Field(le=1)]


class GrowthKLink(Link):
    quantity: str = "growth_k"
    """The estimate to take, by its name in the source's estimates.csv."""


class LwALink(Link):
    quantity: str = "lw_a"
    """The estimate to take, by its name in the source's estimates.csv."""


class LwBLink(Link):
    quantity: str = "lw_b"
    """The estimate to take, by its name in the source's estimates.csv."""


class InputCv(Settings):
    """Assumed errors of the inputs, from which alone the intervals come. All 0 for none."""

    linf: Annotated[NonNegative, Field(le=0.2)] = 0.03
    """The CV of Linf, as a fraction."""
    growth_k: Cv = 0.1
    """The CV of the growth coefficient."""
    natural_mortality: Cv = 0.3
    """The CV of M."""
    terminal_f: Cv = 0.5
    """The CV of F in the plus group."""


class CohortSettings(ModelSettings):
    """Jones's length cohort analysis, with Thompson and Bell's yield forecast."""

    method: Literal["cohort"] = "cohort"
    """Chooses length cohort analysis."""
    retrospective: Count = 0
    """Not used: the method has no dynamics."""
    linf_cm: Positive | LinfLink
    """The asymptotic length of the von Bertalanffy curve."""
    growth_k: Annotated[float, Field(ge=0.01, le=10), NotYesNo] | GrowthKLink
    """The von Bertalanffy growth coefficient, per year."""
    natural_mortality: Annotated[float, Field(ge=0.01, le=10), NotYesNo] | MortalityLink
    """M per year, the same at all lengths."""
    lw_a: Positive | LwALink
    """Weight in grams is lw_a times length in cm to the power lw_b."""
    lw_b: Annotated[float, Field(ge=2, le=4), NotYesNo] | LwBLink
    """The exponent of the length-weight relation."""
    years_averaged: Annotated[Count, Field(ge=1)] = 3
    """Each year's analysis is of the mean catch at length of so many years, ending with it."""
    plus_group_cm: Positive | None = None
    """Fish from this length up are one class; 0.9 Linf if left out."""
    terminal_f_over_z: Annotated[float, Field(ge=0.01, le=0.99), NotYesNo] = 0.5
    """The share of deaths in the plus group that fishing causes."""
    catch_equation: Literal["jones", "baranov"] = "jones"
    """Jones's approximation, or the exact equation (length-based VPA)."""
    input_cv: InputCv = InputCv()
    """The assumed errors of the inputs, which give the intervals."""
