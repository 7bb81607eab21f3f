"""The Weibull shape as a yardstick: the one that fits, and the ones a sample could detect."""

import math
from collections.abc import Callable

import numpy as np

from memoryless.lifedata.sample import Lifetimes

POWER = 0.8
_FURTHEST = math.log(20)


def fitted_shape(sample: Lifetimes) -> float | None:
    """By maximum likelihood; none if outside 1/1000 to 1000. Failure times must be positive."""
    logs = np.log(sample.times[sample.times > 0] / sample.times.max())
    at_failures = np.log(sample.times[sample.events] / sample.times.max()).mean()

    def is_past(log_shape: float) -> bool:
        weights = np.exp(math.exp(log_shape) * logs)
        return bool(np.average(logs, weights=weights) - at_failures > math.exp(-log_shape))

    reach = math.log(1000)
    if is_past(-reach) or not is_past(reach):
        return None
    return math.exp(_bisect(is_past, -reach, reach, 28))


def detectable_shape(power: Callable[[float], float], sign: int, failures: int) -> float | None:
    """The shape above 1 (`sign` +1) or below it (-1) at which `power(shape)` reaches `POWER`."""

    def is_past(log_distance: float) -> bool:
        return power(math.exp(sign * math.exp(log_distance))) >= POWER

    # No test detects a log shape as small as 1 / root(failures).
    low, high = -math.log(failures) / 2, math.log(min(_FURTHEST, 40 / math.sqrt(failures)))
    if not is_past(high):
        return None
    return math.exp(sign * math.exp(_bisect(is_past, low, high, 6)))


def _bisect(is_past: Callable[[float], bool], low: float, high: float, steps: int) -> float:
    for _ in range(steps):
        middle = (low + high) / 2
        low, high = (low, middle) if is_past(middle) else (middle, high)
    return (low + high) / 2
