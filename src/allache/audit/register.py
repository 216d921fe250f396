"""The keys of config/published/<publication>.yaml."""

from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from allache.settings import Number, OneOrMany, Positive, Settings, Text, Year
from allache.study.settings import Distinct

Name = Annotated[str, Field(pattern=r"^[A-Za-z][A-Za-z0-9_]*$")]
BIOECONOMICS = "bioeconomics"
_KINDS = ("equals", "between", "near", "run")


class Setup(Settings):
    """One way in which the authors may have set a model up."""

    what: Text
    """Its name in the report."""
    first_year: Year | None = None
    """Leave out the data before this year."""
    levels: dict[Year, Number] | None = None
    """The environment level of exceptional years, in place of the stock's. Others have 0."""
    settings: dict[str, Any] = Field(default_factory=dict)
    """Each key replaces that of the model; null brings back the default."""


class Run(Settings):
    """Results of this study that published values are set beside."""

    stock: str = ""
    model: str
    """One of the stock's models, life_history, or bioeconomics, which has no stock."""
    last_year: Year | None = None
    """Refit the model on the data up to this year."""
    setups: Annotated[tuple[str, ...], OneOrMany, Distinct] = ()
    """Names under setups, with each of which the model is refitted. Several give a range."""
    assumed: Text | None = None
    """The settings or data that are not the publication's. It makes the checks indicative."""

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if bool(self.stock) == (self.model == BIOECONOMICS):
            raise ValueError("A run names its stock, unless it is bioeconomics. Mend 'stock'.")
        if self.last_year and self.model in (BIOECONOMICS, "life_history"):
            raise ValueError("Only a model can be refitted to earlier years. Remove last_year.")
        if self.setups and not self.last_year:
            raise ValueError("A set-up is a refit. Give the last_year of its data.")
        return self


class Check(Settings):
    """What a value is compared with. There is no key for a tolerance: it is computed."""

    equals: str | None = None
    """A formula of the publication's other numbers."""
    between: tuple[str, str] | None = None
    """Two formulas."""
    of: str | None = None
    """The formula that must lie between them, if not the value itself."""
    near: str | None = None
    """A formula that the value is less than tenfold from, as it is not if a decimal point moved."""
    run: str | None = None
    """A name under runs. Here and in the next four keys, {row} stands for a table's row."""
    quantity: str | None = None
    """As in the run's estimates.csv."""
    year: str | None = None
    """Needed for a yearly quantity, unless the run has a last_year."""
    period: str = ""
    series: str = ""
    analysis: str | None = None
    """Look in this analysis of the life history's parameters.csv."""
    statistic: Literal["estimate", "se", "lower", "upper"] = "estimate"
    times: Positive = 1
    """From Allache's unit to the printed one: 100 for a percentage."""
    rows: Annotated[tuple[str, ...], OneOrMany] = ()
    """The table's rows that it applies to; all if left out."""
    what: Text | None = None
    """The formula in words, for the report: The sum of the years."""
    assumed: Text | None = None
    """What had to be assumed. It makes the check indicative."""
    query: Text | None = None
    """Why a miss is odd, yet no clash between printed numbers. It makes the miss a query."""
    note: Text | None = None

    @model_validator(mode="after")
    def _one_kind(self) -> Self:
        if sum(getattr(self, kind) is not None for kind in _KINDS) != 1:
            raise ValueError(f"A check makes one comparison. Give one of {', '.join(_KINDS)}.")
        if self.of and not self.between:
            raise ValueError("'of' goes with 'between'. Add that, or remove it.")
        if self.run is not None and not self.quantity:
            raise ValueError("A run has many results. Name one with 'quantity'.")
        if self.query and (self.assumed or self.run is not None):
            raise ValueError("'query' goes with neither 'run' nor 'assumed'. Remove one of them.")
        of_run = {"quantity", "year", "period", "series", "analysis", "statistic", "times"}
        for key in sorted(of_run & self.model_fields_set) if self.run is None else ():
            raise ValueError(f"'{key}' goes with 'run'. Add that, or remove it.")
        return self

    @property
    def kind(self) -> str:
        return next(kind for kind in _KINDS if getattr(self, kind) is not None)


class Column(Settings):
    what: Text | None = None
    unit: str = ""
    exact: bool = False
    """A count or a setting, which was not rounded."""
    rounded_to: Positive | None = None
    """The step, where the last printed digit is not it: 100 for 313 200."""
    interval: tuple[str, str] | None = None
    """The published 95 % limits: numbers, or names of columns."""
    input: bool = False
    """Data or a setting, which formulas use and which needs no check of its own."""
    needs: Text | None = None
    """The missing inputs, for a value with no other check."""
    checks: Annotated[tuple[Check, ...], OneOrMany] = ()

    @property
    def step(self) -> float | None:
        return 0 if self.exact else self.rounded_to


class Value(Column):
    printed: str
    """With the printed digits, a decimal point and no separator: 1.10, 40725, 4.82e5."""
    where: Text
    """Its table, page or section."""
    category: bool = False
    """Words, such as a status, and not a number."""


class Table(Settings):
    where: Text
    what: Text | None = None
    needs: Text | None = None
    columns: Annotated[dict[Name, Column], Field(min_length=1)]
    rows: Annotated[dict[str, tuple[str | None, ...]], Field(min_length=1)]
    """Each row's printed numbers, in the order of the columns; null for an empty cell."""


class Publication(Settings):
    title: Text
    """A short name, such as Meissa et al. (2021)."""
    citation: Text | None = None
    note: Text | None = None
    needs: Text | None = None
    """The missing inputs, for values with no other check."""
    labels: dict[str, Text] = Field(default_factory=dict)
    """What the report calls the tables' rows."""
    setups: dict[Name, Setup] = Field(default_factory=dict)
    runs: dict[str, Run] = Field(default_factory=dict)
    values: dict[Name, Value] = Field(default_factory=dict)
    tables: dict[Name, Table] = Field(default_factory=dict)
    formulas: dict[Name, str] = Field(default_factory=dict)
    """Named parts of formulas. Each may use those above it."""
