"""Random weighted integrals: the exact form against quadrature of the integral as written."""

import random

import numpy as np
import pytest

from memoryless.formulas.exact.means import is_zero
from memoryless.formulas.exact.translation import AnyLaw
from memoryless.formulas.exact.writing import tidied, typeset
from memoryless.formulas.inequality import read_formula
from memoryless.theorems.evaluation import PanelEvaluator
from memoryless.theorems.lifetimes import Erlang, Mixture

LIFE = Mixture(Erlang(3, 2), Erlang(1, 1), 0.7)
VANISHING = ["S(t)", "W(t)", "f(t)", "S(2*t + 1)", "f(t + 1)", "integral(W(u), u, t, inf)"]
OTHERS = ["F(t)", "S(t)", "W(t/2)", "(t > 1)", "min(t, 2)", "integral(S(u), u, 0, t)"]
WEIGHTS = ["1", "t", "t**2", "exp(-t/2)", "t*exp(-t/mu)"]


def by_quadrature(text):
    evaluator = PanelEvaluator(LIFE, 12, LIFE.reach, 4)
    with np.errstate(all="ignore"):
        return float(evaluator.value(read_formula(text, []), evaluator.constants()))


def exact(text):
    return AnyLaw().exact(read_formula(text, []), {})


@pytest.mark.parametrize("seed", range(30))
def test_the_exact_form_has_the_integrals_value(seed):
    rng = random.Random(seed)
    text = f"integral({'*'.join(map(rng.choice, (VANISHING, OTHERS, WEIGHTS)))}, t, 0, inf)"
    written = typeset(tidied(exact(text))).text
    assert by_quadrature(written) == pytest.approx(by_quadrature(text), rel=1e-6), (text, written)


@pytest.mark.parametrize(
    "difference, expected",
    [
        ("E(max(X1, X2, X3)) - 3*mu + 3*E(min(X1, X2)) - E(min(X1, X2, X3))", True),
        ("E((X1 > X2)*(X2 > X3)) - 1/6", True),
        ("E(X1 > X2 + X3) - E(X2 > X3 + X1)", True),
        ("E((X1 - X2)**2)/2 - E((X - mu)**2)", True),
        ("E((X1 > X2)*(X1 > X3)) - 1/4", False),
        ("E(X1 > X2 + X3) - 1/4", False),
        ("E(X1 > 2*X2) - E(2*X1 > X2)", False),
    ],
)
def test_kernels_with_one_mean_are_told_from_others(difference, expected):
    assert is_zero(exact(difference)) == expected
