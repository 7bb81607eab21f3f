import re
from dataclasses import replace

import numpy as np
import pytest
from applying import applied, own_paper

from memoryless import exponentiality_test, read_lifetimes
from memoryless.applications.decisions import critical_score
from memoryless.applications.direction import POWER_SIZE, POWER_THETA
from memoryless.applications.results import DatasetTests, merged
from memoryless.inference.analysis import table_of
from memoryless.inference.pvalues import monte_carlo_pvalue
from memoryless.lifedata.sample import Lifetimes
from memoryless.pipeline.config import load_config
from memoryless.reports.applications import cells
from memoryless.storage.files import from_json, to_json
from memoryless.storage.locations import PROJECT

CV = "measure: 2*E(X)**2 - E(X**2)"
QUICK = ("odl", "nbu2", "nrbul")
KINDS = "complete rounded censored rounded-censored type-II truncated inspected large"


def random_sample(kind, rng):
    n = 260 if kind == "large" else int(rng.integers(6, 40))
    lives = 10 * rng.weibull(rng.uniform(0.8, 1.8), n)
    limits = np.full(n, np.inf) if kind in ("complete", "rounded") else rng.uniform(5, 40, n)
    if kind == "type-II":
        limits[:] = np.sort(lives)[-2]
    times, more = np.minimum(lives, limits), {}
    if "rounded" in kind:
        times = 2 * np.round(times / 2)
    if kind == "truncated":
        more["entry"] = times * rng.uniform(0, 0.5, n)
    if kind == "inspected":
        times = 3 * np.ceil(times / 3)
        more["last_working"] = np.where(lives <= limits, times - 3, times)
    return times, lives <= limits, more


@pytest.mark.parametrize("kind", KINDS.split())
def test_pvalue_critical_value_and_decision_never_disagree_even_as_printed(kind):
    rng, decisions = np.random.default_rng(3), set()
    for _ in range(3 if kind == "large" else 8):
        times, events, more = random_sample(kind, rng)
        found, _ = applied(times, events, which=QUICK, runs=int(rng.integers(19, 200)), **more)
        for row in (row for row in found.rows if row.outcome):
            outcome, side = row.outcome, 1 if row.tail == "upper" else -1
            beyond = side * (outcome.statistic - outcome.critical_value.estimate)
            assert (beyond > 0) == outcome.rejects
            statistic, critical, pvalue, rejects, _ = cells.figures(row)
            assert (side * (float(statistic) - float(critical)) > 0) == outcome.rejects
            assert (float(pvalue.strip("<> ")) <= 0.05) == outcome.rejects == (rejects == "yes")
            decisions.add(outcome.rejects)
    assert decisions == {True, False}


@pytest.mark.parametrize("runs", [19, 20, 39, 99, 100, 499, 1999])
def test_the_critical_score_is_exactly_where_the_pvalue_passes_the_level(runs):
    null = np.random.default_rng(runs).normal(size=runs)
    at = critical_score(null).estimate
    assert monte_carlo_pvalue(at + 1e-8, null, "ageing") <= 0.05
    assert monte_carlo_pvalue(at, null, "ageing") > 0.05


def test_too_few_null_samples_give_no_critical_value():
    _, rows = applied(np.arange(50, 70), which=["odl"], classical=(), runs=18)
    assert cells.figures(rows["odl"])[1::2] == ["none", "no"]


@pytest.mark.parametrize("name", ["aircraft-7909", "melanoma"])
def test_a_row_is_what_the_command_gives_for_that_test(name):
    table = read_lifetimes(PROJECT / f"data/datasets/{name}.csv")
    _, rows = applied(table, runs=499)
    for test in ("odl", "ubact", "nrbul", "hp-nbu", "anderson-darling"):
        side = "ageing" if rows[test].is_ageing_tail else "anti-ageing"
        alone = exponentiality_test(table, method=test, alternative=side, replications=499, rng=1)
        outcome = rows[test].outcome
        assert (outcome.statistic, outcome.pvalue.estimate) == (alone.statistic, alone.pvalue)


def test_a_papers_own_example_gets_more_null_samples():
    _, rows = applied(np.arange(1, 12), name="goldfish", runs=99)
    counts = {name: rows[name].outcome.replications for name in ("nbu2", "odl", "ttt")}
    assert counts == {"nbu2": 199, "odl": 99, "ttt": 99}


