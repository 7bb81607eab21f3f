"""Any text gives a result or an InputError, as a measure, a condition or a weight."""

import random
from contextlib import suppress

import numpy as np
import pytest
from searching import InProcess

from memoryless.errors import InputError
from memoryless.formulas.inequality import read_inequality
from memoryless.formulas.values import formula_value
from memoryless.papers.claims import Assertion, standard_class
from memoryless.papers.weighted_measure import weighted_measure
from memoryless.statistics.measure import Measure
from memoryless.theorems.failures import Undecided, suspect
from memoryless.theorems.grid import Grid
from memoryless.theorems.lifetimes import Erlang, StepHazard
from memoryless.theorems.named_lifetimes import Pareto, Uniform
from memoryless.theorems.typesetting import definition_latex

pytestmark = pytest.mark.filterwarnings("error")

NUMBERS = ["0", "1", "1", "2", "2", "0.5", "-1", "40", "1e9", "1e-300", "1e300", "pi", "b"]
OPERATIONS = [
    *(f"(@ {sign} @)" for sign in ("+", "-", "*", "*", "/", "**", "<", ">=")),
    *(f"{name}(@)" for name in ("-", "exp", "log", "sqrt", "abs", "gamma", "factorial")),
    "exp(-@)",
    "min(@, @)",
    "max(@, @, @)",
]
OF_A_LAW = [
    *(f"{name}(@)" for name in "SFfhW"),
    "E(X*@)",
    "E(X > @)",
    "integral(S(u)*@, u, @, @)",
    "integral(@, t, @, inf)",
    "sum(k*@, k, @, @)",
]
SLIPS = [*"()[]{},.:=<>|^*'\"\\#\0\n ²٣μ≤\ud800", "lambda", "1if ", "1j", "9" * 400, "(X)" * 300]


def written(rng, depth, operations, names):
    if depth == 0 or rng.random() < 0.2:
        return rng.choice(rng.choice([NUMBERS, names]))
    first, *rest = rng.choice(operations).split("@")
    return first + "".join(written(rng, depth - 1, operations, names) + part for part in rest)


def mistyped(rng, text):
    """One time in four."""
    at = rng.randrange(len(text))
    slipped = text[:at] + rng.choice(SLIPS) + text[at + rng.randrange(2) :]
    return slipped if rng.random() < 0.25 else text


def as_measure(rng):
    names = rng.choice([["X"], ["X"], ["X1", "X2"]])
    text = f"E({names[0]}*{written(rng, 3, [*OPERATIONS, 'E(@)'], names)})"
    # Few formulas are zero at the exponential by chance.
    with suppress(InputError):
        text += f" - {formula_value(text, {'b': 2})!r}"
    measure = Measure(mistyped(rng, text), b=2)
    assert measure.null_variance > 0 and measure.latex
    with np.errstate(all="ignore"):
        assert measure(np.array([[0.3, 1, 1, 2.5]])).shape == (1,)


def as_condition(rng):
    names = ["t", "t", "mu", rng.choice(["x", "s", "p", "decay", "inf"])]
    sides = (written(rng, 2, OPERATIONS + OF_A_LAW, names) for _ in range(2))
    condition = read_inequality(mistyped(rng, " <= ".join(sides)), ["b"])
    assert definition_latex(condition)
    life = rng.choice([Erlang(2, 1), StepHazard((0, 1), (2,)), Uniform(2), Pareto(2)])
    with suppress(Undecided):
        if found := suspect(Grid(Assertion(condition, {"b": [2]}), life)):
            found.confirmed()


def as_weight(rng):
    condition = standard_class(rng.choice(["NBUE", "HNBUE", "ODL"])).inequality
    weight = mistyped(rng, written(rng, 2, OPERATIONS + OF_A_LAW, ["t", "t", "mu"]))
    Measure(weighted_measure(condition, weight, {"b": 2}), b=2)


@pytest.mark.parametrize("use, count", [(as_measure, 150), (as_condition, 150), (as_weight, 40)])
def test_a_result_or_a_message(use, count, monkeypatch):
    monkeypatch.setattr("memoryless.papers.weighted_measure.Worker", InProcess)
    accepted = 0
    for seed in range(count):
        with suppress(InputError):
            use(random.Random(seed))
            accepted += 1
    assert count / 10 < accepted < count
