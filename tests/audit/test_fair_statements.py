"""Made-up papers on which a careless audit would say more than it has shown."""

import numpy as np
import pytest

from memoryless.audit.summary import summarise
from memoryless.lifedata.sample import Lifetimes

CV = "measure: 2*E(X)**2 - E(X**2)\n"
NO_EXAMPLES = "examples: []\n"
EXAMPLE = "examples: [{id: e, dataset: d}]\n"
WORN = Lifetimes(np.linspace(8, 12, 12), np.ones(12, bool))


def cv(x):
    return 1 - x.var(axis=-1) / x.mean(axis=-1) ** 2


def printed_example(value):
    return ["example,printed,conclusion", f"e,{value:.6f},accepts"]


@pytest.mark.parametrize(
    ("factor", "verdict"), [(1, "explained"), (0.92, "unverifiable"), (0.05, "contradicted")]
)
def test_a_power_may_inherit_the_papers_wrong_critical_value(audited, factor, verdict):
    tables = """tables:
      - {id: p, kind: power, sizes: [10], families: [gamma], thetas: [2, 3], replications: 5000}
      - {id: c, kind: critical-values, sizes: [10], levels: [0.95], replications: 5000}
    """
    rng = np.random.default_rng(3)
    powers = {theta: np.mean(cv(rng.gamma(theta, size=(5000, 10))) > 0.3) for theta in (2, 3)}
    found = audited(
        CV + NO_EXAMPLES + tables,
        p=["family,theta,10", *(f"gamma,{t},{factor * p:.4f}" for t, p in powers.items())],
        c=["n,0.95", "10,0.3000"],
    )
    assert [row.verdict for row in found.ledger] == [verdict, verdict, "contradicted"]
    whys = [line.why for line in found.corrections if line.item == "p"]
    assert bool(whys) == (verdict != "unverifiable")
    assert ("the critical values printed in c are used" in str(whys)) == (verdict == "explained")


def test_no_point_is_given_where_the_largest_value_fills_the_tail(audited):
    # The first four of five units are all censored in 0.6^4 = 13% of the samples. The curve then
    # has one step, and the measure its largest value.
    table = """tables:
      - {id: t, kind: critical-values, sizes: [5, 20], levels: [0.95], replications: 5000,
         censoring: {law: exponential, parameter: 1.5}}
    """
    found = audited(CV + NO_EXAMPLES + table, t=["n,0.95", "5,3.000", "20,3.000"])
    assert [row.corrected is None for row in found.tables[0].rows] == [True, False]
    assert "n = 20" in found.corrections[0].printed


def test_a_divisor_is_not_called_a_scaling(audited):
    stated = "stated: {complete: {divisor: n(n-1)}}"
    found = audited(CV + EXAMPLE + stated, WORN, examples=printed_example(5))
    value = cv(WORN.times)
    right = f"{value * 12 / 11:.6g} as stated ({value:.6g} with the divisor n²)"
    assert found.corrections[0].should_read == right
    assert "mean life of 1 only" not in found.calibration


def test_a_dropped_division_and_our_calibration_are_named(audited):
    stated = "stated: {complete: {scaling: divide, mean_power: 1}}"
    found = audited(CV + EXAMPLE + stated, WORN, examples=printed_example(100 * cv(WORN.times)))
    assert "division by the mean is left out" in found.ledger[0].reason
    assert "mean life of 1 only" in found.calibration
    assert "each null sample is rescaled to the data's sample mean" in found.calibration
    assert "as we calibrate it" in found.headlines[0].headline


def test_the_mean_life_is_not_blamed_where_the_statistic_is_free_of_it(audited):
    found = audited(CV + EXAMPLE, WORN, examples=printed_example(cv(WORN.times) / 10))
    assert found.examples[0].conclusion == "changes"
    assert "mean life" not in str([found.headlines, found.corrections, found.calibration])


def test_tails_are_named_by_direction_and_both_have_their_power(audited):
    found = audited("measure: E(X**2) - 2*E(X)**2\n" + EXAMPLE, WORN, examples=printed_example(-1))
    rejects = {test.in_papers_tail: test.rejects for test in found.examples[0].tests}
    assert rejects == {True: False, False: True}
    form = found.corrected["complete"]
    assert form.other_tail_power["lfr"][0].estimate < 0.05 < form.power["lfr"][0].estimate


@pytest.mark.parametrize(("masses", "is_said"), [([1, 1, 2], False), ([2, 3, 3], True)])
def test_a_match_that_needs_censored_times_first_says_so(audited, masses, is_said):
    sample = Lifetimes(np.array([1.0, 2, 2, 5]), np.array([True, True, False, True]))
    mean, square = (np.average(np.array([1, 2, 5]) ** k, weights=masses) for k in (1, 2))
    found = audited(CV + EXAMPLE, sample, examples=printed_example(2 - square / mean**2))
    assert found.ledger[0].verdict == "reproduced"
    assert ("censored times first among ties" in str(summarise(found).holds)) == is_said


