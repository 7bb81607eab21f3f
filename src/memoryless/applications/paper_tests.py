"""The little of a paper that is needed to apply its test.

A dataset's job gets this record and not the paper, so editing a paper's tables or text does not
rerun it.
"""

from dataclasses import dataclass

from memoryless.applications.results import Basis
from memoryless.papers.description import Settings
from memoryless.papers.estimators import Estimator
from memoryless.papers.measure_text import MeasureText
from memoryless.papers.paper import Paper, factor_text
from memoryless.papers.readings import advises_standardising, stated_settings, stated_side


@dataclass(frozen=True)
class StatedFormula:
    """`factor` multiplies the value. It is a number, or a formula in the parameters."""

    estimator: Estimator
    factor: str
    basis: Basis


@dataclass(frozen=True)
class PaperTest:
    """`stated_side` is +1 if the paper rejects for large values, and -1 if for small ones.

    `is_example` says whether the paper itself uses the dataset that is to be tested.
    """

    id: str
    label: str
    measure: MeasureText
    stated_side: int
    complete: StatedFormula
    censored: StatedFormula
    is_example: bool


def paper_test(paper: Paper, dataset: str) -> PaperTest:
    return PaperTest(
        paper.id,
        paper.name,
        paper.measure,
        stated_side(paper),
        _stated_formula(paper, censored=False),
        _stated_formula(paper, censored=True),
        is_example=any(example.dataset == dataset for example in paper.examples),
    )


def _stated_formula(paper: Paper, *, censored: bool) -> StatedFormula:
    settings = stated_settings(paper, censored=censored) | _advised_scaling(paper)
    return StatedFormula(Estimator.of(settings), factor_text(settings), _basis(paper, censored))


def _basis(paper: Paper, censored: bool) -> Basis:
    choices = paper.description.open_choices
    if censored and not paper.description.stated.censored.given():
        return "kaplan-meier"
    return (
        "our choices" if choices.parameters or (censored and choices.censored_formula) else "paper"
    )


def _advised_scaling(paper: Paper) -> Settings:
    """A paper may define its statistic for a mean of 1, and say to divide data by their mean."""
    if not advises_standardising(paper):
        return Settings()
    means = (example.stated.mean for example in paper.examples if example.stated.mean)
    return Settings(scaling="standardise", mean=next(means, None))
