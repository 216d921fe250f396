"""allache read"""

import sys
from pathlib import Path

from allache.cli.messages import USER_FAULT, report_problems, stop
from allache.data.consistency import table_faults
from allache.problems import InputError, suggest
from allache.study.document import Document
from allache.tables.kinds import KINDS
from allache.tables.read import TRACE, read_table
from allache.tables.source import Source


def _source(file: Path, mapping: str | None, options: dict[str, str | None]) -> Source:
    given = {key: value for key, value in options.items() if value is not None}
    text = (mapping or "").strip()
    document = Document("--mapping", text if text.startswith("{") else f"{{{text}}}")
    source = document.settings(Source, document.content | given | {"file": str(file)})
    if source is None or document.problems:
        raise InputError(document.problems)
    return source


def print_table(kind_name: str, file: Path, mapping: str | None, **options: str | None) -> None:
    if kind_name not in KINDS:
        stop(f"There is no kind of file '{kind_name}'. {suggest(kind_name, KINDS)}", USER_FAULT)
    kind = KINDS[kind_name]
    try:
        table = read_table(kind, _source(file, mapping, options), str(file))
    except InputError as error:
        report_problems(error.problems)
        return
    kept = table.rows[table.rows["set_aside"] == ""]
    report_problems(table.problems + table_faults(kept, kind))
    for reason, count in table.rows["set_aside"].value_counts().drop("", errors="ignore").items():
        print(f"{count} set aside ({reason})", file=sys.stderr)
    values = kept.drop(columns=[*TRACE, "set_aside"])
    if kind.key:  # the same table prints alike in any layout
        values = values.sort_values(list(kind.key), kind="stable")
    said = (values.notna() & (values != "")).any()
    said.update(values.select_dtypes(bool).any())
    shown = said | values.columns.isin([column.name for column in kind.columns if column.required])
    values.loc[:, shown].to_csv(sys.stdout, index=False, lineterminator="\n", float_format="%.15g")
