"""From a p-value and a direction to one plain verdict, in words as strong as the evidence."""

from collections.abc import Mapping
from typing import Literal

from memoryless.formatting import listed
from memoryless.inference.direction import Direction
from memoryless.inference.pvalues import Alternative
from memoryless.lifedata.sample import Kind

Verdict = Literal["wear-out", "early failures", "other departure", "no evidence"]
Strength = Literal["strong", "clear", "moderate", "weak", "no"]

LEVEL = 0.05
_STRENGTHS: dict[Strength, float] = {"strong": 0.001, "clear": 0.01, "moderate": LEVEL, "weak": 0.1}
VERDICTS: dict[Direction | None, Verdict] = {
    "ageing": "wear-out",
    "anti-ageing": "early failures",
    None: "other departure",
}
_CAVEATS = {
    "ageing": "That does not prove that it rises at every age.",
    "anti-ageing": (
        "A mixture of weak and strong units looks the same, and a rise at the youngest ages can "
        "go unseen."
    ),
    None: "A bathtub or a hump is possible: look at the plot of the hazard.",
}
_POISSON = (
    "This trend test assumes a Poisson process: a repair leaves a system as it was just before "
    "the failure, and systems share one rate unless they are in different groups. Whether the "
    "times between repairs are exponential is a separate question (--gaps)."
)


def strength(pvalue: float) -> Strength:
    return next((word for word, most in _STRENGTHS.items() if pvalue <= most), "no")


def looked_for(leans: Direction | None, alternative: Alternative) -> Direction | None:
    """A one-sided test cannot find the other direction."""
    return leans if alternative in (leans, "two-sided") else None


def decide(pvalue: float, leans: Direction | None, alternative: Alternative) -> Verdict:
    return "no evidence" if pvalue > LEVEL else VERDICTS[looked_for(leans, alternative)]


def conclusion(
    pvalue: float,
    leans: Direction | None,
    alternative: Alternative,
    kind: Kind,
    detectable: Mapping[str, float | None],
) -> str:
    rate, age = ("failure rate", "system age") if kind == "repairs" else ("hazard", "age")
    trends = {"ageing": f"rises with {age}", "anti-ageing": f"falls with {age}"}
    opposite = leans if leans != looked_for(leans, alternative) else None
    leans, word = looked_for(leans, alternative), strength(pvalue)
    if opposite and pvalue <= LEVEL:
        sentences = [
            f"There is {word} evidence against a constant {rate}, but not for one that "
            f"{trends[alternative]}. The data lean to one that {trends[opposite]}, which was not "
            "looked for."
        ]
    elif word != "no":
        sentences = [
            f"There is {word} evidence against a constant {rate}, "
            + (
                f"and for one that {trends[leans]}."
                if leans
                else "but not clearly for one that only rises or only falls."
            ),
            _CAVEATS[leans]
            if pvalue <= LEVEL
            else f"It falls short of the {LEVEL:.0%} level, so it is a reason to gather more "
            f"data, and no reason to take the {rate} as constant.",
        ]
    else:
        sentences = [
            f"There is no evidence against a constant {rate}."
            if alternative == "two-sided"
            else f"There is no evidence that the {rate} {trends[alternative]}; the opposite was "
            "not looked for.",
            f"That does not prove the {rate} constant.",
        ]
    if pvalue <= LEVEL and leans and kind != "repairs":
        sentences.append("No one class of life distributions is proved.")
    if detectable:
        sentences.append(_sensitivity(detectable))
    return " ".join([*sentences, _POISSON] if kind == "repairs" else sentences)


def _sensitivity(detectable: Mapping[str, float | None]) -> str:
    found = [
        f"{'above' if side == 'ageing' else 'below'} about {_shape(shape)}"
        for side, shape in detectable.items()
        if shape
    ]
    if not found:
        return "A sample like this would miss even a strong trend."
    return (
        f"A sample like this detects a Weibull shape {listed(found, 'or')} four times in five, "
        "and often misses one nearer to 1."
    )


def _shape(shape: float) -> str:
    distance = abs(shape - 1)
    return f"{shape:.{3 if distance < 0.03 else 2 if shape < 2 else 1}f}"
