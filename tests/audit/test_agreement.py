from decimal import Decimal

import numpy as np
import pytest
from scipy import stats
from summaries import summarise

from memoryless.audit.expected import Expected
from memoryless.audit.judge.agreement import power_range, quantile_range


@pytest.mark.parametrize(
    ("value", "printed", "agrees", "truncated"),
    [
        ("0.693049", "0.6930", True, False),
        ("0.69299", "0.6930", True, False),
        ("0.69309", "0.6930", True, True),
        ("0.69311", "0.6930", False, False),
        ("0.69294", "0.6930", False, False),
        ("0.6934", "0.693", True, False),
        ("-22.4338", "-22.433", True, True),
        ("-22.4322", "-22.433", False, False),
        ("1.918e337", "1.91e337", True, True),
        ("1.91e336", "1.91e337", False, False),
    ],
)
def test_printed_precision(value, printed, agrees, truncated):
    expected, printed = Expected.exactly(Decimal(value)), Decimal(printed)
    assert expected.admits(printed) == agrees
    assert expected.needs_truncation(printed) == truncated
    assert (abs(printed - expected.exact) <= expected.tolerance(printed)) == agrees


def test_an_undefined_value_agrees_with_nothing():
    assert not Expected.exactly(float("nan")).admits(Decimal(1))


@pytest.mark.parametrize("level", [0.02, 0.9, 0.99])
def test_quantile_range_covers_honest_simulations_and_little_more(level):
    rng, missed = np.random.default_rng(1), []
    for _ in range(150):
        low, high = quantile_range(summarise(rng.lognormal(size=8000)), level, 2000, risk=0.1)
        theirs = np.quantile(rng.lognormal(size=(10, 2000)), level, axis=1)
        missed += list((theirs < low) | (theirs > high))
    assert 0.03 < np.mean(missed) < 0.11


@pytest.mark.parametrize("shift", [0, 1.5, 4.5])
def test_power_range_allows_for_the_papers_own_critical_value(shift):
    rng, missed = np.random.default_rng(2), []
    for _ in range(150):
        null, other = (summarise(rng.normal(mean, size=8000)) for mean in (0, shift))
        low, high = power_range(null, other, 0.95, +1, 2000, risk=0.1)
        points = np.quantile(rng.normal(size=(10, 2000)), 0.95, axis=1)
        theirs = rng.binomial(2000, stats.norm.sf(points - shift)) / 2000
        missed += list((theirs < low) | (theirs > high))
    assert 0.01 < np.mean(missed) < 0.12
