"""Fish that cannot be, and readings given twice."""

import pandas as pd

from allache.data.ledger import Ledger, first_row
from allache.data.settings import DataSettings
from allache.tables.kinds import Kind
from allache.tables.names import species_of

# For the region's small pelagics, none of which reaches 80 cm.
_LONGEST_CM, _CONDITION = 80, (0.4, 2.0)
# For any other animal: how far beyond its own kind it may be.
_BEYOND = 2.5
_FEW = 20  # fish, below which they cannot be judged against each other
# Where more than this share is impossible, it is the unit or the limits that are wrong.
_A_WRONG_UNIT = 0.2


def _is_small_pelagic(rows: pd.DataFrame, settings: DataSettings) -> pd.Series:
    known = [name for name in rows["species"].unique() if species_of(name)]
    of_stock = bool(settings.species) and all(map(species_of, settings.species))
    return rows["species"].isin(known) | of_stock


def _too_long(rows: pd.DataFrame, settings: DataSettings) -> pd.Series:
    lengths = rows["length_cm"].where(rows["number"] > 0) if "number" in rows else rows["length_cm"]
    if settings.limits.max_length_cm:
        return lengths > settings.limits.max_length_cm
    apart = (lengths > _BEYOND * lengths.quantile(0.95, "lower")) & (lengths.count() >= _FEW)
    apart &= lengths > _BEYOND / 2 * lengths[~apart].max()  # and not merely the end of a long tail
    return apart | ((lengths > _LONGEST_CM) & _is_small_pelagic(rows, settings))


def _ill_conditioned(rows: pd.DataFrame, settings: DataSettings) -> pd.Series:
    condition = 100 * rows["weight_g"] / rows["length_cm"] ** 3
    outside = condition.notna() & ~condition.between(*(settings.limits.condition or _CONDITION))
    if settings.limits.condition:
        return outside
    relative = condition / condition.median()
    apart = ((relative > _BEYOND) | (relative < 1 / _BEYOND)) & (condition.count() >= _FEW)
    return outside.where(_is_small_pelagic(rows, settings), apart)


def screen(rows: pd.DataFrame, kind: Kind, settings: DataSettings, ledger: Ledger) -> pd.DataFrame:
    """`rows`, with impossible fish and repeated readings set aside and noted."""
    fates = rows["set_aside"].copy()

    def set_aside(found: pd.Series, finding: str, before: str, after: str = "") -> None:
        faulty = rows.loc[found.index[found]]
        fates[faulty.index] = finding.partition("_")[0]
        for file, part in faulty.groupby("file"):
            share = len(part) / ((rows["file"] == file) & (rows["set_aside"] == "")).sum()
            if finding != "repeated" and share > _A_WRONG_UNIT and len(part) > 2:
                fault = f"{share:.0%} of the fish have an impossible {before.partition('_')[0]}."
                remedy = "Check the units. If they are right, widen 'limits' under 'data'."
                ledger.fault(first_row(part), before, fault, remedy)
                continue
            for row in part.to_dict("records"):
                ledger.find(finding, kind.name, row, before=row[before], after=row.get(after))

    if "length_cm" in rows:
        set_aside(_too_long(rows[fates == ""], settings), "impossible_length", "length_cm")
    if kind.name == "fish":
        ill = _ill_conditioned(rows[fates == ""], settings)
        set_aside(ill, "impossible_weight", "weight_g", "length_cm")
        for part in ("gonad_weight_g", "gutted_weight_g"):
            heavier = (rows[part] > rows["weight_g"]) & (fates == "")
            set_aside(heavier, "impossible_part", part, "weight_g")
    if kind.name == "otoliths":
        read = rows[(fates == "") & (rows["fish"] != "") & (rows["reader"] != "")]
        same = ["fish", "reader", "reading", "species", "country", "year", "date", "length_cm"]
        set_aside(read.duplicated([*same, "file"]), "repeated", "age")
    return rows.assign(set_aside=fates)
