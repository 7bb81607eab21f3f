"""A result in words and table cells, the same on the screen, on the page and in a notebook."""

import textwrap
from collections.abc import Iterable, Sequence

from memoryless.formatting import capitalised, number, rounded
from memoryless.inference.combined import COMBINED
from memoryless.inference.estimates import Life
from memoryless.inference.evidence import LAPLACE, PERMUTED_GAPS
from memoryless.inference.likelihood import Interval
from memoryless.inference.pvalues import pvalue_text, stated_pvalue
from memoryless.inference.result import ExponentialityResult, SingleTest, UntestedGroup
from memoryless.inference.verdict import (
    MOVES,
    departing_groups,
    estimate,
    interval_text,
    is_trivial,
    looked_for,
    rate_name,
    strength,
)
from memoryless.statistics.registry import STATISTICS

Row = Sequence[str]

WIDTH = 88
TABLE_HEADER = ("Test", "Leans to", "Statistic", "p-value", "Monte Carlo error")
SIDES = {
    "two-sided": "two-sided",
    "ageing": "one-sided against ageing",
    "anti-ageing": "one-sided against anti-ageing",
}
_PAPER_TESTS = ("odl", "ebul", "nbu2", "ubact", "nrbul")
_LEANINGS = {"ageing": "rising", "anti-ageing": "falling", None: ""}
_OF_LIFETIMES = {
    "rising": "Wear-out, a hazard that rises with age",
    "falling": "Early failures, a hazard that falls with age",
    "bathtub": "A bathtub, a hazard that falls and then rises",
    "hump": "A hump, a hazard that rises and then falls",
    None: "The hazard is not constant, but its shape is unclear",
}
_OF_REPAIRS = {
    "rising": "Deterioration, a failure rate that rises with system age",
    "falling": "Improvement, a failure rate that falls with system age",
    "bathtub": "A bathtub, a failure rate that falls and then rises",
    "hump": "A hump, a failure rate that rises and then falls",
}
_PATTERNS = {
    "rises early": "The {rate} rises early; no later rise is shown",
    "rises late": "The {rate} rises late; no early rise is shown",
    "falls early": "The {rate} falls early; no later fall is shown",
    "falls late": "The {rate} falls late; no early fall is shown",
    "groups differ": "The groups differ: the {rate} rises in some and falls in others",
}
_UNEXPLAINED_REPAIRS = {
    "ageing": "Repairs become more frequent with age, but the cause is uncertain",
    "anti-ageing": "Repairs become less frequent with age, but the cause is uncertain",
    None: "Repairs do not come at a steady rate, but no trend is established",
}
_LIVES = {"b10": "B10 life (10% have failed)", "median": "Median life"}


def headline(result: ExponentialityResult) -> str:
    rate, side = rate_name(result), result.alternative
    if result.verdict != "no evidence" and is_trivial(result.hazard_change):
        return f"A trivial departure from a constant {rate}"
    if result.hazard_pattern:
        return _PATTERNS[result.hazard_pattern].format(rate=rate)
    if result.verdict != "no evidence":
        if result.leans and not looked_for(result.leans, side):
            return f"The {rate} is not constant, but there is no evidence that it {MOVES[side]}"
        if result.kind != "repairs":
            return _OF_LIFETIMES[result.hazard_shape]
        shape = result.hazard_shape
        return _OF_REPAIRS[shape] if shape else _UNEXPLAINED_REPAIRS[result.leans]
    if departing_groups(result):
        return f"No common trend, but the {rate} is not constant in every group"
    if strength(result.adjusted_pvalue or result.pvalue) == "weak":
        leans = looked_for(result.leans, side)
        finding = f"that the {rate} {MOVES[leans]}" if leans else f"against a constant {rate}"
        return f"Inconclusive: weak evidence {finding}"
    if side != "two-sided":
        return f"No evidence that the {rate} {MOVES[side]} with age"
    if result.kind == "repairs":
        return "No evidence of a trend in the failure rate with system age"
    return "No evidence against a constant hazard"


