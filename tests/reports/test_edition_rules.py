"""The rules by which an edition speaks, on the few fields of an audit that each one reads."""

from dataclasses import replace
from types import SimpleNamespace as Fields

import pytest

from memoryless.audit.results import Assumption, Headline, ReportedFinding, Value
from memoryless.figures.paper import critical_values
from memoryless.reports.document.model import Bullets, Command, Table
from memoryless.reports.edition.findings import findings
from memoryless.reports.edition.material import Material
from memoryless.reports.edition.summary import _answer
from memoryless.reports.edition.usage import usage
from memoryless.simulation.distribution import Estimate

TAIL, GAMMA = Assumption("tail", "the lower", ours=True), Assumption("gamma", "1", ours=True)


def finding(id, consequence="method", *items):
    return ReportedFinding(
        id, consequence, id, f"Of {id}.", dict.fromkeys(items, ""), [], [], "", None
    )


def audit(*found, assumptions=()):
    tables = [
        Fields(
            id=id,
            kind="critical-values",
            verdict="reproduced",
            rows=[Fields(tentative=True, reading=id)],
            design=Fields(censoring=id == "censored", claims_best=id == "complete"),
        )
        for id in ("complete", "censored")
    ]
    return Fields(
        findings=found,
        tables=tables,
        examples=[],
        assumptions=assumptions,
        parameters={"gamma": 1},
        headlines=[Headline("brief", "Of brief.")],
    )


@pytest.mark.parametrize(
    ("audited", "answer"),
    [
        (audit(finding("class"), finding("order", "detail", "complete")), "Yes."),
        (
            audit(finding("rule-censored")),
            "Yes for complete data; for censored data, once corrected.",
        ),
        (audit(finding("rule-complete")), "Yes, once corrected."),
        (audit(assumptions=[TAIL]), "Only once corrected, with its tail reversed."),
        (
            audit(assumptions=[GAMMA, TAIL]),
            "Only once corrected and, given our gamma, with its tail reversed.",
        ),
    ],
)
def test_the_answer(audited, answer):
    assert _answer(audited) == answer


def test_a_finding_stands_once_and_under_what_it_bears_on():
    audited = audit(
        finding("unit", "method", "censored", "complete"),
        finding("rule-complete", "none"),
        finding("rivals", "none"),
        finding("quotes", "detail", "a-statement"),
        finding("brief"),
        finding("claim-1"),
        finding("sure", "explained", "censored"),
        replace(finding("doubtful", "explained", "censored"), reading="censored"),
    )
    places = {
        place: [block.line[1] for block in findings(audited, [place])]
        for place in ("complete", "censored", "")
    }
    assert places == {
        "complete": ["Of rule-complete.", "Of rivals."],
        "censored": ["Of unit.", "Of doubtful."],
        "": ["Of quotes."],
    }


def advice(blind_form, tail="upper"):
    forms = {
        form: Fields(
            tail=tail,
            other_tail_power={"weibull": [Estimate(0.33, 0.01)], "lfr": [Estimate(0.1, 0.01)]},
            censoring="some censoring",
            critical={10: [Estimate(1.0, 0.01)]},
            power={"weibull": [Estimate(0.001 if form == blind_form else 0.5, 0.001)]},
        )
        for form in ("complete", "kaplan-meier", "time-on-test")
    }
    study = Fields(levels=[0.95], power_sizes=[10], power_theta=2, curve_size=10)
    paper = Fields(description=Fields(measure="odl", parameters={}))
    audited = Fields(corrected=forms, study=study, assumptions=[TAIL] * (tail == "lower"))
    return list(usage(Material(paper, audited, None, None, {}, {"power-curves": ""})))


def test_a_test_that_is_blind_to_ageing_gets_no_recipe():
    blocks = advice("complete")
    assert not any(isinstance(block, Bullets | Command | Table) for block in blocks)
    assert "no evidence of such ageing" in str(blocks)
    assert "the paper's" not in str(blocks)


def test_blindness_names_our_tail_and_gives_the_papers_its_due():
    _, text = advice("complete", tail="lower")[0].line
    assert "its power in the lower tail (our choice) is below" in text
    assert "in the paper's upper tail, its highest power is 0.330 ± 0.010 (Weibull)" in text


@pytest.mark.parametrize("blind", ["kaplan-meier", None])
def test_a_blind_form_gets_a_warning_and_no_critical_values(blind):
    steps, _, points, *_ = advice(blind)
    assert ("Avoid the Kaplan-Meier form" in steps.lines[-1]) == bool(blind)
    assert ("Kaplan-Meier" in str(points.rows)) != bool(blind)


@pytest.mark.parametrize("lower", [Value("-1", -1.0, 0.1), None])
def test_lower_points_are_drawn_and_missing_points_left_out(lower):
    point = Value("1", 1.0, 0.1)
    rows = [
        Fields(
            row=n, column="0.95", printed="1", as_stated=point, corrected=up, corrected_lower=low
        )
        for n, up, low in (("5", None, None), ("10", point, lower), ("20", point, lower))
    ]
    assert ("stroke-dasharray" in critical_values(Fields(rows=rows, fit=None))) == bool(lower)
