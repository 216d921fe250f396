"""All of a stock's files of one kind as one table, with an account of every row."""

import hashlib
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path

import pandas as pd

from allache.data import revisions
from allache.data.assign import assign, may_be_ours
from allache.data.classes import as_total_length, with_width
from allache.data.codes import find_codes, lone_blank
from allache.data.consistency import SUMMED, table_faults
from allache.data.individuals import screen
from allache.data.ledger import Ledger
from allache.data.quality import SERIES
from allache.data.settings import Correction, DataSettings
from allache.data.strata import matches, spelt, with_quarter
from allache.data.sums import find_sums
from allache.data.twins import find_twins, pasted_blocks
from allache.problems import InputError, Problem
from allache.tables.kinds import KINDS, Kind
from allache.tables.read import Table, empty_table, read_table
from allache.tables.source import Source
from allache.tables.words import plain
from allache.text import read_bytes

_IN_CLASSES = ("lengths", "catch_at_length", "age_length_key")
_OF_FISH = (*_IN_CLASSES, "fish", "otoliths")


@dataclass
class Gathered:
    """Every row read, with its reason in `set_aside` if it is not used."""

    kind: Kind
    rows: pd.DataFrame
    whole: bool = True  # whether every file could be read
    made: int = 0  # the last rows, which come from other tables and not from files

    @property
    def kept(self) -> pd.DataFrame:
        return self.rows[self.rows["set_aside"] == ""].drop(columns="set_aside")

    def having(self, fate: str) -> pd.DataFrame:
        return self.rows[self.rows["set_aside"] == fate].drop(columns="set_aside")

    def without_the_species(self, settings: DataSettings) -> pd.DataFrame:
        """The rows of other species, which show where the stock was looked for."""
        rows = self.having("other species")
        return rows[~may_be_ours(rows["species"], settings)]

    def account(self) -> pd.DataFrame:
        read = self.rows.iloc[: len(self.rows) - self.made]
        fates = read.groupby(["file", "set_aside"], as_index=False).agg(
            rows=("row", "size"), simulated=("simulated", "any")
        )
        fates.insert(0, "kind", self.kind.name)
        return fates.rename(columns={"set_aside": "fate"}).replace({"fate": {"": "kept"}})


@cache
def _template(kind: str) -> pd.DataFrame:
    rows = empty_table(KINDS[kind]).assign(original=float("nan"), correction="")
    if kind not in _IN_CLASSES:
        return rows.assign(width_cm=float("nan")) if kind == "acoustic" else rows
    return rows.drop(columns=["class_width_cm", "midpoint"]).assign(width_cm=float("nan"))


def typed(kind: str, rows: pd.DataFrame | None) -> pd.DataFrame:
    """As rows in use of this kind, alike from memory and from a clean file."""
    empty = _template(kind)
    rows = empty if rows is None or rows.empty else rows
    blank = {n: "" if t == "str" else False for n, t in empty.dtypes.items() if t in ("str", bool)}
    rows = rows.reindex(columns=empty.columns).fillna({"row": 0}).astype(object).fillna(blank)
    return rows.where(rows.notna(), None).astype(empty.dtypes.to_dict()).reset_index(drop=True)


@lru_cache(maxsize=64)
def _read_once(
    kind: str, source: str, name: str, study: Path, years: tuple[int | None, int | None], _: bytes
) -> Table:
    """Stocks share files. The last argument is the file's checksum."""
    return read_table(KINDS[kind], Source.model_validate_json(source), name, study, years)


