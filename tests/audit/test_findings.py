"""Findings are data: nothing turns on the spelling of an id, or on a sentence."""

import pytest

from memoryless.audit.catalogue import Check
from memoryless.audit.finding import Consequence, Finding, Place, Subject, Value
from memoryless.audit.trust import Answer, trust
from memoryless.papers.results import CorrectedForm
from memoryless.simulation.distribution import Estimate


def finding(subject, consequence=Consequence.METHOD, *, censored=False, **more):
    place = Place("Table 1", censored=censored)
    more = {"check": Check.RULE, "title": "", "headline": ""} | more
    return Finding(subject=subject, consequence=consequence, place=place, **more)


def with_power(power):
    return CorrectedForm(None, "upper", {}, {"lfr": [Estimate(power, 0.001)]}, {})


CENSORED = finding(Subject.CRITICAL_VALUES, censored=True)


@pytest.mark.parametrize(
    ("findings", "answer"),
    [
        ([finding(Subject.CLASS), finding(Subject.THEOREM)], Answer.YES),
        ([finding(Subject.TIME_UNIT, Consequence.DETAIL)], Answer.YES),
        ([finding(Subject.POWER, check=Check.CLAIM, of="power")], Answer.ONCE_CORRECTED),
        ([finding(Subject.POWER, Consequence.EXPLAINED, misleads=True)], Answer.ONCE_CORRECTED),
        ([CENSORED, finding(Subject.EFFICIENCY)], Answer.COMPLETE_DATA_ONLY),
        ([CENSORED, finding(Subject.TIME_UNIT)], Answer.ONCE_CORRECTED),
    ],
)
def test_the_answer_follows_from_subjects_and_consequences(findings, answer):
    assert trust(findings, with_power(0.5), tail_reversed=False).answer == answer


@pytest.mark.parametrize(("power", "answer"), [(0.5, Answer.TAIL_REVERSED), (0.01, Answer.NO)])
def test_reversing_the_tail_helps_only_a_test_that_then_has_power(power, answer):
    assert trust([], with_power(power), tail_reversed=True).answer == answer


def test_a_figure_must_be_declared():
    with pytest.raises(AssertionError, match="undeclared"):
        finding(Subject.TIME_UNIT, figures={"size": Value("1", 1, None)})


def test_a_table_of_both_tails_leaves_the_tail_to_us(audited):
    # Exact points of Greenwood's statistic for 11 lifetimes (Burrows 1979). Ageing lowers it.
    found = audited(
        """measure: E(X**2) - 2
stated: {complete: {printed_as: (delta + 2)*10/11}}
tables: [{id: t, kind: critical-values, sizes: [11], levels: [0.01, 0.05, 0.95, 0.99],
          replications: exact}]
""",
        t=["n,0.01,0.05,0.95,0.99", "11,1.117,1.211,2.404,3.008"],
    )
    assert (found.counts.reproduced, found.trust.answer) == (4, Answer.YES)
    assert not found.corrections
    assert [a.ours for a in found.assumptions if a.kind == "tail"] == [True]


def test_a_reversed_tail_is_a_correction(audited):
    found = audited(
        """measure: E(X**2) - 2
tables: [{id: t, kind: critical-values, sizes: [10], levels: [0.95], replications: 5000}]
examples: []
""",
        t=["n,0.95", "10,illegible"],
    )
    assert (found.trust.answer, found.trust.flaws) == (Answer.TAIL_REVERSED, ["sign"])
    assert [(c.finding, c.should_read) for c in found.corrections] == [
        ("sign", "reject for small values")
    ]
    assert (found.counts.checked, found.counts.illegible) == (0, 1)
