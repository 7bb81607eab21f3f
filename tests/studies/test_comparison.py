"""The comparison: likelihood ratios, equal size, batches, tuning and the conclusions drawn."""

import csv
import json
import subprocess
import sys

import numpy as np
import pytest
from scipy import optimize, stats

import memoryless as ml
from memoryless.papers.measure_text import MeasureText
from memoryless.simulation.distribution import Estimate
from memoryless.statistics.registry import get_statistic
from memoryless.studies.comparison import conclusions, plan
from memoryless.studies.comparison.claims import judge
from memoryless.studies.comparison.efficiencies import shares, tune
from memoryless.studies.comparison.equal_size import randomised_power
from memoryless.studies.comparison.likelihood_ratio import signed_root
from memoryless.studies.comparison.powers import BatchPower, PowerCell, Powers
from memoryless.studies.comparison.settings import EfficiencyClaim
from memoryless.studies.comparison.simulation import ComparisonBatch
from memoryless.studies.scenario import Scenario


def log_likelihood(family, theta, rate, times, events):
    x = rate * times
    if family in ("weibull", "gamma"):
        law = stats.weibull_min if family == "weibull" else stats.gamma
        unit = law.logpdf(x[events], theta).sum() + law.logsf(x[~events], theta).sum()
    elif family == "lfr":
        unit = np.log1p(theta * x[events]).sum() - (x + theta * x**2 / 2).sum()
    else:
        hazard = 1 - theta * np.expm1(-x[events])
        unit = np.log(hazard).sum() - (x + theta * (x + np.expm1(-x))).sum()
    return unit + events.sum() * np.log(rate)


def scipy_ratio(family, times, events):
    """Twice the log likelihood ratio and the fitted theta, by a general optimiser."""
    rate = events.sum() / times.sum()
    fits = [
        optimize.minimize(
            lambda p: -log_likelihood(family, *np.exp(p), times, events),
            [start, np.log(rate)],
            method="L-BFGS-B",
            bounds=[(-3, 4) if family in ("weibull", "gamma") else (-15, 15), (-15, 8)],
        )
        for start in ((0,) if family in ("weibull", "gamma") else (-1, 3))
    ]
    best = min(fits, key=lambda fit: fit.fun)
    return max(2 * (-best.fun - events.sum() * (np.log(rate) - 1)), 0), np.exp(best.x[0])


@pytest.mark.parametrize("share", [0, 0.3])
@pytest.mark.parametrize("family", ["lfr", "makeham", "weibull", "gamma"])
def test_likelihood_ratio_agrees_with_a_general_optimiser(family, share):
    for n, shape in ((10, 1), (10, 2), (60, 1.3), (30, 0.7)):
        population = Scenario("weibull", shape, share).population(n)
        times, events = population.observe(np.random.default_rng(n), 3)
        roots = signed_root(family, 37 * times, events)
        for root, *sample in zip(roots, times, events, strict=True):
            ratio, theta = scipy_ratio(family, *sample)
            assert root**2 == pytest.approx(ratio, abs=5e-3)
            if ratio > 0.01:
                assert (root > 0) == (theta > 1 or family in ("lfr", "makeham"))


@pytest.mark.parametrize("both_tails", [False, True])
def test_randomising_gives_the_power_of_the_exact_binomial_test(both_tails):
    # Four fair coins. Four heads has probability 1/16, so it rejects with chance 16 * level.
    null = np.repeat(np.arange(5.0), [100, 400, 600, 400, 100])
    biased = np.repeat(np.arange(5.0), [1, 12, 54, 108, 81])
    expected = 0.4 * (81 + 1) / 256 if both_tails else 0.8 * 81 / 256
    assert randomised_power(null, null, 0.05, both_tails).estimate == pytest.approx(0.05)
    assert randomised_power(null, biased, 0.05, both_tails).estimate == pytest.approx(expected)


def small_batch(statistics, index=0, references=False):
    alternatives = [plan.Departure("gamma", 2, "ageing"), plan.SIZE_CHECK]
    design = plan.Design(1, 0.05, 0.3, alternatives, runs=2500, slow_runs=1000)
    return ComparisonBatch(design, statistics, references, 10, index)


def test_every_test_has_the_same_size_and_a_lone_one_sees_the_same_samples():
    rows = small_batch(plan.built_in_statistics(), references=True).powers()
    sizes = [row for row in rows if row.cell.kind == "null"]
    assert len(sizes) == (len(plan.built_in_statistics()) + 2) * 2 * 2
    assert all(abs(row.power.estimate - 0.05) < 3.5 * row.power.standard_error for row in sizes)
    for name in ("ebul", "hp-nbu"):
        alone = small_batch({name: get_statistic(name)}).powers()
        assert alone == [row for row in rows if row.test == name]


