"""A publication as a list of claims: each printed value with each of its checks."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from allache.audit.formula import BlankError, Formula, FormulaError, Scope, cell_name
from allache.audit.printed import Rounded, is_number
from allache.audit.register import Check, Column, Publication, Run
from allache.problems import suggest
from allache.settings import Text, in_language
from allache.settings.document import Document, Key

_HOW_TO_PRINT = "Write the printed digits with a decimal point and no separator: 1.10, 4.82e5."


@dataclass(frozen=True)
class Item:
    """A value, or a table's cell. `at` is the key of its description in the file."""

    name: str
    printed: str
    spec: Column
    where: Text
    labels: tuple[Text, ...]
    needs: Text | None
    at: Key
    table: str = ""
    row: str = ""

    @property
    def number(self) -> Rounded:
        return Rounded.read(self.printed, self.spec.step)

    def label(self, language: str) -> str:
        return ", ".join(in_language(text, language) for text in self.labels)


@dataclass(frozen=True)
class Claim:
    """With no `check`, all that can be said is which inputs are missing."""

    item: Item
    check: Check | None = None
    formulas: dict[str, Formula] = field(default_factory=dict)
    run: Run | None = None
    interval: tuple[float, float] | None = None
    sources: tuple[Item, ...] = ()  # the other numbers in its formulas


def _items(publication: Publication, document: Document) -> Iterator[Item]:
    for name, value in publication.values.items():
        if not (value.category or is_number(value.printed)):
            fault = f"'{value.printed}' is not a number."
            document.add(("values", name, "printed"), fault, _HOW_TO_PRINT)
            continue
        labels, needs = (value.what or {"en": name},), value.needs or publication.needs
        yield Item(name, value.printed, value, value.where, labels, needs, ("values", name))
    for name, table in publication.tables.items():
        for row, cells in table.rows.items():
            if len(cells) != len(table.columns):
                fault = f"The row has {len(cells)} cells for {len(table.columns)} columns."
                remedy = "Write null for an empty cell, and no comma within a number."
                document.add(("tables", name, "rows", row), fault, remedy)
                continue
            for (key, column), printed in zip(table.columns.items(), cells, strict=True):
                if printed is not None and not is_number(printed):
                    fault = f"'{printed}' is not a number."
                    document.add(("tables", name, "rows", row), fault, _HOW_TO_PRINT)
                elif printed is not None:
                    of_row = publication.labels.get(row, {"en": row})
                    texts = filter(None, (table.what, column.what or {"en": key}, of_row))
                    yield Item(
                        *(cell_name(name, key, row), printed, column, table.where, tuple(texts)),
                        needs=column.needs or table.needs or publication.needs,
                        at=("tables", name, "columns", key),
                        table=name,
                        row=row,
                    )


def _formula(text: str, scope: Scope, item: Item) -> Formula:
    formula = Formula(text, scope, item.table, item.row)
    formula.value()
    return formula


def _interval(item: Item, scope: Scope) -> tuple[float, float] | None:
    try:
        limits = [_formula(text, scope, item).value() for text in item.spec.interval or ()]
    except BlankError:
        return None
    if limits and limits[0] > limits[1]:
        raise FormulaError("The lower limit is above the upper one.", "Write [lower, upper].")
    return (limits[0], limits[1]) if limits else None


def _claim(item: Item, check: Check, publication: Publication, scope: Scope) -> Claim:
    if check.run is None:
        if not is_number(item.printed):
            raise FormulaError("A category has no arithmetic.", "Remove the check.")
        texts = {"equals": check.equals, "near": check.near, "of": check.of}
        texts |= dict(zip(("lower", "upper"), check.between or (), strict=False))
        formulas = {key: _formula(t, scope, item) for key, t in texts.items() if t is not None}
        return Claim(item, check, formulas)
    own = {key: getattr(check, key) for key in ("run", "quantity", "year", "period", "series")}
    own = {key: text and text.replace("{row}", item.row) for key, text in own.items()}
    if (name := own["run"]) not in publication.runs:
        raise FormulaError(f"No run is called '{name}'.", suggest(name, publication.runs))
    if own["year"] and not own["year"].isdecimal():
        raise FormulaError(f"'{own['year']}' is not a year.", "Write four digits.")
    return Claim(item, check.model_copy(update=own), run=publication.runs[name])


def _claims(item: Item, publication: Publication, scope: Scope, document: Document) -> list[Claim]:
    claims, interval, faults = [], None, len(document.problems)
    try:
        interval = _interval(item, scope)
    except FormulaError as error:
        document.add((*item.at, "interval"), *error.args)
    if interval and item.spec.interval:
        claims.append(_claim(item, Check(between=item.spec.interval), publication, scope))
    rows = scope.tables[item.table][1] if item.table else []
    for place, check in enumerate(item.spec.checks):
        at = (*item.at, "checks", place)
        for row in sorted(set(check.rows) - set(rows)):
            document.add((*at, "rows"), f"The table has no row '{row}'.", suggest(row, rows))
        try:
            if not check.rows or item.row in check.rows:
                claims.append(_claim(item, check, publication, scope))
        except FormulaError as error:
            # A column's check passes over the rows that lack its cells.
            if not (isinstance(error, BlankError) and item.table and not check.rows):
                document.add(at, *error.args)
    if not (claims or item.spec.input or len(document.problems) > faults):
        if not item.needs:
            remedy = "Add 'checks:', name the missing inputs in 'needs:', or write 'input: true'."
            document.add(item.at, f"{item.name} has no check.", remedy)
        claims.append(Claim(item))
    return [replace(claim, interval=interval) for claim in claims]


def _sources(claim: Claim, items: dict[str, Item]) -> tuple[Item, ...]:
    names = dict.fromkeys(name for formula in claim.formulas.values() for name in formula.inputs)
    return tuple(items[name] for name in names if name != claim.item.name)


def _check_setups(publication: Publication, document: Document) -> None:
    for key, run in publication.runs.items():
        at = ("runs", key, "setups")
        for name in run.setups:
            if not (setup := publication.setups.get(name)):
                document.add(
                    at, f"No set-up is called '{name}'.", suggest(name, publication.setups)
                )
            elif (setup.first_year or 0) > (run.last_year or 0):
                fault = f"The set-up '{name}' starts after {run.last_year}."
                document.add(at, fault, "Correct its first_year, or the run's last_year.")


def claims_of(publication: Publication, document: Document) -> list[Claim]:
    """Its faults go to `document`."""
    items = list(_items(publication, document))
    _check_setups(publication, document)
    if document.problems:  # formulas would only echo a number that could not be read
        return []
    scope = Scope(
        {item.name: item.number for item in items if is_number(item.printed)},
        {name: (list(t.columns), list(t.rows)) for name, t in publication.tables.items()},
    )
    for name, text in publication.formulas.items():
        try:
            if name in scope.numbers:
                raise FormulaError(f"A value is also called '{name}'.", "Rename one of them.")
            scope.formulas[name] = Formula(text, scope)
        except FormulaError as error:
            document.add(("formulas", name), *error.args)
    claims = [claim for item in items for claim in _claims(item, publication, scope, document)]
    by_name = {item.name: item for item in items}
    return [replace(claim, sources=_sources(claim, by_name)) for claim in claims]
