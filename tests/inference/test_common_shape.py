import numpy as np
import pytest
from scipy import optimize, stats

from memoryless import exponentiality_test
from memoryless.inference.analysis import analyse
from memoryless.inference.request import Request
from memoryless.reader.read import read_lifetimes


def test_groups_of_different_scales_give_the_shape_that_they_share(tmp_path):
    rng = np.random.default_rng(1)
    short, long = rng.weibull(2, 40), 50 * rng.weibull(2, 60)
    rows = [f"{x:.6f},{site}" for site, xs in (("a", short), ("b", long)) for x in xs]
    (tmp_path / "a.csv").write_text("\n".join(["time,site", *rows]))
    table = read_lifetimes(tmp_path / "a.csv", by="site", event="none")
    found = analyse(table, Request.checked("ttt", None, "two-sided", "time-on-test", 99, 1), 0)

    def deviance(logs):
        shape, *scales = np.exp(logs)
        pairs = zip((short, long), scales, strict=True)
        fit = sum(stats.weibull_min.logpdf(x, shape, scale=scale).sum() for x, scale in pairs)
        return 2 * np.log(shape) - fit  # the marginal likelihood loses a factor for each scale

    expected = np.exp(optimize.minimize(deviance, [0.5, 0, 4]).x[0])
    assert found.result.weibull_shape == pytest.approx(expected, rel=1e-3)
    low, high = found.result.weibull_shape_interval
    assert found.result.pooled.weibull_shape < 1 < low < 2 < high


def small_groups(limit):
    times = np.random.default_rng(1).standard_exponential(600) * np.repeat([1, 5, 20] * 50, 4)
    limits = limit * np.repeat([1, 5, 20] * 50, 4)
    return exponentiality_test(
        np.minimum(times, limits),
        times < limits,
        groups=np.arange(600) // 4,
        method="ttt",
        replications=19,
        rng=1,
    )


def test_many_small_groups_do_not_bias_the_shape():
    low, high = small_groups(np.inf).weibull_shape_interval
    assert 0.85 < low < 1 < high < 1.15  # the plain likelihood gives about 1.25


@pytest.mark.parametrize("n", [6, 20])
def test_a_few_censored_groups_keep_their_shared_shape(n):
    times = stats.weibull_min(2).ppf((np.arange(3 * n) + 0.5) / (3 * n))
    groups = np.arange(3 * n) % 3
    limited = np.minimum(times, 1.1) * 4.0**groups
    result = exponentiality_test(limited, times < 1.1, groups=groups, replications=19, rng=1)
    assert result.weibull_shape == pytest.approx(2, rel=0.1)


def test_the_shape_is_withheld_where_its_bias_cannot_be_removed():
    assert small_groups(1.0).weibull_shape is None