def test_plain_wear_out_and_a_plainly_falling_hazard():
    rng = np.random.default_rng(1)
    _, worn = applied(rng.weibull(3, 60))
    _, improving = applied(rng.lognormal(0, 2, 60))
    for name in ("odl", "ebul", "nbu2", "ubact", "ttt", "hp-nbu", "weibull-lr"):
        assert worn[name].outcome.rejects and not improving[name].outcome.rejects
        assert worn[name].departure == "ageing"
    assert improving["nrbul"].outcome.rejects and not worn["nrbul"].outcome.rejects
    assert (improving["nrbul"].tail, improving["nrbul"].departure) == ("upper", "anti-ageing")


def test_nrbul_claims_no_falling_hazard_where_wear_out_rejects_too():
    _, rows = applied(read_lifetimes(PROJECT / "data/datasets/goldfish.csv"))
    assert rows["nrbul"].outcome.rejects and rows["ebul"].outcome.rejects
    assert rows["nrbul"].departure == "any departure"


@pytest.mark.parametrize(("n", "is_noted"), [(7, True), (14, False)])
def test_odl_says_when_the_sample_is_too_small_for_it(n, is_noted):
    _, rows = applied(100 + np.arange(n) ** 0.5, which=["odl", "ebul"], classical=())
    assert bool(rows["odl"].notes) == is_noted != rows["odl"].outcome.rejects
    assert rows["ebul"].outcome.rejects and not rows["ebul"].notes


@pytest.mark.parametrize(
    ("description", "tail", "departure"),
    [
        (CV, "upper", "ageing"),
        ("measure: E(X**2) - 2*E(X)**2\nstated: {complete: {tail: upper}}", "lower", "ageing"),
        ("measure: odl\nparameters: {r: 2}", "upper", "any departure"),
        # NRBUL's measure written out, so that nothing is known of it but its formula.
        (
            "measure: 2.5*E(X**3)*(1 - E(exp(-0.4*X))) - 7.5*E(X**2) + 93.75*E(exp(-0.4*X))"
            " - 56.25\nstated: {complete: {tail: upper}}",
            "upper",
            "anti-ageing",
        ),
    ],
)
def test_the_tail_of_a_users_paper(tmp_path, description, tail, departure):
    paper = own_paper(tmp_path / "own", description)
    _, rows = applied(np.arange(1, 41), which=[paper], classical=())
    assert (rows["own"].tail, rows["own"].departure) == (tail, departure)


def test_the_tail_is_judged_at_the_design_of_the_comments():
    study = load_config({}, "").study
    assert (study.power_sizes[-1], study.power_theta) == (POWER_SIZE, POWER_THETA)


def test_a_large_sample_gets_fewer_null_samples_and_then_none_for_slow_tests():
    times, chosen = np.random.default_rng(1).exponential(size=3000), ("odl", "ubact")
    _, rows = applied(times[:201], which=chosen, classical=(), runs=1999)
    assert [rows[name].outcome.replications for name in chosen] == [1999, 999]
    found, rows = applied(times, which=chosen, runs=199)
    assert [row.test for row in found.rows if not row.outcome] == ["ubact", "hp-nbu"]
    assert "1,000 failures" in rows["ubact"].notes[0] and rows["ubact"].as_stated
    assert found.null.simulated_size == 2000


def test_interval_censored_data_get_the_three_tests_that_can_use_them():
    times, events, more = random_sample("inspected", np.random.default_rng(1))
    found, rows = applied(times, events, **more)
    tested = {row.test for row in found.rows if row.outcome}
    assert tested == {"weibull-lr", "moran", "anderson-darling"}
    assert "interval-censored" in rows["odl"].notes[0] and not rows["odl"].as_stated


def test_left_truncated_data_are_tested_but_have_no_value_as_stated():
    times, events, more = random_sample("truncated", np.random.default_rng(1))
    found, rows = applied(times, events, **more)
    assert all(row.outcome and not row.as_stated for row in found.rows)
    assert "right-censored lifetimes only" in rows["ebul"].notes[-1]


