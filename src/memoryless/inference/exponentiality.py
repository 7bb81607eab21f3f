"""The result for one sample, or for groups that each have their own rate."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from memoryless.inference import cautions
from memoryless.inference.estimates import estimates, shared_shape
from memoryless.inference.evidence import Decision, Progress, SampleEvidence, decided
from memoryless.inference.observation import Ending, Observation
from memoryless.inference.pvalues import LEVEL
from memoryless.inference.request import Request, checked_sample
from memoryless.inference.result import ExponentialityResult, SingleTest
from memoryless.inference.verdict import concluded, is_trivial, verdict
from memoryless.lifedata.arguments import as_lifetimes
from memoryless.lifedata.sample import Lifetimes
from memoryless.simulation.engine import Seed, seed_from


def pvalue_of(sample: Lifetimes, request: Request, rng: Seed) -> SingleTest:
    """The row that would decide the verdict, for a caller that needs no more."""
    seen = Observation.of(checked_sample(as_lifetimes(sample)))
    found = under_endings(seen, seen.endings(request.survivors), request, seed_from(rng))
    return decided(list(found.values()), request).tests[request.name]


def under_endings(
    seen: Observation,
    endings: Sequence[Ending],
    request: Request,
    seed: int,
    progress: Progress = None,
) -> dict[Ending, SampleEvidence]:
    """Endings that come to the same are tested once. Only the first counts as progress."""
    versions = {ending: seen.with_ending(ending) for ending in endings}
    first, *others = {each.ending: each for each in versions.values()}.values()
    tested = {first.ending: SampleEvidence.of(first, request, seed, progress)}
    tested |= {each.ending: tested[first.ending].again(each, request, seed) for each in others}
    return {ending: tested[each.ending] for ending, each in versions.items()}


def result_of(sample: Lifetimes, decision: Decision, request: Request) -> ExponentialityResult:
    first, main, course = decision.endings[0], decision.tests[request.name], decision.course
    seen, is_rejected = first.groups[0], main.pvalue <= LEVEL
    warnings = cautions.method_warnings(request.statistic)
    notes = list(first.notes)
    sizes: dict[str, Any]
    if first.calibration == "stratified":
        sizes = shared_shape([each.groups for each in decision.endings], course)
        warnings += cautions.zero_warnings(sample)
        warnings += [cautions.HEAPED] * any(each.rounding.heaped for each in first.groups)
    else:
        sizes = estimates([each.groups[0] for each in decision.endings], course)
        is_settled = is_rejected or is_trivial(sizes.get("hazard_change"))
        warnings += cautions.sample_warnings(seen, is_settled)
        warnings += cautions.truncation_warnings(sample, sizes.get("lives", {}))
        notes = cautions.rounding_notes(seen) + notes
    warnings += cautions.open_end_warnings(sample, len(decision.endings))
    if not is_rejected:
        warnings += cautions.survivor_warnings(decision.endings, request.name)
    warnings += cautions.precision_warnings(main.pvalue, main.standard_error, request.replications)
    step = seen.rounding.step
    result = ExponentialityResult(
        method=request.name,
        alternative=request.alternative,
        n=sample.units,
        events=sample.failures,
        total_time=sample.total_time,
        statistic=main.statistic,
        pvalue=main.pvalue,
        standard_error=main.standard_error,
        verdict=verdict(main.pvalue, course.shape, request.alternative),
        conclusion="",
        detectable_shapes={},
        rounding_step=float(f"{step * seen.scale:.10g}") if step else None,
        censored="time-on-test" if sample.is_complete else request.treatment,
        calibration=first.calibration,
        replications=request.replications,
        warnings=tuple(warnings),
        notes=tuple(notes),
        tests=decision.tests,
        kind=sample.kind,
        leans=decision.leans,
        hazard_shape=course.shape,
        hazard_spans=course.spans,
        hazard_pattern=course.pattern,
        **{"weibull_shape": None} | sizes,
    )
    return concluded(result, sample)


def adjusted(
    result: ExponentialityResult, pvalue: float, sample: Lifetimes
) -> ExponentialityResult:
    """A group's result, judged by the p-value that allows for the number of groups."""

    def precision(value: float) -> list[str]:
        error = result.standard_error * value / result.pvalue
        return cautions.precision_warnings(value, error, result.replications)

    kept = [each for each in result.warnings if each not in precision(result.pvalue)]
    found = replace(result, adjusted_pvalue=pvalue, warnings=(*kept, *precision(pvalue)))
    if pvalue > LEVEL:
        found = replace(found, verdict="no evidence")
    return concluded(found, sample)
