"""All that the overview is written from."""

from dataclasses import dataclass

from memoryless.audit.results import Audit, Counts
from memoryless.reports.edition.material import Material
from memoryless.reports.overview.description import RecurringSlip
from memoryless.studies.comparison.conclusions import Rank
from memoryless.studies.comparison.settings import ComparisonSettings
from memoryless.theorems.census import Census


@dataclass(frozen=True)
class OverviewMaterial:
    """`papers` is by id, `classes` by abbreviation, and `figures` holds SVG by kind of exhibit."""

    papers: dict[str, Material]
    classes: dict[str, Census]
    ranking: list[Rank]
    comparison: ComparisonSettings
    figures: dict[str, str]

    @property
    def audits(self) -> list[Audit]:
        return [each.audit for each in self.papers.values()]

    @property
    def counts(self) -> Counts:
        return sum((audit.counts for audit in self.audits), Counts())

    @property
    def findings(self) -> set[str]:
        """Every check that a paper did not pass, as in "ebul/unit"."""
        return {
            f"{audit.id}/{finding.id}"
            for audit in self.audits
            for finding in audit.findings
            if not finding.passed
        }


def places_of(slip: RecurringSlip, audit: Audit) -> list[str]:
    """Where the paper has the slip. The list is empty if the audit did not find it."""
    found = (each for each in audit.findings if each.id in slip.findings and not each.passed)
    return sorted({finding.place.label for finding in found})


def examples_with(audit: Audit, *conclusions: str) -> list[str]:
    """The labels of the worked examples whose conclusion is one of these."""
    return [example.label for example in audit.examples if example.conclusion in conclusions]
