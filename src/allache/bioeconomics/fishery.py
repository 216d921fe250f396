"""A fishery with one set of parameter values, ready to run any scenario."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from allache.bioeconomics import kernel
from allache.bioeconomics.cohorts import biology_of, unfished_numbers
from allache.bioeconomics.inputs import Inputs
from allache.bioeconomics.kernel import Biology, Conditions, Fleets, History
from allache.bioeconomics.parameters import SPECIES, ZONE
from allache.bioeconomics.settings import BioeconomicSettings, Scenario

PRESENT = Scenario(open_access=False)
_LEAST_SETTLING_YEARS = 10


@dataclass(frozen=True)
class Run:
    """`kept` is the share of the subsidies that is paid in each year."""

    record: History
    parameters: dict[str, np.ndarray]
    kept: np.ndarray

    @property
    def biomass(self) -> np.ndarray:
        """By month, species and zone."""
        return self.record.biomass[12:]

    @cached_property
    def yearly_biomass(self) -> np.ndarray:
        """Each year's mean, of all species and zones."""
        return self.biomass.reshape(len(self.kept), -1).sum(axis=1) / 12

    @property
    def units(self) -> np.ndarray:
        return self.record.units[:-1]

    @cached_property
    def accounts(self) -> dict[str, np.ndarray]:
        """By year and fleet (equations 7 to 11, and 14)."""
        p, money, unit_months = self.parameters, self.record.money, 12 * self.units
        income, variable = money[..., kernel.INCOME], money[..., kernel.VARIABLE_COSTS]
        at_sea = np.einsum("ymez->ye", self.record.active.reshape(-1, 12, *p["access"].shape))
        exempt = unit_months * (p["engine_exemption"] + p["gear_exemption"])
        subsidies = self.kept[:, None] * (at_sea * p["fuel_subsidy"] + exempt)
        licences = unit_months * p["licence"]
        # A tax that is no longer waived is a cost, and is not paid twice as a subsidy.
        inputs = variable + unit_months * p["fixed_inputs"] + (1 - self.kept[:, None]) * exempt
        depreciation = unit_months * (p["fixed_cost"] - p["fixed_inputs"] - p["licence"])
        return {
            "income": income,
            "variable_costs": variable,
            "fixed_costs": money[..., kernel.FIXED_COSTS],
            "labour": money[..., kernel.LABOUR],
            "profit": money[..., kernel.PROFIT],
            "licences": licences,
            "subsidies": subsidies,
            "rent": money[..., kernel.PROFIT] + licences - subsidies,
            "depreciation": depreciation,
            "value_added": income - inputs - depreciation - subsidies,
        }

    @cached_property
    def discount(self) -> np.ndarray:
        """Equation 12: the first year is discounted once."""
        return (1 + self.parameters["discount_rate"]) ** -np.arange(1.0, len(self.kept) + 1)

    @cached_property
    def summary(self) -> dict[str, float]:
        """The discounted accounts, the mean yearly catch, and the last year's state."""
        sums = (self.discount @ np.array(list(self.accounts.values()))).sum(axis=1)
        return dict(zip(self.accounts, sums.tolist(), strict=True)) | {
            "catch_t": float(self.record.catch.sum()) / len(self.kept),
            "biomass_t": float(self.yearly_biomass[-1]),
            "units": float(self.units[-1].sum()),
            "jobs": float(self.units[-1] @ self.parameters["crew"]),
        }


class Fishery:
    """Every run starts from the stock that the present fleet leaves under full recruitment."""

    def __init__(self, inputs: Inputs, values: np.ndarray, settings: BioeconomicSettings) -> None:
        self.names, self.settings = inputs.names, settings
        self.parameters = inputs.arrays(values)
        life = biology_of(inputs, self.parameters)
        self._numbers = unfished_numbers(life)
        standing = (self._numbers * life.weight[:, None]).sum(axis=-1)
        self._history = np.broadcast_to(standing, (12, *standing.shape))

        settling = max(_LEAST_SETTLING_YEARS, int(life.oldest.max()) // 12 + 2)
        nobody = Scenario(capacity=0, open_access=False)
        if settings.virgin_biomass == "no_fleets":
            virgin, _ = self._run(nobody, life, settling)
        else:
            # Mortality is then the same in all zones, so the first year is the steady state.
            unfished = life._replace(outside_mortality=np.zeros_like(life.outside_mortality))
            virgin, _ = self._run(nobody, unfished, 1)
        self.virgin_biomass = virgin.biomass[-12:].sum(axis=2).mean(axis=0)

        settled, self._numbers = self._run(PRESENT, life, settling, progress=False)
        self._history = settled.biomass[-12:]
        threshold = self.parameters["recruitment_threshold"] * self.virgin_biomass
        self.biology = life._replace(threshold=threshold)

    def run(self, scenario: Scenario) -> Run:
        return self._run(scenario, self.biology, self.settings.years)[0]

    def held_at(self, capacity: float) -> dict[str, float]:
        """The summary of a run with every fleet fixed at a multiple of its present size."""
        return self.run(Scenario(capacity=capacity, open_access=False)).summary

    def _conditions(self, scenario: Scenario, years: int) -> tuple[Conditions, np.ndarray]:
        p, first = self.parameters, scenario.from_year - 1
        is_open = np.ones((years, 12, len(self.names[ZONE])))
        if scenario.closed:
            months = np.array(scenario.months or range(1, 13)) - 1
            is_open[first:, months] = 1 - self.names.spread(ZONE, scenario.closed, 0)
        price, kept = np.ones((years, 1)) * p["price"], np.ones(years)
        price[first:] *= self.names.spread(SPECIES, scenario.prices, 1)
        kept[first:] = scenario.subsidies
        lost = 1 - kept[:, None]
        variable = p["variable_cost"] + lost * p["fuel_subsidy"]
        fixed = p["fixed_cost"] + lost * (p["engine_exemption"] + p["gear_exemption"])
        monthly = is_open.reshape(12 * years, -1)
        whole, idle = np.ones_like(monthly), self.settings.closure_effect == "idle_boats"
        sailing, reach = (monthly, whole) if idle else (whole, monthly)
        return Conditions(monthly, sailing, reach, price, variable, fixed), kept

    def _run(
        self, scenario: Scenario, life: Biology, years: int, progress: bool = True
    ) -> tuple[Run, np.ndarray]:
        p, numbers = self.parameters, self._numbers.copy()
        fleets = Fleets(
            p["access"],
            p["power_growth"] * progress,
            p["full_activity_margin"],
            p["activity"],
            p["activity_response"],
            p["bycatch"],
            p["landing_cost"],
            p["crew_share"],
            p["investment_rate"] / p["unit_price"] * scenario.open_access,
            p["exit_rate"] / p["unit_price"] * scenario.open_access,
        )
        (e, z), s = p["access"].shape, len(numbers)
        record = History(
            np.zeros((12 + 12 * years, s, z)),
            np.zeros((12 * years, s, kernel.CAUGHT + 1)),
            np.zeros((years, e, s)),
            np.zeros((12 * years, e, z)),
            np.zeros((years + 1, e)),
            np.zeros((years, e, kernel.PROFIT + 1)),
        )
        record.biomass[:12], record.units[0] = self._history, scenario.capacity * p["units"]
        conditions, kept = self._conditions(scenario, years)
        kernel.run_months(numbers, life, fleets, conditions, record)
        return Run(record, p, kept), numbers