def test_pooled_batches_agree_with_the_public_power():
    first, second = (small_batch({"ttt": get_statistic("ttt")}, i).powers() for i in (0, 1))
    assert first != second
    powers = Powers.pooled(["ttt"], first + second)
    assert powers.runs == {"ttt": 5000}
    for cell in powers.cells(lambda cell: True):
        pooled = powers.found[cell]["ttt"]
        own = ml.power("ttt", "gamma", 2, 10, alternative=cell.side, censoring=cell.censored, rng=1)
        error = np.hypot(own.standard_error, pooled.standard_error)
        assert abs(own.estimate - pooled.estimate) < 3.5 * error


def test_tuning_finds_optima_known_in_closed_form():
    # The Makeham score is linear in exp(-x), and the LFR score quadratic in x, the limit s -> 0.
    measure = "1/(1 + s) - E(exp(-s*X))"
    paper = plan.PaperEntry("laplace", "Laplace", "laplace", MeasureText(measure, {"s": 3}), [])
    best = {row.aim: row for row in tune(paper, {"s": [0.03, 20]}).best}
    assert best["makeham"].parameters["s"] == pytest.approx(1, rel=0.01)
    assert best["makeham"].share == pytest.approx(1, abs=1e-5)
    assert (best["makeham"].at_edge, best["lfr"].at_edge) == ([], ["s"])
    assert shares(ml.Measure("E(X**2) - 2*E(X)**2"))["lfr"] == pytest.approx(1)


def made_up(error):
    cell = PowerCell("ageing", 0, 10, "ageing", "lfr", 1)
    found, runs = {"a": 0.5, "b": 0.45, "c": 0.02}, round(0.25 / error**2)
    rows = [BatchPower(test, cell, Estimate(power, error), runs) for test, power in found.items()]
    return Powers.pooled(list(found), rows)


@pytest.mark.parametrize(("error", "tied", "low"), [(0.002, [], ["c"]), (0.03, ["b"], [])])
def test_conclusions_allow_for_simulation_error(error, tied, low):
    powers = made_up(error)
    advice = conclusions.advice(powers, list(powers.found))
    assert (advice.test, advice.tied) == ("a", tied)
    assert [row.test for row in conclusions.below_level(powers, 0.05)] == low


@pytest.mark.parametrize(
    ("rivals", "families", "verdict"),
    [
        (["hp-nbu"], [], "stands"),  # though another test is better for gamma
        (["ttt"], ["lfr"], "stands"),
        (["ttt"], [], "stands in part"),
        (["ttt"], ["gamma"], "does not stand"),
        ([], [], "not judged"),
    ],
)
def test_a_claim_is_judged_against_the_rivals_that_it_names(rivals, families, verdict):
    table = {"a": (0.9, 0.5), "ttt": (0.902, 0.8), "hp-nbu": (0.3, 0.3)}
    found = {name: {"lfr": lfr, "gamma": gamma} for name, (lfr, gamma) in table.items()}
    paper = plan.PaperEntry("p", "P", "a", MeasureText("odl", {}), ["lfr", "gamma"])
    judged = judge(paper, EfficiencyClaim("", rivals, families), made_up(0.01), found)
    assert judged.verdict == verdict
    assert "gamma" not in judged.leads


def test_a_new_paper_gets_its_row_and_reruns_no_other(tmp_path):
    def run(*arguments):
        subprocess.run([sys.executable, "-m", "memoryless", *arguments], cwd=tmp_path, check=True)

    settings = {"sizes": [10], "tuning": {"ebul": {"beta": [0.3, 1], "s": [0.1, 0.2]}}}
    (tmp_path / "small.yaml").write_text(json.dumps({"format": 1, "comparison": settings}))
    build = ["reproduce", "comparison", "--quick", "--cores", "1", "--config", "small.yaml"]
    run(*build)
    simulated = tmp_path / "results/comparison/built-in/n10-batch0.json"
    before = simulated.stat().st_mtime_ns
    run("new-paper", "ttt", "--measure", "2*E(X)**2 - E(X**2)", "--data", "mine")
    run(*build, "--data", "mine")
    assert simulated.stat().st_mtime_ns == before
    with (tmp_path / "reports/tables/comparison/efficiency.csv").open() as file:
        lfr = {row["test"]: row["share"] for row in csv.DictReader(file) if row["family"] == "lfr"}
    assert float(lfr["paper:ttt"]) == pytest.approx(1)
    assert float(lfr["ttt"]) == pytest.approx(3**0.5 / 2)
    assert 'href="ttt.html"' in (tmp_path / "reports/comparison.html").read_text()
