"""Verdicts on the values of worked examples."""

from memoryless.audit.expected import Expected, Span
from memoryless.audit.judge import assumptions
from memoryless.audit.judge.fits import Fit
from memoryless.audit.judge.items import JudgedItem
from memoryless.audit.number import AuditedNumber, ItemName
from memoryless.lifedata.sample import Lifetimes
from memoryless.papers.description import Example
from memoryless.papers.examples import example_value
from memoryless.papers.open_choices import corners, describe_search, open_choices
from memoryless.papers.paper import Paper
from memoryless.papers.readings import STATED, Reading, readings
from memoryless.papers.results import CalibratedExample

# A value that is out by this factor is no slip of a digit or of a decimal point.
_ORDERS_OF_MAGNITUDE = 1000


def judge_example(
    paper: Paper, item: Example, printed: str | None, sample: Lifetimes, test: CalibratedExample
) -> JudgedItem[Example]:
    censored = not sample.is_complete

    def under(reading: Reading) -> Expected:
        return Expected.exactly(example_value(paper, item, sample, reading))

    candidates = [(r, under(r)) for r in readings(paper, item, censored=censored)]
    inputs = assumptions.of_example(paper, item, censored=censored)
    row = AuditedNumber(
        ItemName.of(item),
        item.dataset,
        is_censored=censored,
        corrected=Expected.exactly(test.statistic),
    )
    row.corrected_form = assumptions.corrected_form(paper, candidates[0][0].estimator)
    row.span = Span.over([under(r) for r in corners(open_choices(paper, item, censored=censored))])
    nearby = [row.span.nearby] if row.span else []
    row.judge(printed, candidates).allow_for_open_choices(assumptions.missing_input(inputs), nearby)
    tried = [
        Fit(reading, int(row.number is not None and value.admits(row.number)), 1, value)
        for reading, value in candidates
    ]
    searched = describe_search(paper, item)
    return JudgedItem(item, [row], tried=tried, assumptions=inputs, searched=searched)


def ruled_out(examples: list[JudgedItem[Example]]) -> dict[str, tuple[AuditedNumber, Fit]]:
    """By id, the interpretations of a formula that miss every example by orders of magnitude.

    An example counts only if the paper lists its data, and the stated method comes near its value.
    """
    tried: dict[str, list[tuple[AuditedNumber, Fit]]] = {}
    for example in examples:
        [row] = example.rows
        is_listed = not assumptions.missing_input(example.assumptions)
        if row.number and is_listed and not _is_far(row, example.tried[0]):
            for fit in example.tried:
                if not fit.reading.departs and fit.reading.id != STATED:
                    tried.setdefault(fit.reading.id, []).append((row, fit))
    return {id: pairs[0] for id, pairs in tried.items() if all(_is_far(*pair) for pair in pairs)}


def _is_far(row: AuditedNumber, fit: Fit) -> bool:
    assert row.number and fit.value
    ratio = abs(float(fit.value.exact / row.number))
    return not 1 / _ORDERS_OF_MAGNITUDE < ratio < _ORDERS_OF_MAGNITUDE
