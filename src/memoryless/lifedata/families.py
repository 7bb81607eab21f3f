"""The families of life distributions that serve as alternatives to the exponential.

Each ageing family is defined once, in a module of `distributions/`: its sampler, hazard, density,
score, fit and symbolic form. `AgeingFamily` describes these parts. The file formats, simulations,
efficiencies and power bounds all take their families from the tables below.
"""

from memoryless.errors import InputError
from memoryless.lifedata.distributions.base import AgeingFamily as AgeingFamily
from memoryless.lifedata.distributions.base import Family as Family
from memoryless.lifedata.distributions.base import Shape as Shape
from memoryless.lifedata.distributions.gamma import GAMMA
from memoryless.lifedata.distributions.lfr import LFR
from memoryless.lifedata.distributions.makeham import MAKEHAM
from memoryless.lifedata.distributions.others import OTHER_FAMILIES
from memoryless.lifedata.distributions.weibull import WEIBULL

AGEING_FAMILIES = {"lfr": LFR, "makeham": MAKEHAM, "weibull": WEIBULL, "gamma": GAMMA}
FAMILIES: dict[str, Family] = {**AGEING_FAMILIES, **OTHER_FAMILIES}
# The families that a user can ask to simulate.
THETA_RANGES = {name: family.theta_range for name, family in FAMILIES.items() if family.theta_range}


def ageing_family(name: str) -> AgeingFamily:
    try:
        return AGEING_FAMILIES[name.lower()]
    except (KeyError, AttributeError):
        raise InputError(
            f"Unknown family {name!r}. Choose one of: {', '.join(AGEING_FAMILIES)}."
        ) from None
