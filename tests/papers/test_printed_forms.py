"""The papers' censored formulas, fast against the sums as printed."""

import math
from decimal import Decimal

import numpy as np
import pytest
from plain_sums import product_limit

from memoryless.lifedata.censoring import Censoring
from memoryless.papers.estimators import Estimator, Evaluator
from memoryless.papers.measure_text import MeasureText
from memoryless.papers.nbu2 import nbu2_triple_sum
from memoryless.simulation.population import Population
from memoryless.statistics.registry import get_statistic

N = 8
INDICES = range(1, N + 1)


@pytest.fixture(params=range(4))
def batch(request):
    population = Population(N, "weibull", 1.4, Censoring("exponential", 0.6))
    return population.observe(np.random.default_rng(request.param), 3)


def fast(measure, batch, parameters=None, **settings):
    return Evaluator(MeasureText(measure, parameters or {}), [Estimator(**settings)])(*batch)[0]


def as_printed(formula, batch):
    """`formula(z, d, s)` gets the times and spacings from index 1, and the product S(j)."""
    values = []
    for times, events in zip(*batch, strict=True):
        z = [0.0, *times]
        values.append(formula(z, [0.0, *np.diff(z)], lambda j, e=events: product_limit(e, j)))
    return pytest.approx(values, rel=1e-9)


def moment(z, d, s, p, inside=False):
    return p * sum(s(j - 1) * (z[j] ** (p - 1) * d[j]) ** (j - 1 if inside else 1) for j in INDICES)


def transform(z, s, rate):
    return sum(math.exp(-rate * z[j]) * (s(j - 2) - s(j - 1)) for j in INDICES)


def test_odl_4_1(batch):
    def formula(z, d, s):
        psi, omega, phi = (moment(z, d, s, p) for p in (1, 2, 3))
        return (psi * omega - phi / 3) / psi**3

    found = fast("odl", batch, form="product-sums", scaling="divide", mean_power=3)
    assert found == as_printed(formula, batch)


def test_odl_4_1_with_the_spacing_inside_the_product(batch):
    def formula(z, d, s):
        psi, omega, phi = (
            p * sum(z[j] ** (p - 1) * s(j - 1) * d[j] ** (j - 1) for j in INDICES)
            for p in (1, 2, 3)
        )
        return (psi * omega - phi / 3) / psi**3

    settings = {"form": "product-sums", "scaling": "divide", "mean_power": 3}
    assert fast("odl", batch, moments="spacing-inside", **settings) == as_printed(formula, batch)


def test_the_variant_that_reproduces_odl_table_4(batch):
    def formula(z, d, s):
        w = {j: s(j - 1) * d[j] ** (j - 1) for j in INDICES}
        mean = sum(z[j] * (s(j - 2) - s(j - 1)) for j in INDICES)
        return sum(w[j] * (2 * mean * z[j] - z[j] ** 2) for j in INDICES) / sum(w.values()) ** 3

    settings = {"form": "product-sums", "scaling": "divide", "mean_power": 3}
    found = fast("odl", batch, moments="spacing-inside-lagged-mean", **settings)
    assert found == as_printed(formula, batch)


def test_the_variant_that_reproduces_nbu2_table_3_1(batch):
    def formula(z, d, s):
        total = 0.0
        for j in INDICES:
            for k in INDICES:
                total += math.exp(-z[j]) * s(k - 1) * d[k] * d[j]
                for i in INDICES:
                    weight = math.exp(-z[j] - z[i]) * d[k] * d[j] * d[i]
                    total += weight * (s(i - 1) * s(j - 1) - s(k - 1))
        return total

    assert fast("nbu2", batch, form="nbu2-full-sums", scaling="none") == as_printed(formula, batch)


def test_censoring_from_the_lifetime_law_doubles_the_hazard_and_censors_half():
    population = Population(5, "weibull", 3, Censoring("lifetime-law", 1))
    times, events = population.observe(np.random.default_rng(0), 20_000)
    assert events.mean() == pytest.approx(0.5, abs=0.01)
    assert (times > 0.7).mean() == pytest.approx(math.exp(-2 * 0.7**3), abs=0.01)


