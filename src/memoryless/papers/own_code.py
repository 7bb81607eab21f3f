"""The code that one paper alone needs, under the names that its paper.yaml uses."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

from memoryless.lifedata.arrays import Bools, Floats
from memoryless.papers import nbu2, ubact
from memoryless.statistics.base import PlugInStatistic
from memoryless.statistics.ubact import Ubact


@dataclass(frozen=True)
class Cure:
    """The change that makes a printed sum tend to zero under the null, in place of `limit`."""

    printed: str
    should_read: str
    total: Callable[[Floats, Bools], Floats]
    limit: Callable[[], float]


@dataclass(frozen=True)
class CensoredForm:
    """A paper's own sum for censored data, and the kind of statistic that it applies to."""

    total: Callable[[Any, Floats, Bools], Floats]
    applies_to: type = PlugInStatistic
    lags: bool = False  # whether it weights each time by the jump at the time before
    cure: Cure | None = None


FORMS = {
    "nbu2-triple-sum": CensoredForm(
        lambda _, times, events: nbu2.nbu2_triple_sum(times, events),
        cure=Cure(
            "the first term's second product taken to j − 1, and ℓ = 0 beyond the last time",
            "the first term's second product taken to k − 1, and ℓ = n beyond the last time",
            partial(nbu2.nbu2_triple_sum, cured=True),
            nbu2.null_limit,
        ),
    ),
    "nbu2-full-sums": CensoredForm(lambda _, times, events: nbu2.nbu2_full_sums(times, events)),
    "ubact-double-sum": CensoredForm(ubact.ubact_double_sum, Ubact, lags=True),
}
QUANTITIES = ubact.QUANTITIES
# The function that a report shows as the code of a variant.
SHOWN_CODE: dict[str, Callable[..., Any]] = {
    "form=nbu2-full-sums": nbu2.nbu2_full_sums,
    "quantity=ubact.slope-with-sign-reversed": ubact.slope,
    "quantity=ubact.efficiency-with-sign-reversed": ubact.slope,
}
# By statistic: its slope by family, under other interpretations of what its paper leaves open.
OTHER_SLOPES = {"ubact": ubact.slopes_by_gamma}
_WORDS: dict[object, str] = {
    "beta": "β",
    "gamma": "γ",
    "theta": "θ",
    "gaussian": "Gaussian",
    "epanechnikov": "Epanechnikov",
    "silverman": "Silverman's rule",
    "1/mean": "one over the mean",
}


def in_words(value: object) -> str:
    """A parameter or its value, as a report names it."""
    return _WORDS.get(value, str(value))
