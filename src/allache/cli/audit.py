"""allache audit"""

from pathlib import Path

from rich import box
from rich.console import Console
from rich.table import Column, Table

from allache.audit.published import PUBLISHED, published_files
from allache.audit.table import read_as_text
from allache.audit.verdicts import DIFFERS, INCONSISTENT, QUERY, VERDICTS

_NO_NUMBER = {
    "no_estimate": "the run has no such estimate; check its quantity, year and series",
    "ambiguous": "the run has several such estimates; give the year, period or series",
    "simulated": "the data are simulated",
    "fit_failed": "the fit failed its checks",
}


def print_audit(folder: Path) -> None:
    if not published_files(folder):
        print(f"No publication is registered. Add a file to {folder / PUBLISHED}/.")
        return
    checks = read_as_text(path := folder / "results/audit.csv")
    headers = [Column(verdict.split()[-1], justify="right") for verdict in VERDICTS]
    table = Table("Publication", *headers, box=box.SIMPLE_HEAD, pad_edge=False, padding=0)
    for publication, verdicts in checks.groupby("publication", sort=False)["verdict"]:
        table.add_row(
            str(publication), *(str((verdicts == verdict).sum() or "-") for verdict in VERDICTS)
        )
    Console(markup=False, highlight=False, width=110).print(table)
    for row in checks[checks["verdict"].isin([DIFFERS, INCONSISTENT, QUERY])].to_dict("records"):
        found = f" gives {float(row['recomputed']):.6g}" if row["recomputed"] else " does not hold"
        if row["compared_with"]:
            found += f" ({row['compared_with']})"
        value = f"{row['publication']}, {row['where']}, {row['what']}"
        print(f"{row['verdict']}: {value}: printed {row['published']}; {row['against']}{found}")
    for row in checks[checks["range_lower"] != ""].to_dict("records"):
        ends = " to ".join(f"{float(row[end]):.4g}" for end in ("range_lower", "range_upper"))
        side = {"True": "within", "False": "outside"}.get(row["within"], "beside")
        print(
            f"range: {row['publication']}, {row['what']}: printed {row['published']}, {side} {ends}"
            f" ({row['setups_fitted']} of {len(row['setups'].split())} set-ups)"
        )
    lacking = checks[checks["reason"].isin(_NO_NUMBER) & ~checks["against"].str.startswith("bioec")]
    for (paper, reason), rows in lacking.groupby(["publication", "reason"], sort=False):
        more = f" and {len(rows) - 1} more" if len(rows) > 1 else ""
        print(
            f"not recomputed: {paper}, {rows['against'].iloc[0]}{more}: {_NO_NUMBER[str(reason)]}"
        )
    for name, rows in checks[checks["reason"] == "files"].groupby("publication", sort=False):
        files = dict.fromkeys(file for text in rows["missing"] for file in text.split(", "))
        print(f"\nTo rerun {name}, add:", *files, sep="\n  ")
    print(f"\nAudit: {path}")
