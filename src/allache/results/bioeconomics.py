"""Write and read the files under results/bioeconomics/."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any

import pandas as pd

from allache.bioeconomics.inputs import Inputs
from allache.bioeconomics.parameters import KEYS
from allache.bioeconomics.reading import read_inputs
from allache.bioeconomics.settings import BioeconomicSettings
from allache.problems import InputError, errors
from allache.results.files import write_csv
from allache.results.folder import ResultFiles

_TEXT = ("name", "en", "fr", "unit", "source", "scenario", "against", "driver", "file", "sheet")


def write_tables(tables: Mapping[str, pd.DataFrame], outputs: list[Path]) -> None:
    """A step with nothing to give, after a failed calibration, leaves files with no rows."""
    for path in outputs:
        name = path.stem
        columns = ["name", "value", "role"] if name == "predictions" else ["simulated"]
        write_csv(tables[name] if tables else pd.DataFrame(columns=columns), path)


def raw_inputs(settings: BioeconomicSettings, study: Path) -> Inputs:
    inputs, problems = read_inputs(settings, study)
    if inputs is None:
        raise InputError(errors(problems))
    return inputs


@dataclass(frozen=True)
class BioeconomicResults:
    settings: BioeconomicSettings
    files: ResultFiles

    @cached_property
    def _tables(self) -> dict[str, pd.DataFrame]:
        return {}

    def __getitem__(self, name: str) -> pd.DataFrame:
        if name not in self._tables:
            text = (*_TEXT, *(KEYS if name == "parameters" else KEYS[:-1]))
            table = pd.read_csv(
                self.files.path("bioeconomics", f"{name}.csv"),
                dtype=dict.fromkeys(text, str),
                keep_default_na=False,
                na_values=[""],
            )
            self._tables[name] = table.fillna({column: "" for column in text if column in table})
        return self._tables[name]

    def rows(self, name: str) -> list[dict[Any, Any]]:
        return self[name].to_dict("records")

    @property
    def failed(self) -> bool:
        return bool(self["parameters"]["fit_status"].iloc[0] == "failed")

    @property
    def simulated(self) -> bool:
        return bool(self["parameters"]["simulated"].iloc[0])

    @property
    def closures(self) -> list[dict[Any, Any]]:
        """Each partial closure under each of its effects, in the order of the scenarios."""
        order = list(self.settings.scenarios)
        return sorted(self.rows("closures"), key=lambda row: order.index(row["scenario"]))

    @property
    def kept_draws(self) -> pd.DataFrame:
        return self["draws"].query("draw > 0 and calibrated")

    def calibrated_inputs(self, study: Path) -> Inputs:
        inputs = raw_inputs(self.settings, study)
        return replace(inputs, parameters=self["parameters"], simulated=self.simulated)
