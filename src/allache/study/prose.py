"""The scientists' own prose: config/text/<stock or report>.<language>.md, in named sections."""

import re
import unicodedata
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from pathlib import Path

from allache.problems import InputError, Problem, suggest
from allache.tables.source import is_litter
from allache.text import decode, read_bytes

FOLDER, OF_REPORT = "config/text", "report"
REPORT_SECTIONS = ("summary", "introduction", "conclusions")
STOCK_SECTIONS = (
    *("identity", "fisheries", "effort", "indices", "sampling", "biology", "data_quality"),
    *("methods", "discussion", "projections", "recommendations", "research"),
)
QUOTE = re.compile(r"\{\{\s*([^{}]*?)\s*\}\}")
REFERENCE = re.compile(r"(?<![\w\\])@((?:fig|tbl|sec)-[\w-]*\w)")
_GROUP = re.compile(r"(?<![\s{])\{(?!\{)([^{}]*)\}")  # of a formula: e^{-k(t-t_{0})}
CODE = re.compile(r"`[^`\n]+`")
LINK = re.compile(
    r'\[(?P<shown>[^\[\]]*)\]\((?P<rest>(?P<target>(?:[^\s()]|\([^\s()]*\))*)(?: +"[^"]*")?)\)'
)
WEB = re.compile(r"(?:https?|ftp)://\w|mailto:\w")


def anchor(heading: str) -> str:
    """The same for a heading as for a link to it, such as #the-2019-survey."""
    letters = unicodedata.normalize("NFKD", heading).encode("ascii", "ignore").decode().lower()
    return re.sub(r"[^a-z\d]", "", letters)


@dataclass(frozen=True)
class Passage:
    file: str
    line: int  # of its heading
    text: str

    def problem(self, at: int, fault: str, remedy: str, warning: bool = False) -> Problem:
        line = self.line + self.text.count("\n", 0, at)
        return Problem(self.file, fault, remedy, line, warning=warning)


# By owner and section, then by language.
Prose = dict[tuple[str, str], dict[str, Passage]]


def prose_files(study: Path) -> list[str]:
    paths = (path for path in sorted((study / FOLDER).glob("*")) if path.is_file())
    return [
        path.relative_to(study).as_posix()
        for path in paths
        if not is_litter(path) and path.name.lower() != "readme.md" and path.name[-1] != "~"
    ]


def _passages(
    file: str, text: str, sections: tuple[str, ...], problems: list[Problem]
) -> Iterator[tuple[str, Passage]]:
    text = "\n".join(text.splitlines())
    text = re.sub(r"<!--.*?-->", lambda found: "\n" * found[0].count("\n"), text, flags=re.DOTALL)
    before, *rest = re.split(r"^##? +(.*)$", text, flags=re.MULTILINE)
    if before.strip():
        remedy = f"Put it under a heading such as '## {sections[0]}'."
        problems.append(Problem(file, "The text is in no section.", remedy, 1))
    line, seen = 1 + before.count("\n"), set()
    for heading, body in zip(rest[::2], rest[1::2], strict=True):
        name, passage = "_".join(heading.lower().split()), Passage(file, line, body)
        if name not in sections:
            remedy = f"{suggest(name, sections)} Start a heading of your own with ###."
            problems.append(passage.problem(0, f"There is no section '{heading}'.", remedy))
        elif name in seen:
            problems.append(passage.problem(0, f"'{name}' is here twice.", "Join the two."))
        elif body.strip():
            yield name, passage
        unquoted = QUOTE.sub(lambda found: " " * len(found[0]), body)
        while (fewer := _GROUP.sub(r" \1 ", unquoted)) != unquoted:
            unquoted = fewer
        if stray := re.search(r"\{\{|\}\}", unquoted):
            remedy = "Write a name in double braces, such as {{ msy }}."
            problems.append(passage.problem(stray.start(), "A brace is not matched.", remedy))
        if (at := body.find("![")) >= 0:
            remedy = "Remove it, and add it to the Word file."
            problems.append(passage.problem(at, "The text cannot hold a picture.", remedy))
        line += body.count("\n")
        seen.add(name)


def read_prose(study: Path, stocks: Collection[str]) -> tuple[Prose, list[Problem]]:
    prose: Prose = {}
    problems: list[Problem] = []
    for file in prose_files(study):
        if not (named := re.fullmatch(r"(.+)\.(en|fr)\.md", Path(file).name)):
            remedy = "Name it <stock>.en.md, <stock>.fr.md or report.en.md."
            problems.append(Problem(file, "The report cannot place this file.", remedy))
        elif (owner := named[1]) not in (OF_REPORT, *stocks):
            remedy = suggest(owner, [OF_REPORT, *stocks])
            fault = f"No stock is called '{owner}', so this text is not used."
            problems.append(Problem(file, fault, remedy, warning=True))
        else:
            sections = REPORT_SECTIONS if owner == OF_REPORT else STOCK_SECTIONS
            try:
                text = decode(read_bytes(study / file, file), file)
            except InputError as error:
                problems += error.problems
                continue
            for name, passage in _passages(file, text, sections, problems):
                prose.setdefault((owner, name), {})[named[2]] = passage
    return prose, problems
