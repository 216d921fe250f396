"""An import gives each model just what its test of agreement with the original tool fits."""

import numpy as np
import pandas as pd
import pytest
from support import cmsy, lbb, sam, spict
from support.imports import fitted_to, lowestoft, put, rows, run, tuning
from support.shared import jabba_case, shared

import allache
from allache.data.clean import clean
from allache.data.settings import DataSettings
from allache.models.sam.inputs import inputs as sam_inputs
from allache.models.spict.inputs import inputs as spict_inputs


def cells(values):
    return ["NA" if value is None else value for value in values]


def test_cmsy(tmp_path):
    catch = [("Stock", "yr", "ct", "bt")]
    ids = [
        [
            "Stock",
            "Resilience",
            "r.low",
            "r.hi",
            "stb.low",
            "stb.hi",
            "int.yr",
            "intb.low",
            "intb.hi",
            "endb.low",
            "endb.hi",
        ]
    ]
    for case in cmsy.CASES:
        data, given = cmsy.cmsy_case(case)
        catch += [(case, year, tonnes, "NA") for year, tonnes in data.catch.items()]
        middle, final, none = given.intermediate_depletion, given.final_depletion, (None, None)
        priors = [*(given.r or none), *(given.start_depletion or none), middle and middle.year]
        priors += [*(middle.range if middle else none), *(final.range if final else none)]
        ids.append([case, given.resilience.capitalize(), *cells(priors)])
    run(tmp_path / "s", "cmsy", *put(tmp_path, c_csv=rows(catch), id_csv=rows(ids)))
    for case in cmsy.CASES:
        (data, settings), (theirs, given) = fitted_to(tmp_path / "s", case), cmsy.cmsy_case(case)
        assert data.catch.equals(theirs.catch)
        assert settings == given.model_copy(update={"resilience": None} if given.r else {})


def test_lbb(tmp_path):
    lengths = [("Stock", "Year", "Length", "CatchNo")]
    ids = [
        [
            "Stock",
            "Linf.user",
            "Lc.user",
            "Lcut.user",
            "Lstart.user",
            "Lm50",
            "MK.user",
            "mm.user",
            "GausSel",
            "MergeLF",
            "Pile",
        ]
    ]
    keys = ("Linf_user_mm", "Lc_user_mm", "Lcut_mm", "Lstart_user_mm", "L50_mm", "MK_user")
    for case in lbb.CASES:
        table, given = lbb.lbb_table(case, "lengths"), lbb.lbb_json(case, "settings")
        lengths += [(case, r.year, r.length_mm, r.number) for r in table.itertuples()]
        switches = True, given["selection"] == "gaussian", given["merge_years"]
        ids.append([case, *cells(map(given.get, keys)), *switches, int(given["pile_up"] != "off")])
    run(tmp_path / "s", "lbb", *put(tmp_path, d_csv=rows(lengths), id_csv=rows(ids)))
    for case in lbb.CASES:
        (data, settings), given = fitted_to(tmp_path / "s", case), lbb.case_settings(case)
        pd.testing.assert_frame_equal(data.lengths, lbb.stock_of(lbb.case_lengths(case)).lengths)
        always = {"pile_up": None} if given.selection == "gillnet" else {}
        assert settings == given.model_copy(update=always)


def test_jabbas_own_swordfish_files(tmp_path):
    run(tmp_path, "jabba", shared("data/peer-files/jabba"))
    data, theirs = fitted_to(tmp_path, "SWO_SA")[0], jabba_case("swordfish_schaefer")[0]
    columns = ["year", "series", "value", "se"]
    pd.testing.assert_series_equal(data.catch, theirs.catch)
    # The case leaves out the first series, as JABBA's example does, and rescales the others.
    ours, theirs = (
        index.assign(value=index["value"] / index.groupby("series")["value"].transform("mean"))
        for index in (data.with_series(theirs.series).index, theirs.index)
    )
    pd.testing.assert_frame_equal(ours[columns], theirs[columns], rtol=1e-5)


def assert_same_observations(ours, theirs):
    for a, b in ((ours.catches, theirs.catches), (ours.indices, theirs.indices)):
        for name in set(a._fields) - {"series"}:
            assert getattr(a, name) == pytest.approx(getattr(b, name), rel=1e-9), name


def test_spicts_own_albacore_file(tmp_path):
    run(tmp_path, "spict", shared("data/peer-files/spict/pol_albacore.txt"))
    ours, theirs = fitted_to(tmp_path, "pol_albacore"), spict.spict_case("albacore")
    assert_same_observations(spict_inputs(*ours), spict_inputs(*theirs))
    unused = {"management", "sd_factors"}
    assert ours[1].model_dump(exclude=unused) == theirs[1].model_dump(exclude=unused)


def test_spict_by_fleet_and_quarter(tmp_path):
    case = "sim_quarterly"
    catch, index = (spict.case_file(case, name) for name in ("catch.csv", "index.csv"))
    fleets = {name: at for at, name in enumerate(sorted(set(index["series"])), 2)}
    lines = [("time_start", "time_end", "fleet", "obs", "stdevfac")]
    lines += [(r.time, r.time + r.duration, 1, r.catch, r.sd_factor) for r in catch.itertuples()]
    lines += [(r.time, r.time, fleets[r.series], r.value, r.sd_factor) for r in index.itertuples()]
    run(tmp_path / "s", "spict", *put(tmp_path, x_txt=rows(lines)))
    ours, theirs = fitted_to(tmp_path / "s", "x"), spict.spict_case(case)
    assert_same_observations(spict_inputs(*ours), spict_inputs(*theirs))


