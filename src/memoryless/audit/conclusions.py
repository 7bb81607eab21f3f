"""Whether the conclusion of a worked example stands once its test is calibrated."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from memoryless.audit.finding import Consequence, Finding, Topic
from memoryless.audit.judge import assumptions
from memoryless.audit.judge.rows import JudgedItem
from memoryless.audit.judged_paper import JudgedPaper
from memoryless.audit.phrases import shown
from memoryless.audit.results import CalibratedTest, Correction
from memoryless.formatting import listed
from memoryless.papers.description import Example
from memoryless.papers.estimators import depends_on_unit
from memoryless.papers.open_choices import open_readings
from memoryless.papers.readings import stated, stated_side
from memoryless.papers.results import LEVEL
from memoryless.simulation.distribution import Estimate

RULE = (
    "We count a conclusion as changed only if every form of the paper's test that we calibrated "
    "on its own data changes it."
)
_TAIL, _CENSORED_FORM, _SCALING = "tail", "censored form", "scaling of the times"


@dataclass(frozen=True)
class Conclusion:
    outcome: Literal["stands", "changes", "depends", ""]
    depends_on: list[str]
    tests: list[CalibratedTest]


def conclusion(audited: JudgedPaper, example: JudgedItem[Example]) -> Conclusion:
    """It changes only if every test in the paper's tail, on the paper's inputs, says otherwise."""
    tests = list(_tests(audited, example.item))
    rejects = audited.printed.rejects.get(example.item.id)
    if rejects is None:
        return Conclusion("", [], tests)
    own = [test for test in tests if _TAIL not in test.ours]
    # Beside a test that agrees, one that differs only within its error is no dissent.
    dissent = [test for test in tests if test.rejects != rejects and not _is_close(test.pvalue)]
    if not dissent and any(test.rejects == rejects for test in own):
        return Conclusion("stands", [], tests)
    depends_on = [a.what for a in example.assumptions if a.ours]
    # Only the first way to read the statistic is calibrated, and another could agree.
    if open_readings(audited.paper, example.item):
        depends_on.append("reading of the statistic")
    if all(test.rejects == rejects for test in own):
        depends_on.insert(0, _TAIL)
    elif any(test.rejects == rejects for test in own):
        depends_on.insert(0, _CENSORED_FORM if _is_censored(audited, example.item) else _SCALING)
    elif not depends_on and any(_is_close(test.pvalue) for test in own):
        depends_on.append("random numbers")
    return Conclusion("depends" if depends_on else "changes", depends_on, tests)


def changed_conclusions(audited: JudgedPaper) -> Iterator[Finding]:
    for example in audited.examples:
        found, item = conclusion(audited, example), example.item
        if found.outcome not in ("changes", "depends"):
            continue
        rejects = audited.printed.rejects[item.id]
        did, does = ("rejects", "does not") if rejects else ("accepts", "rejects it")
        opening = f"{item.label} {did} exponentiality"
        if found.outcome == "depends":
            text = (
                f"{opening}. Whether the test agrees at the {LEVEL:.0%} level, once we calibrate "
                f"it, rests on our {listed(found.depends_on)}: {_pvalues(found.tests)}."
            )
            title = f"{item.label}: the conclusion depends on our choices"
            yield Finding(f"conclusion-{item.id}", Consequence.CHOICE, title, text, example.rows)
            continue
        pvalues = _pvalues([test for test in found.tests if _TAIL not in test.ours])
        ours = "as we recompute and calibrate it"
        text = f"{opening}, but at the {LEVEL:.0%} level its statistic {does}, {ours}: {pvalues}."
        reading = example.rows[0].reading
        other_data = bool(reading and reading.changes.data)
        caveat = " That is for the data as listed; the printed value fits other data." * other_data
        text += caveat
        verdicts = ("exponentiality is rejected", "exponentiality is not rejected")
        printed, right = verdicts if rejects else verdicts[::-1]
        why = f"The paper's statistic, {ours}, gives {pvalues}.{caveat}"
        yield Finding(
            f"conclusion-{item.id}",
            Consequence.CONCLUSION,
            f"{item.label}: the conclusion changes",
            text,
            example.rows,
            headline=(Topic.CONCLUSION, text),
            corrections=[Correction(f"{item.label}, conclusion", printed, right, why, item.id)],
        )


def calibration(audited: JudgedPaper) -> str:
    """Which null samples, and which data, are behind the examples' p-values."""
    items = [example.item for example in audited.examples]
    if not items:
        return ""
    text = "The calibration is ours: null samples are exponential"
    if any(_is_censored(audited, item) for item in items):
        text += " and, except in the time-on-test form, are censored like the data"
    text += "."
    if dependent := [item for item in items if _depends_on_unit(audited, item)]:
        text += (
            " The stated statistic depends on the unit of time, so critical values for the unit "
            "exponential hold for a mean life of 1 only, and another null mean gives another "
            "p-value."
        )
        if not all(_is_censored(audited, item) for item in dependent):
            text += " For complete data, each null sample is rescaled to the data's sample mean."
        if any(_is_censored(audited, item) for item in dependent):
            text += " Censored times are divided by their fitted mean, and null lives have mean 1."
    if differing := [i.label for i in items if audited.paper.printing(i.dataset).differences]:
        text += (
            f" In {listed(differing)}, the p-value as stated uses the paper's list, and the others "
            "our stored copy, which differs from it."
        )
    return text


