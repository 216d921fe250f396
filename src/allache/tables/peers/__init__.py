"""Other tools' layouts, as the records that any other file becomes."""

from collections.abc import Callable
from pathlib import Path

import pandas as pd

from allache.problems import refuse, suggest
from allache.tables.cells import is_among, recode
from allache.tables.headings import IGNORE, Heading
from allache.tables.kinds import Kind
from allache.tables.layout import Layout
from allache.tables.peers import cmsy, jabba, lbb, lowestoft, ram, spict
from allache.tables.peers.grid import Flat, grid_in
from allache.tables.reading import Reading
from allache.tables.records import Records
from allache.tables.sheet import Sheet
from allache.tables.source import Source
from allache.tables.words import plain

_AT_AGE = (lowestoft.catch_at_age, lowestoft.weight_at_age, lowestoft.index_at_age)
# Each is named after the kind that it reads.
_READERS: dict[str, tuple[Callable[[Path, str, Source], Flat], ...]] = {
    "jabba": (jabba.catch, jabba.index),
    "cmsy": (cmsy.catch, cmsy.index),
    "lbb": (lbb.lengths,),
    "spict": (spict.catch, spict.index),
    "lowestoft": (lowestoft.catch, lowestoft.index, lowestoft.life_table, *_AT_AGE),
}
_JOINED = {("jabba", "index"): "se", ("lowestoft", "weight_at_age"): "stock_weight_kg"}
_SELECTORS = {"cmsy": ("stock",), "lbb": ("stock", "gear")}


def _reading(flat: Flat, kind: Kind, source: Source, selected: tuple[str, ...]) -> Reading:
    """The reader has already selected by the columns in `selected`."""
    place = flat.sheet.place
    ignored = [header for header, name in source.columns.items() if name == IGNORE]
    text = flat.text[~flat.text["column"].isin(ignored)].reset_index(drop=True)
    if text.empty:
        refuse(place, f"The file has no {kind.name} figures.", "Take it out of this kind's files.")
    select = {key: rows for key, rows in source.select.items() if plain(key) not in selected}
    names = [name for name in text.columns if name not in ("row", "column")]
    for key in (key for key in select if plain(key) not in names):
        refuse(place, f"There is no column '{key}' to select rows by.", suggest(key, names))
    text["heading"], columns = pd.factorize(text.pop("column"))

    def heading(header: str, name: str) -> Heading:
        return Heading(0, header, header, name, flat.units.get(header) or None)

    measures = [heading(header, kind.measure) for header in columns] if kind.measure else []
    fields = {n: heading(flat.headers.get(n, n), n) for n in names if n != kind.measure}
    recoded = {}
    for key, meanings in source.values.items():
        if key in names:
            recoded[key], text[key] = is_among(text[key], meanings), recode(text[key], meanings)
        elif key in columns and kind.measure:
            own = text["heading"] == columns.get_loc(key)
            text.loc[own, kind.measure] = recode(text.loc[own, kind.measure], meanings)
        else:
            refuse(place, f"The mapping names '{key}', which the file lacks.", suggest(key, names))
    headings = [*fields.values(), *measures]
    records = Records(text, fields, measures, [], headings, flat.header_row, recoded)
    layout = Layout([], flat.header_row, text[["year"]], flat.titles, [])
    return Reading(flat.sheet, layout, records, kind, source.model_copy(update={"select": select}))


def in_layout(kind: Kind, source: Source, name: str, study: Path) -> Reading:
    layout = str(source.layout)
    readers = {reader.__name__: reader for reader in _READERS[layout]}
    if kind.name not in readers:
        fault = f"A file in {layout}'s layout cannot be of the kind {kind.name}."
        refuse(name, fault, suggest(kind.name, readers))
    for column in set(source.joined) - {_JOINED.get((layout, kind.name))}:
        refuse(name, f"No file of {column} can be joined to this one.", "Remove it from 'joined'.")
    if kind.name in ("catch_at_age", "weight_at_age") and not source.unit:
        refuse(name, "The figures have no unit.", "Write 'unit: thousands' or 'unit: kg'.")
    flat = readers[kind.name](study, name, source)
    return _reading(flat, kind, source, _SELECTORS.get(layout, ()))


def from_ram(sheets: list[Sheet], kind: Kind, source: Source) -> Reading | None:
    """A table of the RAM Legacy database, unless the mapping says what its columns are."""
    if kind.name not in ("catch", "index") or source.columns or len(sheets) > 1:
        return None
    if not any(map(ram.is_header, sheets[0].cells.head(10).to_numpy().tolist())):
        return None
    if (grid := grid_in(sheets[0], ram.is_header)) is None:
        return None
    flat = ram.catch(grid, source) if kind.name == "catch" else ram.index(grid, source)
    return _reading(flat, kind, source, (*ram.SELECTORS, "series"))
