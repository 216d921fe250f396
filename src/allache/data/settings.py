"""Which files hold a stock's data, and how they become its series."""

from collections.abc import Mapping
from pathlib import Path
from typing import Annotated, Any, Literal, Self

from pydantic import Field, field_validator, model_validator
from pydantic.json_schema import SkipJsonSchema

from allache.data.groups import AGES, BIOLOGY, FISHERY, GROUPS, LENGTHS, Group
from allache.problems import suggest
from allache.settings import (
    Count,
    Fraction,
    Limits,
    Month,
    NotYesNo,
    Number,
    OneOrMany,
    Positive,
    Settings,
    Text,
    Year,
    in_language,
)
from allache.tables.kinds import KINDS
from allache.tables.source import Source

Sources = Annotated[tuple[Source, ...], OneOrMany]
Labels = Annotated[tuple[str, ...], OneOrMany]
Timing = Annotated[float, Field(ge=0, le=1), NotYesNo]
FishingDays = Annotated[float, Field(gt=0, le=31), NotYesNo]
Borrowing = Literal["neighbouring_quarters", "same_year", "same_fleet", "same_country", "any"]
GAP_LABELS = ("year", "quarter", "month", "species", "zone", "country", "fleet", "site")


class Declared(Settings):
    """What the report lists with its reason."""

    reason: Annotated[str, Field(min_length=1)] | Text
    """Why, for the report: one text, or {en: ..., fr: ...}."""

    def why(self, language: str = "en") -> str:
        return self.reason if isinstance(self.reason, str) else in_language(self.reason, language)


class Correction(Declared):
    """A change to raw figures, made in the open and listed in the report."""

    kind: str
    """The kind of file: catch, index, lengths, fish..."""
    where: Annotated[dict[str, Labels], Field(min_length=1)]
    """The rows to change, such as {year: 2010, country: Senegal} or {file: a.csv, row: 12-20}."""
    column: str | None = None
    """The column to change, if it is not the kind's main one."""
    value: Number | None = None
    """The right value of one row, in the unit that the column's name states."""
    times: Positive = 1
    """Multiplies the rows' values, such as 1000 for figures given in thousands."""
    exclude: bool = False
    """Leaves the rows out."""
    keep: bool = False
    """The figure was checked and is right, which settles any doubt that Allache has of it."""

    @model_validator(mode="after")
    def _one_change(self) -> Self:
        if self.kind not in KINDS:
            raise ValueError(f"There is no kind of file '{self.kind}'. {suggest(self.kind, KINDS)}")
        if (self.value is not None) + (self.times != 1) + self.exclude + self.keep != 1:
            raise ValueError(
                "A correction does one thing. Give one of value, times, exclude and keep."
            )
        kind = KINDS[self.kind]
        known = [*kind.names, "file", "sheet", "row", "column"]
        for name in set(self.where) - set(known):
            raise ValueError(f"Rows cannot be chosen by '{name}'. {suggest(name, known)}")
        numbers = [column.name for column in kind.columns if column.type in ("number", "age")]
        if self.target not in numbers and (self.column or not (self.exclude or self.keep)):
            raise ValueError(f"The correction needs a 'column'. {suggest(self.target, numbers)}")
        return self

    @property
    def target(self) -> str:
        return self.column or KINDS[self.kind].measure


class Gap(Declared):
    """What was caught in strata for which the files have no figure."""

    where: Annotated[dict[str, Labels], Field(min_length=1)]
    """The strata, such as {year: 2020, quarter: 4} or {year: 2007-2011, country: Mauritania}."""
    fill: Literal["zero", "share", "neighbours"]
    """No catch; the stratum's usual share of its year; or a line between its nearest years."""

    @field_validator("where")
    @classmethod
    def _of_strata(cls, where: dict[str, Labels]) -> dict[str, Labels]:
        for name in set(where) - set(GAP_LABELS):
            raise ValueError(f"A gap cannot be chosen by '{name}'. {suggest(name, GAP_LABELS)}")
        return where


class AcousticSeries(Settings):
    """An index that sums acoustic estimates over zones."""

    vessels: dict[str, Positive] = Field(default_factory=dict)
    """Each vessel's intercalibration factor. Of two in one zone and year, the first is used."""
    zones: Labels = ()
    """The zones of a full survey; all that the vessels ever covered if left out."""
    months: Annotated[tuple[Month, ...], OneOrMany] = ()
    """Which surveys belong, where a year has several."""
    partial: Literal["exclude", "keep", "scale"] = "exclude"
    """For a year that lacks a zone. scale divides by the covered zones' usual share."""
    timing: Timing | None = None
    """As a fraction of the year; from the months if left out."""


