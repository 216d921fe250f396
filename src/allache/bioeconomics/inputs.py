"""A fishery as its tables describe it."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd

from allache.bioeconomics.parameters import KEYS, MONTH, PARAMETERS
from allache.bioeconomics.settings import ALL
from allache.tables.values import spelling

Place = tuple[int | slice, ...]


@dataclass(frozen=True)
class Names:
    """The species, fleets and zones, in the order of the model's arrays."""

    members: dict[str, list[str]]

    def __getitem__(self, key: str) -> list[str]:
        return [str(month) for month in range(1, 13)] if key == MONTH else self.members[key]

    def find(self, key: str, name: str) -> int | None:
        spelt = [spelling(known) for known in self[key]]
        return spelt.index(spelling(name)) if spelling(name) in spelt else None

    def place(self, keys: Iterable[str], row: Mapping[Any, Any]) -> Place:
        """The cells that a row fills. An empty key stands for every member."""
        return tuple(self[key].index(row[key]) if row[key] else slice(None) for key in keys)

    def shape(self, keys: Iterable[str]) -> tuple[int, ...]:
        return tuple(len(self[key]) for key in keys)

    def spread(self, key: str, values: Mapping[str, float], default: float) -> np.ndarray:
        """A value for each member. One that is named stands before `all`."""
        array = np.full(len(self[key]), values.get(ALL, default), dtype=float)
        for name in values.keys() - {ALL}:
            array[self.index(key, name)] = values[name]
        return array

    def index(self, key: str, name: str) -> int:
        if (at := self.find(key, name)) is None:
            raise KeyError(name)
        return at


@dataclass(frozen=True)
class Inputs:
    """`parameters` has the table's rows, in their own units, and the `factor` that converts each.

    `catchability` is by fleet, species and month of age, its last age standing for all later ones.
    `migration` is by species, month, origin and destination, with nothing on the diagonal.
    `labels` is the table of names, and `other_origins` counts the rows of the last two tables.
    """

    names: Names
    parameters: pd.DataFrame
    catchability: np.ndarray
    migration: np.ndarray
    labels: pd.DataFrame
    other_origins: pd.DataFrame
    simulated: bool = False

    @property
    def values(self) -> np.ndarray:
        return self.parameters["value"].to_numpy(float, copy=True)

    @cached_property
    def _places(self) -> list[tuple[str, Place, float]]:
        return [
            (name := row["parameter"], self.names.place(PARAMETERS[name].by, row), row["factor"])
            for row in self.parameters.to_dict("records")
        ]

    @cached_property
    def _defaults(self) -> dict[str, np.ndarray]:
        return {
            name: np.full(self.names.shape(p.by), np.nan if p.default is None else float(p.default))
            for name, p in PARAMETERS.items()
        }

    def arrays(self, values: np.ndarray) -> dict[str, np.ndarray]:
        """Each parameter in the model's units, given a value for each row of the table."""
        arrays = {name: array.copy() for name, array in self._defaults.items()}
        for (name, place, factor), value in zip(self._places, values.tolist(), strict=True):
            arrays[name][place] = value * factor
        return arrays

    def row_names(self) -> list[str]:
        """Such as 'unit_price/Purse seine'."""
        rows = self.parameters[["parameter", *KEYS]].to_numpy()
        return ["/".join(filter(None, row)) for row in rows]