def test_ebul_11(batch):
    def formula(z, d, s):
        omega = moment(z, d, s, 1)
        first = 0.2 * (0.5 * omega + 1) * (1 - transform(z, s, 0.5))
        return (first - 0.5 * (0.2 * omega + 1) * (1 - transform(z, s, 0.2))) / (sum(z) / N) ** 2

    found = fast("ebul", batch, form="product-sums", scaling="divide", mean_power=2, mean="plain")
    assert found == as_printed(formula, batch)


@pytest.mark.parametrize("moments", ["survival-sum", "inside-product"])
def test_nrbul_8_1(batch, moments):
    def formula(z, d, s):
        m1, m2, m3 = (moment(z, d, s, p, moments == "inside-product") for p in (1, 2, 3))
        rest = 0.16 * m3 - 6 * m1 - 3 * 0.16 * m1 * m2 + 6 * 0.4 * m1**2
        return (rest + (6 * m1 - 0.16 * m3) * transform(z, s, 0.4)) / 0.4**3

    found = fast("nrbul", batch, form="product-sums", scaling="none", moments=moments)
    assert found == as_printed(formula, batch)


def test_one_sample_may_pass_the_largest_double():
    # With every time a failure 1e20 apart, the last term of the mean is (1e20)^19 / 20.
    sample = 1e20 * np.arange(1.0, 21), np.ones(20, bool)
    settings = {"form": "product-sums", "scaling": "none", "moments": "inside-product"}
    value = fast("E(X) - 1 + E(exp(-X)) - 1/2", sample, **settings)
    assert float(Decimal(str(value)) / Decimal("5e378")) == pytest.approx(1)


@pytest.mark.parametrize("cured", [False, True])
def test_nbu2_triple_sum(batch, cured):
    def formula(z, d, s):
        total = 0.0
        for j in INDICES:
            total += sum(math.exp(-z[j]) * s(k - 1) * d[k] * d[j] for k in range(1, j))
            for i in INDICES:
                weight = math.exp(-z[j] - z[i]) * d[j] * d[i]
                last = (
                    sum(z[m] <= z[i] + z[j] for m in INDICES) if cured or z[i] + z[j] < z[N] else 0
                )
                total += sum(
                    weight * s(i - 1) * s((k if cured else j) - 1) * d[k] for k in range(1, j)
                )
                total -= sum(weight * s(k - 1) * d[k] for k in range(1, last + 1))
        return total

    value = fast("nbu2", batch, form="nbu2-triple-sum", scaling="none")
    assert (list(nbu2_triple_sum(*batch, cured=True)) if cured else value) == as_printed(
        formula, batch
    )


def test_ubact_17(batch):
    def formula(z, d, s):
        def tail_area(u):  # the step curve, weighted by the distance beyond u
            steps = (
                (max(z[k] - u, 0) ** 2 - max(z[k - 1] - u, 0) ** 2) * s(k - 1) for k in INDICES
            )
            return sum(steps) / 2

        total = 0.0
        for j in INDICES:
            failed = (k for k in INDICES if s(k) < s(k - 1))
            density = sum(math.exp(-((z[j] - z[k]) ** 2) / 2) for k in failed) / math.sqrt(
                2 * math.pi
            )
            for i in INDICES:
                bracket = tail_area(z[i] + z[j]) - s(i - 1) * math.exp(-0.7 * z[j])
                total += density * bracket * (s(i - 2) - s(i - 1)) * (s(j - 2) - s(j - 1))
        return total

    options = {"bandwidth": 1, "gamma": 0.7}
    found = fast("ubact", batch, options, form="ubact-double-sum", scaling="none")
    assert found == as_printed(formula, batch)


@pytest.mark.parametrize("measure", ["odl", "ubact"])
def test_shared_sums_equal_separate_ones(batch, measure):
    estimators = [
        Estimator(scaling="divide", mean_power=2, divisor="n(n-1)"),
        Estimator(scaling="none"),
        Estimator(),
        Estimator(form="kaplan-meier"),
    ]
    divided, plain, standardised, plug_in = Evaluator(MeasureText(measure, {}), estimators)(*batch)
    statistic = get_statistic(measure)
    assert divided == pytest.approx(plain / batch[0].mean(axis=1) ** 2 * N / (N - 1))
    assert standardised == pytest.approx(statistic(batch[0]))
    assert plug_in == pytest.approx(statistic.kaplan_meier(*batch))
