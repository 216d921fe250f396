"""Settle each column's unit, from its header, the title, a unit column or the config."""

import numpy as np
import pandas as pd

from allache.problems import refuse
from allache.tables.header import UNIT
from allache.tables.kinds import Column, Kind
from allache.tables.layout import Layout
from allache.tables.records import Records
from allache.tables.source import Source
from allache.tables.units import FISH, unit_key, units_in_title

_EXAMPLES = {"length_cm": "cm or mm", "days": "days", "age": "years"}
_EXAMPLES |= dict.fromkeys(("catch_t", "biomass_t"), "t, kt or kg")
_EXAMPLES |= dict.fromkeys(("number", "catch_number"), "fish or thousands")


def _stated(records: Records, kind: Kind, column: Column) -> pd.Series:
    """The unit that the file gives each of a column's cells, or ''."""
    text = records.text
    if column.name != kind.measure:
        heading = records.fields.get(column.name)
        return pd.Series((heading and heading.unit) or "", text.index)
    by_heading = np.array([heading.unit or "" for heading in records.measures], dtype=object)
    stated = pd.Series(by_heading[text["heading"]], text.index)
    return text[UNIT].where(text[UNIT] != "", stated) if UNIT in text else stated


def _given(records: Records, kind: Kind, column: Column, source: Source, place: str) -> str:
    """The unit that the mapping gives a column, or ''."""
    if not isinstance(source.unit, str):
        return (source.unit or {}).get(column.name, "")
    listed = [unit.strip() for unit in source.unit.split(",")]
    others = [c for c in kind.columns if c.units and c.name in records.text and c is not column]
    bare = [
        c
        for c in others
        if c.units is not column.units and not (_stated(records, kind, c) != "").any()
    ]
    fitting = [unit for unit in listed if unit_key(unit) in (column.units or {})]
    shared = [unit for unit in fitting if any(unit_key(unit) in (c.units or {}) for c in bare)]
    if (_stated(records, kind, column) != "").all():
        fitting = [unit for unit in fitting if unit not in shared]
    elif shared or len(set(map(unit_key, fitting))) > 1:
        fault = f"'unit: {source.unit}' does not tell which unit is that of {column.name}."
        refuse(place, fault, f"Name the columns, such as 'unit: {{{column.name}: {fitting[0]}}}'.")
    if fitting:
        return fitting[0]
    return source.unit if column.name == kind.measure and not others else ""


def units_of(
    records: Records, layout: Layout, kind: Kind, column: Column, source: Source, place: str
) -> tuple[pd.Series, pd.Series]:
    """Each cell's unit as written, and the factor that converts it."""
    known, is_measure = column.units or {}, column.name == kind.measure
    given = _given(records, kind, column, source, place)
    by_title = is_measure or column.name == "length_cm"
    titled = [unit for title in layout.titles if by_title for unit in units_in_title(title)]
    titled = [unit for unit in titled if unit_key(unit) in known]
    stated = _stated(records, kind, column).replace("", (titled or [""])[0])
    heading = records.measures[0] if is_measure else records.fields.get(column.name)
    header = heading.text if heading and not records.wide else column.name

    def stop(fault: str, remedy: str) -> None:
        refuse(place, fault, remedy, layout.header_row, header)

    example = _EXAMPLES.get(column.name, "g or kg") if "percent" not in known else "fish or percent"
    factors: dict[str, float] = {}
    for unit in stated.unique():
        key = unit_key(unit or given)
        if unit and given and known.get(key, key) != known.get(unit_key(given), unit_key(given)):
            stop(f"The header says {unit}, but the config says {given}.", "Correct one of them.")
        if column.name == "catch_t" and key in FISH:
            stop("This catch is in numbers of fish, not by weight.", "Use the catch in tonnes.")
        if key and key not in known and not column.any_unit:
            stop(f"'{unit or given}' is not a unit of {column.name}.", f"Use {example}.")
        # A column called 'number' says what it holds; numbers under a year or an age do not.
        unnamed = is_measure and records.wide and not column.any_unit
        if not key and (column.needs_unit or unnamed):
            remedy = f"Put it in the header, or write 'unit:' in the file's mapping ({example})."
            stop(f"The {column.name.split('_')[0]} has no unit.", remedy)
        factors[unit] = known.get(key, 1.0)
    codes, distinct = pd.factorize(stated)
    by_cell = np.array([factors[unit] for unit in distinct])[codes]
    return stated.replace("", given), pd.Series(by_cell, stated.index)
