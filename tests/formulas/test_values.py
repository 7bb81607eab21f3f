import math

import numpy as np
import pytest
from scipy import special

from memoryless import InputError
from memoryless.formulas.latex import latex
from memoryless.formulas.values import arithmetic, formula_value


# Closed forms, from the lack of memory and from X1/(X1 + X2) being uniform.
@pytest.mark.parametrize(
    ("text", "exact"),
    [
        ("E(abs(X - 0.3))", 2 * math.exp(-0.3) - 0.7),
        ("E(((X - 1.7)**2)**0.5)", 2 * math.exp(-1.7) + 0.7),
        ("E(sqrt(X**2 - 1.4*X + 0.49))", 2 * math.exp(-0.7) - 0.3),
        ("E(X**2 > 2)", math.exp(-math.sqrt(2))),
        ("E(0.5 < X <= 0.5001)", math.exp(-0.5) - math.exp(-0.5001)),
        ("E(log(abs(X - 1)))", -special.expi(1) / math.e),
        ("E(abs(X1 - X2) > 0.6)", math.exp(-0.6)),
        ("E(X2 < X1 < 1.001*X2)", 1 / 2 - 1 / 2.001),
        ("E(X1 > 0.001*X2)", 1 / 1.001),
        ("E(abs(X1 - X2)**0.5)", math.gamma(1.5)),
        ("E(abs(log(X1/X2)))", 2 * math.log(2)),
        ("E(X1/(X1 + X2) < 0.3)", 0.3),
        ("E(X1*X2 > 1)", 2 * special.k1(2)),
        ("E(min(X1, X2, 2))", (1 - math.exp(-4)) / 2),
        ("E(X1 + X2 + X3 < 2)", 1 - 5 * math.exp(-2)),
        ("E(X1**2 > X2*X3)", 4 / 3 - 4 * math.pi / 3**2.5),
        ("E(X > E(min(X1, X2)))", math.exp(-0.5)),
        ("gamma(1/2) - sqrt(pi) + factorial(4) + E(log(X)) + euler_gamma", 24),
    ],
)
def test_expectations_are_right_across_kinks_and_jumps(text, exact):
    assert formula_value(text, {}) == pytest.approx(exact, rel=1e-10)


def test_a_name_may_stand_for_a_function_of_the_age():
    names = {"score": lambda x: 1 - x, "t": 2}
    assert formula_value("E(score*(X > t))", names) == pytest.approx(-2 * math.exp(-2))
    assert formula_value("score + E(score)", names, x=5) == pytest.approx(-4)


def test_arithmetic_takes_arrays_and_no_lifetime():
    assert arithmetic("(delta + 2)/n", {"delta": np.array([0, 2]), "n": 4}).tolist() == [0.5, 1]
    with pytest.raises(InputError, match="only delta"):
        arithmetic("E(X)*delta", {"delta": 1})


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1/4 - E(X1 > X2)", r"\frac{1}{4} - P\left(X_{1} > X_{2}\right)"),
        ("2*(0 < X <= exp(1))", r"2\, I\left\{0 < X \le e\right\}"),
        ("a - (b - c)*2", r"a - \left(b - c\right) \cdot 2"),
        ("a - -lambda*b", r"a - \left(-\lambda\, b\right)"),
        ("(-a)^2 + -a^2", r"{\left(-a\right)}^{2} + \left(-{a}^{2}\right)"),
        ("factorial(r + 1)/gamma(gamma)", r"\frac{\left(r + 1\right)!}{\Gamma\left(\gamma\right)}"),
        ("exp(X)**my_rate", r"{\left(e^{X}\right)}^{\mathrm{my\_rate}}"),
    ],
)
def test_latex_keeps_the_order_and_the_meaning(text, expected):
    assert latex(text) == expected
