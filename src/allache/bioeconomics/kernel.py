"""The month-by-month loop, compiled. Equation numbers are those of Ba et al. (2019).

Indices: t month of the run, e fleet, s species, z zone, a age in months, c a class of ages that
share a catchability. Plain loops keep the compilation to a few seconds.
"""

import math
from typing import NamedTuple

import numpy as np
from numba import njit

# The last axis of History.fish and History.money.
NUMBERS, RECRUITS, NATURAL_LOSSES, OUTSIDE_LOSSES, CAUGHT = range(5)
INCOME, VARIABLE_COSTS, LABOUR, FIXED_COSTS, PROFIT = range(5)
_step = njit(inline="always")


class Biology(NamedTuple):
    weight: np.ndarray  # s, a; tonnes
    oldest: np.ndarray  # s; the age that gathers all older fish
    classes: np.ndarray  # s, z; just one where no fleet goes
    edges: np.ndarray  # s, z, c; unsigned: the first age of each class, then oldest + 1
    catchability: np.ndarray  # s, c, e
    natural_mortality: np.ndarray  # s
    outside_mortality: np.ndarray  # s, z
    recruits: np.ndarray  # s, z, month
    threshold: np.ndarray  # s; the biomass below which recruitment falls
    movement: np.ndarray  # s, month, origin, destination; each row sums to 1


class Fleets(NamedTuple):
    access: np.ndarray  # e, z
    power_growth: np.ndarray  # e, as are those below
    full_activity_margin: np.ndarray
    activity: np.ndarray
    activity_response: np.ndarray
    bycatch: np.ndarray
    landing_cost: np.ndarray
    crew_share: np.ndarray
    entry: np.ndarray  # units gained for each unit of profit
    exit: np.ndarray  # and lost for each unit of loss


class Conditions(NamedTuple):
    open: np.ndarray  # t, z
    sailing: np.ndarray  # t, z; the share of a zone's units that a closure lets out
    reach: np.ndarray  # t, z; and the share of their catchability that it leaves
    price: np.ndarray  # year, s
    variable_cost: np.ndarray  # year, e
    fixed_cost: np.ndarray  # year, e


class History(NamedTuple):
    """Zeros, but for the first year's units and the 12 months of biomass before the run."""

    biomass: np.ndarray  # 12 + t, s, z; at the start of the month
    fish: np.ndarray  # t, s, fate
    catch: np.ndarray  # year, e, s
    active: np.ndarray  # t, e, z
    units: np.ndarray  # year (and one more), e
    money: np.ndarray  # year, e, account


@_step
def _recruit(t: int, numbers: np.ndarray, held: np.ndarray, life: Biology, out: History) -> None:
    """Add the month's cohort (3a), and fill `held` with each class's numbers and biomass."""
    for s in range(numbers.shape[0]):
        total = 0.0
        for z in range(numbers.shape[1]):
            in_zone = 0.0
            for c in range(life.classes[s, z]):
                count = mass = 0.0
                for a in range(life.edges[s, z, c], life.edges[s, z, c + 1]):
                    count += numbers[s, z, a]
                    mass += numbers[s, z, a] * life.weight[s, a]
                held[s, z, c, 0], held[s, z, c, 1] = count, mass
                out.fish[t, s, NUMBERS] += count
                in_zone += mass
            out.biomass[12 + t, s, z] = in_zone
            total += in_zone
        share = total / life.threshold[s] if total < life.threshold[s] else 1.0
        for z in range(numbers.shape[1]):
            born = numbers[s, z, 0] = share * life.recruits[s, z, t % 12]
            held[s, z, 0, 0] += born
            held[s, z, 0, 1] += born * life.weight[s, 0]
            out.biomass[12 + t, s, z] += born * life.weight[s, 0]
            out.fish[t, s, RECRUITS] += born


@_step
def _deploy(
    t: int,
    held: np.ndarray,
    effort: np.ndarray,
    life: Biology,
    fleets: Fleets,
    rules: Conditions,
    out: History,
) -> None:
    """Spread the units over the zones (4, 5), and find how many go to sea (6)."""
    year = t // 12
    for e in range(effort.shape[0]):
        power, total = math.exp(year * math.log1p(fleets.power_growth[e])), 0.0
        for z in range(effort.shape[1]):
            seen = 0.0
            for s in range(held.shape[0]):
                seen += out.biomass[11 + t, s, z] + out.biomass[t, s, z]
            effort[e, z] = seen * rules.open[t, z] * fleets.access[e, z]
            total += effort[e, z]
        for z in range(effort.shape[1]):
            if effort[e, z] == 0:
                continue
            # What one unit can expect in the month, from the fish that are there at its start.
            income, cost = 0.0, rules.variable_cost[year, e]
            for s in range(held.shape[0]):
                tonnes = 0.0
                for c in range(life.classes[s, z]):
                    tonnes += life.catchability[s, c, e] * held[s, z, c, 1]
                tonnes *= power * rules.reach[t, z]
                income += tonnes * rules.price[year, s] * (1 + fleets.bycatch[e])
                cost += tonnes * fleets.landing_cost[e]
            margin = 1 - cost / income if income > cost else 0.0
            full = fleets.full_activity_margin[e]
            shortfall = 1 - margin / full if margin < full else 0.0
            activity = fleets.activity[e] * (1 - fleets.activity_response[e] * shortfall)
            activity *= rules.sailing[t, z]
            out.active[t, e, z] = out.units[year, e] * effort[e, z] / total * activity
            effort[e, z] = out.active[t, e, z] * power * rules.reach[t, z]


