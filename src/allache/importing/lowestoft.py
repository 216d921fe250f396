"""The Lowestoft files of SAM, XSA and FLR, as a stock with a SAM model."""

import re
from pathlib import Path
from typing import Any

import pandas as pd

from allache.data.strata import span
from allache.importing import sam_conf
from allache.importing.draft import Draft, Imported, Request, opened
from allache.importing.lowestoft_files import sort_files
from allache.problems import refuse
from allache.tables.peers.lowestoft import NO_AGE, Lines, Quantity, fleets, quantity
from allache.tables.units import FISH, GRAMS, unit_key
from allache.units import GRAMS_A_TONNE

_NEEDED = {
    "cn": "catch numbers (cn, canum)",
    "cw": "catch weights (cw, weca)",
    "nm": "natural mortality (nm, natmor)",
    "mo": "maturity (mo, matprop)",
}
# The unit that a title may name, and last the convention.
_NUMBERS = {
    "millions": r"millions?|10\W{1,3}6",
    "fish": r"units ?: ?1\b|individuals",
    "thousands": "",
}
_WEIGHTS = {"g": r"\(g\)|(\bin |: ?)g\b|\bgram(me)?s", "kg": ""}
_TONNES = {"kt": r"\bkt\b|\b(1?000|thousands?( of)?) ?t(onnes|ons)?\b", "t": ""}


def _unit(title: str, units: dict[str, str]) -> str:
    if units is _NUMBERS and re.search("(?i)thousand", title):
        return "thousands"
    return next(unit for unit, words in units.items() if re.search(words, title, re.IGNORECASE))


def _source(file: Path, **keys: Any) -> dict[str, Any]:
    return {"file": file, "layout": "lowestoft", **keys}


def _at_age(draft: Draft, files: dict[str, Path], read: dict[str, Quantity], unit: str) -> bool:
    """Returns whether discards are added to the landings."""
    adds = "dn" in read and read["cn"].code != 25 and bool((read["dn"].cells["value"] > 0).any())
    if adds and "dw" not in read:
        refuse(str(files["dn"]), "The discards have no weights.", "Name that file too.")
    pairs = {"landings": ("cn", "cw"), "discards": ("dn", "dw")} if adds else {"": ("cn", "cw")}
    counted = {role: unit or _unit(read[role].title, _NUMBERS) for role, _ in pairs.values()}
    for fleet, (numbers, weighed) in pairs.items():
        named = {"fleet": fleet} if fleet else {}
        draft.data.setdefault("catch_at_age", []).append(
            _source(files[numbers], unit=counted[numbers], **named)
        )
        draft.data.setdefault("weight_at_age", []).append(
            _source(files[weighed], unit=_unit(read[weighed].title, _WEIGHTS), **named)
        )
    weights = draft.data["weight_at_age"][0]
    said = f"Numbers are in {counted['cn']}, catch weights in {weights['unit']}"
    if "sw" in read:
        in_stock = _unit(read["sw"].title, _WEIGHTS)
        weights["unit"] = {"weight_g": weights["unit"], "stock_weight_kg": in_stock}
        weights["joined"] = {"stock_weight_kg": files["sw"]}
        said += f", stock weights in {in_stock}"
    draft.applied.append(f"{said}: by --unit, the titles or else convention.")
    both = read["cn"].cells.merge(read["cw"].cells, on=["year", "age"]).dropna()
    if len(both := both[both["year"] == both["year"].max()]):
        grams = FISH[counted["cn"]] * GRAMS[_unit(read["cw"].title, _WEIGHTS)]
        tonnes = both["value_x"] @ both["value_y"] * grams / GRAMS_A_TONNE
        draft.applied.append(
            f"So the fish of {files['cn'].name} weigh {tonnes:.0f} t in {both['year'].max()}. "
            "If that is far out, correct 'unit:', or import with --unit millions."
        )
    if "sw" not in read or not (read["sw"].cells["value"] > 0).all():
        draft.applied.append("Where there is no stock weight above 0, the catch weight is used.")
    if not (read["cw"].cells["value"] > 0).all():
        draft.model["fill_weights"] = True
        draft.applied.append("A catch weight of 0 is taken from the same age's nearest years.")
    if adds:
        draft.applied.append("The discards at age are added to the landings.")
    elif unused := [files[role].name for role in ("dn", "dw") if role in files]:
        draft.applied.append(
            f"{files['cn'].name} is the whole catch; {', '.join(unused)} adds nothing."
        )
    return adds


def _tonnes(draft: Draft, file: Path | None, caught: pd.DataFrame, unit: str | None) -> None:
    years = set(caught["year"]) - set(caught.loc[~caught["weighed"], "year"])
    if file:
        landed = quantity(Lines(*opened(file)), by_age=False)
        unit = unit or _unit(landed.title, _TONNES)
        draft.data["catch"], years = _source(file, unit=unit), set(landed.cells.dropna()["year"])
        draft.applied.append(
            f"The yearly catch is that of {file.name}, in {'tonnes' if unit == 't' else unit}."
        )
    elif unit:
        remedy = "For the unit of the catch numbers, write thousands or millions."
        refuse("--unit", "No file of landings is used, to have this unit.", remedy)
    else:
        draft.applied.append("The yearly catch, in tonnes, is the sum of numbers times weights.")
    if gaps := sorted(set(range(caught["year"].min(), caught["year"].max())) - years):
        reason = "Missing in the imported files. SAM's fit does not use the tonnes."
        draft.data["gaps"] = [{"where": {"year": gaps}, "fill": "neighbours", "reason": reason}]
        draft.applied.append(f"The tonnes of {span(gaps)} are interpolated, but not fitted.")


