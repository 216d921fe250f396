"""Put drafts in a study: their files unchanged, and a stock file for each that passes its check."""

import filecmp
import shutil
import textwrap
from collections.abc import Callable, Iterator
from functools import cache
from itertools import count
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from allache.importing.draft import Draft, safe_name
from allache.models.method import ModelSettings
from allache.problems import InputError, Problem, errors
from allache.settings.document import Document
from allache.study.bundle import BUNDLE
from allache.study.check import check_stock
from allache.study.config import CONFIG, RESERVED, read_stock
from allache.text import decode, read_bytes

_EMPTY, _TEMPLATE = BUNDLE / "workflow/empty", "config/stocks/my_stock.yaml"
_SCHEMA = "# yaml-language-server: $schema=../../workflow/schemas/stock.schema.json"


class Written(NamedTuple):
    """`file` is empty if none was written. With an error among `problems`, no run reads it."""

    draft: Draft
    file: str
    problems: list[Problem]


def _stock_files(study: Path) -> list[Path]:
    return sorted(study.glob("config/stocks/*.y*ml"))


def _set_last_year(study: Path, year: int) -> None:
    lines = decode(read_bytes(study / CONFIG, CONFIG), CONFIG).split("\n")
    for at, line in enumerate(lines):
        if line.startswith("last_year:"):
            lines[at] = f"last_year: {year}" + line.removeprefix("last_year:").lstrip(
                " 0123456789"
            ).replace("#", " #", 1)
    (study / CONFIG).write_text("\n".join(lines), encoding="utf-8", newline="")


