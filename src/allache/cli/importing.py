"""allache import"""

import sys
from pathlib import Path

from allache.cli.messages import OTHER_FAULT, USER_FAULT, report_problems, stop
from allache.importing import cmsy, jabba, lbb, lowestoft, spict
from allache.importing.draft import Request
from allache.importing.writing import Written, prepare, write
from allache.problems import InputError, errors, grouped, refuse, suggest
from allache.tables.source import is_litter
from allache.tables.units import FISH, TONNES, unit_key

_TOOLS = {"jabba": jabba, "cmsy": cmsy, "lbb": lbb, "spict": spict, "lowestoft": lowestoft}
_TABLES = (".csv", ".txt", ".tsv", ".dat", ".xls", ".xlsx", ".ods", ".cfg")


def _request(tool: str, arguments: list[str], stocks: list[str], unit: str | None) -> Request:
    files, stocks = [], list(stocks)
    for argument in arguments:
        if (path := Path(argument)).is_file():
            files.append(path)
        elif path.is_dir() and not (stocks and files and argument == path.name):
            inside = sorted(f for f in path.iterdir() if f.is_file() and not is_litter(f))
            # Lowestoft files may have any ending, or none.
            files += [f for f in inside if tool == "lowestoft" or f.suffix.lower() in _TABLES]
        elif stocks and files and path.suffix.lower() not in _TABLES:  # --stock A B
            stocks.append(argument)
        else:
            refuse(argument, "There is no such file.", "Check its path.")
    if not files:
        refuse(arguments[0], "The folder has no data file.", "Name the files themselves.")
    if unit and unit_key(unit) not in (*TONNES, *(FISH if tool == "lowestoft" else ())):
        refuse("--unit", f"'{unit}' is not a unit of catch.", "Use t, kt or kg.")
    return Request(list(dict.fromkeys(files)), stocks, unit)


def _tell(written: Written, said: set[str]) -> None:
    """A convention that all stocks share is said once."""
    draft, faults = written.draft, errors(written.problems)
    if faults:
        print(f"{draft.name}: not imported", file=sys.stderr)
        for problem in grouped(faults)[:5]:
            print(f"  error: {problem}", file=sys.stderr)
        if written.file:
            print(f"  Mend {written.file}, and take .draft off its name.", file=sys.stderr)
        return
    lines = [f"  {text}" for text in draft.applied if text not in said]
    lines += [f"  not carried over: {text}" for text in draft.lacking]
    lines += [f"  warning: {problem}" for problem in grouped(written.problems)]
    said.update(text for text in draft.applied if text.startswith(("The catch", "Length", "Rows")))
    print("\n".join([f"{draft.name}: {written.file}", *lines]), flush=True)


def import_files(
    tool: str, arguments: list[str], study: Path, stocks: list[str], unit: str | None
) -> None:
    if (tool := tool.lower()) not in _TOOLS:
        remedy = "Use lowestoft." if tool in ("sam", "xsa", "flr") else suggest(tool, _TOOLS)
        stop(f"There is no importer '{tool}'. {remedy}", USER_FAULT)
    left, said = list[str](), set[str]()
    try:
        imported = _TOOLS[tool].drafts(request := _request(tool, arguments, stocks, unit))
        ends = [draft.data["last_year"] for draft in imported.drafts if not draft.faults]
        for note in [*(prepare(study, max(ends)) if ends else ()), *imported.notes]:
            print(note)
        for written in write(imported.drafts, tool, study):
            _tell(written, said)
            left += [written.draft.name] * bool(errors(written.problems))
    except InputError as error:
        return report_problems(error.problems)
    except OSError as error:
        stop(f"The study cannot be written: {error}", OTHER_FAULT)
    done = len(imported.drafts) - len(left)
    summary = f"Imported {done} of {len(imported.drafts)}."
    summary += f" Left out: {', '.join(left)}." if left else ""
    if not done or (left and request.stocks):
        stop(summary, USER_FAULT)
    print(f'{summary}\nNext: allache run -d "{study}"')
