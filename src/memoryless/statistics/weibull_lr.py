"""The likelihood ratio of the Weibull law against the exponential, on batches of samples."""

import numpy as np

from memoryless.lifedata.arrays import Floats
from memoryless.lifedata.distributions.weibull import MAX_SHAPE as MAX_SHAPE
from memoryless.lifedata.distributions.weibull import signed_root as signed_root
from memoryless.statistics.base import Observed, Statistic
from memoryless.statistics.cox_oakes import CoxOakes


class WeibullLikelihoodRatio(Statistic):
    """The root of twice the log likelihood ratio, positive if the fitted shape is above 1."""

    name = "weibull-lr"
    label = "Weibull likelihood ratio"

    def __call__(self, samples: Floats) -> Floats:
        return signed_root(samples, np.broadcast_to(True, samples.shape))

    def of(self, observed: Observed) -> Floats:
        """A likelihood needs no complete sample to stand in for the data."""
        return observed.weibull()

    def centred(self, values: Floats, n: int) -> Floats:
        return values / np.sqrt(n)

    def influence(self, x: Floats) -> Floats:
        """That of the score test, with unit variance."""
        return CoxOakes().influence(x) * np.sqrt(6) / np.pi
