import numpy as np
import pytest
from scipy import optimize, stats

from memoryless.inference.analysis import analyse
from memoryless.inference.request import Request
from memoryless.reading.reader import read_lifetimes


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
        return -sum(stats.weibull_min.logpdf(x, shape, scale=scale).sum() for x, scale in pairs)

    expected = np.exp(optimize.minimize(deviance, [0.5, 0, 4]).x[0])
    assert found.result.weibull_shape == pytest.approx(expected, rel=1e-3)
    low, high = found.result.weibull_shape_interval
    assert found.pooled.weibull_shape < 1 < low < 2 < high
