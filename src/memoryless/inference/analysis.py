"""The tests of a whole file: of all its units, and of each group."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace

import numpy as np

from memoryless.errors import InputError
from memoryless.formatting import counted
from memoryless.inference import cautions
from memoryless.inference.exponentiality import tested
from memoryless.inference.groups import Strata, holm
from memoryless.inference.likelihood import CommonShape
from memoryless.inference.observation import Observation
from memoryless.inference.request import Request, checked_sample
from memoryless.inference.result import ExponentialityResult
from memoryless.inference.table import rows
from memoryless.inference.verdict import LEVEL, conclusion, decide
from memoryless.lifedata.arguments import as_lifetimes
from memoryless.lifedata.sample import Lifetimes
from memoryless.reading.reader import LifetimeTable
from memoryless.simulation.engine import seed_from

MAX_GROUPS = 200


@dataclass(frozen=True)
class Analysis:
    """`groups` holds the groups that could be tested, and `untested` why the others could not.

    If `result` allows each group its own rate, `pooled` is the test that ignores the groups.
    """

    table: LifetimeTable
    seed: int
    result: ExponentialityResult
    groups: Mapping[str, ExponentialityResult]
    untested: Mapping[str, str]
    pooled: ExponentialityResult | None = None

    @property
    def warnings(self) -> list[str]:
        """About the file, and about its units taken together."""
        found = [*self.table.warnings, *self.result.warnings]
        if len(self.table.groups) > 1 and not self.pooled:
            found.append(
                "No group could be tested, so all units were pooled. Pooling groups with "
                "different mean lives mimics early failures."
            )
        if self.pooled and 2 * len(self.groups) > LEVEL * (self.result.replications + 1):
            found.append(
                f"Verdicts for {len(self.groups)} groups need at least "
                f"{round(2 * len(self.groups) / LEVEL):,} replications; use more."
            )
        return found


def analyse(
    table: LifetimeTable,
    request: Request,
    seed: int,
    progress: Callable[[int], object] | None = None,
) -> Analysis:
    """A group's p-value is what it would be alone. Its verdict allows for the number of groups."""
    if len(table.groups) > MAX_GROUPS:
        raise InputError(
            f"--by gives {len(table.groups):,} groups, and the limit is {MAX_GROUPS}. "
            "Name a column of group labels."
        )
    stream, strata = seed_from(seed), Strata(np.random.default_rng(seed_from(seed) + 1))

    def test(sample: Lifetimes, *, is_group: bool) -> ExponentialityResult:
        given = checked_sample(as_lifetimes(sample))
        seen = Observation.of(given)
        result, scores = tested(given, seen, request, stream, progress, sensitivity=not is_group)
        if is_group:
            strata.add(seen, *scores)
        return result

    whole, groups, untested = test(table, is_group=False), {}, {}
    for label, group in table.groups.items():
        try:
            groups[label] = test(group, is_group=True)
        except InputError as error:
            untested[label] = str(error)
    if len(table.groups) < 2 or not groups:
        return Analysis(table, seed, whole, groups, untested)
    adjusted = holm([each.pvalue for each in groups.values()])
    groups = {k: _adjusted(v, float(p)) for (k, v), p in zip(groups.items(), adjusted, strict=True)}
    result = _stratified(whole, strata, request, len(untested))
    return Analysis(table, seed, result, groups, untested, whole)


def between_repairs(table: LifetimeTable) -> LifetimeTable:
    """The times between repairs, as lifetimes."""
    if not table.repairable:
        raise InputError("--gaps is for repairs, but the file was read as lifetimes. Leave it out.")
    caution = (
        "This tests the times between repairs, as if each repair made the system as good as new. "
        "Here an age is the time since the last repair. A trend with system age, or unequal "
        "systems, would mimic early failures."
    )
    return replace(
        table,
        times=table.durations,
        entry=None,
        unit=None,
        repairable=False,
        warnings=(*table.warnings, caution),
        groups={label: group.gaps() for label, group in table.groups.items()},
    )


def _adjusted(result: ExponentialityResult, pvalue: float) -> ExponentialityResult:
    def precision(value: float) -> list[str]:
        error = result.standard_error * value / result.pvalue
        return cautions.precision_warnings(value, error, result.replications)

    kept = [each for each in result.warnings if each not in precision(result.pvalue)]
    return replace(
        result,
        adjusted_pvalue=pvalue,
        verdict=decide(pvalue, result.leans, result.alternative),
        conclusion=conclusion(pvalue, result.leans, result.alternative, result.kind, {}),
        warnings=(*kept, *precision(pvalue)),
    )


def _stratified(
    whole: ExponentialityResult, strata: Strata, request: Request, left_out: int
) -> ExponentialityResult:
    runs, leans, side = strata.tests(), strata.direction(), request.alternative
    scores = {k: float(v) for x in runs for k, v in zip(x.statistics, x.observed, strict=True)}
    order = [name for name in whole.tests if name in scores]
    tests = rows(runs, {name: scores[name] for name in [*order, *scores]}, request)
    main = tests[request.name]
    common = CommonShape([each.likelihood for each in strata.observations])
    warnings = cautions.method_warnings(request.statistic)
    if left_out:
        used = sum(each.sample.failures for each in strata.observations)
        warnings.append(
            f"Groups that could not be tested have no part in this verdict. It rests on "
            f"{counted(len(strata.observations), 'group')} of {len(strata.observations) + left_out}"
            f", with {used:,} of the {whole.events:,} failures."
        )
    if any(each.rounding.heaped for each in strata.observations):
        warnings.append(cautions.HEAPED)
    warnings += cautions.precision_warnings(main.pvalue, main.standard_error, request.replications)
    return ExponentialityResult(
        method=request.name,
        alternative=side,
        n=whole.n,
        events=whole.events,
        total_time=whole.total_time,
        statistic=main.statistic,
        pvalue=main.pvalue,
        standard_error=main.standard_error,
        verdict=decide(main.pvalue, leans, side),
        conclusion=conclusion(main.pvalue, leans, side, whole.kind, {}),
        weibull_shape=common.shape,
        weibull_shape_interval=common.shape_interval(),
        detectable_shapes={},
        rounding_step=whole.rounding_step,
        censored=whole.censored,
        calibration="stratified",
        replications=request.replications,
        warnings=tuple(warnings),
        notes=(
            "Each statistic is a weighted sum of the groups' standardised statistics.",
            "The Weibull shape is the one that the groups share, each with its own scale.",
        ),
        tests=tests,
        kind=whole.kind,
        leans=leans,
    )
