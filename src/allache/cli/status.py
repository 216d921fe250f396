"""What a finished run prints."""

from allache.cli.advice import advice_row, print_advice
from allache.cli.language import terminal_words
from allache.cli.models import print_models
from allache.cli.reports import print_reports
from allache.cli.simulation_test import print_simulation_tests
from allache.results.files import read_csv
from allache.settings import in_language
from allache.study.config import Study
from allache.wording import Wording


def _print_failures(study: Study, words: Wording) -> None:
    for stock in study.stocks:
        for model in study.stocks[stock].models:
            rows = read_csv(study.folder / "results" / stock / model / "estimates.csv")
            status = next(iter(rows["fit_status"]), "failed")  # it failed before any estimate
            if status != "ok":
                print(words(f"terminal.fit.{status}", name=f"{stock}/{model}"))


def _print_stocks(study: Study, stocks: list[str], words: Wording) -> None:
    print_models(study, stocks, words)
    if unfitted := [stock for stock in stocks if not study.stocks[stock].models]:
        print(words("terminal.no_model", stocks=", ".join(unfitted)))
    if study.settings.notice:
        print(f"\n{in_language(study.settings.notice, words('language'))}")
    print_advice(study, stocks, words)


def print_status(study: Study, targets: list[str]) -> None:
    """Only of what these targets have brought up to date. The stocks come last, to stay in view."""
    words, results = terminal_words(), study.folder / "results"
    has_reports = not {"all", "reports"}.isdisjoint(targets)
    if "audit" in targets:
        from allache.cli.audit import print_audit

        print_audit(study.folder)
    if "simulation_test" in targets:
        print_simulation_tests(results / "simulation_test", words)
    for stock in study.fully_tested() if "mse" in targets else ():
        print(words("terminal.closed_loop", file=results / stock / "mse/performance.csv"))
    if "estimates" in targets:
        _print_failures(study, words)
        print(words("terminal.estimates", file=results / "estimates.csv"))
    if has_reports:
        print()
        print_reports(study, words, any(advice_row(study, s)["simulated"] for s in study.stocks))
    if study.bioeconomics and (has_reports or "bioeconomics" in targets):
        if "failed" in set(read_csv(results / "bioeconomics/calibration.csv")["fit_status"]):
            print(words("terminal.not_calibrated"))
        print(words("terminal.scenarios", folder=results / "bioeconomics"))
    if stocks := [stock for stock in study.stocks if has_reports or stock in targets]:
        _print_stocks(study, stocks, words)
