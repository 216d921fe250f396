"""Turn a long or wide table into records of text, one for each value."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from allache.problems import InputError, Problem, errors, suggest
from allache.tables.header import IGNORE, Heading, read_headings
from allache.tables.kinds import Kind
from allache.tables.layout import Layout
from allache.tables.source import Source
from allache.tables.words import plain, total_of


@dataclass(frozen=True)
class Records:
    """`text` has a column for each name, `row`, and `heading`, an index into `measures`."""

    text: pd.DataFrame
    fields: dict[str, Heading]
    measures: list[Heading]
    problems: list[Problem]

    @property
    def wide(self) -> bool:
        return any(heading.labels for heading in self.measures)


def _fill_down(labels: pd.DataFrame) -> pd.DataFrame:
    """A wide table names a country once, beside the first of its fleets."""
    is_total = labels.map(lambda text: total_of(text) is not None).any(axis=1)
    labels = labels.copy()
    for outer, inner in list(zip(labels.columns, labels.columns[1:], strict=False))[::-1]:
        above = labels[outer].where(labels[outer] != "").ffill().fillna("")
        labels[outer] = labels[outer].mask((labels[inner] != "") & ~is_total, above)
    return labels


def _missing_columns(names: set[str], kind: Kind, source: Source) -> list[tuple[str, str]]:
    found = []
    for column in kind.columns:
        given = column.name in names or column.name in source.constants()
        if column.required and not given and not (column.name == "year" and "date" in names):
            remedy = f"Name it in the file's mapping: 'columns: {{its header: {column.name}}}'."
            if column.name == kind.measure:
                remedy += " For a wide table, say what its columns are, such as 'across: fleet'."
            elif column.name in ("series", "year"):
                remedy = f"Add one, or give the {column.name} in the file's mapping."
            found.append((f"There is no column '{column.name}'.", remedy))
    known, by_column = kind.names, source.unit if isinstance(source.unit, dict) else {}
    named = (*source.columns.values(), *source.across, *source.values, *source.constants())
    for name in (*named, *by_column):
        if name not in (*known, IGNORE):
            found.append(
                (
                    f"The mapping names '{name}', which a {kind.name} file lacks.",
                    suggest(name, known),
                )
            )
    for name in map(plain, source.select):
        if name not in names:
            found.append((f"There is no column '{name}' to select rows by.", suggest(name, names)))
    return found


def records_of(layout: Layout, kind: Kind, source: Source, place: str) -> Records:
    headings, problems = read_headings(layout, kind, source, place)
    measures = [h for h in headings if h.name == kind.measure]
    fields = {h.name: h for h in headings if h.name and h.name not in (kind.measure, IGNORE)}
    names = {*fields, *(name for h in measures for name in (kind.measure, *h.labels))}
    problems += [
        Problem(place, *p, layout.header_row) for p in _missing_columns(names, kind, source)
    ]
    if errors(problems):
        raise InputError(errors(problems))

    body = layout.body
    text = pd.DataFrame({name: body.iloc[:, h.at] for name, h in fields.items()}, index=body.index)
    unheaded = body.iloc[:, [h.at for h in headings if not h.text and h.at > 0]]
    for row in body.index[(unheaded != "").any(axis=1)][:100]:
        remedy = "Give the column a header or, if a number was split in two, put it in quotes."
        problems.append(Problem(place, "The row has more cells than the header.", remedy, int(row)))
    if any(heading.labels for heading in measures):
        labels = [name for name in fields if name in kind.key]
        text[labels] = _fill_down(text[labels]) if labels else text[labels]
    text = text.reset_index(names="row")
    if measures:
        # Row by row, as a reader would go through the sheet.
        heading = np.tile(np.arange(len(measures)), len(body))
        text = (
            text.loc[text.index.repeat(len(measures))]
            .reset_index(drop=True)
            .assign(heading=heading)
        )
        text[kind.measure] = body.iloc[:, [h.at for h in measures]].to_numpy().ravel()
        for name in names - {*fields, kind.measure}:
            text[name] = np.array([h.labels.get(name, "") for h in measures], dtype=object)[heading]
    return Records(text, fields, measures, problems)
