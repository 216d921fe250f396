"""Each tool's layouts and traps, on made-up files."""

import pytest
from support.imports import CATCH, MADE_UP, YEARS, fitted_to, lowestoft, put, rows, run, tuning
from support.runs import command

import allache
from allache.study.config import load_study

CPUE = {year: round(2.4 - 0.11 * (year - 2001) + 0.2 * (year % 3), 2) for year in YEARS[3:]}


@pytest.fixture
def out(tmp_path):
    return tmp_path / "étude"


def jabba_files(folder):
    catch = [(y, c - 100, 100) if y > 2002 else (y, c, "NA") for y, c in CATCH.items()]
    return put(
        folder,
        CatchHake_csv=MADE_UP + rows([("Yr", "Trawl", "Line"), *catch]),
        cpueHake_csv=rows([("Yr", "Trawl"), *((y, CPUE.get(y, "")) for y in YEARS)]),
        seHake_csv=rows([("Yr", "x"), *((y, 0.25 if y > 2004 else "NA") for y in YEARS)]),
    )


def test_jabba_sums_fleets_and_joins_the_errors(tmp_path, out):
    files = jabba_files(tmp_path)
    said = run(out, "jabba", *files[::-1])
    data, _ = fitted_to(out, "Hake")
    assert data.catch.to_dict() == CATCH and data.simulated
    assert dict(zip(data.index["year"], data.index["value"], strict=True)) == CPUE
    assert list(data.index["se"]) == [0.09] + [0.25] * 10
    assert "in tonnes" in said and "0.09" in said and "R script" in said
    for file in files:
        assert (out / "data/raw/jabba" / file.name).read_bytes() == file.read_bytes()
    assert "data/raw/jabba/seHake.csv" in load_study(out).raw_files()


def test_errors_of_other_years_are_refused(tmp_path, out):
    files = jabba_files(tmp_path)
    files[2].write_text(rows([("Yr", "x"), *((y + 1, 0.2) for y in YEARS)]))
    assert "Its years" in run(out, "jabba", *files, status=2)
    assert [f.name for f in (out / "config/stocks").iterdir()] == ["Hake.yaml.draft"]


def test_a_number_split_by_its_comma_is_refused(tmp_path, out):
    text = rows([("Year", "Catch"), *CATCH.items()]).replace("815", "815,5")
    assert "row 6: The row has more" in run(out, "jabba", *put(tmp_path, catch_csv=text), status=2)


def test_a_second_import_overwrites_nothing(tmp_path, out):
    first = put(tmp_path / "a", catch_csv=rows([("Year", "Catch (kt)"), *CATCH.items()]))
    later = rows([("an", "t"), *((y + 2, f"{c},5") for y, c in CATCH.items())], ";")
    second = put(tmp_path / "b", catch_csv=later)
    run(out, "jabba", *first, "--stock", "one")
    assert "already has" in run(out, "jabba", *second, "--stock", "one", status=2)
    run(out, "jabba", *second, "--stock", "two", "--unit", "kg")
    one, two = (fitted_to(out, name)[0].catch for name in ("one", "two"))
    assert one.to_dict() == {y: 1000 * c for y, c in CATCH.items()}
    assert two.to_dict() == pytest.approx({y + 2: (c + 0.5) / 1000 for y, c in CATCH.items()})


def test_a_study_that_ends_earlier_does_not_cut_the_stock(tmp_path, study):
    years = rows([("Year", "Catch"), *((y + 30, c) for y, c in CATCH.items())])
    before = (study / "config/config.yaml").read_text()
    assert "would be cut" in run(study, "jabba", *put(tmp_path, catchX_csv=years), status=2)
    assert (study / "config/config.yaml").read_text() == before


