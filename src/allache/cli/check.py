"""allache check"""

from pathlib import Path

from allache.audit.check import audit_problems
from allache.cli.messages import report_problems
from allache.study.config import Study, load_study
from allache.study.findings import findings_of


def checked(directory: Path, verbose: bool = False) -> Study:
    """The study, if nothing stops a run. Rows that are set aside are always counted aloud."""
    findings = findings_of(directory)
    for note in findings.notes if verbose else ():
        print(f"note: {note}", flush=True)
    report_problems([*findings.problems, *audit_problems(directory)])
    for stock, fates in findings.accounts.items():
        aside = [
            f"{n} set aside ({fate})" for fate, n in fates.items() if fate not in ("kept", "note")
        ]
        if verbose or aside:
            print(", ".join([f"{stock}: {fates.get('kept', 0)} rows used", *aside]))
    if verbose:
        print("The study is ready to run.")
    elif findings.notes:
        print("There are notes on data quality: see `allache check`, or the report.")
    return load_study(directory)
