"""From a p-value and a shape to one plain verdict, in words as strong as the evidence."""

from dataclasses import replace
from typing import Literal

from memoryless.formatting import capitalised, number, rounded
from memoryless.inference.estimates import HazardChange
from memoryless.inference.evidence import DIRECTIONS
from memoryless.inference.likelihood import Interval
from memoryless.inference.pvalues import LEVEL, Alternative, Direction
from memoryless.inference.result import ExponentialityResult, Verdict
from memoryless.inference.shape import TRIVIAL_RATIO, Shape
from memoryless.inference.spans import HazardSpan
from memoryless.lifedata.sample import Lifetimes

Strength = Literal["strong", "clear", "moderate", "weak", "no"]

_STRENGTHS: dict[Strength, float] = {"strong": 0.001, "clear": 0.01, "moderate": LEVEL, "weak": 0.1}
VERDICTS: dict[Direction | None, Verdict] = {
    "ageing": "wear-out",
    "anti-ageing": "early failures",
    None: "other departure",
}
MOVES = {"ageing": "rises", "anti-ageing": "falls"}
# Why a lone rise or fall has no name.
_BUT = {
    "rises early": "a rise at later ages is not established, so this may be a hump",
    "falls late": "a fall at earlier ages is not established, so this may be a hump",
    "rises late": "the fitted curve falls at first, so this may be a bathtub",
    "falls early": "the fitted curve rises afterwards, so this may be a bathtub",
}


def strength(pvalue: float) -> Strength:
    return next((word for word, most in _STRENGTHS.items() if pvalue <= most), "no")


def looked_for(leans: Direction | None, alternative: Alternative) -> Direction | None:
    """A one-sided test cannot find the other direction."""
    return leans if alternative in (leans, "two-sided") else None


def verdict(pvalue: float, shape: Shape | None, alternative: Alternative) -> Verdict:
    if pvalue > LEVEL:
        return "no evidence"
    return VERDICTS[looked_for(DIRECTIONS.get(shape), alternative)]


def is_trivial(change: HazardChange | None) -> bool:
    low, high = change.interval if change else (0.0, None)
    return high is not None and low >= 1 / TRIVIAL_RATIO and high <= TRIVIAL_RATIO


def rate_name(result: ExponentialityResult) -> str:
    return "failure rate" if result.kind == "repairs" else "hazard"


def concluded(result: ExponentialityResult, sample: Lifetimes) -> ExponentialityResult:
    """With its conclusion in words, and with no field that claims more than its verdict."""
    differ = result.hazard_pattern == "groups differ"
    if differ:
        found = verdict(result.pvalue, None, result.alternative)
        result = replace(result, verdict=found, leans=None, weibull_fits=False)
    if differ or result.verdict == "no evidence":
        result = replace(result, hazard_shape=None, hazard_spans=())
    if not differ and result.verdict == "no evidence":
        # A constant hazard was not rejected, so neither it nor the Weibull family is ruled out.
        change = result.hazard_change and _allowing_none(result.hazard_change, result.alternative)
        fits = result.weibull_fits or None
        result = replace(result, hazard_pattern=None, hazard_change=change, weibull_fits=fits)
    return replace(result, conclusion=" ".join(_sentences(result, sample)))


def _allowing_none(change: HazardChange, side: Alternative) -> HazardChange:
    """With its interval widened to 1, on each side that the test looked at."""
    low, high = change.interval
    low = low if side == "anti-ageing" else min(low, 1.0)
    high = high if side == "ageing" or high is None else max(high, 1.0)
    return replace(change, interval=(low, high))


def _sentences(result: ExponentialityResult, sample: Lifetimes) -> list[str]:
    rate, side = rate_name(result), result.alternative
    word = strength(result.adjusted_pvalue or result.pvalue)
    evidence = f"There is {word} evidence against a constant {rate}."
    if result.hazard_pattern == "groups differ":
        cancel = "The test of all groups together is not significant, as opposite trends cancel."
        opening = cancel if result.verdict == "no evidence" else evidence
        return [opening, "No one shape describes all the groups, so read each group's own result."]
    if result.verdict != "no evidence":
        return [evidence, *_departure(result, sample)]
    if count := len(departing_groups(result)):
        return [
            f"The test of all groups together is not significant, but {count} of them, tested "
            f"separately, did not have a constant {rate}."
        ]
    if word == "weak":
        evidence = f"{evidence[:-1]}, short of the {LEVEL:.0%} level."
    elif side != "two-sided":
        evidence = (
            f"There is no evidence that the {rate} {MOVES[side]}; the opposite was not looked for."
        )
    gaps = "To test whether the times between repairs are exponential, add --gaps."
    room = _room_for_change(result.hazard_change, sample)
    return [evidence, room, *[gaps] * (result.kind == "repairs")]


def departing_groups(result: ExponentialityResult) -> list[str]:
    return [k for k, x in result.groups.items() if x.verdict not in ("no evidence", "not tested")]


