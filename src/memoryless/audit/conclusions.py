"""Whether the conclusion of a worked example stands once its test is calibrated."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import Literal

from memoryless.audit.catalogue import Check
from memoryless.audit.finding import Consequence, Correction, Finding, Subject
from memoryless.audit.judge.items import JudgedItem
from memoryless.audit.judged_paper import JudgedPaper
from memoryless.audit.phrases import sentence
from memoryless.audit.quoting import figures, place_of
from memoryless.audit.results import CalibratedTest, Input
from memoryless.formatting import capitalised, listed, p_value
from memoryless.papers.description import Example
from memoryless.papers.estimators import depends_on_time_unit
from memoryless.papers.open_choices import open_readings
from memoryless.papers.readings import stated, stated_side
from memoryless.papers.results import LEVEL
from memoryless.simulation.distribution import Estimate

RULE = (
    "We count a conclusion as changed only if every form of the paper's test that we calibrated "
    "on its own data changes it."
)


@dataclass(frozen=True)
class Conclusion:
    outcome: Literal["stands", "changes", "depends", ""]
    depends_on: list[str]
    tests: list[CalibratedTest]

    @property
    def quoted(self) -> CalibratedTest:
        """The form that we recommend, in the paper's tail."""
        return self.tests[0]


def conclusion(audited: JudgedPaper, example: JudgedItem[Example]) -> Conclusion:
    """It changes only if every test in the paper's tail, on the paper's inputs, says otherwise."""
    tests = list(_tests(audited, example.item))
    rejects = audited.printed.rejects.get(example.item.id)
    if rejects is None:
        return Conclusion("", [], tests)
    own = [test for test in tests if test.in_papers_tail]
    # Beside a test that agrees, one that differs only within its error is no dissent.
    dissent = [test for test in tests if test.rejects != rejects and not _is_close(test.pvalue)]
    if not dissent and any(test.rejects == rejects for test in own):
        return Conclusion("stands", [], tests)
    depends_on = [a.what for a in example.assumptions if a.ours]
    # Only the first way to read the statistic is calibrated, and another could agree.
    if open_readings(audited.paper, example.item, audited.ruled_out):
        depends_on.append("interpretation of the formula")
    if all(test.rejects == rejects for test in own):
        depends_on.insert(0, Input.TAIL.value)
    elif any(test.rejects == rejects for test in own):
        is_censored = _is_censored(audited, example.item)
        depends_on.insert(0, Input.CENSORED_FORM.value if is_censored else "scaling of the times")
    elif not depends_on and any(_is_close(test.pvalue) for test in own):
        depends_on.append("random numbers")
    return Conclusion("depends" if depends_on else "changes", depends_on, tests)


def conclusions(audited: JudgedPaper) -> Iterator[Finding]:
    for example in audited.examples:
        found = conclusion(audited, example)
        if found.outcome:
            yield _finding(example, found, rejects=audited.printed.rejects[example.item.id])


def _finding(example: JudgedItem[Example], found: Conclusion, *, rejects: bool) -> Finding:
    item, [row] = example.item, example.rows
    opening = f"{item.label} {'rejects' if rejects else 'accepts'} exponentiality"
    result = f"{found.quoted.label} gives {_pvalue(found.quoted)}"
    finding = partial(
        Finding,
        check=Check.CONCLUSION,
        of=item.id,
        subject=Subject.CONCLUSION,
        place=place_of([row]),
        figures=figures(pvalue=found.quoted.pvalue),
        header=["Test", "Result"],
        table=[[capitalised(test.label), _pvalue(test)] for test in found.tests],
    )
    if found.outcome == "stands":
        text = f"{opening}, and so does its test at the {LEVEL:.0%} level: {result}."
        title = f"{item.label}: the conclusion stands"
        return finding(consequence=Consequence.NONE, title=title, headline=text)
    if found.outcome == "depends":
        return finding(
            consequence=Consequence.CHOICE,
            title=f"{item.label}: the conclusion depends on our choices",
            headline=f"{opening}, and {result}. Whether the conclusion stands at the {LEVEL:.0%} "
            f"level rests on our {listed(found.depends_on)}.",
        )
    caveat = ""
    if row.variant and row.variant.changes.data:
        caveat = " That is for the data as listed; the printed value fits other data."
    does = "does not" if rejects else "rejects it"
    text = f"{opening}, but its {LEVEL:.0%} test, as we calibrate it, {does}: "
    text += f"{result}.{caveat}"
    verdicts = ("exponentiality is rejected", "exponentiality is not rejected")
    printed, right = verdicts if rejects else verdicts[::-1]
    why = sentence(f"as we calibrate it, {result}") + caveat
    return finding(
        consequence=Consequence.CONCLUSION,
        title=f"{item.label}: the conclusion changes",
        headline=text,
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
        text += (
            ". Where the estimate of the censoring law leaves mass over, the Kaplan-Meier form "
            "gives it to units that are never censored, and a formula as printed puts it on the "
            "largest time. Such a p-value can turn on that choice"
        )
    text += "."
    if dependent := [item for item in items if _depends_on_time_unit(audited, item)]:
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
    """The form that we recommend comes first."""
    found = audited.evidence.calibrated[item.id]
    is_reversed = stated_side(audited.paper) != audited.paper.statistic.ageing_sign

    def test(label: str, pvalue: Estimate, *, in_papers_tail: bool = True) -> CalibratedTest:
        return CalibratedTest(label, pvalue, pvalue.estimate <= LEVEL, in_papers_tail)

    pvalue = Estimate(found.pvalue, found.error)
    # Each form has its p-value against ageing, and that in the opposite tail.
    forms = {"the scale-free form": (pvalue, found.opposite_pvalue)}
    if found.plug_in_pvalue is not None and found.plug_in_error is not None:
        plug_in = Estimate(found.plug_in_pvalue, found.plug_in_error)
        opposite = Estimate(1 - plug_in.estimate, plug_in.standard_error)
        forms = {
            "the time-on-test form": (pvalue, found.opposite_pvalue),
            "the Kaplan-Meier form": (plug_in, opposite),
        }
    for label, (pvalue, opposite) in forms.items():
        yield test(f"{label} in the paper's tail", opposite) if is_reversed else test(label, pvalue)
    if found.as_stated:
        is_rescaled = _is_censored(audited, item) and _depends_on_time_unit(audited, item)
        label = "the formula as printed" + " (on times over their mean)" * is_rescaled
        yield test(label, found.as_stated)
    if is_reversed:
        for label, (pvalue, _) in forms.items():
            yield test(f"{label} with the tail reversed", pvalue, in_papers_tail=False)


def _depends_on_time_unit(audited: JudgedPaper, item: Example) -> bool:
    reading = stated(audited.paper, item, censored=_is_censored(audited, item))
    return depends_on_time_unit(audited.paper.measure, reading.estimator)


def _is_censored(audited: JudgedPaper, item: Example) -> bool:
    found = audited.evidence.calibrated[item.id]
    return found.failures < found.n


def _is_close(pvalue: Estimate) -> bool:
    return abs(pvalue.estimate - LEVEL) < 3 * pvalue.standard_error


def _pvalue(test: CalibratedTest) -> str:
    return p_value(test.pvalue.estimate, test.pvalue.standard_error)
