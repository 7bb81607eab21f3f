"""The value of a worked example under a reading."""

from decimal import Decimal

from memoryless import kaplan_meier
from memoryless.audit.rebuild.estimators import Evaluator
from memoryless.audit.rebuild.paper import Item, Paper
from memoryless.audit.rebuild.printings import as_printed
from memoryless.audit.rebuild.quantities import factor
from memoryless.audit.rebuild.readings import Reading
from memoryless.documents import mistake
from memoryless.errors import InputError
from memoryless.lifetimes import Lifetimes


def example_value(paper: Paper, example: Item, sample: Lifetimes, reading: Reading) -> Decimal:
    """A Decimal, because one value is beyond the largest double."""
    dataset, estimator = example.design["dataset"], reading.estimator
    printing = paper.document.get("printings", {}).get(dataset, {})
    try:
        data = as_printed(sample, printing | reading.settings.get("data", {}))
    except InputError as error:
        raise mistake(paper.path, ["printings", dataset], error) from None
    times, events = data.times, data.events
    if estimator.form != "complete":
        censored_first = estimator.ties == "censored-first"
        times, events = kaplan_meier.ordered(times, events, censored_first=censored_first)
    evaluator = Evaluator(paper.document["measure"], paper.statistic.parameters, [estimator])
    [value] = evaluator(times, events)
    return Decimal(str(value * factor(reading, paper.statistic.parameters)))
