"""Read a stock's files, apply the declared changes, and build its series."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from allache.data import union
from allache.data.age_checks import same_survey
from allache.data.at_age import build_ages
from allache.data.compositions import build_compositions
from allache.data.fishery import build_fishery
from allache.data.gather import Gathered, gather
from allache.data.groups import AGES, FISHERY, FITTED_TABLES, LENGTHS, Group
from allache.data.ledger import Ledger
from allache.data.products import catch_from_ages
from allache.data.quality import assess_rows, assess_series
from allache.data.settings import DataSettings
from allache.data.stock import StockData
from allache.problems import Problem, errors
from allache.tables.kinds import KINDS

Tables = Mapping[str, pd.DataFrame]
Ageing = Callable[[DataSettings, Tables, Ledger], dict[str, pd.DataFrame]]
# Columns that released files lack come after those that they have.
_LAST = {
    "weight_at_age": ["country", "fleet", "quarter", "stock_weight_kg"],
    "life_table": ["year"],
    "acoustic": ["width_cm"],
}
_AHEAD = ("weight_at_age", "index_at_age", "life_table")  # which may run a year past the catch


@dataclass(frozen=True)
class CleanData:
    """The clean tables, an account of every row read, and the findings on quality.

    `notes` are the findings that only `allache check` says aloud.
    """

    tables: dict[str, pd.DataFrame]
    account: pd.DataFrame
    quality: pd.DataFrame
    problems: list[Problem]
    notes: list[Problem]

    def stock(self, needs: Iterable[str] = FITTED_TABLES) -> StockData:
        """Enough to judge the models' settings on, even where some rows are at fault."""
        parts = {part: self.tables.get(FITTED_TABLES[part]) for part in needs}
        return StockData.from_tables(
            **{
                part: table if part == "life_table" else table.dropna(subset="year")
                for part, table in parts.items()
                if table is not None
            }
        )


def _made(
    group: Group,
    settings: DataSettings,
    rows_of: Callable[[str, Ledger], Gathered],
    earlier: Tables,
    members: union.Members,
    ageing: Ageing | None,
    ledger: Ledger,
) -> dict[str, pd.DataFrame]:
    """By kind, the group's rows that come from other tables."""
    peeking = Ledger(ledger.config)  # at the files of a group that makes its own findings
    if group is FISHERY and members:
        return {"catch": union.catch(members, ledger), "index": union.index(members, ledger)}
    if group is FISHERY and "catch" in settings.made_kinds and not settings.union_of:
        numbers, weights = (rows_of(kind, peeking) for kind in ("catch_at_age", "weight_at_age"))
        ledger.problems += errors(peeking.problems)
        if peeking.sound:
            catch = catch_from_ages(numbers, weights, settings.gaps, ledger)
            return {"catch": catch} if ledger.sound else {}
    if group is LENGTHS and members:
        return {"catch_at_length": union.catch_at_length(members, ledger)}
    if group is not AGES or not settings.made_kinds - {"catch"}:
        return {}
    made = union.at_age(members, bool(settings.life_table), ledger) if members else {}
    if ageing and (settings.otoliths or settings.age_length_key):
        tables = dict(earlier)
        if len(surveys := tables.get("survey_at_length", pd.DataFrame())):
            # A survey that the files already give at age would count twice.
            given = [rows for _, rows in rows_of("index_at_age", peeking).kept.groupby("series")]
            tables["survey_at_length"] = surveys.groupby("series").filter(
                lambda lengths: not any(same_survey(ages, lengths) for ages in given)
            )
        if members:
            tables.pop("catch_at_length", None)
        for kind, rows in ageing(settings, tables, ledger).items():
            made[kind] = pd.concat([made[kind], rows]) if kind in made else rows
    return made


def clean_group(
    group: Group,
    settings: DataSettings,
    last_year: int | None,
    study: Path,
    config: str,
    earlier: Tables,
    members: union.Members | None = None,
    ageing: Ageing | None = None,
    ages_fitted: bool = False,
) -> CleanData:
    """`config` names the stock's file in messages. With no `last_year`, no row is too late.

    `earlier` has the clean tables that the group reads, unless they are at fault, and `members`
    those of a union's members. `ageing` turns lengths into ages.
    """
    last_year = min(filter(None, (last_year, settings.last_year)), default=None)
    ledger, members = Ledger(config, ages_fitted), members or {}
    catch = earlier.get("catch") if "catch" in group.reads else None

    def rows_of(kind: str, ledger: Ledger, made: pd.DataFrame | None = None) -> Gathered:
        until = last_year
        if until and catch is not None and len(catch):  # a last year may have a survey and no catch
            until = min(until, int(catch["year"].max()) + (kind in _AHEAD))
        return gather(KINDS[kind], settings, until, study, ledger, made)

    made = _made(group, settings, rows_of, earlier, members, ageing, ledger)
    read = {name: rows_of(name, ledger, made.get(name)) for name in group.kinds}
    for gathered in read.values():
        assess_series(gathered.rows, gathered.kind, ledger)
    if group is FISHERY:
        at_age = rows_of("index_at_age", Ledger(config)).kept  # its own group reports its faults
        tables = build_fishery(read, at_age, settings, last_year, ledger)
    elif group is AGES:
        given = {
            kind: rows if kind == "life_table" else rows_of(kind, ledger, rows).kept
            for kind, rows in made.items()
            if kind not in read
        }
        tables = build_ages(read["index_at_age"], {**earlier, **given}, ledger)
    elif group is LENGTHS and catch is not None:
        tables = build_compositions(read, catch, settings, ledger)
    else:
        tables = {n: gathered.kept for n, gathered in read.items() if n != "catch_at_length"}
    for gathered in read.values():
        assess_rows(gathered.rows, gathered.kind, ledger)
    for name in _LAST.keys() & tables.keys():
        tables[name] = tables[name][[*tables[name].columns.drop(_LAST[name]), *_LAST[name]]]
    accounts = [gathered.account() for gathered in read.values()]
    accounts.append(union.account(members, group.inherits))
    account = pd.concat([a for a in accounts if len(a)] or accounts[:1], ignore_index=True)
    problems = list(dict.fromkeys([*ledger.problems, *ledger.warnings()]))
    return CleanData(tables, account, ledger.quality(), problems, ledger.notes())


def clean(
    settings: DataSettings,
    last_year: int | None,
    study: Path,
    config: str,
    members: union.Members | None = None,
    ageing: Ageing | None = None,
    ages_fitted: bool = False,
) -> CleanData:
    """All of a stock's groups."""
    parts, sound = list[CleanData](), dict[str, pd.DataFrame]()
    for group in settings.groups():
        part = clean_group(
            group, settings, last_year, study, config, sound, members, ageing, ages_fitted
        )
        parts.append(part)
        if not errors(part.problems):
            sound |= part.tables
    if not settings.union_of and not any(map(settings.sources, KINDS)):
        remedy = "Name some, such as 'catch: [data/raw/catch.csv]'."
        parts[0].problems.append(
            Problem(config, "The stock has no data files.", remedy, key="data")
        )
    return CleanData(
        {name: table for part in parts for name, table in part.tables.items()},
        pd.concat([part.account for part in parts], ignore_index=True),
        pd.concat([part.quality for part in parts], ignore_index=True),
        list(dict.fromkeys(problem for part in parts for problem in part.problems)),
        [note for part in parts for note in part.notes],
    )
