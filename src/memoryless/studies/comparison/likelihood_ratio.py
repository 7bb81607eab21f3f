"""The likelihood-ratio test of an ageing family with an unknown scale, on a batch of samples."""

import numpy as np

from memoryless.inference.scores import MIN_FAILURES
from memoryless.lifedata.arrays import Bools, Floats
from memoryless.lifedata.families import ageing_family


def signed_root(family: str, times: Floats, events: Bools) -> Floats:
    """The root of twice the log likelihood ratio, negative if the fitted hazard falls.

    It is zero for a sample with too few failures to test.
    """
    roots, testable = np.zeros(len(times)), events.sum(axis=1) >= MIN_FAILURES
    roots[testable] = ageing_family(family).signed_root(times[testable], events[testable])
    return roots
