"""From p-values to one plain verdict."""

from collections.abc import Mapping

from memoryless.formatting import listed
from memoryless.inference.pvalues import Alternative, monte_carlo_pvalue
from memoryless.inference.result import Verdict
from memoryless.lifedata.arrays import Floats
from memoryless.statistics.measure import Measure
from memoryless.statistics.registry import get_statistic

LEVEL = 0.05
# The first weighs all ages alike, the second the earliest, and the third the late ones.
DIRECTION_TESTS = {
    "ttt": get_statistic("ttt"),
    "early": Measure("E(exp(-s*X)) - 1/(1 + s)", s=30),
    "hp-dmrl": get_statistic("hp-dmrl"),
}

_CONCLUSIONS = {
    "wear-out": "The data speak against a constant hazard, and point to one that rises with age. "
    "That does not prove that it rises at every age, or that any one ageing class applies.",
    "early failures": "The data speak against a constant hazard, and point to one that falls "
    "with age. A mixture of weak and strong units looks the same, and no class is proved.",
    "other departure": "The data speak against a constant hazard, but not clearly for one that "
    "only rises or only falls. A bathtub or a hump is possible: look at the time-on-test plot.",
}
_NOT_FOUND = {
    "two-sided": "There is no evidence against a constant hazard.",
    "ageing": "There is no evidence of wear-out; early failures were not looked for.",
    "anti-ageing": "There is no evidence of early failures; wear-out was not looked for.",
}


def decide(pvalue: float, alternative: Alternative, observed: Floats, null: Floats) -> Verdict:
    """`observed` and `null` are the scores of the `DIRECTION_TESTS`.

    A direction needs the support of total time on test, and none of the others clearly against it.
    """
    if pvalue > LEVEL:
        return "no evidence"

    def tails(side: Alternative) -> list[float]:
        return [monte_carlo_pvalue(x, null[:, j], side) for j, x in enumerate(observed)]

    rising, falling = tails("ageing"), tails("anti-ageing")
    if alternative != "anti-ageing" and rising[0] <= 2 * LEVEL and min(falling) > LEVEL:
        return "wear-out"
    if alternative != "ageing" and falling[0] <= 2 * LEVEL and min(rising) > LEVEL:
        return "early failures"
    return "other departure"


def conclusion(
    verdict: Verdict, alternative: Alternative, detectable: Mapping[str, float | None]
) -> str:
    if verdict != "no evidence":
        return _CONCLUSIONS[verdict]
    text = f"{_NOT_FOUND[alternative]} That does not prove the hazard constant"
    found = [
        f"{'above' if side == 'ageing' else 'below'} about {_shape(shape)}"
        for side, shape in detectable.items()
        if shape
    ]
    if found:
        return (
            f"{text}: a sample like this detects a Weibull shape {listed(found, 'or')} four "
            "times in five, and often misses one nearer to 1."
        )
    return text + (": a sample like this would miss even a strong trend." if detectable else ".")


def _shape(shape: float) -> str:
    distance = abs(shape - 1)
    return f"{shape:.{3 if distance < 0.03 else 2 if shape < 2 else 1}f}"
