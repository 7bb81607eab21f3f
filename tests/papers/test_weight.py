"""A class and a weight are a test."""

import numpy as np
import pytest
from searching import InProcess

import memoryless as ml
from memoryless.asymptotics.time_limit import Worker
from memoryless.errors import InputError
from memoryless.papers.paper import load_paper


@pytest.fixture(autouse=True)
def in_process(monkeypatch):
    monkeypatch.setattr("memoryless.papers.weighted_measure.Worker", InProcess)


def opened(folder, text):
    (folder / "paper.yaml").write_text(f"citation: A manuscript\n{text}")
    return load_paper(folder / "paper.yaml")


@pytest.mark.parametrize(
    "condition, weight, parameters, method",
    [
        ("ODL", "(r + 1)*(r + 2)*mu*t**r", {"r": 0}, "odl"),
        ("NBU(2)", "exp(-y - t)", {}, "nbu2"),
        ("NRBUL", "6*mu*t", {"s": 0.4}, "nrbul"),
        ("EBUL", "(mu*s + 1)*exp(-beta*t)", {"beta": 0.5, "s": 0.2}, "ebul"),
        ("NBUE", "f(t)", {}, "ttt"),
        ("NBU", "f(x)*f(t)", {}, "hp-nbu"),
        ("HNBUE", "t**r", {"r": 0}, ml.Measure("2*E(X)**2 - E(X**2)")),
        ("HNBUE", "2*mu", {}, ml.Measure("2*E(X)**2 - E(X**2)")),
    ],
)
def test_the_known_tests_follow(tmp_path, condition, weight, parameters, method):
    text = f"ageing_class:\n  condition: {condition}\nweight: {weight}\nparameters: {parameters}"
    paper = opened(tmp_path, text)
    for family in ("lfr", "weibull"):
        expected = pytest.approx(ml.efficiency(method, family), rel=1e-6)
        assert ml.efficiency(paper.statistic, family) == expected
    assert [claim.kind for claim in paper.description.claims] == ["weighted-integral"]


@pytest.mark.parametrize(
    "text, message",
    [
        ("", "'measure' is a required"),
        ("measure: odl\nweight: t", "field measure: give either"),
        ("weight: t", "field weight: .* give ageing_class.condition"),
        ("weight: t\nageing_class: {condition: nbux}", "field ageing_class.condition"),
        ("weight: z\nageing_class: {condition: nbu}", "field weight: Unknown symbol 'z'"),
        ("weight: exp(-t-x)\nageing_class: {condition: dmrl}", "Multiply the weight by whatever"),
        (
            "weight: f(x)*f(y)\nageing_class: {condition: S(x)*S(y) <= S((x + y)/2)**2}",
            "this needs four lifetimes",
        ),
        ("weight: 1/t\nageing_class: {condition: nbue}", "an integral may diverge"),
        ("weight: f(t)**2\nageing_class: {condition: nbue}", "holds the density"),
        ("weight: t**9**9**9\nageing_class: {condition: nbue}", "a power is too high"),
    ],
)
def test_a_weight_that_gives_no_measure(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        opened(tmp_path, text)


NBUL = "integral(exp(-s*x)*S(x + t), x, 0, inf) <= S(t)*integral(exp(-s*x)*S(x), x, 0, inf)"
RENEWAL = "integral(exp(-s*x)*W(x + t), x, 0, inf) <= W(t)*integral(exp(-s*x)*S(x), x, 0, inf)"
TIMES = np.array([0.2, 0.7, 1.1, 2.0])  # their mean is 1


def S(age):
    return (age[..., None] < TIMES).mean(axis=-1)


def W(age):
    return np.maximum(TIMES - age[..., None], 0).mean(axis=-1)


@pytest.mark.parametrize(
    "condition, weight, parameters, integrand",
    [
        # The weight cancels the denominators.
        (
            "DMRL",
            "mu*S(t)*S(x + t)*exp(-t - x)",
            {},
            lambda t, x: (W(t) * S(x + t) - W(x + t) * S(t)) * np.exp(-t - x),
        ),
        # The form for a general s divides by s - 1.
        (NBUL, "exp(-t)", {"s": 1}, lambda t, x: (S(t) * S(x) - S(x + t)) * np.exp(-t - x)),
        # There is a closed form only for a whole r.
        (
            RENEWAL,
            "t**r",
            {"s": 2, "r": 1},
            lambda t, x: (W(t) * S(x) - W(x + t)) * t * np.exp(-2 * x),
        ),
    ],
)
def test_a_measure_is_the_plain_double_sum(tmp_path, condition, weight, parameters, integrand):
    text = f"ageing_class:\n  condition: {condition}\nweight: {weight}\nparameters: {parameters}"
    # Two steps, so that x + t seldom falls on a jump of S.
    t, x = np.ix_((np.arange(400) + 0.5) / 200, (np.arange(1000) + 0.5) / 500)
    expected = integrand(t, x).mean() * 4
    assert opened(tmp_path, text).statistic(TIMES[None])[0] == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize(
    "use",
    [
        "open_choices: {parameters: {s: [2, 3]}}",
        "stated: {censored: {parameters: {s: 2}}}",
        "claims: [{label: A, kind: inequality, over: {s: [1, 2]}}]",
    ],
)
def test_a_measure_for_one_value_of_a_parameter_is_not_used_at_another(tmp_path, use):
    text = f"ageing_class:\n  condition: {NBUL}\nweight: exp(-t)\n{use}\nparameters:\n  s: "
    assert "s*X" in opened(tmp_path, f"{text}3").description.measure
    with pytest.raises(InputError, match="holds only at s = 1"):
        opened(tmp_path, f"{text}1")


def test_a_weight_that_would_take_too_long_is_given_up(tmp_path, monkeypatch):
    monkeypatch.setattr("memoryless.papers.weighted_measure.Worker", lambda: Worker(seconds=0.1))
    with pytest.raises(InputError, match="did not finish"):
        opened(tmp_path, "weight: (t + S(t) + W(t))**30\nageing_class: {condition: nbue}")