def evidence(result: ExponentialityResult) -> str:
    test = result.tests[result.method]
    text = f"{test_name(test.label)}, {SIDES[result.alternative]}: {stated(test)}"
    if result.adjusted_pvalue is not None:
        text += f", or {pvalue_text(result.adjusted_pvalue)} allowing for the other groups"
    if result.pooled:
        text += ", allowing each group its own rate"
    if result.kind == "repairs":
        if (laplace := result.tests.get(LAPLACE)) and result.method != LAPLACE:
            text += f". {laplace.label}: U = {laplace.parameters['U']:.2f}, {stated(laplace)}"
        text += f". Permuted gaps: {stated(result.tests[PERMUTED_GAPS])}"
    return f"{text}."


def test_name(label: str) -> str:
    return label if label.endswith(" test") else f"{label} test"


def estimates(result: ExponentialityResult) -> list[str]:
    """The size of the effect."""
    lives = [_life(_LIVES[name], life) for name, life in result.lives.items() if life.interval]
    return [*lives, *_weibull(result), *_mean(result)]


def _life(name: str, life: Life) -> str:
    assert life.interval
    if not life.age:
        limits = interval_text(life.interval, 3)
        return f"{name}: too far outside the ages observed to estimate ({limits})."
    return (
        f"{name}: {estimate(life.age, life.interval)}{', extrapolated' * bool(life.extrapolated)}."
    )


def _weibull(result: ExponentialityResult) -> list[str]:
    """The fitted shape, unless the verdict contradicts it. The fields always have it."""
    name = "power-law" if result.kind == "repairs" else "Weibull"
    shape, interval = result.weibull_shape, result.weibull_shape_interval
    if not (shape and interval) or result.hazard_pattern:
        return []
    if result.weibull_fits is False:
        return [f"A {name} model does not fit these data."]
    if result.verdict == "no evidence":
        is_in_doubt = result.weibull_fits is None and not result.pooled
        agrees = _includes_one(interval) and not is_in_doubt
    else:
        agrees = not result.leans or (result.leans == "ageing") == (shape > 1)
    name += " shape shared by the groups" if result.pooled else " shape"
    name += ", from rounded times" if result.rounding_step else ""
    found = [f"{capitalised(name)}: {estimate(shape, interval)}; 1 is constant."]
    scale, limits = result.weibull_scale, result.weibull_scale_interval
    # The scale lies near the median, and is left out if even that was not observed.
    if scale and limits and result.lives["median"].extrapolated is False:
        found.append(f"Weibull scale: {estimate(scale, limits)}.")
    return found if agrees else []


def _mean(result: ExponentialityResult) -> list[str]:
    """That of a constant hazard, if the data allow one."""
    change = result.hazard_change
    is_allowed = result.verdict == "no evidence" and (not change or _includes_one(change.interval))
    if not (result.mean_life and result.mean_life_interval and (is_allowed or is_trivial(change))):
        return []
    name = "time between failures" if result.kind == "repairs" else "life"
    mean = estimate(result.mean_life, result.mean_life_interval)
    return [f"Mean {name}, if the {rate_name(result)} is constant: {mean}."]


def _includes_one(interval: Interval) -> bool:
    return interval[0] <= 1 <= (interval[1] or 1)


def stated(test: SingleTest) -> str:
    return stated_pvalue(test.pvalue, test.standard_error)


def _cell(test: SingleTest) -> str:
    return stated(test).removeprefix("p ").removeprefix("= ")


def table_rows(result: ExponentialityResult) -> list[Row]:
    return [
        (
            test.label + (" *" if name in members(result) else ""),
            _LEANINGS[test.leans],
            number(test.statistic),
            _cell(test),
            number(test.standard_error, 1) if test.standard_error else "none",
        )
        for name, test in result.tests.items()
    ]


def table_notes(result: ExponentialityResult) -> list[str]:
    if result.method != COMBINED:
        return list(result.notes)
    return [
        "* A member of the combined test, which alone decides whether to reject. Picking the "
        "smallest p-value from the table would overstate the evidence.",
        *result.notes,
    ]


