"""An answer never contradicts itself, whatever the sample."""

import json
from dataclasses import asdict

import numpy as np
import pytest
from known_samples import quick, sample
from scipy import stats

from memoryless import InputError
from memoryless.reports import wording
from memoryless.studies.calibration.laws import LAWS

# Most are near the constant hazard, where a test and a fit are likeliest to disagree.
TRUTHS = [("exponential", 0), ("weibull", 1.25), ("weibull", 0.8), ("lognormal", 1.1)]
TRUTHS += [("weak-units", 0.05), ("bathtub", 1.6), ("jump", 2)]
KINDS = "censored", "truncated", "rounded", "inspected", "repairs", "groups"


def drawn(kind, rng):
    def lives(n):
        law, theta = TRUTHS[rng.integers(len(TRUTHS))]
        return LAWS[law].draw(rng, theta, (n,))

    n = rng.choice([8, 30, 80])
    life, limit = lives(n), rng.uniform(0.5, 4, n)
    columns = {"times": np.minimum(life, limit), "events": life <= limit}
    if kind == "truncated":
        return columns | {"entry": columns["times"] * rng.uniform(-1, 0.5, n).clip(0)}
    if kind == "rounded":
        return columns | {"times": np.ceil(5 * columns["times"])}
    if kind == "inspected":
        ends = np.ceil(3 * life)
        return {"times": stats.CensoredData(interval=np.column_stack([ends - 1, ends]))}
    if kind == "repairs":
        ages = np.append(life[life < 1.5], [1.5] * 3)
        return {"times": ages, "events": ages < 1.5, "system": np.arange(len(ages)) % 3}
    if kind == "groups":
        return {"times": np.append(life, lives(n)), "groups": np.arange(2 * n) < n}
    return columns


def check(result):
    text, change = repr(result), result.hazard_change
    json.dumps(asdict(result), allow_nan=False)
    is_rejected = (result.adjusted_pvalue or result.pvalue) <= 0.05
    assert is_rejected == (result.verdict != "no evidence")
    if not is_rejected and result.hazard_pattern != "groups differ":
        assert not (result.hazard_shape or result.hazard_spans or result.hazard_pattern)
        assert result.weibull_fits is not False and "does not fit" not in text
        if result.alternative != "anti-ageing":
            assert not change or change.interval[0] <= 1
        if result.alternative != "ageing":
            assert not change or (change.interval[1] or 1) >= 1
        if "1 is constant" in text:
            assert result.weibull_shape_interval[0] <= 1 <= (result.weibull_shape_interval[1] or 1)
    if is_rejected:
        assert "is constant:" not in text
    if result.hazard_shape in ("rising", "falling"):
        rises = result.hazard_shape == "rising"
        assert not change or (change.ratio > 1) == rises
        assert "1 is constant" not in text or (result.weibull_shape > 1) == rises
    if result.hazard_shape in ("bathtub", "hump"):
        assert "1 is constant" not in text and not result.weibull_fits
    shapes = {getattr(each, "hazard_shape", None) for each in (result, *result.groups.values())}
    if {"rising", "falling"} <= shapes:
        assert result.hazard_shape is None and "The groups differ" in text
    if any(shapes):
        assert not wording.headline(result).startswith(("No evidence", "Inconclusive"))
    ages = [life.age for life in result.lives.values() if life.age]
    assert ages == sorted(ages)
    for life in result.lives.values():
        assert not life.age or life.interval[0] <= life.age <= (life.interval[1] or np.inf)


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.filterwarnings("error")
def test_no_answer_contradicts_itself(kind, runs=25, seed=1):
    rng, verdicts = np.random.default_rng(seed), set()
    for _ in range(runs):
        method = str(rng.choice(["moran", "weibull-lr", "anderson-darling"]))
        side = str(rng.choice(["two-sided", "two-sided", "ageing"]))
        try:
            result = quick(**drawn(kind, rng), method=method, alternative=side, replications=99)
        except InputError:
            continue
        verdicts.add(result.verdict)
        for each in (result, *result.groups.values()):
            check(each)
    assert {"no evidence"} < verdicts


def test_no_evidence_leaves_room_for_a_constant_hazard():
    check(result := quick(sample("no-evidence")))
    assert result.verdict == "no evidence" and "Mean life, if" in repr(result)


def test_a_test_that_is_blind_to_a_bathtub_does_not_vouch_for_the_weibull_fit():
    check(result := quick(sample("bathtub200"), method="ttt", alternative="anti-ageing"))
    assert result.verdict == "no evidence" and result.weibull_fits is None


@pytest.mark.parametrize("method", ["combined", "weibull-lr"])
def test_groups_that_move_apart_are_given_no_common_shape(method):
    sites = sample("opposite-groups", by="site")
    check(result := quick(sites, groups=sites.groups, method=method))
    assert (result.hazard_pattern, result.hazard_spans) == ("groups differ", ())
    assert result.weibull_fits is False and "shared" not in repr(result)


def test_a_sparse_fleet_is_given_its_trend_and_then_the_warning_about_its_cause():
    text = " ".join(repr(quick(sample("sparse-fleet", id="system", rows="repairs"))).split())
    assert text.index("rises with age") < text.index("times what") < text.index("The cause is")
    assert "Power-law shape: 2.33" in text and "Mean time" not in text
