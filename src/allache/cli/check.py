"""allache check"""

from pathlib import Path

from allache.cli.messages import report_problems
from allache.study.check import check_study
from allache.study.config import Study


def checked(directory: Path, verbose: bool = False) -> Study:
    """The study, if nothing stops a run. Rows that are set aside are always counted aloud."""
    findings = check_study(directory)
    report_problems(findings.problems)
    for note in findings.notes if verbose else ():
        print(f"note: {note}")
    assert findings.study is not None
    for stock, account in findings.accounts.items():
        fates = account.groupby("fate")["rows"].sum()
        aside = [
            f"{count} set aside ({fate})"
            for fate, count in fates.drop(["kept", "note"], errors="ignore").items()
        ]
        if verbose or aside:
            print(", ".join([f"{stock}: {fates.get('kept', 0)} rows used", *aside]))
    if verbose:
        print("The study is ready to run.")
    return findings.study
