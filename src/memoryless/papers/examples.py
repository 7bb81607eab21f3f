"""The value of a worked example under a variant of the paper's method."""

from decimal import Decimal

from memoryless.errors import InputError
from memoryless.lifedata import kaplan_meier
from memoryless.lifedata.sample import Lifetimes
from memoryless.papers.description import Example
from memoryless.papers.estimators import Evaluator
from memoryless.papers.paper import Paper
from memoryless.papers.printings import as_printed
from memoryless.papers.quantities import factor
from memoryless.papers.readings import Reading
from memoryless.storage.documents import mistake


def example_value(paper: Paper, example: Example, sample: Lifetimes, reading: Reading) -> Decimal:
    """A Decimal, because one value is beyond the largest double."""
    dataset, estimator = example.dataset, reading.estimator
    try:
        data = as_printed(sample, paper.printing(dataset) | reading.settings.data)
    except InputError as error:
        raise mistake(paper.path, ["printings", dataset], error) from None
    times, events = data.times, data.events
    if estimator.form != "complete":
        censored_first = estimator.ties == "censored-first"
        times, events = kaplan_meier.ordered(times, events, censored_first=censored_first)
    evaluator = Evaluator(paper.measure, [estimator])
    [value] = evaluator(times, events)
    return Decimal(str(value * factor(reading, paper.statistic.parameters)))
