import pandas as pd
import pytest
from support.studies import allache, edit

from allache.problems import errors
from allache.study.check import check_study


def ask(study, text):
    edit(study / "config/stocks/one.yaml", "models:\n", f"simulation_test: {text}\nmodels:\n")


def test_replicates_do_not_depend_on_their_batches(study):
    ask(study, "{replicates: 3, batch_size: 2}")
    done = allache("run", "simulation_test", "-d", study, "--cores", 1)
    assert done.returncode == 0, done.stderr
    assert "one/biodyn, self-test (SIMULATED DATA)\n0 of 3 refits failed." in done.stdout
    folder = study / "results/simulation_test"
    assert {path.name for path in folder.glob("one/biodyn/self/*")} == {"1-2.csv", "3-3.csv"}
    assert all(pd.read_csv(path)["simulated"].all() for path in folder.rglob("*.csv"))
    first, summary = pd.read_csv(folder / "replicates.csv"), pd.read_csv(folder / "summary.csv")
    assert first["estimate"].is_unique and summary["bias"].abs().max() < 0.25

    edit(study / "config/stocks/one.yaml", "replicates: 3, batch_size: 2", "replicates: 4")
    assert "0 of 4 refits" in allache("run", "simulation_test", "-d", study, "--cores", 1).stdout
    assert pd.read_csv(folder / "replicates.csv").query("replicate < 4").equals(first)


def test_it_is_off_until_asked_for(study):
    done = allache("run", "simulation_test", "-d", study, "--cores", 1)
    assert done.returncode == 2 and "No stock asks for a simulation test" in done.stderr


@pytest.mark.parametrize(
    ("asked", "told"),
    [
        ("{models: biodin}", "Did you mean 'biodyn'?"),
        ("{models: blind}", "'blind' cannot be self-tested: it is fitted to no index"),
        ("{sources: cod}", "round_sardinella"),
        ("{replicates: 0}", "simulation_test.replicates"),
        ("{models: blind, sources: flat_sardinella}", None),
    ],
)
def test_a_test_that_cannot_run_is_refused_with_the_reason(study, asked, told):
    ask(study, asked)
    priors = "priors: {depletion: {year: 2010, median: 0.5, cv: 0.2}}"
    blind = f"reference_model: biodyn\nmodels:\n  blind: {{method: jabba, series: [], {priors}}}\n"
    edit(study / "config/stocks/one.yaml", "\nmodels:\n", f"\n{blind}")
    found = [str(problem) for problem in errors(check_study(study).problems)]
    assert [told in problem for problem in found] == ([True] if told else [])
