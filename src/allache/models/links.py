"""Settings that take their value from an earlier stage, such as `linf_cm: {from: life_history}`."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from allache.settings import Settings
from allache.settings.document import Key

if TYPE_CHECKING:
    import pandas as pd

LIFE_HISTORY = "life_history"
POOLED = "all"
S = TypeVar("S", bound=BaseModel)


class Link(Settings):
    """A value that the life-history stage, or another model of the stock, estimates."""

    model_config = ConfigDict(serialize_by_alias=True)

    source: str = Field(alias="from")
    """life_history, or a model's name."""
    quantity: str
    series: str | None = None
    """Such as F for females; the pooled estimate if left out."""

    def rows(self, estimates: pd.DataFrame) -> pd.DataFrame:
        """The usable estimates of the quantity, in order of time."""
        rows = estimates[estimates["quantity"] == self.quantity].dropna(subset="estimate")
        rows = rows[rows["series"].isin([self.series] if self.series else ["", POOLED])]
        rows = rows[rows["fit_status"] != "failed"]
        # An estimate over all years stands before those of single years.
        overall = rows[rows["year"].isna() & (rows["period"] == "")]
        return overall if len(overall) else rows.sort_values("year", kind="stable")

    def take(self, rows: pd.DataFrame) -> Any:
        """What stands in the link's place in the settings."""
        return float(rows["estimate"].iloc[-1])


class LinfLink(Link):
    quantity: str = "linf"
    """The estimate to take, by its name in the source's estimates.csv."""


class MortalityLink(Link):
    quantity: str = "natural_mortality"
    """The estimate to take, by its name in the source's estimates.csv."""


class BrokenLinkError(Exception):
    """The earlier stage gave no value that the setting can take."""

    def __init__(self, link: Link) -> None:
        self.link = link


def links_of(value: Any, at: Key = ()) -> Iterator[tuple[Key, Link]]:
    """Each link among some settings, with its path."""
    if isinstance(value, Link):
        yield at, value
    elif isinstance(value, BaseModel | dict):
        for name, part in dict(value).items():
            yield from links_of(part, (*at, name))
    elif isinstance(value, tuple | list):
        for place, part in enumerate(value):
            yield from links_of(part, (*at, place))


def sources_of(settings: BaseModel) -> list[str]:
    return sorted({link.source for _, link in links_of(settings)})


def resolve(settings: S, estimates: Mapping[str, pd.DataFrame]) -> S:
    """`settings` with a value for each link. `estimates` has each source's estimates.csv."""
    content = settings.model_dump(mode="json")
    for (*path, last), link in links_of(settings):
        holder: Any = content
        for part in path:
            holder = holder[part]
        rows = link.rows(estimates[link.source])
        if rows.empty:
            raise BrokenLinkError(link)
        holder[last] = link.take(rows)
        try:
            type(settings).model_validate(content)
        except ValidationError:
            raise BrokenLinkError(link) from None
    return type(settings).model_validate(content)
