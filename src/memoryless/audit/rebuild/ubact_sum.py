"""The censored double sum that the UBACT paper prints as (17) to (23)."""

import numpy as np

from memoryless import kaplan_meier
from memoryless.audit.rebuild.product_sums import lagged_jumps
from memoryless.lifetimes import Bools, Floats
from memoryless.statistics.base import average
from memoryless.statistics.ubact import Ubact, mean_tail_area


def ubact_double_sum(options: Ubact, times: Floats, events: Bools) -> Floats:
    """The sum of f(Z_j) [Gamma(Z_i + Z_j) - S_(i-1) exp(-gamma Z_j)] dF_i dF_j.

    As printed, dF is the lagged jump, f sums the kernel over failures without dividing by n,
    and there is no 1 / gamma^2. Equation (18) breaks off, so Gamma follows its first line: the
    Kaplan-Meier curve integrated twice.
    """
    before, masses = kaplan_meier.survival_before(events), kaplan_meier.masses(events)
    jumps = lagged_jumps(before)
    density = options.density(times, events.astype(float), options.bandwidth(times, masses))
    aged = average(before, jumps) * np.exp(-options.decay(times, masses) * times)
    return average(density * (mean_tail_area(times, masses, jumps) - aged), jumps)[..., 0]
