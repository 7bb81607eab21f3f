"""The tests under each way that observation may have ended, and what they show together."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from statistics import NormalDist

from memoryless.inference.monte_carlo_test import MonteCarloTest
from memoryless.inference.null import Calibration, null_for
from memoryless.inference.observation import Ending, Observation
from memoryless.inference.pvalues import LEVEL, Alternative, Direction, normal_pvalue
from memoryless.inference.repairs import PermutedGaps
from memoryless.inference.request import Request
from memoryless.inference.result import SingleTest
from memoryless.inference.shape import Course, Shape, course_of, course_of_repairs
from memoryless.inference.spans import overall_score, trends
from memoryless.inference.table import rows, table_of_tests

Progress = Callable[[int], object] | None

PERMUTED_GAPS, LAPLACE = "permuted-gaps", "ttt"
DIRECTIONS: dict[Shape | None, Direction] = {"rising": "ageing", "falling": "anti-ageing"}
# The data lean one way from this normal score on (one-sided p = 0.1).
_LEANING = NormalDist().inv_cdf(0.9)


@dataclass(frozen=True, eq=False)
class SampleEvidence:
    """The tests of one sample, or of several groups together, under one ending."""

    groups: Sequence[Observation]
    runs: Sequence[MonteCarloTest]
    tests: dict[str, SingleTest]
    calibration: Calibration
    notes: Sequence[str]

    @classmethod
    def of(
        cls, seen: Observation, request: Request, seed: int, progress: Progress
    ) -> "SampleEvidence":
        request = request.fitted_to(seen)
        shown, notes = request.tests_for(seen)
        null = null_for(seen, request.treatment)
        tests, runs = table_of_tests(null, shown, request, seed, progress)
        return cls([seen], runs, tests, null.calibration, notes)

    def again(self, seen: Observation, request: Request, seed: int) -> "SampleEvidence":
        """For the same sample under another ending. A large sample keeps its null scores."""
        null = null_for(seen, request.fitted_to(seen).treatment)
        if not self.calibration == null.calibration == "large-sample":
            return SampleEvidence.of(seen, request, seed, None)
        [run], (shown, _) = self.runs, request.tests_for(seen)
        run = replace(run, observed=null.observed([shown[name] for name in run.statistics]))
        tests = rows([run], {name: self.tests[name].statistic for name in shown}, request)
        return replace(self, groups=[seen], runs=[run], tests=tests)

    @property
    def ending(self) -> Ending:
        """A group to which the ending makes no difference keeps the usual one."""
        return next((x.ending for x in self.groups if x.ending != "part-step"), "part-step")

    @cached_property
    def score(self) -> float:
        return overall_score(self.groups)


@dataclass(frozen=True)
class Decision:
    """`endings` starts with the one that is kindest to a constant hazard."""

    endings: Sequence[SampleEvidence]
    tests: dict[str, SingleTest]
    course: Course
    leans: Direction | None


def decided(endings: Sequence[SampleEvidence], request: Request) -> Decision:
    """A test rejects only if it does so under every ending, and in the same direction."""
    name, side = request.name, request.alternative
    endings = sorted(endings, key=lambda x: (-x.tests[name].pvalue, abs(x.score)))
    shared = [key for key in endings[0].tests if all(key in each.tests for each in endings)]
    tests = {key: _weakest([each.tests[key] for each in endings], side) for key in shared}
    is_rejected = tests[name].pvalue <= LEVEL
    found = [trends(each.groups) for each in endings] if is_rejected else []
    groups = endings[0].groups
    course = course_of(groups, found) if found else Course()
    is_opposed = len({each.score > 0 for each in endings}) > 1
    if is_opposed and not course.spans and not tests[name].leans:
        tests[name] = replace(tests[name], pvalue=1.0)

    score, leans = endings[0].score, DIRECTIONS.get(course.shape)
    if not course.spans and not is_opposed and abs(score) >= _LEANING:
        leans = _direction(score)
    if groups[0].recorded.repairable:
        gaps = PermutedGaps.of([each.recorded for each in groups])
        tests = _with_tests_of_repairs(tests, endings[0], gaps, side)
        if course.spans:
            course = course_of_repairs(groups, found, gaps, side)
            leans = DIRECTIONS.get(course.shape, leans)
    return Decision(endings, tests, course, leans)


def _direction(score: float) -> Direction:
    return "ageing" if score > 0 else "anti-ageing"


def _weakest(same: Sequence[SingleTest], side: Alternative) -> SingleTest:
    row = max(same, key=lambda each: each.pvalue)
    # Between two endings that lean opposite ways lies one that a constant hazard fits exactly.
    is_opposed = side == "two-sided" and len({each.leans for each in same}) > 1
    return replace(row, pvalue=1.0, leans=None) if is_opposed else row


def _with_tests_of_repairs(
    tests: dict[str, SingleTest], evidence: SampleEvidence, gaps: PermutedGaps, side: Alternative
) -> dict[str, SingleTest]:
    if LAPLACE in tests:
        # The same test, with the name and the normal score that engineers know.
        score = float(evidence.runs[0].select(LAPLACE)[0][0])
        if evidence.calibration != "stratified":
            terms = len(evidence.groups[0].ends) - 1
            score *= (terms / (terms + 1)) ** 0.5
        row = replace(tests[LAPLACE], label="Laplace trend test", parameters={"U": round(score, 3)})
        tests = tests | {LAPLACE: row}
    leans = _direction(gaps.trend) if gaps.trend else None
    row = SingleTest("Permuted gaps", gaps.trend, normal_pvalue(gaps.trend, side), 0.0, leans, {})
    return tests | {PERMUTED_GAPS: row}
