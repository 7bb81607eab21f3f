"""Puts one dataset through the papers' tests and the classical ones."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from memoryless.applications import limits
from memoryless.applications.as_stated import stated_value
from memoryless.applications.decisions import OneSidedTest, outcomes
from memoryless.applications.direction import (
    LEAST_FOR_FALLING_HAZARD,
    RejectionTail,
    classical_direction,
    recommended_direction,
)
from memoryless.applications.paper_tests import PaperTest
from memoryless.applications.results import (
    AppliedTest,
    DatasetTests,
    NullDesign,
    NullKind,
    OneSidedResult,
)
from memoryless.errors import InputError
from memoryless.inference import cautions
from memoryless.inference.combined import WEIBULL
from memoryless.inference.null import SpacingsNull, null_for
from memoryless.inference.observation import Observation
from memoryless.inference.request import checked_sample
from memoryless.lifedata.arguments import as_lifetimes
from memoryless.lifedata.lifetime_table import LifetimeTable
from memoryless.lifedata.stored import StoredDataset
from memoryless.statistics.base import PlugInStatistic, Statistic
from memoryless.statistics.registry import STATISTICS, get_statistic

# The tests of `memoryless test --all-tests` that come from none of the papers.
CLASSICAL = tuple(
    name
    for name, kind in STATISTICS.items()
    if kind.in_table and not issubclass(kind, PlugInStatistic)
)
_AMBIGUOUS = "The file can be read in several ways. The dataset's page asks which is right."
_PERHAPS_MISREAD = "The file may have been misread: see the warning on the dataset's page."


@dataclass(frozen=True)
class NullSamples:
    """`for_examples` replaces `replications` for a paper that itself uses the dataset."""

    seed: int
    replications: int
    for_examples: int


@dataclass(frozen=True)
class _Candidate:
    """A test that is still to be applied. `paper` is None for a classical one."""

    statistic: Statistic
    direction: RejectionTail
    paper: PaperTest | None = None

    @property
    def key(self) -> str:
        """A user's paper may bear the name of a classical test."""
        return f"papers/{self.paper.id}" if self.paper else self.statistic.name

    @property
    def is_example(self) -> bool:
        return self.paper is not None and self.paper.is_example

    def row(self, *notes: str) -> AppliedTest:
        side = self.direction.side
        return AppliedTest(
            self.paper.id if self.paper else self.statistic.name,
            self.paper.label if self.paper else self.statistic.label,
            is_paper=self.paper is not None,
            tail="upper" if side > 0 else "lower",
            is_ageing_tail=not self.statistic.directional or side == self.statistic.ageing_sign,
            departure=self.direction.departure,
            parameters=dict(self.statistic.parameters),
            notes=list(notes),
        )


def apply_tests(
    dataset: StoredDataset,
    papers: Sequence[PaperTest],
    classical: Sequence[str],
    nulls: NullSamples,
) -> DatasetTests:
    """A row for every test. One that cannot be applied gets a row that says why."""
    candidates = [*map(_of_paper, papers), *map(_classical, classical)]
    account, table = dataset.account, dataset.table
    if table is None:
        reason = _AMBIGUOUS if account.questions else f"The file has an error. {account.refusal}"
        rows = [each.row(reason) for each in candidates]
        return DatasetTests(account.name, account.title, None, None, rows)
    null, warnings = None, [_PERHAPS_MISREAD] if account.questions else []
    try:
        seen = Observation.of(checked_sample(as_lifetimes(table)))
    except InputError as error:
        rows = [each.row(str(error)) for each in candidates]
    else:
        found = _run(candidates, table, seen, nulls)
        rows = [_row(each, found[each.key], table, seen) for each in candidates]
        if any(row.outcome for row in rows):
            null = _null_design(seen, nulls.seed)
            warnings += cautions.zero_warnings(seen.recorded)
            warnings += [cautions.HEAPED] if seen.rounding.heaped else []
    return DatasetTests(
        account.name, account.title, table.units, table.failures, rows, null, warnings
    )


def _of_paper(paper: PaperTest) -> _Candidate:
    statistic = paper.measure.statistic()
    return _Candidate(statistic, recommended_direction(statistic, paper.stated_side), paper)