def cod_files(folder):
    given = sam.case_file("north_sea_cod", "settings.json")
    seen, biology = (
        sam.case_file("north_sea_cod", f"{n}.csv") for n in ("observations", "biology")
    )

    def grid(table, column):
        return table.pivot(index="year", columns="age", values=column).dropna(how="all").fillna(-1)

    def file(table):
        return lowestoft("Cod", 2, table.index, table.columns, 1, table.to_numpy().tolist())

    def keys(name):
        return [[*(own := f.get(name, [])), *[-1] * (6 - len(own))] for f in given["fleets"]]

    held = {"cw": "catch_weight", "sw": "stock_weight", "mo": "maturity", "nm": "natural_mortality"}
    files = {f"{name}_dat": file(grid(biology, column)) for name, column in held.items()}
    tables = {name: grid(own, "value") for name, own in seen.groupby("fleet")}
    surveys = [
        (f["name"], t.index, [f["time"]] * 2, t.columns, [[1, *r] for r in t.to_numpy().tolist()])
        for f in given["fleets"][1:]
        for t in [tables[f["name"]]]
    ]
    scaled = given["catch_scale"]
    conf = {
        **{"minAge": [[1]], "maxAge": [[6]], "maxAgePlusGroup": [[1, 0, 0]], "corFlag": [[2]]},
        **{"keyLogFsta": [given["f_state_key"]], "keyVarF": [given["f_sd_key"]]},
        **{"keyVarLogN": [given["n_sd_key"]], "fbarRange": [given["fbar_ages"]]},
        **{"keyLogFpar": keys("q_key"), "keyVarObs": keys("sd_key"), "keyQpow": keys("none")},
        **{"keyScaledYears": [scaled["years"]], "keyParScaledYA": [[k] * 6 for k in scaled["key"]]},
        "fracMixF": [[0.1]],
    }
    text = "# Saved\n" + "".join(f"${key}\n# Note\n{rows(conf[key], ' ')}\n" for key in conf)
    return put(
        folder, cn_dat=file(tables["catch"]), survey_dat=tuning(surveys), model_cfg=text, **files
    )


def test_sam(tmp_path):
    said = run(tmp_path / "s", "lowestoft", *cod_files(tmp_path / "cod"))
    assert "$fracMixF: Allache" in said and "keyQpow" not in said
    ours, theirs = fitted_to(tmp_path / "s", "cod"), sam.sam_case("north_sea_cod")
    assert ours[1] == theirs[1]
    ours, theirs = sam_inputs(*ours), sam_inputs(*theirs)
    for name in ("years", "natural_mortality", "maturity", "stock_weight", "catch_weight"):
        np.testing.assert_allclose(getattr(ours, name), getattr(theirs, name), rtol=1e-12)
    for a, b in zip(ours.fleets, theirs.fleets, strict=True):
        np.testing.assert_allclose(a.values, b.values, rtol=1e-12)
        assert list(a.timing[ours.seen(a).any(axis=1)]) == list(
            b.timing[theirs.seen(b).any(axis=1)]
        )


def test_sams_own_herring_files(tmp_path):
    folder = shared("data/peer-files/lowestoft")
    run(tmp_path, "lowestoft", folder, "--stock", "herring")
    given = sam_inputs(*fitted_to(tmp_path, "herring"))
    caught, weights = (np.loadtxt(folder / f"{name}.dat", skiprows=5) for name in ("cn", "sw"))
    np.testing.assert_allclose(given.fleets[0].values[:-1], np.where(caught > 0, caught, np.nan))
    np.testing.assert_allclose(given.stock_weight, weights)
    assert (given.years[0], given.fleets[1].timing[-2]) == pytest.approx((1947, 0.55))


def test_real_id_files(tmp_path):
    folder = shared("data/peer-files")
    assert "CMSY++" in run(tmp_path, "cmsy", folder / "cmsy", "--stock", "pil.27.8c9a")
    data, settings = fitted_to(tmp_path, "pil_27_8c9a")
    assert (data.catch[1980], data.last_year, settings.r) == (194802, 2019, (0.395863, 0.899689))
    run(tmp_path, "lbb", folder / "lbb", "--stock", "SEPIOFF_CY")
    data, settings = fitted_to(tmp_path, "SEPIOFF_CY")
    assert data.lengths.iloc[0].tolist() == [2005, 3.5, 0.5, 0.15]
    assert (settings.linf_cm, settings.merge_years) == (12, True)


@pytest.mark.parametrize(
    ("file", "mapping", "first"),
    [
        (
            "peer-files/ram-legacy/Hilborn-2011AFS-timeseries.csv",
            {"select": {"stockid": "SARDSA"}},
            27154,
        ),
        (
            "peer-layouts/ram-legacy/timeseries_values_views.csv",
            {"select": {"stockid": "SARDAB"}, "unit": "t"},
            366894,
        ),
    ],
)
def test_ram(file, mapping, first):
    assert allache.read("catch", shared("data", file), **mapping)["catch_t"][0] == first


@pytest.mark.parametrize(
    ("file", "mapping"),
    [
        ("tropfishr/wide.csv", {"dates": "day_first"}),
        ("tropfishr/wide_midlength.csv", {}),
        ("tropfishr/long.csv", {"dates": "day_first", "classes": "middle"}),
        ("fisat/grid.txt", {"dates": "month_first"}),
    ],
)
def test_midpoints_become_lower_edges(tmp_path, file, mapping):
    source = {"file": str(shared("data/peer-layouts", file)), "unit": "cm", **mapping}
    first = clean(DataSettings(lengths=source), 2024, tmp_path, "stock").tables["lengths"].iloc[0]
    assert first[["month", "length_cm", "width_cm", "number"]].tolist() == [7, 7.5, 0.5, 643]
