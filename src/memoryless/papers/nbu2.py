"""The censored statistic of the NBU(2) paper: as printed in section 3, and as fits Table 3.1.

Z_j are the ordered times, D_j their spacings, and S_j the Kaplan-Meier product over the first j.
"""

import numpy as np

from memoryless.formulas.quadrature import NODES, expectation
from memoryless.lifedata.arrays import Bools, Floats
from memoryless.lifedata.kaplan_meier import survival_before
from memoryless.statistics.pair_sums import columns, pair_sums


def nbu2_triple_sum(times: Floats, events: Bools, *, cured: bool = False) -> Floats:
    """With a_j = exp(-Z_j) D_j, and V_l the area under the Kaplan-Meier curve up to Z_l:

    sum a_i S_(i-1) * sum a_j S_(j-1) Z_(j-1)  +  sum a_j V_(j-1)  -  sum sum a_i a_j V_l,

    where l counts the times up to Z_i + Z_j, but is 0 once that sum reaches Z_n.

    It estimates the measure once `cured` of two symbols: the first term's product then runs to
    k - 1 and not to j - 1, which makes S_(j-1) Z_(j-1) into V_(j-1), and l is n where it was 0.
    """
    z, before = columns(times), columns(survival_before(events))
    spacings = np.diff(z, axis=0, prepend=0.0)
    a = np.exp(-z) * spacings
    area = np.zeros((len(z) + 1, z.shape[1]))
    area[1:] = np.cumsum(before * spacings, axis=0)
    if not cured:
        area[-1] = 0

    inner = area[:-1] if cured else before * (z - spacings)
    total = (a * before).sum(axis=0) * (a * inner).sum(axis=0)
    total += (a * area[:-1]).sum(axis=0)
    for j, _, at in pair_sums(z):
        reached = area.take(at, mode="clip")
        total -= a[j] * (2 * np.einsum("ib,ib->b", reached, a[j:]) - a[j] * reached[0])
    return total.reshape(times.shape[:-1])


def nbu2_full_sums(times: Floats, events: Bools) -> Floats:
    """The printed statistic with each of its three sums over k run from 1 to n.

    The sums then factorise. With A = sum exp(-Z_j) D_j, B = sum exp(-Z_j) S_(j-1) D_j and
    m = sum S_(j-1) D_j, the statistic is B^2 Z_n + A m - A^2 m.
    """
    before = survival_before(events)
    spacings = np.diff(times, prepend=0.0)
    weights = np.exp(-times) * spacings
    a = weights.sum(axis=-1)
    b = (weights * before).sum(axis=-1)
    m = (before * spacings).sum(axis=-1)
    return b**2 * times[..., -1] + a * m - a**2 * m


def null_limit() -> float:
    """That of the printed sum at the unit exponential, whose density is the weight exp(-x)."""
    survival, area = np.exp(-NODES), -np.expm1(-NODES)
    first = expectation(survival) * expectation(survival * NODES)
    # The sum of two ages has x times that density.
    return first + expectation(area) - expectation(NODES * area)
