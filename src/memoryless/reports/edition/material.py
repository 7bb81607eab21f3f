"""All that a paper's edition is written from."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from memoryless.applications.results import DatasetTests
from memoryless.asymptotics.results import Derivation
from memoryless.audit.results import Audit, AuditedExample, CalibratedTest
from memoryless.audit.trust import Answer
from memoryless.lifedata.families import AGEING_FAMILIES
from memoryless.lifedata.sample import Lifetimes
from memoryless.papers.paper import Paper
from memoryless.reports.comment.calculation import Worked
from memoryless.reports.summaries import DatasetSummary
from memoryless.theorems.results import Theorems


@dataclass(frozen=True)
class Material:
    """The results that a paper's page and PDF draw on.

    `datasets` are those of the paper's examples, by name, and `further_datasets` are the others in
    the build. `figures` holds SVG by file name. `worked` is the Comment's calculation, if any.
    `samples` holds the lifetimes of the examples and of the bundled further datasets, by name.
    """

    paper: Paper
    audit: Audit
    derivation: Derivation
    theorems: Theorems
    datasets: dict[str, DatasetSummary]
    figures: dict[str, str]
    worked: Worked | None = None
    further_datasets: Sequence[DatasetTests] = ()
    samples: Mapping[str, Lifetimes] = field(default_factory=dict)

    @property
    def tail(self) -> str:
        """The tail that slight ageing moves the scale-free statistic to."""
        return self.audit.corrected["complete"].tail

    def test_of(self, example: AuditedExample) -> CalibratedTest:
        """The calibrated test that the report quotes for this example.

        It is in the tail that ageing moves the statistic to, unless the test misses ageing there
        too. Then it is in the paper's tail. A dataset's own table follows the same rule.
        """
        if self.audit.trust.answer == Answer.NO:
            return example.quoted
        return next((test for test in example.tests if not test.in_papers_tail), example.quoted)


def family_label(name: str) -> str:
    return AGEING_FAMILIES[name].label if name in AGEING_FAMILIES else name


def percent(level: float) -> str:
    return f"{100 * level:g}%"