def _read(
    kind: Kind, settings: DataSettings, last_year: int | None, study: Path, ledger: Ledger
) -> tuple[Gathered, list[Problem]]:
    tables, faults, whole = list[pd.DataFrame](), list[Problem](), True
    sources = settings.sources(kind.name)
    # A superseding file that a plain glob also matches is read once, under its own mapping.
    superseding = {name for source in sources if source.supersedes for name in source.files(study)}
    seen = set()  # two globs may match one file
    for source in sorted(sources, key=lambda source: source.supersedes):
        files = source.files(study)
        if not files:
            remedy = "Add the file, or correct the path, which starts at the study's folder."
            ledger.config_fault(kind.name, f"No file matches {source.file}.", remedy)
            whole = False
        for name in (name for name in files if source.supersedes or name not in superseding):
            if (reading := (name, source.model_dump_json(exclude={"file"}))) in seen:
                continue
            seen.add(reading)
            try:
                read = (read_bytes(study / each, each) for each in (name, *source.joined.values()))
                contents = hashlib.sha256(b"\0".join(read)).digest()
                years, mapping = (settings.first_year, last_year), source.model_dump_json()
                table = _read_once(kind.name, mapping, name, study, years, contents)
            except InputError as error:
                ledger.problems += error.problems
                whole = False
                continue
            rows, faults = table.rows, faults + table.problems
            if len(rest := {k: v for k, v in source.select.items() if plain(k) != "species"}) < len(
                source.select
            ):
                # Rows that are left out for their species alone still show what was covered.
                mapping = source.model_copy(update={"select": rest}).model_dump_json()
                wider = _read_once(kind.name, mapping, name, study, years, contents).rows
                other = (rows["set_aside"] == "not selected") & (wider["set_aside"] == "")
                rows = rows.assign(set_aside=rows["set_aside"].mask(other, "other species"))
            if kind.name in _IN_CLASSES:
                rows = with_width(rows, source, kind.name, ledger)
            elif kind.name == "acoustic":  # which needs its classes only if it is aged
                rows = rows.assign(class_width_cm=float("nan"), midpoint=False)
                rows = with_width(rows, source, kind.name, Ledger("", findings=ledger.findings))
            if source.supersedes:
                tables = [revisions.supersede(earlier, rows, kind) for earlier in tables]
            tables.append(rows)
    rows = pd.concat(tables, ignore_index=True) if tables else _template(kind.name)
    if len({name for name, _ in seen}) < len(seen):
        rows = _once_each(rows)
    return Gathered(
        kind, rows.assign(simulated=rows["simulated"] | settings.simulated), whole
    ), faults


def _once_each(rows: pd.DataFrame) -> pd.DataFrame:
    """Of a file read under two mappings, drop the rows that one passed over and the other took."""
    cell = ["file", "sheet", "row", "column"]
    passed_over = rows["set_aside"].isin(["not selected", "other species", "note"])
    ranked = rows.loc[passed_over.sort_values(kind="stable").index]
    echo = ranked.duplicated(cell).reindex(rows.index) & passed_over
    return rows[~echo].drop_duplicates(ignore_index=True)


def _within(
    made: pd.DataFrame, corrections: list[Correction], first: int | None, last: int | None
) -> tuple[pd.DataFrame, list[Correction]]:
    """The rows and the corrections of these years, since no later rows were made to match."""
    years = pd.DataFrame({"year": range(first or 1800, (last or 2200) + 1)})
    return made[made["year"].isin(years["year"])], [
        each
        for each in corrections
        if "year" not in each.where or matches(years, {"year": each.where["year"]}).any()
    ]


def gather(
    kind: Kind,
    settings: DataSettings,
    last_year: int | None,
    study: Path,
    ledger: Ledger,
    made: pd.DataFrame | None = None,
) -> Gathered:
    """`made` rows come from tables that are already checked, so they are only corrected."""
    if not settings.sources(kind.name) and made is None:
        return Gathered(kind, _template(kind.name))
    gathered, faults = _read(kind, settings, last_year, study, ledger)
    corrections = [each for each in settings.corrections if each.kind == kind.name]
    rows, own = gathered.rows, len(gathered.rows)
    if made is not None:
        made = typed(kind.name, made).assign(original=float("nan"), correction="")
        made, corrections = _within(made, corrections, settings.first_year, last_year)
        if "series" in made:
            taken = spelt(rows.loc[rows["set_aside"] == "", "series"])
            for name in made.loc[spelt(made["series"]).isin(taken), "series"].unique():
                fault = f"The stock already has a series '{name}', which Allache makes."
                ledger.config_fault(kind.name, fault, "Rename that of the file, or remove it.")
        rows = pd.concat([rows, made], ignore_index=True)
    # With a file unread, the corrections of its rows would all seem to miss.
    rows = revisions.correct(
        rows, corrections, kind, ledger if gathered.whole else Ledger(ledger.config)
    )
    rows, made = rows.iloc[:own], rows.iloc[own:].drop(columns="mended")
    rows = assign(rows, kind, settings, ledger)
    ledger.problems += revisions.unmended(faults, rows)
    rows = rows.drop(columns="mended")
    ledger.problems += table_faults(rows[rows["set_aside"] == ""], kind)
    if kind.name in _OF_FISH:
        rows = as_total_length(rows, settings.fork_to_total, ledger)
    rows = with_quarter(screen(rows, kind, settings, ledger))
    if len(kept := rows[rows["set_aside"] == ""]):
        find_twins(kept, kind, ledger)
        if kind.name in (*SUMMED, "catch_at_age"):
            find_sums(kept, kind, ledger)
        lone_blank(rows, kind, ledger)
        find_codes(kept, kind, kind.name in SERIES, ledger)
        if not kind.key and "year" in kept:
            rows.loc[pasted_blocks(kept, kind, ledger), "set_aside"] = "repeated"
    gathered.rows, gathered.made = pd.concat([rows, made]) if len(made) else rows, len(made)
    return gathered