def test_data_that_no_test_applies_to_get_rows_that_say_why():
    ages, failed = np.arange(1.0, 13) ** 2, np.ones(12, bool)
    sample = Lifetimes(ages, failed)
    repairs = replace(sample, entry=np.arange(12.0) ** 2, unit=np.zeros(12, int), repairable=True)
    cases = {
        "recurrent events": table_of(repairs, {}),
        "have groups": table_of(sample, {"a": sample.rows(ages < 40), "b": sample.rows(ages > 40)}),
        "Too few failures": table_of(replace(sample, events=ages < 5), {}),
        "has an error. No times.": None,
    }
    for reason, table in cases.items():
        found, _ = applied(table)
        assert len(found.rows) == 15 and found.null is None
        assert all(not row.outcome and reason in row.notes[0] for row in found.rows), reason
        assert not any(row.as_stated for row in found.rows)


def test_a_measure_that_is_undefined_on_the_data_spoils_no_other_row(tmp_path):
    logarithm = own_paper(tmp_path / "own", "measure: E(log(X)) + euler_gamma")
    found, rows = applied([0, 1.3, 2.9, 4.1, 7.7, 9.2], which=[logarithm, "odl"])
    assert [row.test for row in found.rows if not row.outcome] == ["own"]
    assert "undefined" in rows["own"].notes[0] and not rows["own"].as_stated
    assert "time zero" in found.warnings[0]


def test_a_paper_may_bear_the_name_of_a_classical_test(tmp_path):
    times, paper = np.arange(1.0, 20), own_paper(tmp_path / "weibull-lr", CV)
    found, _ = applied(times, which=[paper], classical=["weibull-lr"])
    own, classical = (row.outcome.statistic for row in found.rows)
    assert own == pytest.approx(1 - times.var() / times.mean() ** 2) != classical


def test_separate_jobs_give_the_rows_of_one(tmp_path):
    times, own = np.arange(1.0, 20), own_paper(tmp_path / "own", CV)
    parts = [applied(times, which=["odl"])[0], applied(times, which=[own], classical=())[0]]
    stored = [from_json(to_json(part), DatasetTests) for part in parts]
    assert merged(stored) == applied(times, which=["odl", own])[0]


def test_a_value_as_stated_says_how_far_it_is_the_papers(tmp_path):
    times, which = np.arange(1.0, 20), ["odl", "ubact", own_paper(tmp_path / "own", CV)]
    for events, last in ((None, "paper"), (times % 3 > 0, "kaplan-meier")):
        found, _ = applied(times, events, which=which, classical=(), runs=99)
        assert [row.as_stated.basis for row in found.rows] == ["paper", "our choices", last]


@pytest.mark.parametrize(("first", "has_value"), [(5, True), (160, False), (400, False)])
def test_a_value_as_stated_is_withheld_if_rounding_error_swamps_it(first, has_value):
    # Two huge terms of EBUL differ by the share exp(-0.2 * first), or less.
    times = first + np.arange(30.0) ** 2.1
    _, rows = applied(times, np.arange(30) % 4 < 3, which=["ebul"], classical=(), runs=99)
    assert bool(rows["ebul"].as_stated) == has_value
    assert any("rounding error" in note for note in rows["ebul"].notes) != has_value


def test_product_sums_of_a_measure_with_a_root_have_a_value(tmp_path):
    stated = "stated: {censored: {form: product-sums, moments: inside-product, scaling: none}}"
    paper = own_paper(tmp_path / "own", f"measure: sqrt(E(X**2)) - sqrt(2)*E(X)\n{stated}")
    _, rows = applied([1, 3, 4, 7], [1, 1, 0, 1], which=[paper], classical=(), runs=99)
    # The sums of p S_(j-1) (Z_j^(p-1) D_j)^(j-1), for p = 1 and 2.
    first = 1 + 0.75 * 2 + 0.5 * 1**2 + 0.5 * 3**3
    second = 2 * (1 + 0.75 * 6 + 0.5 * 4**2 + 0.5 * 21**3)
    assert float(rows["own"].as_stated.value) == pytest.approx(second**0.5 - 2**0.5 * first)


def test_nrbul_points_to_a_falling_hazard_from_the_size_that_its_comment_advises():
    comment = (PROJECT / "data/papers/nrbul/edition.yaml").read_text(encoding="utf-8")
    least = int(re.search(r"at least (\d+)\s+lifetimes", comment)[1])
    for n, meaning in ((least - 1, "any departure"), (least, "anti-ageing")):
        _, rows = applied(np.arange(1, n + 1) ** 1.5, which=["nrbul"], classical=())
        assert rows["nrbul"].departure == meaning