def paper_rows(result: ExponentialityResult) -> list[Row]:
    """The five papers' tests side by side, a column each, under a header."""
    tests = [result.tests.get(name) for name in _PAPER_TESTS]
    if result.method != COMBINED or not any(tests):
        return []
    return [
        ["The papers' tests", *(STATISTICS[name].label for name in _PAPER_TESTS)],
        ["p-value", *(_cell(each) if each else "skipped" for each in tests)],
        ["Leans to", *(_LEANINGS[each.leans] if each else "" for each in tests)],
    ]


def group_rows(result: ExponentialityResult) -> list[Row]:
    """A row for each group, under a header."""
    sizes = ["Time per failure"] if result.kind == "repairs" else ["B10 life", "Median life"]
    header = "Group", "Hazard", "Units", "Failed", *sizes, "p-value", "Adjusted"
    rows = [_group_row(label, each) for label, each in result.groups.items()]
    return [header, *([*row, *[""] * (len(header) - len(row))] for row in rows)] if rows else []


def _group_row(label: str, group: ExponentialityResult | UntestedGroup) -> Row:
    counts = f"{group.n:,}", f"{group.events:,}"
    if isinstance(group, UntestedGroup):
        return label, group.verdict, *counts
    unnamed = "no evidence" if group.verdict == "no evidence" else "not constant"
    finding = group.hazard_shape or group.hazard_pattern or unnamed
    sizes = [
        rounded(x.age) + "*" * bool(x.extrapolated) if x.age else "" for x in group.lives.values()
    ]
    if group.kind == "repairs":
        sizes = [rounded(group.mean_life) if group.mean_life else ""]
    own = _cell(group.tests[group.method])
    return label, finding, *counts, *sizes, own, pvalue_text(group.adjusted_pvalue or group.pvalue)


def group_notes(result: ExponentialityResult) -> list[str]:
    tested = [each for each in result.groups.values() if isinstance(each, ExponentialityResult)]
    is_marked = any(life.extrapolated for each in tested for life in each.lives.values())
    return ["* Extrapolated: no unit of the group was observed at that age."] * is_marked


def members(result: ExponentialityResult) -> list[str]:
    return result.tests[COMBINED].parameters["members"] if result.method == COMBINED else []


def short_text(result: ExponentialityResult, warned: int = 0) -> str:
    """The verdict and any groups, without the first `warned` warnings."""
    lines = [
        evidence(result),
        result.conclusion,
        *estimates(result),
        *(f"Warning: {each}" for each in result.warnings[warned:]),
    ]
    verdict = f"Verdict: {headline(result)}\n{indented(lines)}"
    untested = {k: x for k, x in result.groups.items() if isinstance(x, UntestedGroup)}
    notes = [f"Group {k} was not tested. {x.warnings[0]}" for k, x in untested.items()]
    if len(notes) > 1:
        notes[1:] = ["The JSON and the report page give the reasons for the others."]
    return blocks(
        verdict, aligned(group_rows(result), labels=2), indented(group_notes(result) + notes)
    )


def blocks(*parts: str) -> str:
    text = "\n\n".join(filter(None, parts))
    # A cell of the file must not be able to steer the terminal.
    return "".join(c if c.isprintable() or c == "\n" else " " for c in text)


def indented(paragraphs: Iterable[str], first: str = "  ") -> str:
    wrapper = textwrap.TextWrapper(
        WIDTH, initial_indent=first, subsequent_indent=first + "  ", break_on_hyphens=False
    )
    return "\n".join(map(wrapper.fill, paragraphs))


def aligned(rows: Sequence[Row], labels: int) -> str:
    """The first `labels` columns are set as text and the rest as numbers."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = (
        "".join(f"  {cell:{'<' if j < labels else '>'}{widths[j]}}" for j, cell in enumerate(row))
        for row in rows
    )
    return "\n".join(line.rstrip() for line in lines)
