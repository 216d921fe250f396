"""JABBA's catch, cpue and se files, which only their names tell apart."""

import re
from pathlib import Path

from allache.importing.draft import Draft, Imported, Request, opened
from allache.problems import InputError, refuse
from allache.tables.cells import is_missing, rough_numbers
from allache.tables.peers import jabba
from allache.tables.peers.grid import Grid

_ROLES = {"catch": "catch", "catches": "catch", "cpue": "cpue", "index": "cpue", "se": "se"}
_ROLES |= {"cv": "se", "captures": "catch"}
_BLANK_SE = 0.09  # JABBA squares its 0.3 twice


def _role(file: Path) -> tuple[str, str] | None:
    """What the file holds, and the rest of its name. SEAFO_cpue is not an se file."""
    words = re.split(r"[\W_]+", file.stem)
    found = [word for word in words if word.lower() in _ROLES]
    prefix = re.match(r"(?i)(catch|cpue|se)(.*)", file.stem)
    if not found or (words[0] not in found and re.match(r"(?i:catch|cpue)|se[A-Z]", words[0])):
        return prefix and (prefix[1].lower(), prefix[2])
    if words[-1] in found and {_ROLES[word.lower()] for word in found} == {"cpue", "se"}:
        return "se", "_".join(word for word in words if word not in found)  # cpue_se
    words.remove(word := words[0] if words[0] in found else found[-1])
    return _ROLES[word.lower()], "_".join(words)


def _errors(draft: Draft, files: dict[str, Path], index: Grid) -> None:
    errors = jabba.table(*opened(files["se"])).body
    draft.data["index"]["joined"] = {"se": files["se"]}
    draft.applied.append(f"{files['se'].name} holds standard errors of the log index.")
    if errors.shape != index.body.shape:
        return  # the reader says so
    if list(errors.columns[1:]) != list(index.body.columns[1:]):
        draft.applied.append(
            "Its headers differ from the cpue file's: its columns count by position."
        )
    blank = errors.apply(is_missing).to_numpy() & ~index.body.apply(is_missing).to_numpy()
    if blank.any():
        draft.data["index"]["se"] = _BLANK_SE
        draft.applied.append(
            f"A blank se ({blank.sum()} in all) is {_BLANK_SE}, as in JABBA. That is very precise: "
            "consider changing 'se:'."
        )


def _fill(draft: Draft, files: dict[str, Path], request: Request) -> None:
    if "catch" not in files or ("se" in files and "cpue" not in files):
        fault = f"No {'cpue' if 'catch' in files else 'catch'} file goes with this one."
        refuse(
            str([*files.values()][-1]), fault, "Name catch<Name>.csv, and any cpue and se files."
        )
    catch = jabba.table(*opened(files["catch"]))
    year, *fleets = catch.body.columns
    unit = draft.catch_unit(catch.unit(fleets[0]) if fleets else "", request)
    draft.data["catch"] = {"file": files["catch"], "layout": "jabba", **unit}
    if fleets[1:]:
        draft.applied.append(f"The fleets {', '.join(fleets)} are summed; a blank among them is 0.")
    last = int(rough_numbers(catch.body[year]).max())
    if "cpue" in files:
        index = jabba.table(*opened(files["cpue"]))
        seen = rough_numbers(index.body.iloc[:, 0])[
            ~index.body.iloc[:, 1:].apply(is_missing).all(axis=1)
        ]
        last += bool((seen == last + 1).any())
        draft.data["index"] = {"file": files["cpue"], "layout": "jabba", "unit": "relative"}
        draft.applied.append("Each index is relative, and is fitted as of 1 January, as in JABBA.")
        if "se" in files:
            _errors(draft, files, index)
    draft.data["last_year"] = last
    draft.lacking.append(
        "JABBA's priors, shape and errors are in your R script, not in these files. The model has "
        "JABBA's defaults (Schaefer, r near 0.2, B/K near 0.9 at the start): write yours under it."
    )


def drafts(request: Request) -> Imported:
    roles = {file: _role(file) for file in request.files}
    found = {file: role for file, role in roles.items() if role}
    if not found:
        fault = "Only their names tell JABBA's files apart, and these do not."
        refuse(", ".join(map(str, roles)), fault, "Start them with catch, cpue and se.")
    several = [role for role, _ in found.values()].count("catch") > 1
    stocks: dict[str, dict[str, Path]] = {}
    for file, (role, name) in found.items():
        name = name if several else next((n for r, n in found.values() if r == "catch"), name)
        if (other := stocks.setdefault(name, {}).setdefault(role, file)) != file:
            refuse(str(file), f"{other} is also a {role} file.", "Name one, or rename them.")
    result = Imported(
        [],
        [
            f"{f} is not used: its name does not start with catch, cpue or se."
            for f in roles
            if not roles[f]
        ],
    )
    for name in set(request.stocks) - set(stocks) if several else ():
        refuse("--stock", f"No files are of '{name}'.", f"They are of {', '.join(stocks)}.")
    for name, files in stocks.items():
        if not several:
            name = request.one_name(name or files[min(files)].resolve().parent.name)
        if name in (request.stocks or [name]):
            result.drafts.append(draft := Draft(name))
            try:
                _fill(draft, files, request)
            except InputError as error:
                draft.faults = error.problems
    return result
