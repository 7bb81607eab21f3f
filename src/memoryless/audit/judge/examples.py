"""Verdicts on worked examples, and whether their conclusions stand."""

from memoryless.audit.judge.agreement import Expected
from memoryless.audit.judge.printed import Printed
from memoryless.audit.judge.rows import Fit, JudgedItem, Row
from memoryless.lifedata.sample import Lifetimes
from memoryless.papers.description import Example
from memoryless.papers.examples import example_value
from memoryless.papers.paper import Paper
from memoryless.papers.readings import Reading, open_choices, readings
from memoryless.papers.results import CalibratedExample


def judge_example(
    paper: Paper, item: Example, printed: Printed, sample: Lifetimes, calibrated: CalibratedExample
) -> JudgedItem[Example]:
    censored = not sample.is_complete

    def under(reading: Reading) -> Expected:
        return Expected.exactly(example_value(paper, item, sample, reading))

    candidates = [(r, under(r)) for r in readings(paper, item, censored=censored)]
    row = Row(item, item.dataset, corrected=Expected.exactly(calibrated.statistic))
    row.judge(printed.examples.get(item.id), candidates)
    if item.id in printed.rejects:
        row.conclusion_changes = printed.rejects[item.id] != calibrated.finds_ageing

    def fit(reading: Reading, value: Expected) -> Fit:
        return Fit(reading, int(row.number is not None and value.admits(row.number)), 1, value)

    grid = [fit(r, under(r)) for r in open_choices(paper, item, censored=censored)]
    return JudgedItem(item, [row], tried=[fit(*pair) for pair in candidates], grid=grid)