def _tests(audited: JudgedPaper, item: Example) -> Iterator[CalibratedTest]:
    found, side = audited.evidence.calibrated[item.id], stated_side(audited.paper)
    parameters = [a.what for a in assumptions.of_parameters(audited.paper)]

    def test(label: str, pvalue: Estimate, *ours: str) -> CalibratedTest:
        return CalibratedTest(label, pvalue, pvalue.estimate <= LEVEL, [*ours, *parameters])

    if found.as_stated:
        is_rescaled = _is_censored(audited, item) and _depends_on_unit(audited, item)
        yield test("as stated" + " (on times over their mean)" * is_rescaled, found.as_stated)
    pvalue = Estimate(found.pvalue, found.error)
    forms, ours = {"in scale-free form": pvalue}, []
    if found.plug_in_pvalue is not None and found.plug_in_error is not None:
        plug_in = Estimate(found.plug_in_pvalue, found.plug_in_error)
        forms = {"in our time-on-test form": pvalue, "in our Kaplan-Meier form": plug_in}
        ours = [_CENSORED_FORM]
    if side == audited.paper.statistic.ageing_sign:
        yield from (test(label, pvalue, *ours) for label, pvalue in forms.items())
        return
    for label, pvalue in forms.items():
        opposite = Estimate(1 - pvalue.estimate, pvalue.standard_error)
        yield test(f"{label} (the paper's direction)", opposite, *ours)
    for label, pvalue in forms.items():
        yield test(f"{label} (the direction of ageing)", pvalue, *ours, _TAIL)


def _depends_on_unit(audited: JudgedPaper, item: Example) -> bool:
    reading = stated(audited.paper, item, censored=_is_censored(audited, item))
    return depends_on_unit(audited.paper.measure, reading.estimator)


def _is_censored(audited: JudgedPaper, item: Example) -> bool:
    found = audited.evidence.calibrated[item.id]
    return found.failures < found.n


def _is_close(pvalue: Estimate) -> bool:
    return abs(pvalue.estimate - LEVEL) < 3 * pvalue.standard_error


def _pvalues(tests: list[CalibratedTest]) -> str:
    if len(tests) == 1:
        return f"p = {shown(tests[0].pvalue)}"
    return "p = " + listed(f"{shown(test.pvalue)} {test.label}" for test in tests)
