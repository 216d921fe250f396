import re

import pytest
from support.studies import edit, write

from allache.study.check import check_study
from allache.study.config import NAME, load_study

STOCK = """\
data:
  catch: [data/raw/one/catch*.csv]
  index: [data/raw/one/index*.csv]
models:
  main:
    method: jabba
    observation_error: 0.2
    priors: {r: high, psi: {median: 0.6, cv: 0.3}}
    vary:
"""


def vary(study, *lines):
    """The first line given is line 10 of the file."""
    write(study / "config/stocks/one.yaml", STOCK + "".join(f"      {x}\n" for x in lines))
    return study


def test_lists_are_crossed_into_ordinary_models(study):
    lines = "shape: [schaefer, fox]", "observation_error: [0.1, 0.2]", "priors: {r: [high, low]}"
    stock = load_study(vary(study, *lines)).stocks["one"]
    assert stock.reference_model == "main"
    runs = {(m.shape, m.observation_error, m.priors.r.range) for m in stock.models.values()}
    assert len(runs) == len(stock.models) == 8  # the model's own combination is not run twice
    variant = stock.models["main__observation_error-0p1__priors_r-low__shape-fox"]
    assert (variant.shape, variant.priors.r.range) == ("fox", (0.05, 0.5))
    assert variant.priors.psi.median == 0.6
    assert (variant.retrospective, stock.models["main"].retrospective) == (0, 5)


def test_a_longer_or_reordered_list_renames_and_refits_nothing(study):
    def dumps(*lines):
        models = load_study(vary(study, *lines)).stocks["one"].models
        return {name: model.model_dump_json() for name, model in models.items()}

    before = dumps("shape: [fox]", "catch_error: [0, 0.2]")
    after = dumps("catch_error: [0.3, 0.2, 0.0]", "shape: [pella, fox]")
    assert len(before) == 3
    assert before.items() < after.items()


def test_any_values_give_distinct_names_fit_for_folders(study):
    line = "priors: {K: [null, {range: [1.0e+5, 2.0e+5]}, {median: 150000, cv: 0.5}]}"
    more = "estimate_observation_error: [no]", "series: [[survey], []]", "catch_error: [0.15]"
    stock = load_study(vary(study, line, *more)).stocks["one"]
    assert len(stock.variants) == 6
    assert all(re.fullmatch(NAME, name) and len(name) <= 100 for name in stock.variants)


@pytest.mark.parametrize(
    ("lines", "row", "said"),
    [
        (["shape: [fox]", "catch_eror: [0, 0.2]"], 11, "Did you mean 'catch_error'"),
        (["catch_error: [0, 0.2]", "shape:", "  - fox", "  - foxx"], 13, "'foxx' is not possible"),
        (["shape: fox"], 10, "list of the values"),
        (["shape: []"], 10, "list of the values"),
        (["priors.r: [low]"], 10, "'priors: {r: [...]}'"),
        (["method: [biodyn]"], 10, "cannot be varied"),
        (["bmsy_over_k: [0.3]"], 9, "With 'bmsy_over_k: 0.3': A schaefer model has a fixed shape"),
        (["shape: [fox, pella]", "series: [surve]"], 11, "No index is called 'surve'"),
        ([f"{key}: {[*range(7)]}" for key in ("catch_error", "observation_error")], 9, "49 comb"),
        (["- fox"], 9, "not possible here"),
    ],
)
def test_a_fault_is_told_once_at_its_line(study, lines, row, said):
    (problem,) = check_study(vary(study, *lines)).problems
    assert problem.row == row
    assert said in str(problem)


@pytest.mark.parametrize("wrong", ["observation_error: -1", "series: [surve]"])
def test_the_models_own_fault_is_not_repeated_for_each_variant(study, wrong):
    vary(study, "shape: [fox, pella]")
    edit(study / "config/stocks/one.yaml", "observation_error: 0.2", wrong)
    assert [problem.row for problem in check_study(study).problems] == [7]


def test_a_variant_may_not_take_another_models_name(study):
    vary(study, "shape: [fox]")
    other = "reference_model: main\nmodels:\n  main__shape-fox: {method: jabba}"
    edit(study / "config/stocks/one.yaml", "models:", other)
    (problem,) = check_study(study).problems
    assert "also called 'main__shape-fox'" in problem.fault
