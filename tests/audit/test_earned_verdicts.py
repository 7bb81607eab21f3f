"""Made-up papers, whose tables come from plain NumPy and whose faults are known."""

import csv

import numpy as np
import pytest

from memoryless.errors import InputError
from memoryless.lifedata.sample import Lifetimes
from memoryless.reports.ledger import ledger_csv

CV = "measure: 2*E(X)**2 - E(X**2)\n"
NO_EXAMPLES = "examples: []\n"
SIZES, LEVELS = (10, 15, 20), (0.9, 0.95)
TABLE = (
    "tables: [{id: t, kind: critical-values, sizes: [10, 15, 20], levels: [0.9, 0.95], "
    "replications: 5000, %s}]\n"
)
EXAMPLE = "examples: [{id: e, dataset: d}]\n"
WORN = Lifetimes(np.linspace(8, 12, 12), np.ones(12, bool))


def cv(x):
    return 1 - x.var(axis=-1) / x.mean(axis=-1) ** 2


def censored_cv(n, rate, rng):
    """At the Kaplan-Meier estimate, with what is left put on the last time."""
    lives, limits = rng.exponential(size=(5000, n)), rng.exponential(1 / rate, (5000, n))
    order = np.minimum(lives, limits).argsort()
    times = np.take_along_axis(np.minimum(lives, limits), order, 1)
    survival = np.cumprod(1 - np.take_along_axis(lives < limits, order, 1) / np.arange(n, 0, -1), 1)
    survival[:, -1] = 0
    masses = -np.diff(survival, prepend=1)
    return 2 - (masses * times**2).sum(1) / (masses * times).sum(1) ** 2


def points(statistic):
    rng = np.random.default_rng(5)
    return np.array([np.quantile(statistic(n, rng), LEVELS) for n in SIZES])


def honest():
    return points(lambda n, rng: cv(rng.exponential(size=(5000, n))))


def lines(values):
    rows = (f"{n},{a:.4f},{b:.4f}" for n, (a, b) in zip(SIZES, values, strict=True))
    return ["n,0.90,0.95", *rows]


def verdicts(found):
    return [row.verdict for row in found.ledger]


@pytest.mark.parametrize(
    ("assumed", "scale", "verdict"),
    [
        ("[]", 1, "contradicted"),
        ("[censoring]", 1, "unverifiable"),
        ("[censoring]", 3, "contradicted"),
    ],
)
def test_another_censoring_law_counts_only_if_the_paper_gives_one(audited, assumed, scale, verdict):
    design = TABLE % f"censoring: {{law: exponential, parameter: 1}}, assumed: {assumed}"
    printed = scale * points(lambda n, rng: censored_cv(n, 0.2, rng))
    found = audited(CV + NO_EXAMPLES + design, t=lines(printed))
    assert verdicts(found) == [verdict] * 6
    [table] = found.tables
    assert ("censoring law", assumed != "[]") in [(a.what, a.ours) for a in table.assumptions]
    if verdict == "unverifiable":
        for row, value in zip(table.rows, printed.ravel(), strict=True):
            assert row.span.lowest.value < value < row.span.highest.value
        assert not found.headlines
        assert not found.corrections


def test_a_hit_in_a_table_that_fails_is_not_reproduced(audited):
    printed = honest() * [[1, 2], [2, 2], [2, 2]]
    found = audited(CV + NO_EXAMPLES + TABLE % "", t=lines(printed))
    assert verdicts(found) == ["unverifiable"] + ["contradicted"] * 5
    assert "chance" in found.ledger[0].reason
    [line] = found.corrections
    assert float(line.should_read.split(";")[0]) == pytest.approx(honest()[0, 1], abs=0.02)


def test_a_slip_does_not_cost_a_table_its_other_cells(audited):
    printed = honest() * [[1, 1], [1, 10], [1, 1]]
    found = audited(CV + NO_EXAMPLES + TABLE % "", t=lines(printed))
    assert verdicts(found) == ["reproduced"] * 3 + ["contradicted"] + ["reproduced"] * 2


def test_surviving_digits_are_judged(audited):
    values = honest()
    table = lines(values)
    table[1] = "10,?.?" + f"{values[0, 0]:.4f}"[3:] + ",0.1???"
    right, wrong = audited(CV + NO_EXAMPLES + TABLE % "", t=table).ledger[:2]
    assert (right.verdict, right.printed, right.surviving_digits[:3]) == ("reproduced", "", "?.?")
    assert wrong.verdict == "contradicted"


def test_the_wrong_tail_leads_the_headlines(audited):
    rng, cells = np.random.default_rng(2), []
    for n in (5, 10):
        lower = np.quantile(cv(rng.exponential(size=(5000, n))), 0.05)
        cells.append(f"{np.mean(cv(rng.gamma(2, size=(5000, n))) > lower):.4f}")
    design = (
        "tables: [{id: t, kind: power, sizes: [5, 10], families: [gamma], thetas: [2], "
        "replications: 5000}]"
    )
    found = audited(
        CV + NO_EXAMPLES + design, t=["family,theta,5,10", "gamma,2," + ",".join(cells)]
    )
    assert found.headlines[0].headline.startswith("t overstates")
    assert "above the 5% point" in found.headlines[0].detail
    assert all(row.as_stated.error > 0 for row in found.ledger)


