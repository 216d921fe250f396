import numpy as np
import pandas as pd
import pytest

from allache.simulation_test.summary import by_quantity, by_test

NAN = np.nan


def table(*rows):
    columns = ["replicate", "quantity", "truth", "estimate", "lower", "upper", "fit_status"]
    rows = pd.DataFrame(rows, columns=columns).assign(stock="s", model="m", source="self")
    return rows.assign(failed_checks=np.where(rows["fit_status"] == "failed", "rhat divergent", ""))


def test_bias_and_coverage_leave_out_failed_refits_and_allow_an_open_limit():
    rows = table(
        (1, "K", 100, 110, 90, 130, "ok"),
        (2, "K", 200, 260, 210, NAN, "warning"),
        (3, "K", 100, 80, NAN, 101, "ok"),
        (4, "K", 100, 150, NAN, NAN, "ok"),
        (5, "K", 100, 9000, 8000, 9999, "failed"),
    )
    (found,) = by_quantity(rows).to_dict("records")
    assert (found["estimates"], found["intervals"]) == (4, 3)
    assert [found["bias"], found["typical_error"]] == pytest.approx([0.2, 0.25])
    wilson = [found[name] for name in ("coverage_lower", "coverage", "coverage_upper")]
    assert wilson == pytest.approx([0.2077, 2 / 3, 0.9385], abs=1e-4)
    (test,) = by_test(rows).to_dict("records")
    assert [test[name] for name in ("replicates", "ok", "warning", "failed")] == [5, 3, 1, 1]
    assert (test["failed_checks"], test["quadrants"]) == ("rhat:1 divergent:1", 0)


def test_wrong_quadrants_are_counted_among_refits_that_give_both_ratios():
    cases = [  # true B and F, then estimated
        ((1.2, 0.5), (1.6, 0.9), "ok"),
        ((0.8, 1.5), (1.1, 0.9), "ok"),
        ((1.2, 0.5), (0.9, 0.5), "ok"),
        ((0.5, 2.0), (0.9, 1.1), "ok"),
        ((0.5, 2.0), (1.5, 0.1), "failed"),
        ((0.5, 2.0), (1.5, NAN), "ok"),
    ]
    rows = [
        (at, name, true[i], said[i], NAN, NAN, status)
        for at, (true, said, status) in enumerate(cases)
        for i, name in enumerate(["b_over_bmsy", "f_over_fmsy"])
    ]
    (test,) = by_test(table(*rows)).to_dict("records")
    assert (test["quadrants"], test["wrong_quadrant"], test["falsely_green"]) == (4, 0.5, 0.25)