class CpueSeries(Settings):
    """An index from catch and effort."""

    method: Literal["glm", "nominal"] = "glm"
    """glm standardizes the logbooks; nominal divides one fleet's catch by its effort."""
    country: str | None = None
    """Only this country's catch and effort."""
    fleet: str | None = None
    """Only this fleet's catch and effort."""
    factors: Annotated[tuple[Literal["month", "quarter", "vessel", "zone"], ...], OneOrMany] = (
        "month",
        "vessel",
        "zone",
    )
    """The GLM's effects beside the year, where the logbooks have them."""
    timing: Timing = 0.5
    """The fraction of the year that the series stands for; 0.5 is mid-year."""


class LengthWeight(Settings):
    """Grams = a x (total length in cm) ^ b."""

    a: Positive
    """The factor, for grams and centimetres."""
    b: Annotated[float, Field(ge=2, le=4), NotYesNo] = 3
    """The exponent."""
    assumed: bool = False
    """Marks the values as assumed in the report."""


class ForkToTotal(Settings):
    """Total length = intercept + slope x fork length, in cm."""

    slope: Annotated[float, Field(ge=0.9, le=1.5), NotYesNo]
    """Centimetres of total length for each centimetre of fork length."""
    intercept: Annotated[float, Field(ge=-5, le=5), NotYesNo] = 0
    """The constant that is added, in cm."""


class LengthRaising(Settings):
    borrow: Annotated[tuple[Borrowing, ...], OneOrMany] = (
        *("neighbouring_quarters", "same_year", "same_fleet", "same_country", "any"),
    )
    """Where a stratum with too few fish looks for samples, in order. Never in another year."""
    min_fish: Count = 30
    """A stratum with fewer fish measured borrows samples."""
    class_cm: Positive | None = None
    """The width of the classes in the result; the widest in the files if left out."""
    sum_tolerance: Fraction = 0.15
    """How far numbers times weights may be from the catch before it is reported."""


class PossibleFish(Settings):
    """Fish outside these limits are set aside and listed."""

    max_length_cm: Positive | None = None
    """The greatest possible length."""
    condition: Limits | None = None
    """[lower, upper] of Fulton's condition factor, 100 x g / cm^3."""
    max_age: Positive | None = None
    """In years. No age up to it is taken for a code or a slip."""


def _made_kinds(data: Mapping[str, Any]) -> set[str]:
    """Those whose rows Allache makes, from the stock's members or from its other files."""
    at_age = {"catch_at_age", "weight_at_age"}
    if data.get("union_of"):
        return {"catch", "index", "catch_at_length", "index_at_age", *at_age}
    given, made = {kind for kind in KINDS if data.get(kind)}, set()
    if at_age <= given and not given & {"catch", "landings"}:
        made.add("catch")
    if given & {"otoliths", "age_length_key"}:
        made |= {"index_at_age"} if "acoustic" in given else set()
        if given & {"lengths", "catch_at_length"} and "catch_at_age" not in given:
            made |= at_age - given
    return made


