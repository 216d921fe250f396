"""Arithmetic on a publication's numbers. A formula is parsed and walked here, never executed."""

import ast
import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from allache.audit.functions import FUNCTIONS
from allache.audit.printed import Rounded
from allache.problems import suggest

_LONGEST = 1000
_OPERATORS = {
    ast.Add: np.add,
    ast.Sub: np.subtract,
    ast.Mult: np.multiply,
    ast.Div: np.divide,
    ast.Pow: np.power,
}
_SYNTAX = "Use numbers, names, + - * / ^, brackets and the functions in the manual."
NEIGHBOURS = {"previous": -1, "next": 1}
Term = Callable[[Mapping[str, float]], Any]


class FormulaError(Exception):
    """Its arguments are the fault and the remedy."""


class BlankError(FormulaError):
    """The formula names a cell that the table leaves empty, or a row beyond its ends."""


def cell_name(table: str, column: str, row: str) -> str:
    return f"{table}.{column}[{row}]"


@dataclass(frozen=True)
class Scope:
    """What a publication's formulas can name. `tables` gives each one's columns and rows."""

    numbers: dict[str, Rounded] = field(default_factory=dict)
    tables: dict[str, tuple[list[str], list[str]]] = field(default_factory=dict)
    formulas: dict[str, "Formula"] = field(default_factory=dict)


class Formula:
    """In a table's `row`, a bare column name is that row's cell, and `other.column[row]` is the
    cell of the row with the same name in another table.
    """

    def __init__(self, text: str, scope: Scope, table: str = "", row: str = "") -> None:
        self._scope, self._table, self._row = scope, table, row
        self.inputs: dict[str, Rounded] = {}
        if len(text) > _LONGEST:
            raise FormulaError("The formula is too long.", "Name its parts under 'formulas:'.")
        try:
            tree = ast.parse(" ".join(text.split()).replace("^", "**"), mode="eval")
            self._term = self._walk(tree.body)
        except (SyntaxError, ValueError, OverflowError, RecursionError, MemoryError):
            raise FormulaError(f"'{text}' is not arithmetic.", _SYNTAX) from None

    def _walk(self, node: ast.expr) -> Term:
        match node:
            case ast.Constant(int() | float() as number) if not isinstance(number, bool):
                constant = np.float64(number)
                return lambda _: constant
            case ast.UnaryOp(ast.USub(), operand):
                return self._applied(np.negative, [operand])
            case ast.BinOp(left, operator, right) if type(operator) in _OPERATORS:
                return self._applied(_OPERATORS[type(operator)], [left, right])
            case ast.Call(ast.Name(name), arguments, []):
                if name not in FUNCTIONS:
                    raise FormulaError(f"There is no function '{name}'.", suggest(name, FUNCTIONS))
                return self._applied(FUNCTIONS[name], arguments)
            case ast.List(items):
                return self._applied(lambda *parts: np.hstack(parts), items)
            case ast.Name(name):
                return self._named(name)
            case ast.Attribute(ast.Name(side), column) if side in NEIGHBOURS and self._table:
                rows = self._rows(self._table, column)
                at = rows.index(self._row) + NEIGHBOURS[side]
                return self._cell(self._table, column, rows[at] if 0 <= at < len(rows) else "")
            case ast.Attribute(ast.Name(table), column):
                return self._cells(table, column, self._rows(table, column))
            case ast.Subscript(ast.Attribute(ast.Name(table), column), part):
                rows = self._rows(table, column)
                if isinstance(part, ast.Slice) and part.lower and part.upper and not part.step:
                    first, last = (_place(end, rows) for end in (part.lower, part.upper))
                    return self._cells(table, column, rows[first : last + 1])
                if isinstance(part, ast.Name) and part.id == "row" and self._table:
                    return self._cell(table, column, self._row)
                return self._cell(table, column, rows[_place(part, rows)])
        raise FormulaError(f"'{ast.unparse(node)}' is not arithmetic.", _SYNTAX)

    def _applied(self, function: Callable[..., Any], arguments: list[ast.expr]) -> Term:
        terms = [self._walk(argument) for argument in arguments]
        return lambda numbers: function(*(term(numbers) for term in terms))

    def _named(self, name: str) -> Term:
        scope = self._scope
        columns = scope.tables[self._table][0] if self._table else []
        if name in columns:
            return self._cell(self._table, name, self._row)
        if name in scope.formulas:
            self.inputs |= scope.formulas[name].inputs
            return scope.formulas[name]._term
        if name not in scope.numbers:
            known = [*columns, *scope.formulas, *filter(str.isidentifier, scope.numbers)]
            raise FormulaError(f"No number is called '{name}'.", suggest(name, known))
        return self._number(name)

    def _number(self, name: str) -> Term:
        self.inputs[name] = self._scope.numbers[name]
        return lambda numbers: np.float64(numbers[name])

    def _rows(self, table: str, column: str) -> list[str]:
        if table not in (tables := self._scope.tables):
            raise FormulaError(f"No table is called '{table}'.", suggest(table, tables))
        columns, rows = tables[table]
        if column not in columns:
            raise FormulaError(f"'{table}' has no column '{column}'.", suggest(column, columns))
        return rows

    def _cell(self, table: str, column: str, row: str) -> Term:
        if (name := cell_name(table, column, row)) not in self._scope.numbers:
            raise BlankError(f"{name} holds no number.", "Name another cell.")
        return self._number(name)

    def _cells(self, table: str, column: str, rows: list[str]) -> Term:
        names = [cell_name(table, column, row) for row in rows]
        terms = [self._number(name) for name in names if name in self._scope.numbers]
        if not terms:
            raise FormulaError(f"These rows of {table}.{column} are empty.", "Name others.")
        return lambda numbers: np.array([term(numbers) for term in terms])

    def _at(self, numbers: Mapping[str, float]) -> float:
        try:
            with np.errstate(all="ignore"):
                return np.asarray(self._term(numbers), dtype=float).item()
        except (TypeError, ValueError, AttributeError, RecursionError):
            fault = "The formula does not give one number."
            remedy = "Give each function its arguments, and reduce a column with sum or mean."
            raise FormulaError(fault, remedy) from None

    def value(self) -> float:
        value = self._at({name: number.value for name, number in self.inputs.items()})
        if not math.isfinite(value):
            remedy = "Look for a division by zero, or the root or logarithm of a negative number."
            raise FormulaError("The formula has no finite value.", remedy)
        return value

    def rounded(self) -> Rounded:
        """Its value, and its extremes as each input moves within its rounding.

        Each input goes to the end that lowers the result, and then to the end that raises it. So a
        number that the formula names twice is rounded once, as it was in print.
        """
        value, centre = self.value(), {name: number.value for name, number in self.inputs.items()}
        lowest, highest, reached = dict(centre), dict(centre), [value]
        for name, (_, lower, upper) in self.inputs.items():
            if lower < upper:
                ends = [self._at(centre | {name: end}) for end in (lower, upper)]
                falls = ends[0] > value or ends[1] < value
                lowest[name], highest[name] = (upper, lower) if falls else (lower, upper)
                reached += ends
        reached = [x for x in (*reached, self._at(lowest), self._at(highest)) if not math.isnan(x)]
        return Rounded(value, min(reached), max(reached))


def _place(node: ast.expr, rows: list[str]) -> int:
    row = str(node.value) if isinstance(node, ast.Constant) else ast.unparse(node)
    if row not in rows:
        raise FormulaError(f"The table has no row '{row}'.", suggest(row, rows))
    return rows.index(row)
