from dataclasses import replace

import numpy as np
import pytest
import sympy as sp
from scipy import integrate, optimize, stats

from memoryless.asymptotics import symbolic
from memoryless.errors import InputError
from memoryless.lifedata.families import AGEING_FAMILIES, AgeingFamily
from memoryless.papers.alternatives import most_power
from memoryless.simulation.population import Population


@pytest.mark.parametrize(
    ("family", "cdf"),
    [
        ("lognormal", stats.lognorm(3).cdf),
        ("mixture", lambda x: 1 - (np.exp(-x / 0.5) + np.exp(-x / 1.5)) / 2),
        ("bathtub", lambda x: 1 - np.exp(-(np.cbrt(x) + x**3) / 2)),
    ],
)
def test_samplers_follow_their_distributions(family, cdf):
    drawn = Population(50, family, 3).lifetimes(np.random.default_rng(1), 2000)
    assert stats.kstest(drawn.ravel(), cdf).pvalue > 0.001


AGES = np.array([0.05, 0.4, 1.0, 2.5])
# Linear failure rate and Makeham lifetimes are not in SciPy.
IN_SCIPY = {"weibull": stats.weibull_min, "gamma": stats.gamma}
each_family = pytest.mark.parametrize("family", AGEING_FAMILIES.values(), ids=AGEING_FAMILIES)


def cumulative_hazard(family, theta, ages=AGES):
    return np.array([integrate.quad(family.hazard, 0, age, (theta,))[0] for age in ages])


def slope_at_null(function, family, step=1e-4):
    """By a one-sided difference of the second order, as theta may not go below the null."""
    at = [function(family.null_theta + k * step) for k in range(3)]
    return (4 * at[1] - 3 * at[0] - at[2]) / (2 * step)


@pytest.mark.parametrize("name", IN_SCIPY)
@pytest.mark.parametrize("theta", [0.6, 2.5])
def test_hazard_and_density_agree_with_scipy(name, theta):
    family, law = AGEING_FAMILIES[name], IN_SCIPY[name](theta)
    assert family.log_density(AGES, theta) == pytest.approx(law.logpdf(AGES))
    assert family.hazard(AGES, theta) == pytest.approx(law.pdf(AGES) / law.sf(AGES))


@each_family
def test_a_family_is_the_unit_exponential_at_its_null_and_ages_above_it(family):
    assert family.hazard(AGES, family.null_theta) == pytest.approx(1)
    assert (np.diff(family.hazard(AGES, family.null_theta + 1)) > 0).all()


@each_family
def test_both_densities_follow_from_the_hazard(family):
    theta = family.null_theta + 1.5
    density = family.hazard(AGES, theta) * np.exp(-cumulative_hazard(family, theta))
    assert np.exp(family.log_density(AGES, theta)) == pytest.approx(density)
    x, symbol = sp.symbols("x theta", positive=True)
    symbolic = family.symbolic_density(x, symbol)
    assert [float(symbolic.subs({x: age, symbol: theta})) for age in AGES] == pytest.approx(density)


@each_family
def test_the_slopes_and_the_score_are_derivatives_at_the_null(family):
    for found, function in (
        (family.hazard_slope(AGES), lambda theta: family.hazard(AGES, theta)),
        (family.cumulative_slope(AGES), lambda theta: cumulative_hazard(family, theta)),
        (family.score(AGES), lambda theta: family.log_density(AGES, theta)),
    ):
        assert found == pytest.approx(slope_at_null(function, family), abs=1e-4)


@each_family
def test_the_sampler_follows_the_hazard(family):
    theta = family.null_theta + 1.5
    drawn = family.draw(np.random.default_rng(1), theta, (40_000,))
    edges = np.array([0.1, 0.3, 0.6, 1.0, 1.4])
    shares = np.diff(-np.exp(-cumulative_hazard(family, theta, edges)), prepend=-1, append=0)
    counts = np.bincount(edges.searchsorted(drawn), minlength=len(shares))
    assert stats.chisquare(counts, shares * drawn.size).pvalue > 0.001


@each_family
def test_the_fit_reaches_the_likelihood_that_scipy_finds_from_the_density(family):
    theta = family.null_theta + 1.5
    times = 7 * family.draw(np.random.default_rng(2), theta, (80,))

    def minus_log_likelihood(logs):
        scale, shape = np.exp(logs)
        return -np.sum(family.log_density(times / scale, shape) - np.log(scale))

    best = optimize.minimize(minus_log_likelihood, np.log([7, theta]), method="Nelder-Mead")
    exponential = stats.expon.logpdf(times, scale=times.mean()).sum()
    [root] = family.signed_root(times[None], np.ones((1, len(times)), bool))
    assert root == pytest.approx(np.sqrt(2 * (-best.fun - exponential)), abs=0.01)


@pytest.mark.parametrize("name", AGEING_FAMILIES)
def test_the_power_bound_is_the_simulated_power_of_the_neyman_pearson_test(name):
    family, rng, shape = AGEING_FAMILIES[name], np.random.default_rng(3), (40_000, 10)
    theta = family.null_theta + 0.5
    null, alternative = (
        (family.log_density(x, theta) + x).sum(axis=1)
        for x in (rng.standard_exponential(shape), family.draw(rng, theta, shape))
    )
    power = np.mean(alternative > np.quantile(null, 0.95))
    assert most_power(name, theta, 10, 0.05) == pytest.approx(power, abs=0.015)


def test_an_unknown_family_has_no_power_bound():
    with pytest.raises(InputError, match="Unknown family 'pareto'"):
        most_power("pareto", 2, 10, 0.05)


@pytest.mark.parametrize("part", ["null_theta", "theta_range", "log_density", "signed_root"])
def test_a_family_with_a_missing_part_is_refused(part):
    parts = {name: value for name, value in vars(AGEING_FAMILIES["lfr"]).items() if name != part}
    with pytest.raises(TypeError, match=part):
        AgeingFamily(**parts)


def test_a_symbolic_score_is_a_limit_where_the_density_divides_by_theta(monkeypatch):
    """The hazard exp(theta x) has the same derivative at theta = 0 as 1 + theta x."""

    def density(x, theta):
        return sp.exp(theta * x - (sp.exp(theta * x) - 1) / theta)

    family = replace(AGEING_FAMILIES["lfr"], symbolic_density=density)
    monkeypatch.setitem(AGEING_FAMILIES, "exponential-hazard", family)
    assert symbolic.score("exponential-hazard") == symbolic.score("lfr")
