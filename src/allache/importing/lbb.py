"""The data file and the ID file of LBB."""

import re
from functools import partial
from pathlib import Path, PureWindowsPath

import numpy as np

from allache.importing.draft import Draft, Imported, Request, opened
from allache.importing.id_file import IdRow, drafts_of, rows_of, sort_files, unlisted
from allache.problems import refuse
from allache.tables.cells import is_missing
from allache.tables.peers import lbb
from allache.tables.peers.grid import Grid, find_grid, has

_LENGTHS = {
    "linf_cm": "Linf.user",
    "lc_cm": "Lc.user",
    "min_length_cm": "Lcut.user",
    "full_selection_cm": "Lstart.user",
    "l50_cm": "Lm50",
}
_PILE_UP = {0.0: False, 1: True, 999: "estimate"}


def _settings(draft: Draft, row: IdRow) -> None:
    model, in_mm = draft.model, row.flag("mm.user")
    given = {key: length for key, name in _LENGTHS.items() if (length := row.number(name))}
    if given and in_mm is None:
        row.refuse("mm.user", "The row's lengths have no unit.", "Write TRUE for mm, FALSE for cm.")
    model |= {key: round(length / (10 if in_mm else 1), 6) for key, length in given.items()}
    if given:
        draft.applied.append(f"The ID file's lengths are in {'mm' if in_mm else 'cm'} (mm.user).")
    if model.get("l50_cm", 0) >= model.get("linf_cm", np.inf):
        del model["l50_cm"]
        draft.lacking.append(f"{row.said('Lm50')} is not below Linf. It does not enter the fit.")
    if m_over_k := row.number("MK.user"):
        model["m_over_k"] = m_over_k
    if (pile := row.number("Pile") or 0) not in _PILE_UP:
        row.refuse("Pile", f"{pile:g} is no pile-up setting.", "Write 0, 1 or 999.")
    if row.flag("GausSel"):
        model["selection"] = "gillnet"
        draft.applied.append("A gillnet fit always allows for pile-up, as in LBB.")
    else:
        model["pile_up"] = _PILE_UP[pile]
    model["merge_years"] = bool(row.flag("MergeLF"))
    if said := row.said("Year.select"):
        draft.lacking.append(f"{said}: every year is reported, and the status is the last one's.")


def _years(draft: Draft, row: IdRow, held: set[int]) -> None:
    listed = row.text("Years.user")
    if not re.fullmatch(r"(\d{4}[\s,;.]*)*", listed):
        row.refuse("Years.user", f"'{listed}' is no list of years.", 'Write it as "2019,2021".')
    first, last = row.year("StartYear") or 0, row.year("EndYear", "EndOfYear") or 9999
    wanted = set(map(int, re.findall(r"\d{4}", listed))) or held
    if not (years := sorted(year for year in held & wanted if first <= year <= last)):
        row.refuse("Years.user", "None of the years asked for has data.", "Correct the years.")
    draft.data |= {"first_year": years[0], "last_year": years[-1]}
    if left_out := sorted(year for year in held - wanted if years[0] < year < years[-1]):
        draft.model["exclude_years"] = left_out


def _data_file(row: IdRow) -> Path:
    return row.file.parent / PureWindowsPath(row.text("File")).name


def _fill(data: dict[Path, Grid], draft: Draft, row: IdRow) -> None:
    named = {f: grid for f, grid in data.items() if f.name.lower() == _data_file(row).name.lower()}
    file, rows = rows_of(draft.name, named or data, row)
    if not named and row.text("File"):
        draft.applied.append(f"{file.name} is read in place of {row.text('File')}.")
    select: dict[str, str | list[str]] = {"Stock": draft.name}
    if gears := row.text("Gears.user"):
        asked = [gears, *map(str.strip, gears.split(","))]
        select["Gear"] = sorted(set(rows["Gear"]) & set(asked))
        if not select["Gear"]:
            row.refuse("Gears.user", f"The stock has no row of '{gears}'.", "Correct the gears.")
        rows = rows.selected(
            opened(file)[2].model_copy(update={"select": select | {"Stock": [draft.name]}}),
            ["gear"],
        )
    counted = ~is_missing(rows["CatchNo"])
    draft.data["lengths"] = source = {"file": file, "layout": "lbb", "select": select}
    if stated := rows.unit(str(rows["Length"].name)):
        draft.applied.append(f"Length is the lower class edge, in {stated} as the file says.")
    else:
        # One width for all years, or the finer classes would be merged into the coarsest.
        steps = np.diff(np.unique((rows.numbers(rows["Length"]).dropna() * 1000).round()))
        width = {"class_cm": int(np.gcd.reduce(steps.astype(int))) / 10_000} if len(steps) else {}
        source |= {"unit": "mm", "classes": "lower", **width}
        draft.applied.append("Length is the lower class edge, in mm.")
    draft.applied.append("Rows with no CatchNo are dropped, and repeats of a length are summed.")
    _years(draft, row, set(map(int, rows.numbers(rows["Year"])[counted].dropna())))
    _settings(draft, row)
    about = {"credit": "Source", "notes": "Comment"}
    draft.about = {"name": f"{row.text('Species')} ({draft.name})"} if row.text("Species") else {}
    draft.about |= {key: text for key, name in about.items() if (text := row.text(name))}


def drafts(request: Request) -> Imported:
    data, ids, notes = sort_files(request, lbb.IS_HEADER, has("stock", "linf_user"), "LBB")
    if request.unit:
        refuse("--unit", "LBB's files have no catch.", "Leave this option out.")
    if not data:  # LBB finds them from the ID file, and so may we
        rows = [IdRow(f, grid, row, set()) for f, grid in ids.items() for row in grid.body.index]
        for file in filter(Path.is_file, dict.fromkeys(map(_data_file, rows))):
            if grid := find_grid(file, *opened(file)[1:], lbb.IS_HEADER):
                data[file] = grid
    if not data:
        fault = "No data file, with Stock, Year, Length and CatchNo, goes with this ID file."
        refuse(str(next(iter(ids))), fault, "Name both files.")
    found = drafts_of(ids, request, partial(_fill, data), ())
    return Imported(found, notes + unlisted(data, ids, request))
