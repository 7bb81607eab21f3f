"""Averages over pairs and triples, against the plain nested sum in exact fractions."""

import itertools
import math
import tracemalloc
from fractions import Fraction

import numpy as np
import pytest

from memoryless.formulas.averages import cost_power, kernel_average
from memoryless.formulas.expression import Expression
from memoryless.formulas.kernel import Kernel

# Each with the same function in Python, where m is the mean, and the power of n in its cost.
KERNELS = {
    "min(X1, X2)": (lambda m, a, b: min(a, b), 1),
    "max(X1, 2*X2 - 1)**2": (lambda m, a, b: max(a, 2 * b - 1) ** 2, 1),
    "abs(X1 - X2)": (lambda m, a, b: abs(a - b), 1),
    "abs(X1 - X3 - E(X))": (lambda m, a, b: abs(a - b - m), 1),
    "X1 > 0.5*X2": (lambda m, a, b: a > b / 2, 1),
    "X1 >= 3*X2": (lambda m, a, b: a >= 3 * b, 1),
    "X2 <= X1 < 2*X2": (lambda m, a, b: b <= a < 2 * b, 1),
    "(X1 - X2)**2*(X1 > X2)*(X2 - 0.3 <= 0)": (
        lambda m, a, b: (a - b) ** 2 * (a > b) * (b <= Fraction(3, 10)),
        1,
    ),
    "exp(-min(X1, X2))*X2": (lambda m, a, b: math.exp(-min(a, b)) * b, 1),
    "abs(X1 - X2) > 0.2": (lambda m, a, b: abs(a - b) > Fraction(1, 5), 1),
    "sqrt(max(X1 - 1, X2))": (lambda m, a, b: math.sqrt(max(a - 1, b)), 1),
    "X1*X2*X3 - X2": (lambda m, a, b, c: a * b * c - b, 1),
    "min(X1, X2, X3)": (lambda m, a, b, c: min(a, b, c), 1),
    "X1 > X2 + X3": (lambda m, a, b, c: a > b + c, 2),
    "X1 - X2 - X3 >= 0": (lambda m, a, b, c: a >= b + c, 2),
    "max(X3 - X1 - X2, 0)**2/E(X)": (lambda m, a, b, c: max(c - a - b, 0) ** 2 / m, 2),
    "(X1 < X2 + X3 - E(X))*(X2 < X3)": (lambda m, a, b, c: (a < b + c - m) * (b < c), 2),
    "max(X1, X2, X3) - min(X1, X2, X3)": (lambda m, *x: max(x) - min(x), 2),
    "abs(X1 - X2)/(1 + X1 + X2)": (lambda m, a, b: abs(a - b) / (1 + a + b), 2),
    "X1*X2 > 0.06": (lambda m, a, b: a * b > Fraction(6, 100), 2),
    "X1 > E(X)*X2": (lambda m, a, b: a > m * b, 2),
    "exp(-X1*X2)*(X1 - X2 - X3 > 0)": (lambda m, a, b, c: math.exp(-a * b) * (a > b + c), 3),
}


def kernel_of(text, mean):
    expression = Expression(f"E({text})", {})
    *inner, step = expression.kernels
    return Kernel(expression, step, {}, dict.fromkeys(inner, mean))


@pytest.mark.parametrize("distinct", [False, True])
@pytest.mark.parametrize("weighted", [False, True])
@pytest.mark.parametrize("text", KERNELS)
def test_average_is_the_plain_nested_sum(text, weighted, distinct):
    # Tenths, so that times tie with each other and with sums, as they do not in binary.
    rng = np.random.default_rng(len(text))
    tenths = np.sort([[0, 0, 1, 2, 3, 3, 6, 17], *rng.integers(0, 25, (2, 8))])
    masses = rng.dirichlet(np.ones(8), 3) if weighted else np.full((3, 8), 1 / 8)
    kernel = kernel_of(text, tenths.mean(axis=1, keepdims=True) / 10)
    found = kernel_average(kernel, tenths / 10, masses if weighted else None, distinct=distinct)
    for row, own, value in zip(tenths.tolist(), masses, found[:, 0], strict=True):
        x = [Fraction(tenth, 10) for tenth in row]
        units = list(itertools.product(range(8), repeat=len(kernel.copies)))
        units = [each for each in units if len(set(each)) == len(each) or not distinct]
        values = [float(KERNELS[text][0](sum(x) / 8, *(x[i] for i in each))) for each in units]
        expected = np.average(values, weights=own[units].prod(axis=1))
        assert value == pytest.approx(expected, rel=1e-12, abs=1e-14)


@pytest.mark.parametrize("text", KERNELS)
def test_common_kernels_are_summed_by_sorting(text):
    assert cost_power(kernel_of(text, 1.0)) == KERNELS[text][1]


def test_a_sum_of_small_terms_is_not_lost_beside_a_large_one():
    x = np.array([1e-6, 0.5, 1.0, 2.0])
    expected = (np.minimum.outer(x, x) / np.maximum.outer(x, x)) ** 6
    kernel = kernel_of("(min(X1, X2)/max(X1, X2))**6", None)
    assert kernel_average(kernel, x[None], None).item() == pytest.approx(expected.mean())


@pytest.mark.parametrize(
    ("text", "n", "expected"),
    [
        # On the times 1 to n. In the first two, j + k < i has n(n - 1)(n - 2)/6 solutions.
        ("X1 > X2 + X3", 700, lambda n: (n - 1) * (n - 2) / (6 * n**2)),
        ("sqrt(X1) > sqrt(X2 + X3)", 120, lambda n: (n - 1) * (n - 2) / (6 * n**2)),
        ("((X1 - X2)**2)**0.5", 1500, lambda n: (n**2 - 1) / (3 * n)),
        ("abs(X1 - X2)", 20_000, lambda n: (n**2 - 1) / (3 * n)),
    ],
)
def test_large_samples_are_summed_in_blocks(text, n, expected):
    tracemalloc.start()
    found = kernel_average(kernel_of(text, None), np.arange(1.0, n + 1)[None], None)
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert found.item() == pytest.approx(expected(n))
    assert peak < 8e6
