import itertools
import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import optimize, stats

from allache.audit.formula import Formula, FormulaError, Scope
from allache.audit.printed import Rounded


def scope(**printed):
    return Scope({name: Rounded.read(text) for name, text in printed.items()})


@pytest.mark.parametrize(
    ("text", "half"),
    [("1.10", 0.005), ("1.1", 0.05), ("1450", 0.5), ("4.82e5", 500), ("-0.458", 5e-4)],
)
def test_the_last_printed_digit_sets_the_rounding(text, half):
    value = float(text)
    assert Rounded.read(text) == pytest.approx((value, value - half, value + half))


def test_neighbouring_roundings_cannot_be_one_number():
    assert not Rounded.read("1.4").meets(Rounded.read("1.5"))
    assert Rounded.read("1.5").meets(Rounded.read("1.45"))
    assert Rounded.read("1.5").meets(Rounded(1.45, 1.45, 1.45))
    assert Rounded.read("0.3", 0).meets(Rounded(*[0.1 + 0.2] * 3))


def test_arithmetic_has_the_usual_precedence():
    assert Formula("-a^2 + 2 * 3^2 / (1 + 2)", scope(a="3")).value() == -3


@given(st.lists(st.floats(0.5, 50), min_size=3, max_size=3), st.integers(1, 3))
def test_rounding_is_carried_to_the_extremes_and_covers_the_truth(truth, decimals):
    def exact(a, b, c):
        return a * b / 4 - math.log(c)

    numbers = scope(**{name: f"{x:.{decimals}f}" for name, x in zip("abc", truth, strict=True)})
    found = Formula("a * b / 4 - ln(c)", numbers).rounded()
    corners = [exact(*at) for at in itertools.product(*(n[1:] for n in numbers.numbers.values()))]
    assert (found.lower, found.upper) == pytest.approx((min(corners), max(corners)))
    assert found.lower - 1e-9 <= exact(*truth) <= found.upper + 1e-9


def test_a_number_named_twice_is_rounded_once():
    assert Formula("a - a", scope(a="2")).rounded() == (0, 0, 0)


@pytest.mark.parametrize(
    "text",
    [
        *("print(1)", "a.real", "(1).real", "a if a else 2", "'a'", "lambda: 1", "[x for x in a]"),
        *("a < 2", "True", "a; a", "", "1 +", "sum(a, start=1)", "ln(a, a)", "[a, a]", "sum()"),
        *("9^9^9^9", "1 / (a - 2)", "sqrt(-a)", "(" * 400 + "a", "1" * 400, "a + " * 400 + "a"),
    ],
)
def test_anything_but_finite_arithmetic_is_refused(text):
    with pytest.raises(FormulaError):
        Formula(text, scope(a="2")).value()


def test_the_growth_functions_agree_with_scipy():
    ages, lengths = np.arange(6), [18.8, 23.7, 28.7, 31.3, 32.6, 34.2]
    numbers = np.array([5, 40, 90, 60, 9, 1])
    expected, _ = optimize.curve_fit(
        lambda t, linf, k, t0: linf * (1 - np.exp(-k * (t - t0))),
        *(ages, lengths, (35, 0.4, -1), numbers**-0.5),
        xtol=1e-14,
        ftol=1e-14,
    )
    arguments = f"({ages.tolist()}, {lengths}, {numbers.tolist()})"
    found = [Formula(f"growth_{p}{arguments}", Scope()).value() for p in ("linf", "k", "t0")]
    assert found == pytest.approx(expected, rel=1e-5)


def test_the_probabilities_agree_with_scipy():
    assert Formula("chi_square_p(2.868)", Scope()).value() == pytest.approx(stats.chi2.sf(2.868, 1))
    assert Formula("f_p(2.1, 3, 40)", Scope()).value() == pytest.approx(stats.f.sf(2.1, 3, 40))