def cmsy_files(folder):
    names = ("her 1/a", "her-1/a", "gap", "all", "unlisted")
    catch = [
        (name, y, "NA" if (name, y) == ("gap", 2007) else c + at, CPUE.get(y, 0))
        for at, name in enumerate(names)
        for y, c in CATCH.items()
    ]
    ids = """btype,Stock,Resilience,r.low,r.hi,StartYear,EndYear,stb.low,stb.hi,int.yr,intb.low,\
intb.hi,endb.low,endb.hi,e.creep,force.cmsy,Mine,
CPUE,her 1/a,High,0.3,0.9,2003,2013,0.4,0.8,2008,0.2,0.6,0.01,0.4,2,F,7,
None,her-1/a,Very low,NA,0.9,NA,NA,NA,NA,NA,NA,NA,NA,NA,NA,F,,
None,gap,Low,NA,NA,2001,2014,NA,NA,NA,NA,NA,NA,NA,NA,F,,
None,all,Mediun,NA,NA,2001,2014,NA,NA,NA,NA,NA,NA,NA,NA,F,,
"""
    return put(folder, c_csv=MADE_UP + rows([("Stock", "yr", "ct", "bt"), *catch]), id_csv=ids)


def test_cmsy_takes_each_stock_that_it_can(tmp_path, out):
    said = run(out, "cmsy", *cmsy_files(tmp_path))
    assert "Imported 2 of 4. Left out: gap, all." in said
    assert all(word in said for word in ("e.creep = 2", "BSM", "Mine = 7", "Mediun", "unlisted"))
    data, settings = fitted_to(out, "her_1_a")
    assert data.catch.to_dict() == {y: CATCH[y] for y in range(2003, 2014)}
    assert list(data.index["year"]) == list(range(2004, 2014))
    assert (settings.r, settings.start_depletion) == ((0.3, 0.9), (0.4, 0.8))
    assert settings.intermediate_depletion.model_dump() == {"year": 2008, "range": (0.2, 0.6)}
    assert (settings.final_depletion.range, settings.retrospective) == ((0.01, 0.4), 4)
    data, settings = fitted_to(out, "her-1_a")
    assert data.catch[2001] == 311 and data.index.empty
    assert (settings.r, settings.resilience) == (None, "very_low")
    checked = command("check", "-d", out)
    assert checked.exit_code == 0 and "No stock uses" not in checked.output


def test_stocks_are_taken_by_name(tmp_path, out):
    files = cmsy_files(tmp_path)
    assert "Did you mean 'gap'" in run(out, "cmsy", *files, "--stock", "gaps", status=2)
    assert not out.exists()
    assert "Left out: all" in run(out, "cmsy", *files, "--stock", "her-1/a", "all", status=2)
    assert list(load_study(out).stocks) == ["her-1_a"]


def test_lbb_keeps_its_classes_and_converts_both_units(tmp_path, out):
    fish = (5, 40, 190, 520, 800, 610, 420, 270, 160, 85, 40, 15)
    lines = [
        (stock, year, 100 + 10 * at, n, gear)
        for stock in "AB"
        for year in range(2001, 2005)
        for gear in ("net", "line")
        for at, n in enumerate(fish)
    ]
    lines += [("A", 2001, 145, 700, "net"), ("A", 2001, 300, "NA", "net")]
    ids = """File,Stock,StartYear,EndYear,Years.user,Gears.user,Lcut.user,Linf.user,mm.user,Pile
d.csv,A,NA,NA,"2001,2003",NA,11,25,FALSE,999
d.csv,B,2002,2003,NA,net,110,250,TRUE,1
"""
    header = ("Stock", "Year", "Length", "CatchNo", "Gear")
    run(out, "lbb", put(tmp_path, d_csv=MADE_UP + rows([header, *lines]), id_csv=ids)[1])
    (both, a), (net, b) = (fitted_to(out, name) for name in "AB")
    assert (a.linf_cm, a.min_length_cm) == (b.linf_cm, b.min_length_cm) == (25, 11)
    assert (a.pile_up, a.exclude_years, b.pile_up) == ("estimate", (2002,), True)
    last = both.lengths.query("year == 2003")
    assert list(last["length_cm"]) == list(range(10, 22))
    assert list(last["number"]) == [2 * n for n in fish]
    assert list(net.lengths["number"]) == [*fish, *fish]


