"""How a benchmark states a figure for the table of `make benchmark`."""

MARK = "=> "


def headline(
    what: str, value: float, unit: str, at_most: float | None = None, at_least: float | None = None
) -> None:
    target = verdict = ""
    if at_most is not None:
        target, verdict = f"≤ {at_most:g}", "met" if value <= at_most else "MISSED"
    elif at_least is not None:
        target, verdict = f"≥ {at_least:g}", "met" if value >= at_least else "MISSED"
    print(MARK + " | ".join([what, f"{float(f'{value:.3g}'):g} {unit}", target, verdict]))
