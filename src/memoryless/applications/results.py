"""The tests of one dataset, as later steps read them."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

from memoryless.errors import InputError
from memoryless.papers.results import LEVEL, TailPvalues
from memoryless.simulation.distribution import Estimate

Tail = Literal["upper", "lower"]
# What a rejection points to. "any departure" is for a test that cannot tell the direction.
RejectionMeaning = Literal["ageing", "anti-ageing", "any departure"]
# What the null samples are like: complete; censored at the same number of failures; censored by a
# parametric bootstrap; or complete samples that stand for the spacings between the failures.
NullKind = Literal["complete", "same failures", "bootstrap", "spacings"]
# How far a value as stated is the paper's: wholly; with our choices for what it leaves open; or not
# at all, because it gives no formula for censored data and the Kaplan-Meier form stands in.
Basis = Literal["paper", "our choices", "kaplan-meier"]


@dataclass(frozen=True)
class OneSidedResult:
    """The test rejects exactly when `statistic` lies strictly beyond `critical_value`.

    `critical_value` is None if no value could reject, as with under 19 null samples.
    `opposite_pvalue` is counted in the other tail of the same null sample.
    `rejects_equal_lifetimes` says how a measure of departure fares at this sample size on the
    strongest possible wear-out. It is None for other statistics, and where that is undefined.
    """

    statistic: float
    critical_value: Estimate | None
    pvalue: Estimate
    opposite_pvalue: Estimate
    replications: int
    rejects_equal_lifetimes: bool | None = None

    @property
    def rejects(self) -> bool:
        return self.pvalue.estimate <= LEVEL


@dataclass(frozen=True)
class StatedValue:
    """The paper's own formula. `value` is text, because it can exceed the largest double."""

    value: str
    depends_on_time_unit: bool
    basis: Basis


@dataclass(frozen=True)
class AppliedTest:
    """One test on one dataset. If it has no `outcome`, the first of its `notes` says why.

    `test` is a classical test's name or a paper's folder name. `is_ageing_tail` says whether
    slight ageing moves the statistic towards `tail`.
    """

    test: str
    label: str
    is_paper: bool
    tail: Tail
    is_ageing_tail: bool
    departure: RejectionMeaning
    parameters: dict[str, float | str]
    outcome: OneSidedResult | None = None
    as_stated: StatedValue | None = None
    notes: list[str] = field(default_factory=list)

    def tail_pvalues(self) -> TailPvalues:
        """For the audit of a paper's example, which cannot do without them."""
        if not self.outcome:
            raise InputError(f"The {self.label} test cannot be applied. {self.notes[0]}")
        if self.is_ageing_tail:
            return TailPvalues(self.outcome.pvalue, self.outcome.opposite_pvalue)
        return TailPvalues(self.outcome.opposite_pvalue, self.outcome.pvalue)


@dataclass(frozen=True)
class NullDesign:
    """How the null samples were drawn.

    `simulated_size` is given only if it is smaller than the data, so that the null distribution
    was extrapolated. `rounding_step` is given only if the rounding was coarse enough to matter.
    """

    kind: NullKind
    seed: int
    simulated_size: int | None
    rounding_step: float | None
    is_interval_censored: bool


@dataclass(frozen=True)
class DatasetTests:
    """`n` and `failures` are None if the file gave no sample, and `null` if no test was run."""

    dataset: str
    title: str
    n: int | None
    failures: int | None
    rows: list[AppliedTest]
    null: NullDesign | None = None
    warnings: list[str] = field(default_factory=list)

    def of_paper(self, paper: str) -> AppliedTest:
        return next(row for row in self.rows if row.is_paper and row.test == paper)


def merged(parts: Sequence[DatasetTests]) -> DatasetTests:
    """The rows that several jobs made for one dataset, with the papers' tests first."""
    rows = sorted((row for part in parts for row in part.rows), key=lambda row: not row.is_paper)
    tested = next((part for part in parts if part.null), parts[0])
    return replace(tested, rows=rows)
