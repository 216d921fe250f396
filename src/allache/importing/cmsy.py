"""The catch file and the ID file of CMSY and CMSY++."""

from functools import partial
from pathlib import Path

from allache.importing.draft import Draft, Imported, Request
from allache.importing.id_file import IdRow, drafts_of, rows_of, sort_files, unlisted
from allache.models.priors import RESILIENCE
from allache.problems import refuse
from allache.tables.cells import rough_numbers
from allache.tables.peers import cmsy
from allache.tables.peers.grid import Grid, has
from allache.tables.words import plain

_COMPARED = (
    *("Flim", "Fpa", "Blim", "Bpa", "Bmsy", "Fmsy", "MSY", "MSYBtrigger"),
    *("B40", "M", "Fofl", "last_F"),
)
_LABELS = (
    *("Continent", "Region", "Subregion", "Group", "EnglishName", "ScientificName", "SpecCode"),
    *("MinOfYear", "MaxOfYear"),
)


def _range(draft: Draft, row: IdRow, name: str) -> list[float | None] | None:
    ends = f"{name}.low", f"{name}.hi"
    limits = [row.number(end) for end in ends]
    if limits.count(None) == 1:
        draft.applied.append(f"{row.said(*ends)} is half a range, and is ignored as in CMSY.")
    return None if None in limits else limits


def _priors(draft: Draft, row: IdRow, first: int, last: int) -> None:
    model, resilience = draft.model, row.text("Resilience")
    if r := _range(draft, row, "r"):
        model["r"] = r
    elif plain(resilience) in RESILIENCE:
        model["resilience"] = plain(resilience)
        if resilience not in ("High", "Medium", "Low", "Very low"):
            draft.applied.append(f"'{resilience}' is read as written. CMSY takes it for Very low.")
    else:
        fault = f"'{resilience}' is no resilience class, and there is no range of r."
        row.refuse("Resilience", fault, "Write High, Medium, Low or Very low.")
    if start := _range(draft, row, "stb"):
        model["start_depletion"] = start
    between, year = _range(draft, row, "intb"), row.year("int.yr")
    if between and year and first < year < last:
        model["intermediate_depletion"] = {"year": year, "range": between}
    elif between:
        draft.lacking.append(
            f"{row.said('int.yr', 'intb.low', 'intb.hi')}: it needs a year between {first} and "
            f"{last}. The default rule takes its place, so the results will differ."
        )
    elif year:
        draft.applied.append(f"int.yr = {year} has no range, and is ignored as in CMSY.")
    if final := _range(draft, row, "endb"):
        model["final_depletion"] = final


def _index(draft: Draft, row: IdRow, rows: Grid, source: dict, first: int, last: int) -> None:
    btype, forced = plain(row.text("btype")), row.flag("force.cmsy")
    if btype not in ("cpue", "biomass", "none", ""):
        draft.lacking.append(f"{row.said('btype')} is not known, so bt is not read.")
    if btype in ("cpue", "biomass") and rows.header("bt"):
        values = rough_numbers(rows["bt"])[rough_numbers(rows["yr"]).between(first, last)]
        if (values > 0).any():
            unit = "t" if btype == "biomass" else "relative"
            draft.data["index"] = source | {"series": btype, "unit": unit}
            draft.applied.append(f"bt is kept as the index '{btype}' ({unit}); 0 is missing.")
            if not forced:
                draft.lacking.append(
                    f"{row.said('btype')}: Allache has no BSM, and gives CMSY's catch-only result. "
                    "To fit the index, add a jabba or spict model."
                )
    if said := row.said("e.creep", "q.start", "q.end"):
        draft.lacking.append(f"{said}: only BSM uses this. The index is not corrected for creep.")


def _fill(data: dict[Path, Grid], request: Request, draft: Draft, row: IdRow) -> None:
    file, rows = rows_of(draft.name, data, row)
    years = rows.numbers(rows["yr"]).dropna()
    if years.empty:
        row.refuse("Stock", f"Its rows in {file} have no year.", "Fill in yr.")
    first = row.year("StartYear") or int(years.min())
    last = row.year("EndYear") or int(years.max())
    source = {"file": file, "layout": "cmsy", "select": {"Stock": draft.name}}
    draft.data["catch"] = source | draft.catch_unit(rows.unit(str(rows["ct"].name)), request)
    if len(rows.strays):
        listed = ", ".join(map(str, rows.strays[:5]))
        draft.applied.append(f"Figures under no header are ignored, as in CMSY: see row {listed}.")
    _priors(draft, row, first, last)
    _index(draft, row, rows, source, first, last)
    draft.data |= {"first_year": first, "last_year": last}
    if row.grid.header("Continent", "SpecCode") and not row.grid.header("q.start"):
        draft.lacking.append(
            "CMSY++: Allache runs the CMSY of 2019, whose rules, not a neural network, give "
            "the priors that are NA. The results will differ."
        )
    if said := row.said(*_COMPARED):
        draft.lacking.append(f"Other assessments' values, which are not priors: {said}.")
    about = {"name": ("Name",), "credit": ("Source",), "notes": ("Comment", "Comments")}
    draft.about = {key: text for key, names in about.items() if (text := row.text(*names))}


def drafts(request: Request) -> Imported:
    data, ids, notes = sort_files(request, cmsy.IS_HEADER, has("stock", "resilience"), "CMSY")
    if not data:
        fault = "No catch file, with the columns Stock, yr and ct, goes with this ID file."
        refuse(str(next(iter(ids))), fault, "Name both files.")
    found = drafts_of(ids, request, partial(_fill, data, request), _LABELS)
    return Imported(found, notes + unlisted(data, ids, request))