def _classical(name: str) -> _Candidate:
    statistic = get_statistic(name)
    return _Candidate(statistic, classical_direction(statistic))


def _run(
    candidates: Sequence[_Candidate], table: LifetimeTable, seen: Observation, nulls: NullSamples
) -> dict[str, OneSidedResult | str]:
    """By key, each test's outcome or the reason why it has none."""
    found: dict[str, OneSidedResult | str] = {}
    batches: dict[int, dict[str, OneSidedTest]] = defaultdict(dict)
    for each in candidates:
        try:
            replications = _replications(each, table, seen, nulls)
        except InputError as error:
            found[each.key] = str(error)
        else:
            batches[replications][each.key] = OneSidedTest(each.statistic, each.direction.side)
    for replications, tests in batches.items():
        found |= _outcomes_or_reasons(seen, tests, replications, nulls.seed)
    return found


def _replications(
    test: _Candidate, table: LifetimeTable, seen: Observation, nulls: NullSamples
) -> int:
    """A paper's own example is tested as the paper treats it, whatever that costs."""
    if not test.is_example:
        limits.check_is_one_sample_of_lifetimes(table)
    limits.check_applies(test.statistic, seen)
    if test.is_example:
        return nulls.for_examples
    return limits.affordable(test.statistic, seen, nulls.replications)


def _outcomes_or_reasons(
    seen: Observation, tests: Mapping[str, OneSidedTest], replications: int, seed: int
) -> Mapping[str, OneSidedResult | str]:
    """A statistic that is undefined on the data must not take the others with it."""
    try:
        return outcomes(seen, tests, replications, seed)
    except InputError as error:
        if len(tests) == 1:
            return dict.fromkeys(tests, str(error))
    return {
        key: _outcomes_or_reasons(seen, {key: test}, replications, seed)[key]
        for key, test in tests.items()
    }


def _row(
    test: _Candidate, found: OneSidedResult | str, table: LifetimeTable, seen: Observation
) -> AppliedTest:
    if isinstance(found, str):
        row = test.row(found)
    elif test.paper:
        row = _paper_row(test, found, table.failures)
    else:
        row = replace(test.row(*_classical_notes(test.statistic, seen)), outcome=found)
    # Where the table as a whole does not apply, neither does a paper's formula.
    if not test.paper or (not row.outcome and (table.repairable or len(table.groups) > 1)):
        return row
    try:
        return replace(row, as_stated=stated_value(test.paper, table))
    except InputError as error:
        return replace(row, notes=[*row.notes, str(error)])


def _paper_row(test: _Candidate, outcome: OneSidedResult, failures: int) -> AppliedTest:
    """With what a reader must know of the test at this sample size."""
    departure, notes = test.direction.departure, []
    if test.direction.misses_ageing:
        notes.append("This test can miss wear-out altogether.")
    elif outcome.rejects_equal_lifetimes is False:
        notes.append("At this sample size, this test would not reject even equal lifetimes.")
    is_small = failures < LEAST_FOR_FALLING_HAZARD or outcome.rejects_equal_lifetimes
    if departure == "anti-ageing" and is_small:
        departure = "any departure"
        notes.append("The sample is too small for this test to identify a falling hazard.")
    return replace(test.row(*notes), departure=departure, outcome=outcome)


def _classical_notes(statistic: Statistic, seen: Observation) -> list[str]:
    if statistic.name != WEIBULL:
        return []
    if isinstance(null_for(seen), SpacingsNull) and not seen.inspected:
        return ["The statistic is the standardised mean log age at failure, an equivalent test."]
    return ["The statistic is the signed root of twice the log likelihood ratio."]


def _null_design(seen: Observation, seed: int) -> NullDesign:
    null = null_for(seen)
    kind: NullKind
    if isinstance(null, SpacingsNull):
        kind = "spacings"
    elif null.calibration == "bootstrap":
        kind = "bootstrap"
    else:
        kind = "complete" if null.is_complete else "same failures"
    size = null.size if null.calibration == "large-sample" else None
    step = seen.rounding.step * seen.scale if seen.rounding.step else None
    return NullDesign(kind, seed, size, step, seen.inspected)
