"""What each of a set of Lowestoft files holds."""

import re
from pathlib import Path, PureWindowsPath

from allache.importing.draft import opened
from allache.problems import InputError, refuse
from allache.tables.peers.lowestoft import Lines
from allache.tables.words import by_word, plain

# By SAM's names for them. Discards' numbers, dn, are FLR's.
_BY_NAME = by_word(
    {
        "la": "la caton laton",
        "cn": "cn canum",
        "cw": "cw weca",
        "sw": "sw west",
        "nm": "nm natmor",
        "mo": "mo matprop",
        "pf": "pf fprop",
        "pm": "pm mprop",
        "dw": "dw",
        "unused": "lf lw",
    }
)
_BY_CODE = dict(enumerate(("la", "cn", "cw", "sw", "nm", "mo", "pf", "pm"), start=1))
_BY_CODE |= {21: "unused", 22: "dn", 23: "dw", 24: "la", 25: "cn", 26: "cw"}
_TOTAL_CATCH = (24, 25, 26)


def _listed(file: Path, lines: Lines) -> list[Path] | None:
    """The files that an index file names, if it is one. Their case may not be that on disk."""
    names = [PureWindowsPath(line.strip('"')).name for _, line in lines.left[1:]]
    beside = {path.name.lower(): path for path in file.parent.iterdir() if path.is_file()}
    if not names or not all(re.search(r"[A-Za-z]", name) for name in names):
        return None
    if not any(name.lower() in beside for name in names):
        return None
    return [beside.get(name.lower(), file.parent / name) for name in names]


def _role(file: Path, lines: Lines) -> tuple[str, int]:
    """With how sure that is. SAM ignores the content codes, so a name counts for more."""
    second = re.findall(r"[^\s,;]+", lines.left[0][1]) if lines.left else []
    if any(line == "$keyLogFsta" for _, line in lines.left):
        return "conf", 1
    if lines.has_fleet(after=1):
        return "survey", 1
    code = int(second[1]) if second[1:] and second[0].isdigit() and second[1].isdigit() else 0
    words = plain(file.stem).split("_")
    # 'west' is also a sea, and 'la' an article: short names count only at the end.
    named = _BY_NAME.get(words[-1]) or _BY_NAME.get(plain(file.suffix))
    if named and (len(words) == 1 or code in (0, 1, 2) or _BY_CODE.get(code) == named):
        return named, 2 + 2 * (code in _TOTAL_CATCH)
    return _BY_CODE.get(code, "unused"), 1 + 2 * (code in _TOTAL_CATCH)


def sort_files(given: list[Path]) -> tuple[dict[str, list[Path]], list[str], str]:
    """The files by what they hold, notes on those that are not used, and any index's title."""
    claims: dict[str, dict[Path, int]] = {}
    files, notes, title = {file.resolve(): file for file in given}, [], ""
    queue = list(files.values())
    for file in queue:
        if not file.is_file():
            notes.append(f"{file} is named in the index file, but is not there.")
            continue
        try:
            lines = Lines(*opened(file))
        except InputError as error:
            notes.append(f"{file} is not used. {error.problems[0].fault}")
            continue
        if (listed := _listed(file, lines)) is not None:
            queue += [files.setdefault(f.resolve(), f) for f in listed if f.resolve() not in files]
            role, sure, title = "index", 1, lines.title.strip()
        else:
            role, sure = _role(file, lines)
        claims.setdefault(role, {})[file] = sure
    roles = {
        role: [file for file in own if own[file] == max(own.values())]
        for role, own in claims.items()
        if role != "unused"
    }
    for role, (first, *others) in roles.items():
        if others and role not in ("survey", "index"):
            fault = f"This and {others[0]} seem to hold the same thing ({role})."
            refuse(str(first), fault, "Name one. Or call the files cn, cw, sw, nm, mo, pf and pm.")
    used = {file for own in roles.values() for file in own}
    if unused := [file.name for own in claims.values() for file in own if file not in used]:
        notes.append(
            f"Not used: {', '.join(unused)}. Allache fits and advises on the whole catch, and "
            "reads no landed fraction, tags or results."
        )
    return roles, notes, title