class DataSettings(Settings):
    union_of: SkipJsonSchema[Labels] = ()  # copied from beside `data`
    species: Labels = ()
    """The stock's species. Rows of others are set aside, and catches of their genus are split."""
    zones: Labels = ()
    """The stock's zones. Rows of others are set aside."""
    catch: Sources = ()
    """Files of reported catches, by year or finer."""
    landings: Sources = ()
    """Files of landing-site surveys, which are raised to total catches."""
    species_composition: Sources = ()
    """Files of samples sorted by species, which split a catch reported by genus."""
    effort: Sources = ()
    """Files of fishing effort."""
    logbooks: Sources = ()
    """Files of catch and effort by trip or vessel, which give a CPUE series."""
    index: Sources = ()
    """Files of abundance indices, such as a survey's biomass or a CPUE."""
    acoustic: Sources = ()
    """Files of acoustic estimates by vessel and zone, which are summed into indices."""
    catch_effort: Sources = ()
    """Files of catch and effort by month, week or day, for the depletion model."""
    environment: Sources = ()
    """Files of environmental levels, for BioDyn."""
    lengths: Sources = ()
    """Files of length frequencies of the fish measured."""
    catch_at_length: Sources = ()
    """Files of numbers at length that are already raised to the catch."""
    catch_at_age: Sources = ()
    """Files of numbers caught at age."""
    weight_at_age: Sources = ()
    """Files of mean weights at age."""
    index_at_age: Sources = ()
    """Files of a survey's abundance at age."""
    fish: Sources = ()
    """Files of single fish: length, weight, sex and maturity stage."""
    otoliths: Sources = ()
    """Files of age readings."""
    age_length_key: Sources = ()
    """Files of age-length keys."""
    life_table: Sources = ()
    """Files of maturity and natural mortality at age."""
    imported: Sources = ()
    """Another tool's files of settings, such as an ID file. They are archived, but not read."""
    fishing_days: dict[str, FishingDays] = Field(default_factory=dict)
    """Fishing days a month by landing site, where they are not 26."""
    acoustic_series: dict[str, AcousticSeries] = Field(default_factory=dict)
    """By name. If left out, each vessel is a series."""
    cpue_series: dict[str, CpueSeries] = Field(default_factory=dict)
    """By name. If left out, any logbooks give the series cpue."""
    length_weight: LengthWeight | None = None
    """The length-weight relation, for raising samples and checking their totals."""
    length_raising: LengthRaising = LengthRaising()
    """How length samples are raised to the catch."""
    fork_to_total: ForkToTotal | None = None
    """How fork lengths become total lengths."""
    limits: PossibleFish = PossibleFish()
    """The lengths, weights and ages beyond which a fish is taken for a mistake."""
    corrections: tuple[Correction, ...] = ()
    """Changes to raw figures, each with its reason. The files themselves stay as they are."""
    gaps: tuple[Gap, ...] = ()
    """What to take for a country, fleet, quarter or month that the catch files lack."""
    first_year: Year | None = None
    """Earlier rows are set aside; the first year with a catch if left out."""
    last_year: Year | None = None
    """For a stock whose data end before the study's last_year."""
    simulated: bool = False
    """Marks every result as simulated, as a first line '# Simulated' in a raw file also does."""

    @field_validator("corrections")
    @classmethod
    def _of_named_kinds(cls, corrections: tuple[Correction, ...], info: Any) -> Any:
        for correction in corrections:
            if info.data.get(correction.kind) == () and correction.kind not in _made_kinds(
                info.data
            ):
                raise ValueError(
                    f"A correction is for {correction.kind}, of which the stock has no file. "
                    "Mend its 'kind', or remove it."
                )
        return corrections

    def sources(self, kind: str) -> tuple[Source, ...]:
        return getattr(self, kind)

    @property
    def made_kinds(self) -> set[str]:
        return _made_kinds(dict(self))

    def files(self, study: Path) -> list[str]:
        sources = [source for kind in KINDS for source in self.sources(kind)]
        sources += [Source(file=name) for source in sources for name in source.joined.values()]
        return sorted({name for s in (*sources, *self.imported) for name in s.files(study)})

    def groups(self) -> list[Group]:
        """Those that the stock has files of, and always that of the catch."""
        at_age = ("catch_at_age", "weight_at_age", "life_table")
        has_ages = any(map(self.sources, at_age)) or bool(self.made_kinds)
        also = [FISHERY, *[LENGTHS] * bool(self.union_of), *[AGES] * has_ages]
        return [g for g in GROUPS.values() if g in also or any(map(self.sources, g.kinds))]

    def tables(self) -> list[str]:
        return [table for group in self.groups() for table in group.tables]

    @property
    def has_biology(self) -> bool:
        """Whether anything of its life history can be estimated."""
        return any(self.sources(kind) for kind in (*BIOLOGY.kinds[:3], "lengths"))

    def of_group(self, name: str) -> Self:
        """Without the settings that only other groups use."""
        group = GROUPS[name]
        if group is AGES:  # which rests on all the others
            return self
        kinds = set(group.kinds)
        if group is FISHERY:  # an index at age may be all that the last year has
            kinds |= {"index_at_age"} if self.index_at_age else set()
            kinds |= {"catch_at_age", "weight_at_age"} if "catch" in self.made_kinds else set()
        unused = {key for g in GROUPS.values() for key in (*g.kinds, *g.settings)}
        unused -= {*kinds, *group.settings, *(["limits"] if "catch_at_age" in kinds else [])}
        kept = {key: value for key, value in self if key not in unused}
        kept["corrections"] = tuple(
            c
            for c in self.corrections
            if c.kind in kinds and (self.sources(c.kind) or c.kind in group.inherits)
        )
        return self.model_construct(**kept)