def test_spict_by_fleet(tmp_path, out):
    lines = [(y, y + 1, 1, -1 if y == 2005 else c, 1 + (y == 2002)) for y, c in CATCH.items()]
    lines += [(y + 0.5, y + 0.9, 2, value, 0.5) for y, value in CPUE.items()]
    lines += [(2015.25, 2015.25, 2, 1.1, 1), (2003, 2004, 999, 50, 1), ("#2000", 2001, 1, 9, 1)]
    header = ("time_start", "time_end", "fleet", "obs", "stdevfac")
    said = run(out, "spict", *put(tmp_path, s_txt=MADE_UP + rows([header, *lines])))
    data, settings = fitted_to(out, "s")
    assert data.catch.to_dict() == CATCH | {2005: 0}
    assert settings.sd_factors == {"catch": {2002: 2}} and "fleet 999" in said
    assert list(data.index["timing"]) == [0.7] * 11 + [0.25]
    assert list(data.index["weight"]) == [4] * 11 + [1] and data.index["se"].isna().all()


def test_spict_lists_keep_their_own_times(tmp_path, out):
    lines = [
        (
            2001 + at / 4,
            50 + at,
            *((2001.8 + at, 9 - at, 2003 + at, 3 + at % 2) if at < 6 else ["NA"] * 4),
        )
        for at in range(32)
    ]
    header = ("timeC", "obsC", "timeI1", "obsI1", "timeI2", "obsI2")
    run(out, "spict", *put(tmp_path, q_txt=MADE_UP + rows([header, *lines], " ")))
    data, _ = fitted_to(out, "q")
    assert data.catch[2001] == 206 and data.catch_quarters["share"][1] == 51 / 206
    first = data.index.groupby("series").first()[["year", "timing", "value"]]
    assert first.to_numpy().tolist() == [[2001, 0.8, 9], [2003, 0, 3]]


def test_a_catch_that_straddles_two_years_is_refused(tmp_path, out):
    lines = [(y + 0.5, y + 1.5, 1, c) for y, c in CATCH.items()]
    files = put(tmp_path, s_txt=rows([("time_start", "time_end", "fleet", "obs"), *lines]))
    assert "not that of a calendar year" in run(out, "spict", *files, status=2)


AGES, AHEAD = range(1, 5), range(2001, 2016)
NUMBERS = [[c * 7, c * 4 + y % 7, c * 2, c + y % 5] for y, c in CATCH.items()]


def lowestoft_files(folder, **changes):
    """As in SAM's own, every content code is 2."""
    survey = [[2, -1 if y == 2006 else 90 + y % 9, 40 + y % 4] for y in AHEAD]
    files = {
        "cn_dat": lowestoft("Simulated", 2, YEARS, AGES, 1, [[*n, 999] for n in NUMBERS]),
        "cw_dat": lowestoft("Simulated herring kg", 2, YEARS, AGES, 2, [[0.1, 0.2, 0.3, 0.4]]),
        "sw_dat": lowestoft("Simulated (g)", 2, AHEAD, AGES, 2, [[90, 180, 270, 360]]),
        "nm_dat": lowestoft("Simulated", 2, AHEAD, AGES, 5, [[0.2]] * 14 + [[0.5]]),
        "mo_dat": lowestoft("Simulated", 2, AHEAD, AGES, 2, [[0, 0.5, 1, 1]]),
        "pf_dat": lowestoft("Simulated", 2, AHEAD, AGES, 3, [[0.25]]),
        "pm_dat": lowestoft("Simulated", 2, AHEAD, AGES, 2, [[0, 0.2, 0.3, 0.4]]),
        "survey_dat": tuning(
            [
                ("Trawl", AHEAD, (0.5, 0.75), (2, 3), survey),
                ("Eggs", YEARS[3:], (0, 0), (-1, -1), [[1, v] for v in CPUE.values()]),
            ]
        ).replace("102", "666", 1),
    }
    return put(folder, **files | changes)


def test_lowestoft_files_become_a_sam_stock(tmp_path, out):
    said = run(out, "lowestoft", *lowestoft_files(tmp_path / "cod"))
    data, settings = fitted_to(out, "cod")
    assert list(data.catch_at_age["number_thousands"]) == [n for row in NUMBERS for n in row]
    assert data.catch[2001] == pytest.approx(217 + 0.2 * 1246 + 186 + 0.4 * 311)
    assert list(data.weight_at_age.query("year == 2015")["stock_weight_kg"]) == [
        0.09,
        0.18,
        0.27,
        0.36,
    ]
    assert list(data.life_table.query("age == 2")["natural_mortality"]) == [0.2] * 14 + [0.5]
    trawl = data.index_at_age.set_index(["year", "age"])
    assert (trawl.at[(2015, 3), "value"], set(trawl["timing"])) == (21.5, {0.625})
    assert trawl["value"].isna().sum() == 1 and list(data.index["value"]) == list(CPUE.values())
    assert (settings.ages, settings.before_spawning.f) == ((1, 4), 0.25)
    assert settings.observations["Eggs"].measures == "ssb"
    assert settings.observations["Trawl"].q == (0,)
    assert "M before spawning varies, from 0.2 to 0.4. Its mean, 0.3" in said


