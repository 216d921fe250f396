"""The report's tables as CSV downloads and as one workbook. No text becomes a formula."""

import csv
import io
from collections.abc import Mapping
from datetime import datetime
from functools import cache
from pathlib import Path
from typing import Any

from xlsxwriter import Workbook

from allache.report.markdown import plain
from allache.report.numbering import NumberedTable
from allache.report.values import Number, Value, grid
from allache.wording import Wording

_HEADER = {"bold": True, "bottom": 1, "text_wrap": True, "valign": "bottom", "bg_color": "#E8F0F5"}


def csv_bytes(table: NumberedTable, words: Wording) -> bytes:
    """With the marks, and the byte-order mark, that Excel expects in the report's language."""
    mark, text = words("decimal_mark"), io.StringIO()

    def written(value: Value) -> str:
        if isinstance(value, Number):
            return f"{value.value:f}".replace(".", mark) + "%" * value.percent
        return "'" + value if value.startswith(("=", "+", "-", "@")) else value

    writer = csv.writer(text, delimiter=";" if mark == "," else ",")
    writer.writerows(map(written, row) for row in grid(table.table, words))
    return text.getvalue().encode("utf-8-sig")


def _number_format(number: Number) -> str:
    decimals = max(-int(number.value.as_tuple().exponent), 0)
    if decimals > 6:
        return "0.00E+00"
    whole = "#,##0" if number.grouped else "0"
    return whole + ("." + "0" * decimals if decimals else "") + "%" * number.percent


def _fill(sheet: Any, rows: list[list[Value]], style: Any) -> None:
    for column, values in enumerate(zip(*rows, strict=True)):
        numeric = any(isinstance(value, Number) for value in values[1:])
        for at, value in enumerate(values):
            look = _HEADER | {"align": "right" if numeric else "left"} if at == 0 else {}
            if isinstance(value, Number):
                number = float(value.value / (100 if value.percent else 1))
                shown = style(num_format=_number_format(value), **look)
                sheet.write_number(at + 2, column, number, shown)
            elif value or look:
                sheet.write_string(at + 2, column, value, style(**look))
        longest = max((len(value) for value in values[1:] if isinstance(value, str)), default=0)
        sheet.set_column(column, column, min(max(longest + 2, 14), 70))
    sheet.freeze_panes(3, 1)


def write_workbook(
    volumes: Mapping[str, list[NumberedTable]], notice: str, words: Wording, path: Path
) -> None:
    """The sheets of every volume but the first have its name before their own."""
    tables = [
        (f"{words(f'volume.short.{volume}') if at else ''} {table.name}", table)
        for at, (volume, own) in enumerate(volumes.items())
        for table in own
    ]
    with Workbook(str(path), {"in_memory": True}) as book:
        book.set_properties({"created": datetime(2000, 1, 1)})  # the same bytes on each run
        style = cache(lambda **look: book.add_format(look))
        contents = book.add_worksheet(words("heading.contents"))
        contents.set_column(0, 0, 24)
        contents.set_column(1, 1, 150)
        contents.write_string(0, 0, words("workbook.note"))
        contents.write_string(1, 0, notice, style(bold=True))
        for at, (title, table) in enumerate(tables, start=3):
            name, caption = " ".join(title.split()), plain(table.caption)
            contents.write_url(at, 0, f"internal:'{name}'!A1", string=name)
            contents.write_string(at, 1, caption)
            sheet = book.add_worksheet(name)
            sheet.write_string(0, 0, f"{name}. {caption}", style(bold=True))
            _fill(sheet, grid(table.table, words), style)