def test_a_pooled_range_and_a_size_without_rejections_say_so(audited):
    table = """tables:
      - {id: t, kind: critical-values, sizes: [10, 11, 12, 13, 14, 15, 16, 17, 18], levels: [0.95],
         replications: 5000, censoring: {law: exponential, parameter: 1}, assumed: [censoring]}
    """
    found = audited(CV + NO_EXAMPLES + table, t=["n,0.95", "11,9.000"])
    texts = {finding.id: finding.text for finding in found.findings}
    assert "(pooled over n = 10 and 12)" in texts["unexplained-t"]
    assert "no rejection in" in texts["rule-t"]


@pytest.mark.parametrize(("quoted", "is_close"), [("0.900", False), ("1.010", True)])
def test_within_two_per_cent_is_said_only_if_it_applies(audited, quoted, is_close):
    tables = "tables: [{id: t, kind: efficiency, families: [lfr], claims_best: section 2}]"
    rows = ["test,lfr", "this test,1.000", f"A,{quoted}"]
    found = audited(CV + NO_EXAMPLES + tables, t=rows)
    [text] = [finding.text for finding in found.findings if finding.id == "rivals-t"]
    assert ("within 2%" in text) == is_close


def test_every_fair_reading_of_an_example_is_shown(audited):
    reading = (
        "readings: [{id: r, says: hours are kept, items: [e], set: {scaling: none}, "
        "open_choice: true}]"
    )
    found = audited(CV + EXAMPLE + reading, WORN, examples=printed_example(5))
    assert f"{100 * cv(WORN.times):.6g} if hours are kept" in found.corrections[0].why


def test_a_rival_is_recomputed_only_as_the_test_that_it_is(audited):
    # The quoted values are those of the total time on test; the NBU test has 0.581 and 0.258.
    tables = """tables:
      - {id: t, kind: efficiency, families: [lfr, makeham], claims_best: section 2,
         comparators: {A: hp-nbu}}
    """
    rows = ["this test,1.000,0.250", "A,0.866,0.289", "B,0.866,0.289"]
    found = audited(CV + NO_EXAMPLES + tables, t=["test,lfr,makeham", *rows])
    corrected = [row.corrected and round(row.corrected.value, 3) for row in found.tables[0].rows]
    assert corrected[2:] == [0.581, 0.258, None, None]
    texts = {finding.id: finding.text for finding in found.findings}
    assert "Total time on test" in texts["reading-another-test"]
    assert "quoted for B" in texts["rivals-t"]


def test_a_ratio_to_an_unknown_rival_gets_no_correction(audited):
    tables = """tables:
      - {id: t, kind: efficiency, families: [lfr]}
      - {id: r, kind: relative-efficiency, families: [lfr], ratios_of: t, comparators: {B: ttt}}
    """
    found = audited(
        CV + NO_EXAMPLES + tables,
        t=["test,lfr", "this test,2.000"],
        r=["test,lfr", "A,0.40", "B,2.31"],
    )
    [line] = [line for line in found.corrections if line.item == "r"]
    assert (line.printed, line.should_read) == ("2.31 (B, LFR)", f"{2 / 3**0.5:.3g}")


def test_a_limiting_variance_is_not_credited_to_the_papers_own_recipe(audited):
    statements = "statements: [{id: v, quantity: general-variance}]"
    found = audited(CV + NO_EXAMPLES + statements, statements=["statement,printed", "v,7*X"])
    said = " ".join(finding.text for finding in found.findings)
    assert "the stated statistic's limiting variance is 0.75" in said


def test_a_ratio_is_not_contradicted_by_our_figure_for_the_rival(audited):
    tables = """tables:
      - {id: t, kind: efficiency, families: [lfr]}
      - {id: r, kind: relative-efficiency, families: [lfr], ratios_of: t, comparators: {B: ttt}}
    """
    found = audited(
        CV + NO_EXAMPLES + tables, t=["test,lfr", "this test,1.000"], r=["test,lfr", "B,1.25"]
    )
    assert [row.verdict for row in found.ledger] == ["reproduced", "unverifiable"]


def test_an_impossible_efficiency_has_one_headline(audited):
    tables = "tables: [{id: t, kind: efficiency, families: [lfr]}]"
    found = audited(CV + NO_EXAMPLES + tables, t=["test,lfr", "this test,7.313"])
    assert found.ledger[0].verdict == "contradicted"
    assert sum("7.313" in finding.headline for finding in summarise(found).major) == 1


def test_the_note_on_a_wrong_statement_stands_in_its_headline(audited):
    statements = "statements: [{id: v, quantity: variance, note: Nothing else is affected.}]"
    found = audited(CV + NO_EXAMPLES + statements, statements=["statement,printed", "v,7.313"])
    [finding] = summarise(found).major
    assert finding.headline.endswith("Nothing else is affected.")
    assert finding.text.count("Nothing else") == 1
