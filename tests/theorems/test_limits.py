"""A limit is taken only where it is justified. The expected values are worked out by hand."""

import pytest
import sympy as sp

from memoryless.formulas.exact.means import is_zero
from memoryless.formulas.exact.terms import NoClosedFormError
from memoryless.formulas.exact.translation import AnyLaw, variables
from memoryless.formulas.inequality import read_formula
from memoryless.theorems.limits import AtALargeRate, AtTheEnd

ZERO = sp.S.Zero


def limit(law, text, expected="0"):
    """The limit, less what is expected."""
    symbols, names = variables(["x", "s"]), ["x", "y", "s"]
    found = law.exact(read_formula(text, names), symbols)
    return found - AnyLaw().exact(read_formula(expected, names), symbols)


@pytest.mark.parametrize(
    "text, end, expected",
    [
        ("S(x + y)*exp(-y/mu)", ZERO, "S(x)"),
        ("W(x + y)/S(x + y)", ZERO, "W(x)/S(x)"),
        ("integral(S(u), u, 0, y)", sp.oo, "mu"),
        ("integral(S(y), y, y, inf)", ZERO, "mu"),
        ("integral(exp(-s*u)*S(u + y)/mu, u, 0, inf)", ZERO, "(1 - E(exp(-s*X)))/(s*mu)"),
        ("1/(1 + y) + F(y)", sp.oo, "1"),
    ],
)
def test_a_justified_limit_is_taken(text, end, expected):
    assert is_zero(limit(AtTheEnd("y", end), text, expected))


@pytest.mark.parametrize(
    "text, end",
    [
        # Each comment gives the true limit. Substitution gives another.
        ("integral(1/y, u, 0, y)", ZERO),  # 1
        ("integral(S(u)/y, u, 0, y)", ZERO),  # 1
        ("integral(1/u, u, y, 2*y)", ZERO),  # log 2
        ("integral(y*exp(-y*u), u, 0, inf)", ZERO),  # 1
        ("integral(S(u - y)*F(u - y), u, 0, inf)", sp.oo),  # half the mean difference
        ("y*E(1/(X + y)**2)", ZERO),  # f(0)
        ("y*integral(f(u)/u**2, u, y, inf)", ZERO),  # f(0)
        ("(y > 0)", ZERO),  # 1
        ("exp(-y)*exp(y*E(X**2))", sp.oo),  # infinite if E(X**2) > 1
        ("F(x)**y", ZERO),  # 0 where F(x) = 0
        ("y/(y + F(x))", ZERO),  # 1 where F(x) = 0
        ("f(x + y)", ZERO),  # the density's limit from the right
    ],
)
def test_a_limit_that_substitution_gets_wrong_is_given_up(text, end):
    with pytest.raises(NoClosedFormError):
        limit(AtTheEnd("y", end), text)


def test_a_laplace_transform_at_a_large_rate():
    assert is_zero(limit(AtALargeRate(), "integral(exp(-s*u)*S(u + x), u, 0, inf)", "S(x)"))
    with pytest.raises(NoClosedFormError):  # the limit is f(0), and substitution gives 0
        limit(AtALargeRate(), "integral(exp(-s*u)*u*E(1/(X + u)**2), u, 0, inf)")
