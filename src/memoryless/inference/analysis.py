"""The whole test of a sample and its groups. The command and the Python function both call it."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, fields, replace

import numpy as np

from memoryless.errors import InputError
from memoryless.formatting import counted, number
from memoryless.inference import cautions
from memoryless.inference.detectable import detectable_shapes
from memoryless.inference.evidence import Decision, Progress, decided
from memoryless.inference.exponentiality import adjusted, result_of, under_endings
from memoryless.inference.groups import Strata, holm, move_apart
from memoryless.inference.observation import Ending, Observation
from memoryless.inference.outliers import outliers
from memoryless.inference.pvalues import LEVEL, stated_pvalue
from memoryless.inference.request import Request, checked_sample
from memoryless.inference.result import ExponentialityResult, UntestedGroup
from memoryless.inference.scores import plugs_in
from memoryless.inference.verdict import concluded, verdict
from memoryless.lifedata.arguments import as_lifetimes
from memoryless.lifedata.lifetime_table import LifetimeTable
from memoryless.lifedata.sample import Lifetimes
from memoryless.simulation.engine import Seed, seed_from

MAX_GROUPS = 200
# Enough for a second opinion. A caller that asks for fewer wants speed, and gets no power curve.
_ROUGH_REPLICATIONS = 999


@dataclass(frozen=True)
class Analysis:
    table: LifetimeTable
    seed: Seed
    result: ExponentialityResult


def analyse(
    table: LifetimeTable, request: Request, seed: Seed, progress: Progress = None
) -> Analysis:
    """A group's p-value is what it would be alone. Its verdict allows for the number of groups."""
    if len(table.groups) > MAX_GROUPS:
        raise InputError(
            f"There are {len(table.groups):,} groups, and the limit is {MAX_GROUPS}. "
            "Name a column of group labels."
        )
    sample = checked_sample(as_lifetimes(table))
    seen = Observation.of(sample)
    test = _Test(request, seed_from(seed), seen.endings(request.survivors), progress)
    found = under_endings(seen, test.endings, request, test.seed, progress)
    decision = decided(list(found.values()), request)
    result = result_of(sample, decision, request)
    result = replace(result, detectable_shapes=test.detectable(decision))
    groups, together = test.of_groups(table.groups)
    tested = [table.groups[label] for label, each in groups.items() if each.pvalue]
    if together:
        decision, pooled = together, result
        result = result_of(sample, decision, request)
        result = replace(result, pooled=pooled, rounding_step=pooled.rounding_step, groups=groups)
        if move_apart(result, together.endings[0].groups):
            result = replace(result, hazard_pattern="groups differ")
        result = concluded(result, sample)
    else:
        result = replace(result, warnings=(*result.warnings, *test.too_small(decision)))
    warnings = (
        *table.warnings,
        *[cautions.BETWEEN_REPAIRS] * sample.between_repairs,
        *test.deciding_row(tested if together else [sample], decision, bool(table.understood)),
        *_group_warnings(tested, table, request),
        *result.warnings,
    )
    return Analysis(table, seed, replace(result, groups=groups, warnings=warnings))


def table_of(sample: Lifetimes, groups: Mapping[str, Lifetimes]) -> LifetimeTable:
    """For a sample that came from no file."""
    columns = {field.name: getattr(sample, field.name) for field in fields(Lifetimes)}
    return LifetimeTable(**columns, understood=(), warnings=(), groups=dict(groups))


def between_repairs(table: LifetimeTable) -> LifetimeTable:
    """The times between repairs, as lifetimes."""
    if not table.repairable:
        raise InputError("--gaps is for repairs, but the file was read as lifetimes. Leave it out.")
    return replace(table.gaps(), groups={k: group.gaps() for k, group in table.groups.items()})