def _departure(result: ExponentialityResult, sample: Lifetimes) -> list[str]:
    spans, leans, change = result.hazard_spans, result.leans, result.hazard_change
    is_unexplained = result.kind == "repairs" and not spans
    found = [_spans(result, sample)] if spans else []
    if is_unexplained:
        found.append(f"The fitted rate {MOVES[leans]} with age." if leans else "It is uneven.")
    if leans and not looked_for(leans, result.alternative):
        found.append(f"A {rate_name(result)} that {MOVES[leans]} was not looked for.")
    if change and is_trivial(change):
        found.append(f"The change is trivial: {_ratio(change, sample)}.")
    elif not (spans or is_unexplained):
        found.append("The data do not show where it rises or falls.")
    elif change and (not leans or (leans == "ageing") == (change.ratio > 1)):
        low, high = change.interval
        is_vague = low <= 1 <= (high or 1)
        ratio = "the size of the change is uncertain: " * is_vague + _ratio(change, sample)
        found.append(f"{capitalised(ratio)}.")
    if result.hazard_shape == "falling" and result.kind != "repairs":
        found.append("A mixture of weak and strong units looks the same.")
    if is_unexplained:
        found.append(
            "The cause is uncertain, since the order of each system's times between repairs does "
            "not confirm a trend. Unequal systems, or repairs that renew a part or come in "
            "clusters (see --gaps), could also explain it."
        )
    return found


def _spans(result: ExponentialityResult, sample: Lifetimes) -> str:
    # Groups reach a share of their time at risk at different ages.
    has_ages = result.calibration != "stratified"
    first, *later = result.hazard_spans
    where = [_where(span, sample) if has_ages else "" for span in result.hazard_spans]
    if later:
        if not all(where) or later[0].start < first.end:
            return f"It {first.direction} at first, and then {later[0].direction}."
        return f"It {first.direction} {where[0]}, and {later[0].direction} {where[1]}."
    if result.hazard_pattern:
        but = _BUT[result.hazard_pattern]
        return f"It {first.direction} {where[0] or 'for a time'}, but {but}."
    return f"It {first.direction} with age{f', most clearly {where[0]}' * bool(where[0])}."


def _where(span: HazardSpan, sample: Lifetimes) -> str:
    """Nothing, for a span of all the ages. "Somewhere", since its ends are no turning points."""
    first, last = sample.first_age_at_risk, float(sample.times.max())
    # Rounding can move the ends of observation by a little.
    slack = 1e-9 * last
    from_start, to_end = span.start <= first + slack, span.end >= last - slack
    if from_start:
        return "" if to_end else f"somewhere before {age(span.end, sample)}"
    if to_end:
        return f"somewhere after {age(span.start, sample)}"
    return f"somewhere between {age(span.start, sample)} and {age(span.end, sample)}"


def _room_for_change(change: HazardChange | None, sample: Lifetimes) -> str:
    if not change:
        return "That does not prove it constant."
    opening = "It is close to constant" if is_trivial(change) else "That does not prove it constant"
    low, high = _limits(change.interval)
    room = f"{low} to {high}" if high else f"{low} or more"
    old, young = _two_ages(change, sample)
    return f"{opening}: at {old} it may be {room} times what it is at {young}."


def _ratio(change: HazardChange, sample: Lifetimes) -> str:
    old, young = _two_ages(change, sample)
    digits = _digits(change.interval)
    return (
        f"at {old} it is {_figure(change.ratio, digits)} times what it is at {young} "
        f"({interval_text(change.interval, digits)})"
    )


def _two_ages(change: HazardChange, sample: Lifetimes) -> tuple[str, str]:
    digits = next(
        (d for d in (2, 3, 4) if change.old - change.young > change.old * 10 ** (1 - d)), 6
    )
    return age(change.old, sample, digits), age(change.young, sample, digits)


def age(value: float, sample: Lifetimes, digits: int = 2) -> str:
    figure = _figure(value, digits)
    return f"{figure} {sample.time_unit}" if sample.time_unit else f"age {figure}"


def estimate(value: float, interval: Interval) -> str:
    digits = max(_digits(interval), 3)
    return f"{_figure(value, digits)} ({interval_text(interval, digits)})"


def interval_text(interval: Interval, digits: int) -> str:
    low, high = interval
    if not (low or high):
        return "the data set no limits"
    upper = f"to {_figure(high, digits)}" if high else "or more"
    return f"95% interval {_figure(low, digits)} {upper}"


def _limits(interval: Interval) -> tuple[str, str]:
    digits = _digits(interval)
    return _figure(interval[0], digits), _figure(interval[1], digits) if interval[1] else ""


def _digits(interval: Interval) -> int:
    """Enough to tell the limits apart."""
    low, high = interval
    return next((d for d in (2, 3, 4) if not high or high - low > 4 * high * 10**-d), 5)


def _figure(value: float, digits: int) -> str:
    return rounded(value, digits=digits) if value else number(0)