def _before_spawning(draft: Draft, read: dict[str, Quantity]) -> None:
    mature = read["mo"].cells.query("value > 0")[["year", "age"]]
    for key in ("f", "m"):
        if f"p{key}" not in read:
            draft.applied.append(f"With no p{key} file, no {key.upper()} comes before spawning.")
            continue
        shares = read[f"p{key}"].cells.merge(mature)["value"].dropna()
        share = round(float(shares.mean()), 6) if len(shares) else 0
        draft.model.setdefault("before_spawning", {})[key] = share
        if shares.nunique() > 1:
            draft.lacking.append(
                f"The share of {key.upper()} before spawning varies, from {shares.min():g} to "
                f"{shares.max():g}. Its mean, {share:g}, is used, so the SSB will differ."
            )


def _surveys(draft: Draft, files: list[Path], years: range) -> dict[str, pd.DataFrame]:
    """The values of each that the model can fit."""
    surveys = {}
    for file in files:
        cells = fleets(Lines(*opened(file)))
        for is_aged in sorted(set(cells.loc[cells["value"] > 0, "age"] != NO_AGE)):
            kind = "index_at_age" if is_aged else "index"
            draft.data.setdefault(kind, []).append(_source(file, unit="relative"))
        for name, rows in cells.groupby("series", sort=False):
            draft.applied.append(f"'{name}' is taken at {rows['timing'].iloc[0]:g} of the year.")
            rows = rows[rows["value"] > 0]
            too_young = rows["age"].between(0, draft.model["ages"][0] - 1)
            surveys[str(name)] = fitted = rows[rows["year"].isin(years) & ~too_young]
            if len(fitted) < len(rows):
                draft.lacking.append(
                    f"{len(rows) - len(fitted)} values of '{name}' are younger or earlier than "
                    "the catches, or over a year later. They are not fitted."
                )
    draft.applied.append("Negative figures are missing, and any survey is divided by its effort.")
    return surveys


def _default_keys(draft: Draft, surveys: dict[str, pd.DataFrame]) -> None:
    """SAM's own, where they are not Allache's."""
    observations: dict[str, dict[str, Any]] = {"catch": {"sd": [0]}}
    oldest = draft.model["ages"][1]
    for name, rows in surveys.items():
        if len(rows) and rows["age"].min() <= oldest:
            observations[name] = {"sd": [0]}
            if (rows["age"] == NO_AGE).all():
                observations[name]["measures"] = "ssb"
                draft.applied.append(
                    f"'{name}' follows the SSB, as in SAM. If not, write 'measures: biomass'."
                )
            elif min(rows["age"].max(), oldest) - rows["age"].min() == 1:
                observations[name]["q"] = [0]
    draft.model["observations"] = observations
    draft.lacking.append(
        "SAM's configuration (model.cfg) is not among these files. The model has SAM's default "
        "keys, and an Fbar over the ages that make most of the catch: write your own under it."
    )


def drafts(request: Request) -> Imported:
    roles, notes, title = sort_files(request.files)
    if absent := [what for role, what in _NEEDED.items() if role not in roles]:
        remedy = " ".join(["Name all of the stock's files, or their folder.", *notes])
        refuse(str(request.files[0].parent), f"There is no file of {'; '.join(absent)}.", remedy)
    files = {role: own[0] for role, own in roles.items() if role not in ("survey", "index")}
    read = {
        role: quantity(Lines(*opened(file)))
        for role, file in files.items()
        if role not in ("la", "conf")
    }
    draft = Draft(request.one_name(title or files["cn"].resolve().parent.name))
    draft.applied.append(
        f"The files are read as {', '.join(f'{r}: {f.name}' for r, f in files.items())}."
    )
    if (caught := read["cn"].cells.query("value > 0")).empty:
        refuse(str(files["cn"]), "No fish were caught.", "Name the file of catch numbers.")
    weighed = read["cw"].cells.query("value > 0")
    cells = (pd.MultiIndex.from_frame(rows[["year", "age"]]) for rows in (caught, weighed))
    caught = caught.assign(weighed=next(cells).isin(next(cells)))
    of_numbers = unit if (unit := unit_key(request.unit or "")) in FISH else ""
    adds = _at_age(draft, files, read, of_numbers)
    _tonnes(draft, None if adds else files.get("la"), caught, None if of_numbers else request.unit)
    draft.data["life_table"] = [
        _source(files[role], columns={"value": name})
        for role, name in (("nm", "natural_mortality"), ("mo", "maturity"))
    ]
    # The model may start one age before the first that is caught.
    youngest, first, last = int(caught["age"].min()), *map(int, caught["year"].agg(["min", "max"]))
    youngest -= youngest - 1 in set(weighed["age"]) & set(read["cn"].cells["age"])
    draft.model["ages"] = [youngest, int(caught["age"].max())]
    _before_spawning(draft, read)
    surveys = _surveys(draft, roles.get("survey", []), range(first, last + 2))
    if not surveys:
        draft.model["enabled"] = False
        draft.lacking.append("SAM needs an index, and there is no tuning file. It is switched off.")
    elif "conf" in files:
        sam_conf.apply(draft, files["conf"], surveys)
    else:
        _default_keys(draft, surveys)
    if draft.model.get("plus_group", True):
        draft.applied.append(f"Age {draft.model['ages'][1]} is a plus group.")
    last += any((rows["year"] > last).any() for rows in surveys.values())
    draft.data |= {"first_year": first, "last_year": last}
    kept = [*roles.get("index", ()), *(files[r] for r in ("pf", "pm", "conf") if r in files)]
    draft.data |= {"imported": kept} if kept else {}
    return Imported([draft], notes)
