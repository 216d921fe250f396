"""allache check"""

from pathlib import Path

from allache.audit.check import audit_problems
from allache.cli.language import terminal_words
from allache.cli.messages import report_problems
from allache.cli.translation import translated
from allache.study.config import Study, load_study
from allache.study.findings import findings_of


def checked(directory: Path, verbose: bool = False) -> Study:
    """The study, if nothing stops a run. Rows that are set aside are always counted aloud."""
    findings, words = findings_of(directory), terminal_words()
    for note in findings.notes if verbose else ():
        print(translated(f"note: {note}"), flush=True)
    report_problems([*findings.problems, *audit_problems(directory)])
    for stock, fates in findings.accounts.items():
        aside = [
            words("terminal.set_aside", n=n, fate=translated(fate))
            for fate, n in fates.items()
            if fate not in ("kept", "note")
        ]
        if verbose or aside:
            print(", ".join([words("terminal.used", stock=stock, n=fates.get("kept", 0)), *aside]))
    if verbose:
        print(translated("The study is ready to run."))
    elif findings.notes:
        print(translated("There are notes on data quality: see `allache check`, or the report."))
    return load_study(directory)