def example(value, conclusion):
    return ["example,printed,conclusion", f"e,{value:.6f},{conclusion}"]


@pytest.mark.parametrize(
    ("more", "conclusion", "outcome", "depends_on"),
    [
        ("", "rejects", "stands", []),
        ("", "accepts", "changes", []),
        ("stated: {complete: {tail: lower}}", "accepts", "depends", ["tail"]),
        (
            "printings: {d: {reconstructed: true}}",
            "accepts",
            "depends",
            ["reconstruction of the data"],
        ),
        ("printings: {d: {listed: false}}", "accepts", "depends", ["copy of the data"]),
        (
            "readings: [{id: r, says: halved, items: [e], set: {factor: 0.5}, open_choice: true}]",
            "accepts",
            "depends",
            ["interpretation of the formula"],
        ),
    ],
)
def test_a_conclusion_changes_only_on_the_papers_terms(
    audited, more, conclusion, outcome, depends_on
):
    found = audited(CV + EXAMPLE + more, WORN, examples=example(cv(WORN.times), conclusion))
    [judged], [row] = found.examples, csv.DictReader(ledger_csv([found]).splitlines())
    assert (judged.conclusion, judged.depends_on) == (outcome, depends_on)
    assert row["conclusion_changes"] == str(outcome == "changes").lower()
    assert ("conclusion-e" in [line.id for line in found.headlines]) == (outcome == "changes")
    assert row["tentative"] == str("reconstructed" in more).lower()


@pytest.mark.parametrize(
    ("listed", "verdict"), [("true", "contradicted"), ("false", "unverifiable")]
)
def test_a_value_from_unlisted_data_cannot_be_contradicted(audited, listed, verdict):
    description = CV + EXAMPLE + f"printings: {{d: {{listed: {listed}}}}}"
    assert verdicts(audited(description, WORN, examples=example(0.3, ""))) == [verdict]


@pytest.mark.parametrize(("s", "verdict"), [(2, "unverifiable"), (50, "contradicted")])
def test_a_value_that_the_search_finds_is_no_reproduction(audited, s, verdict):
    description = (
        "measure: 1/(1 + s) - E(exp(-s*X))\nparameters: {s: 1}\n"
        "open_choices: {parameters: {s: [0.5, 2, 3]}}\n"
    )
    value = 1 / (1 + s) - np.exp(-s * WORN.times / 10).mean()
    assert verdicts(audited(description + EXAMPLE, WORN, examples=example(value, ""))) == [verdict]


def test_one_free_constant_explains_one_number_only_tentatively(audited):
    reading = "readings: [{id: r, says: it is doubled, items: [e], set: {factor: 2}}]"
    found = audited(CV + EXAMPLE + reading, WORN, examples=example(2 * cv(WORN.times), ""))
    assert (found.ledger[0].verdict, found.ledger[0].tentative) == ("explained", True)


def test_a_rivals_number_is_not_the_papers_fault_but_its_ratio_and_claim_are_checked(audited):
    tables = """tables:
      - {id: t, kind: efficiency, families: [lfr, makeham], claims_best: section 2}
      - {id: r, kind: relative-efficiency, families: [lfr, makeham], ratios_of: t}
    """
    found = audited(
        CV + NO_EXAMPLES + tables,
        t=["test,lfr,makeham", "this test,1.000,0.250", "A,5.000,0.280"],
        r=["test,lfr,makeham", "A,0.20,1.12"],
    )
    assert verdicts(found)[-2:] == ["reproduced", "contradicted"]
    outcome = {finding.id: finding.consequence for finding in found.findings}
    assert [outcome[id] for id in ("ceiling", "quoted-ceiling", "rivals-t")] == [
        "none",
        "detail",
        "method",
    ]


def test_a_variance_away_from_the_null(audited):
    # At the gamma(2) law of mean 1 the influence function is 3X - X^2, and its variance 3/4.
    statements = """statements:
      - {id: right, quantity: general-variance}
      - {id: unscaled, quantity: general-variance}
    """
    printed = ["statement,printed", "right,2*E(X**2)*X - X**2", "unscaled,4*X - X**2"]
    found = audited(CV + NO_EXAMPLES + statements, statements=printed)
    assert [row.reading for row in found.ledger] == ["stated", "unscaled-data"]
    assert verdicts(found) == ["reproduced", "explained"]
    assert found.ledger[0].as_stated.value == pytest.approx(3 / 4)


def test_that_variance_is_refused_for_a_measure_that_jumps(audited):
    with pytest.raises(InputError, match="smooth measures"):
        audited("measure: exp(-1) - E(X > 1)\nstatements: [{id: v, quantity: general-variance}]")


def test_an_impossible_sample_size_is_refused(audited):
    with pytest.raises(InputError, match="sizes"):
        audited(CV + (TABLE % "").replace("20]", "1000000000]"))
