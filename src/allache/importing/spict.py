"""SPiCT's tables of catches and indices."""

import pandas as pd

from allache.importing.draft import Draft, Imported, Request, opened
from allache.problems import refuse
from allache.tables.peers import spict


def _catches(draft: Draft, rows: pd.DataFrame) -> None:
    year = rows["time"].astype(int)
    if (rows["time"] % 1 > 0).any():
        draft.applied.append("A catch's time starts its quarter or month. The fit is by quarter.")
    if gaps := sorted(set(range(year.min(), year.max())) - set(year)):
        reason = "No catch above zero in the file. SPiCT leaves such a year out of its fit."
        draft.data["gaps"] = [{"where": {"year": gaps}, "fill": "zero", "reason": reason}]
        draft.applied.append(
            f"The catch of {', '.join(map(str, gaps))} is shown as 0, and not fitted."
        )
    factors = rows["factor"].fillna(1).groupby(year.to_numpy())
    if own := {int(str(y)): float(f) for y, f in factors.mean().items() if f != 1}:
        draft.model["sd_factors"] = {"catch": own}
    if (factors.nunique() > 1).any():
        draft.lacking.append("A catch's stdevfac that varies within a year: its mean is used.")


def drafts(request: Request) -> Imported:
    draft, tables = Draft(request.one_name(request.files[0].stem)), []
    for file in request.files:
        grid = spict.table(*opened(file))
        tables.append(rows := spict.observations(grid, opened(file)[2]))
        source, series = {"file": file, "layout": "spict"}, set(rows["series"])
        if spict.CATCH in series:
            if "catch" in draft.data:
                refuse(
                    str(file), "An earlier file also has catches.", "Import one stock at a time."
                )
            stated = grid.unit(rows.loc[rows["series"] == spict.CATCH, "column"].iloc[0])
            draft.data["catch"] = source | draft.catch_unit(stated, request)
        if series - {spict.CATCH, spict.EFFORT}:
            draft.data.setdefault("index", []).append(source | {"unit": "relative"})
    rows = pd.concat(tables)
    if (caught := rows[rows["series"] == spict.CATCH]).empty:
        remedy = "Name a table with obsC, a column catch, or fleet 1."
        refuse(", ".join(map(str, request.files)), "There is no catch.", remedy)
    _catches(draft, caught)
    index, last = rows[~rows["series"].isin([spict.CATCH, spict.EFFORT])], int(caught["time"].max())
    draft.data["last_year"] = last + bool((index["time"] // 1 == last + 1).any())
    draft.applied += [
        f"The indices are {', '.join(index['series'].unique()) or 'none'}. Each is relative, and "
        "fitted at its time: a whole year is 1 January.",
        "Values that are zero, negative or NA, and lines that start with #, are left out.",
    ]
    if (index["factor"].fillna(1) != 1).any():
        draft.applied.append("An index's stdevfac is not an se: it becomes the weight 1/stdevfac².")
    if (rows["series"] == spict.EFFORT).any():
        draft.lacking.append(
            "Effort (obsE, or fleet 999) is not fitted, so the results will differ."
        )
    draft.lacking.append(
        "SPiCT's priors and fixed parameters are in your R script, not in these files. The model "
        "has SPiCT's defaults: write yours under it."
    )
    return Imported([draft])
