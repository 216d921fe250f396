from pathlib import Path

import numpy as np
import pandas as pd

from allache.simulation import lobster

COMMITTED = Path(__file__).parents[2] / "data/raw/simulated/pink_lobster"


def test_the_committed_files_are_what_the_simulator_writes(tmp_path):
    lobster.write_lobster(tmp_path)
    written, committed = (
        {path.name: path.read_text(encoding="utf-8") for path in folder.glob("*.csv")}
        for folder in (tmp_path, COMMITTED)
    )
    assert written == committed and len(written) == 3
    assert all(text.startswith("# Simulated ") for text in written.values())


def test_the_files_tell_of_one_population():
    catch, steps, lengths = (
        pd.read_csv(COMMITTED / f"{name}.csv", comment="#")
        for name in ("catch", "catch_effort", "lengths")
    )
    assert list(catch["year"]) == list(range(2006, 2020)) and len(steps) == 60
    np.testing.assert_allclose(steps.groupby("year")["catch_t"].sum(), catch["catch_t"][-5:])
    grams = lobster.LW_A * (lengths["length_cm"] + 0.5) ** lobster.LW_B * lengths["number"]
    sampled = grams.groupby([lengths["year"], lengths["month"]]).sum() / lobster.MEASURED_A_MONTH
    ratios = sampled.to_numpy() / steps.loc[steps["effort"] > 0, "mean_weight_g"]
    assert abs(ratios.mean() - 1) < 0.01 and ratios.std() < 0.05