def test_an_index_file_with_discards_and_no_tuning(tmp_path, out):
    files = put(
        tmp_path,
        index_txt="Simulated sole\n1\nA.TXT\nb.txt\nc.txt\nd.txt\ne.txt\nf.txt\n",
        a_txt=lowestoft("Simulated", 2, YEARS, AGES, 1, NUMBERS),
        b_txt=lowestoft("Simulated", 3, YEARS, AGES, 3, [[0.3]]),
        c_txt=lowestoft("Simulated", 22, YEARS, AGES, 1, NUMBERS),
        d_txt=lowestoft("Simulated", 23, YEARS, AGES, 3, [[0.1]]),
        e_txt=lowestoft("Simulated", 5, YEARS, AGES, 5, [[0.2]] * 16),
        f_txt=lowestoft("Simulated", 6, YEARS, AGES, 3, [[1]]),
    )
    assert "switched off" in run(out, "lowestoft", files[0], "--unit", "millions")
    data, _ = fitted_to(out, "Simulated_sole")
    assert data.catch_at_age["number_thousands"][0] == 2000 * NUMBERS[0][0]
    assert list(data.weight_at_age["weight_kg"]) == pytest.approx([0.2] * 56)


@pytest.mark.parametrize(
    ("lines", "fault"),
    [
        (NUMBERS[1:], "ends too soon"),
        (NUMBERS + NUMBERS[:1], "row 20: There are more rows"),
        ([row[1:] for row in NUMBERS], "row 6: The row has 3 of the 4"),
        ([[y, *row] for y, row in zip(YEARS, NUMBERS, strict=True)], "starts with its year"),
        ([["x", 1, 1, 1], *NUMBERS[1:]], "row 6, column 1: 'x' is not a number"),
    ],
)
def test_rows_that_would_shift_a_year_or_an_age_are_refused(tmp_path, out, lines, fault):
    files = lowestoft_files(tmp_path, cn_dat=lowestoft("Simulated", 2, YEARS, AGES, 1, lines))
    assert fault in run(out, "lowestoft", *files, status=2)


def test_ram_tables_need_one_assessment_and_give_no_model_output_as_an_index(tmp_path):
    series = (("TL-MT", 5), ("TC-E03", 9), ("TC-MT", 7), ("TB-MT", 80), ("survB-MT", 60))
    lines = [(a, "S", "Stock", name, 2001, n + a) for a in (0, 1) for name, n in series]
    header = ("assessid", "stockid", "stocklong", "tsid", "tsyear", "tsvalue")
    (file,) = put(tmp_path, ram_csv=MADE_UP + rows([header, *lines]))
    with pytest.raises(allache.InputError, match="2 values of assessid"):
        allache.read("catch", file)
    assert list(allache.read("catch", file, select={"assessid": 1})["catch_t"]) == [8]
    assert list(allache.read("index", file, select={"assessid": 1})["value"]) == [61]
    with pytest.raises(allache.InputError, match="in numbers"):
        allache.read("catch", file, select={"assessid": 1, "tsid": "TC-E03"})


def test_a_grid_of_dates_has_midpoints_unless_the_mapping_denies_it(tmp_path):
    (file,) = put(tmp_path, g_csv="lengthClass;15/01/16;15/02/16\n10,5;3;\n11,5;4;6\n")
    with pytest.raises(allache.InputError, match="which part"):
        allache.read("lengths", file, unit="cm")
    table = allache.read("lengths", file, unit="cm", dates="day_first")
    assert table["midpoint"].all() and str(table["date"].max().date()) == "2016-02-15"
    assert "midpoint" not in allache.read(
        "lengths", file, unit="cm", dates="day_first", classes="lower"
    )
