import numpy as np
import pytest
from scipy import stats

from memoryless.lifedata.sample import Lifetimes
from memoryless.papers.calibrated import stated_pvalue
from memoryless.papers.estimators import Estimator, Evaluator
from memoryless.papers.measure_text import MeasureText

LAPLACE = MeasureText("1/2 - E(exp(-X))", {})


def test_a_statistic_in_the_papers_unit_is_calibrated_given_the_mean():
    # Given their sum, the first of two times is uniform, and the statistic rises with the smaller.
    data = Lifetimes(np.array([3.0, 7.0]), np.ones(2, bool))
    evaluator = Evaluator(LAPLACE, [Estimator(scaling="none")])
    for side, exact in ((1, 0.4), (-1, 0.6)):
        found = stated_pvalue(evaluator, data, side, 20_000, seed=1)
        assert found.estimate == pytest.approx(exact, abs=4 * found.standard_error)


def test_censored_pvalues_are_uniform_in_any_unit():
    rng, pvalues = np.random.default_rng(1), []
    evaluator = Evaluator(LAPLACE, [Estimator(form="kaplan-meier")])
    for seed in range(200):
        lives, limits = rng.exponential(50, 40), rng.uniform(0, 150, 40)
        data = Lifetimes(np.minimum(lives, limits), lives < limits)
        pvalues.append(stated_pvalue(evaluator, data, 1, 199, seed).estimate)
    assert stats.kstest(pvalues, "uniform").pvalue > 0.01