@_step
def _die(
    t: int, numbers: np.ndarray, held: np.ndarray, effort: np.ndarray, life: Biology, out: History
) -> None:
    """Total mortality (5a to 8a), shared among its causes by Baranov's equation (14a, 16a)."""
    for s in range(numbers.shape[0]):
        for z in range(numbers.shape[1]):
            natural, outside = life.natural_mortality[s], life.outside_mortality[s, z]
            last, survival, exposure, exposed, caught = -1.0, 0.0, 0.0, 0.0, 0.0
            for c in range(life.classes[s, z]):
                fishing = 0.0
                for e in range(effort.shape[0]):
                    fishing += effort[e, z] * life.catchability[s, c, e]
                if fishing != last:
                    last, survival = fishing, math.exp(-natural - outside - fishing)
                    exposure = (1 - survival) / (natural + outside + fishing)
                if fishing > 0:
                    for e in range(effort.shape[0]):
                        rate = effort[e, z] * life.catchability[s, c, e]
                        out.catch[t // 12, e, s] += rate * exposure * held[s, z, c, 1]
                exposed += exposure * held[s, z, c, 0]
                caught += fishing * exposure * held[s, z, c, 0]
                for a in range(life.edges[s, z, c], life.edges[s, z, c + 1]):
                    numbers[s, z, a] *= survival
            out.fish[t, s, NATURAL_LOSSES] += natural * exposed
            out.fish[t, s, OUTSIDE_LOSSES] += outside * exposed
            out.fish[t, s, CAUGHT] += caught


@_step
def _move_and_age(t: int, numbers: np.ndarray, moved: np.ndarray, life: Biology) -> None:
    """The survivors migrate (4a, 11a to 13a), and grow a month older."""
    for s in range(numbers.shape[0]):
        oldest = life.oldest[s]
        for z in range(numbers.shape[1]):
            stay = life.movement[s, t % 12, z, z]
            for a in range(oldest + 1):
                moved[z, a] = stay * numbers[s, z, a]
            for origin in range(numbers.shape[1]):
                share = life.movement[s, t % 12, origin, z]
                if share > 0 and origin != z:
                    for a in range(oldest + 1):
                        moved[z, a] += share * numbers[s, origin, a]
        for z in range(numbers.shape[1]):
            numbers[s, z, 0] = 0.0
            for a in range(oldest):
                numbers[s, z, a + 1] = moved[z, a]
            numbers[s, z, oldest] += moved[z, oldest]


@_step
def _close_year(year: int, fleets: Fleets, rules: Conditions, out: History) -> None:
    """The accounts (7 to 10), and next year's units (1 to 3)."""
    for e in range(out.units.shape[1]):
        income = variable = 0.0
        for s in range(out.catch.shape[2]):
            income += out.catch[year, e, s] * rules.price[year, s] * (1 + fleets.bycatch[e])
            variable += out.catch[year, e, s] * fleets.landing_cost[e]
        for t in range(12 * year, 12 * year + 12):
            for z in range(out.active.shape[2]):
                variable += out.active[t, e, z] * rules.variable_cost[year, e]
        labour = (income - variable) * fleets.crew_share[e]
        fixed = 12 * out.units[year, e] * rules.fixed_cost[year, e]
        profit = income - variable - labour - fixed
        money = out.money[year, e]
        money[INCOME], money[VARIABLE_COSTS], money[LABOUR] = income, variable, labour
        money[FIXED_COSTS], money[PROFIT] = fixed, profit
        units = out.units[year, e] + profit * (fleets.entry[e] if profit > 0 else fleets.exit[e])
        out.units[year + 1, e] = units if units > 0 else 0.0


@njit(cache=True, error_model="numpy", fastmath=True)
def run_months(
    numbers: np.ndarray, life: Biology, fleets: Fleets, rules: Conditions, out: History
) -> None:
    """Take `numbers` (s, z, a) from one January through all the years of `rules`, in place."""
    species, zones, ages = numbers.shape
    held = np.empty((species, zones, life.edges.shape[2], 2))
    effort, moved = np.empty(fleets.access.shape), np.empty((zones, ages))
    for t in range(rules.open.shape[0]):
        _recruit(t, numbers, held, life, out)
        _deploy(t, held, effort, life, fleets, rules, out)
        _die(t, numbers, held, effort, life, out)
        _move_and_age(t, numbers, moved, life)
        if t % 12 == 11:
            _close_year(t // 12, fleets, rules, out)