def prepare(study: Path, last_year: int) -> list[str]:
    """Make the study if there is none, and reach `last_year` if no other stock would change."""
    notes = []
    if not (study / CONFIG).is_file():
        schemas = {f"workflow/schemas/{f.name}": f for f in (BUNDLE / "workflow/schemas").iterdir()}
        for name, origin in (schemas | {CONFIG: _EMPTY / CONFIG}).items():
            (study / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(origin, study / name)
        _set_last_year(study, last_year)
        return [f"Made the study {study}, up to {last_year}."]
    template = study / _TEMPLATE
    is_untouched = template.is_file() and filecmp.cmp(template, _EMPTY / _TEMPLATE, shallow=False)
    if is_untouched and not any(study.glob("data/raw/*.csv")):
        template.unlink()
        notes.append(f"Removed the unedited template {_TEMPLATE}.")
    stocks = [Document.read(study, f.relative_to(study).as_posix()) for f in _stock_files(study)]
    now = _last_year(study)
    ends = [
        data.get("last_year") if isinstance(data := s.content.get("data"), dict) else None
        for s in stocks
    ]
    if now < last_year and all(isinstance(end, int) and end <= now for end in ends):
        _set_last_year(study, last_year)
        notes.append(f"The study's last_year is now {last_year}. Its other stocks keep their own.")
    return notes


def _last_year(study: Path) -> int:
    if not isinstance(year := Document.read(study, CONFIG).content.get("last_year"), int):
        raise InputError([Problem(CONFIG, "There is no last year.", "Write it.", key="last_year")])
    return year


def _copy(file: Path, study: Path, tool: str) -> str:
    """Never over another file: a namesake goes in the next folder."""
    if file.resolve().is_relative_to(raw := (study / "data/raw").resolve()):
        return f"data/raw/{file.resolve().relative_to(raw).as_posix()}"
    names = (f"data/raw/{tool}{f'_{n}' * (n > 1)}/{file.name}" for n in count(1))
    name = next(n for n in names if not (study / n).exists() or filecmp.cmp(file, study / n, False))
    if not (study / name).exists():
        (study / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(file, study / name)
    return name


def _placed(value: Any, place: Callable[[Path], str]) -> Any:
    if isinstance(value, dict):
        return {key: _placed(each, place) for key, each in value.items()}
    if isinstance(value, list):
        return [_placed(each, place) for each in value]
    return place(value) if isinstance(value, Path) else value


def _heading(tool: str) -> str:
    return f"{_SCHEMA}\n# Written by `allache import {tool}`."


def _text(draft: Draft, tool: str, place: Callable[[Path], str]) -> str:
    method = "sam" if tool == "lowestoft" else tool
    content = {"name": draft.name, **draft.about, "data": _placed(draft.data, place)}
    content["models"] = {method: {"method": method, **draft.model}}
    content |= {"reference_model": method} if draft.model.get("enabled", True) else {}
    remarks = [*draft.applied, *(f"Not carried over: {text}" for text in draft.lacking)]
    printable = ("".join(c if c.isprintable() else " " for c in text) for text in remarks)
    comments = [
        textwrap.fill(t, 100, initial_indent="# - ", subsequent_indent="#   ") for t in printable
    ]
    settings = yaml.safe_dump(
        content, sort_keys=False, allow_unicode=True, default_flow_style=None, width=100
    )
    return "\n".join([_heading(tool), *comments, settings])


def _checked(draft: Draft, file: str, text: str, study: Path) -> tuple[list[Problem], list[str]]:
    """Its problems, and the values that the model cannot reach."""
    document, last_year = Document(file, text), _last_year(study)
    if (end := draft.data["last_year"]) > last_year:
        fault = f"The stock runs to {end}, and would be cut at {last_year}."
        remedy = "Raise last_year, or import into another folder."
        return [Problem(CONFIG, fault, remedy, key="last_year")], []
    if (stock := read_stock(document)) is None or errors(document.problems):
        return document.problems, []
    cleaned = check_stock(stock, last_year, study)
    # With a first_year, the importer chose the years, and has said what it must.
    lost = cleaned.account["fate"].str.endswith("_year") & ("first_year" not in draft.data)
    return [*document.problems, *map(document.with_line, cleaned.problems)], [
        f"{rows} {kind} values lie outside the catch years, and are not fitted."
        for kind, rows in cleaned.account[lost].groupby("kind")["rows"].sum().items()
    ]


def _settled(
    draft: Draft, tool: str, file: str, study: Path, place: Callable[[Path], str]
) -> tuple[str, list[Problem]]:
    """The stock file's text, with as many retrospective peels as its years allow."""
    for peels in range(ModelSettings.model_fields["retrospective"].default - 1, -2, -1):
        problems, lost = _checked(draft, file, _text(draft, tool, place), study)
        if {str(p.key).rpartition(".")[2] for p in errors(problems)} != {"retrospective"}:
            break
        draft.model["retrospective"] = peels
    if not lost:
        return _text(draft, tool, place), problems
    draft.lacking += lost
    return (text := _text(draft, tool, place)), _checked(draft, file, text, study)[0]


def _file_for(draft: Draft, tool: str, study: Path, taken: set[str]) -> Path:
    """Its own name, unless a target, another tool's stock or one of this import has it."""
    base, present = safe_name(draft.name), {f.stem.lower(): f for f in _stock_files(study)}

    def is_free(name: str) -> bool:
        file = present.get(name.lower())
        ours = file is None or _heading(tool) in file.read_text("utf-8", "replace")
        return ours and name.lower() not in (*taken, *RESERVED)

    name = next(
        filter(is_free, (base + (f"_{tool}" * (n > 0) + f"_{n}" * (n > 1)) for n in count()))
    )
    taken.add(name.lower())
    return present.get(name.lower(), study / f"config/stocks/{name}.yaml")


def write(drafts: list[Draft], tool: str, study: Path) -> Iterator[Written]:
    """A stock file is never overwritten. One at fault ends in .draft, to be mended and renamed."""
    place, taken = cache(lambda file: _copy(file, study, tool)), set[str]()
    for draft in drafts:
        if draft.faults:
            yield Written(draft, "", draft.faults)
            continue
        path = _file_for(draft, tool, study, taken)
        file = path.relative_to(study).as_posix()
        text, problems = _settled(draft, tool, file, study, place)
        if path.exists() and path.read_text("utf-8", "replace") != text:
            remedy = "To import it afresh, remove that file. To keep both, rename it."
            yield Written(draft, "", [Problem(file, "The study already has this stock.", remedy)])
            continue
        if errors(problems):
            path = path.with_name(f"{path.name}.draft")
        if not path.exists():
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(text, encoding="utf-8")
        yield Written(draft, path.relative_to(study).as_posix(), problems)
