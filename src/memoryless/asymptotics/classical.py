"""How closely a statistic repeats each classical test of exponentiality.

Under the null, two asymptotically normal statistics have the correlation of their influence
functions. The part of each that lies along the score of the scale, x - 1, is removed first, since
dividing the lifetimes by their mean removes it. A correlation of 1 makes two tests asymptotically
equivalent: they agree under the null and under local alternatives, though not under distant ones.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass

from memoryless.asymptotics.results import Resemblance
from memoryless.formulas.quadrature import Rule
from memoryless.lifedata.arrays import Floats
from memoryless.statistics.base import Statistic
from memoryless.statistics.cox_oakes import CoxOakes
from memoryless.statistics.deshpande import Deshpande
from memoryless.statistics.hp_dmrl import HollanderProschanDmrl
from memoryless.statistics.hp_nbu import HollanderProschanNbu
from memoryless.statistics.klefsjo import KlefsjoIfr, KlefsjoIfra
from memoryless.statistics.moran import Moran
from memoryless.statistics.ttt import TotalTimeOnTest


@dataclass(frozen=True)
class ClassicalTest:
    """`source` is a key of data/references.bib. The influence function must have no kinks."""

    label: str
    source: str
    influence: Callable[[Floats], Floats]


# The Weibull likelihood ratio is left out, since it has the influence function of Cox and Oakes.
CLASSICAL_TESTS = {
    "ttt": ClassicalTest(
        "the Gini or total time on test statistic", "gail1978", TotalTimeOnTest().influence
    ),
    "cv": ClassicalTest("the coefficient of variation", "greenwood1946", lambda x: x**2),
    # Its source gives the moment inequality of ageing laws that such a test rests on.
    "third-moment": ClassicalTest("the scaled third moment", "barlow1975", lambda x: x**3),
    "hp-nbu": ClassicalTest(
        "Hollander and Proschan's NBU statistic", "hollander1972", HollanderProschanNbu().influence
    ),
    "hp-dmrl": ClassicalTest(
        "Hollander and Proschan's DMRL statistic",
        "hollander1975",
        HollanderProschanDmrl().influence,
    ),
    "deshpande": ClassicalTest(
        "Deshpande's statistic with b = 0.9", "deshpande1983", Deshpande(b=0.9).influence
    ),
    "moran": ClassicalTest("Moran's statistic", "moran1951", Moran().influence),
    "cox-oakes": ClassicalTest("Cox and Oakes's statistic", "cox1984", CoxOakes().influence),
    "klefsjo-ifr": ClassicalTest(
        "Klefsjö's IFR statistic", "hollander2014", KlefsjoIfr().influence
    ),
    "klefsjo-ifra": ClassicalTest(
        "Klefsjö's IFRA statistic", "hollander2014", KlefsjoIfra().influence
    ),
}


def resemblances(statistic: Statistic) -> list[Resemblance]:
    """One for each classical test, the nearest first."""
    rule = statistic.rule
    own = _standardised(statistic.influence(rule.nodes), rule)
    found = []
    for name, test in CLASSICAL_TESTS.items():
        other = _standardised(test.influence(rule.nodes), rule)
        # The sign says only whether the two reject in the same tail. Rounding may pass 1.
        correlation = min(abs(rule.expectation(own * other)), 1.0)
        found.append(Resemblance(name, test.label, test.source, correlation))
    return sorted(found, key=lambda each: -each.correlation)


def _standardised(influence: Floats, rule: Rule) -> Floats:
    """With mean 0, variance 1, and no correlation with the score of the scale."""
    scale_score = rule.nodes - 1
    centred = influence - rule.expectation(influence)
    projected = centred - rule.expectation(centred * scale_score) * scale_score
    return projected / math.sqrt(rule.expectation(projected**2))