@dataclass(frozen=True)
class _Test:
    """`endings` are those of the whole sample, as small biases add up over its groups."""

    request: Request
    seed: int
    endings: Sequence[Ending]
    progress: Progress

    def of_groups(
        self, groups: Mapping[str, Lifetimes]
    ) -> tuple[dict[str, ExponentialityResult | UntestedGroup], Decision | None]:
        """Each group's result and, if there are several, the decision on them together."""
        request, strata = self.request, {ending: Strata(self.seed) for ending in self.endings}
        results: dict[str, ExponentialityResult] = {}
        untested = {}
        for label, group in groups.items():
            try:
                seen = Observation.of(checked_sample(as_lifetimes(group)))
                own = seen.endings(request.survivors)
                found = under_endings(seen, [*own, *strata], request, self.seed, self.progress)
            except InputError as error:
                sizes = group.units, group.failures, group.total_time
                untested[label] = UntestedGroup(*sizes, warnings=(str(error),))
                continue
            results[label] = result_of(group, decided([found[x] for x in own], request), request)
            for ending, sums in strata.items():
                sums.add(found[ending])
        together = None
        if len(groups) > 1 and results:
            together = decided([each.evidence(request) for each in strata.values()], request)
            pvalues = holm([each.pvalue for each in results.values()])
            for label, pvalue in zip(results, pvalues, strict=True):
                results[label] = adjusted(results[label], float(pvalue), groups[label])
        return {label: results.get(label) or untested[label] for label in groups}, together

    def detectable(self, decision: Decision) -> dict[str, float | None]:
        request, seen = self.request, decision.endings[0].groups[0]
        statistic = request.statistic
        plug_in = statistic and plugs_in(statistic, request.fitted_to(seen).treatment)
        is_rejected = decision.tests[request.name].pvalue <= LEVEL
        if is_rejected or plug_in or request.replications < _ROUGH_REPLICATIONS:
            return {}
        return detectable_shapes(seen, statistic, request.alternative, self.seed)

    def too_small(self, decision: Decision) -> list[str]:
        request, seen = self.request, decision.endings[0].groups[0]
        if not request.statistic or decision.tests[request.name].pvalue <= LEVEL:
            return []
        return cautions.size_warnings(request.statistic, len(seen.ends), request.alternative)

    def deciding_row(
        self, samples: Sequence[Lifetimes], decision: Decision, from_file: bool
    ) -> list[str]:
        """A warning, if leaving out one row that stands apart changes the verdict."""
        name, side = self.request.name, self.request.alternative
        given = verdict(decision.tests[name].pvalue, decision.course.shape, side)
        for place, row in outliers(samples, decision.endings[0].groups):
            sample, fewer = samples[place], list(samples)
            fewer[place] = sample.rows(np.arange(len(sample)) != row)
            with suppress(InputError):  # too little may be left to test
                again = self._roughly(fewer)
                main = again.tests[name]
                if (other := verdict(main.pvalue, again.course.shape, side)) != given:
                    return [
                        f"One row decides this verdict: {_row_name(sample, row, from_file)}. "
                        f"Without it the verdict is '{other}' "
                        f"({stated_pvalue(main.pvalue, main.standard_error)}). Check that row."
                    ]
        return []

    def _roughly(self, samples: Sequence[Lifetimes]) -> Decision:
        replications = min(self.request.replications, _ROUGH_REPLICATIONS)
        request = replace(self.request, replications=replications, beside=())
        strata = {ending: Strata(self.seed) for ending in self.endings}
        for sample in samples:
            seen = Observation.of(checked_sample(sample))
            for ending, found in under_endings(seen, self.endings, request, self.seed).items():
                strata[ending].add(found)
        return decided([each.evidence(request) for each in strata.values()], request)


def _row_name(sample: Lifetimes, row: int, from_file: bool) -> str:
    what = f"{'failed' if sample.events[row] else 'censored'} at {number(sample.times[row], 6)}"
    if sample.source_rows is None:
        return f"the one that {'' if sample.events[row] else 'was '}{what}"
    place = sample.source_rows[row]
    return f"row {place:,}, {what}" if from_file else f"times[{place}], {what}"


def _group_warnings(
    tested: Sequence[Lifetimes], table: LifetimeTable, request: Request
) -> list[str]:
    if len(table.groups) < 2:
        return []
    if not tested:
        return [
            "No group could be tested, so all units were pooled. Pooling groups with different "
            "mean lives can look like early failures."
        ]
    found = []
    if len(tested) < len(table.groups):
        used = sum(each.failures for each in tested)
        found.append(
            f"Groups that could not be tested have no part in this verdict. It rests on "
            f"{counted(len(tested), 'group')} of {len(table.groups)}, with {used:,} of the "
            f"{table.failures:,} failures."
        )
    if 2 * len(tested) > LEVEL * (request.replications + 1):
        found.append(
            f"Verdicts for {len(tested)} groups need at least "
            f"{round(2 * len(tested) / LEVEL):,} replications; use more."
        )
    return found
