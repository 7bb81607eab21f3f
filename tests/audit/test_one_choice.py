"""A paper made one choice for a whole table. Its tables here come from plain NumPy."""

import numpy as np
import pytest

from memoryless.lifedata.sample import Lifetimes

SIZES, LEVELS = (10, 20, 40), (0.5, 0.7, 0.9)
PAPER = """measure: 2*E(X)**2 - E(X**2)
tables: [{id: t, kind: critical-values, sizes: [10, 20, 40], levels: [0.5, 0.7, 0.9],
          replications: 5000, censoring: {law: exponential, parameter: 1}, assumed: [censoring]}]
"""


def points(n, limits, seed=5):
    """Of the measure at the Kaplan-Meier estimate, with what is left put on the last time."""
    rng = np.random.default_rng([seed, n])
    lives = rng.exponential(size=(5000, n))
    ends = limits(rng, lives.shape)
    order = np.minimum(lives, ends).argsort()
    times = np.take_along_axis(np.minimum(lives, ends), order, 1)
    survival = np.cumprod(1 - np.take_along_axis(lives < ends, order, 1) / np.arange(n, 0, -1), 1)
    survival[:, -1] = 0
    masses = -np.diff(survival, prepend=1)
    return np.quantile(2 - (masses * times**2).sum(1) / (masses * times).sum(1) ** 2, LEVELS)


def at_rate(rate):
    return lambda rng, shape: rng.exponential(1 / rate, shape)


def table(rows):
    body = (f"{n}," + ",".join(f"{x:.4f}" for x in row) for n, row in zip(SIZES, rows, strict=True))
    return ["n,0.50,0.70,0.90", *body]


@pytest.mark.parametrize(
    "limits",
    [
        at_rate(0.15),
        at_rate(1.8),
        lambda rng, shape: rng.uniform(0, 2.5, shape),
        lambda rng, shape: 2 * rng.weibull(2, shape),
    ],
)
def test_an_honest_table_under_a_law_off_the_grid_is_not_contradicted(audited, limits):
    found = audited(PAPER, t=table([points(n, limits) for n in SIZES]))
    assert (found.counts.contradicted, found.corrections) == (0, [])


@pytest.mark.parametrize(
    ("assumed", "verdict"), [("[]", "explained"), ("[censoring]", "unverifiable")]
)
def test_a_departure_is_no_charge_if_another_law_would_do(audited, assumed, verdict):
    reading = "readings: [{id: r, says: more are censored, items: [t], set: {censoring: %s}}]"
    description = (
        PAPER.replace("[censoring]", assumed) + reading % "{law: exponential, parameter: 3}"
    )
    [judged] = audited(description, t=table([points(n, at_rate(3)) for n in SIZES])).tables
    assert judged.verdict == verdict


def test_cells_that_need_different_laws_contradict_the_table(audited):
    light, heavy = (np.array([points(n, at_rate(rate)) for n in SIZES]) for rate in (0.05, 9))
    rows = np.where([[1, 0, 0], [1, 1, 0], [1, 1, 0]], light, heavy)
    [judged] = audited(PAPER, t=table(rows)).tables
    # Some law comes near each cell by itself.
    for row in judged.rows:
        assert row.span.lowest.value - 0.03 < float(row.printed) < row.span.highest.value + 0.03
    assert judged.verdict == "contradicted"


def test_a_stray_cannot_choose_its_own_law(audited):
    rows = np.array([points(n, at_rate(0.15)) for n in SIZES])
    rows[2, 0] = points(40, at_rate(9))[0]
    [judged] = audited(PAPER, t=table(rows)).tables
    assert [row.row for row in judged.rows if row.verdict == "contradicted"] == ["40"]
    assert judged.verdict == "unverifiable"


def with_a_table_near_an_open_reading(audited, times, example):
    description = """measure: 2*E(X)**2 - E(X**2)
tables: [{id: t, kind: critical-values, sizes: [10], levels: [0.95], replications: 5000,
          assumed: [replications]}]
examples: [{id: e, dataset: d}]
readings: [{id: raw, says: hours are kept, items: [t, e], set: {scaling: none}, open_choice: true}]
"""
    # A little beyond what that reading gives exactly, and far from the stated method.
    x = np.random.default_rng(1).exponential(size=(50_000, 10))
    point = 1.12 * np.quantile(2 * x.mean(1) ** 2 - (x**2).mean(1), 0.95)
    return audited(
        description,
        Lifetimes(times, np.ones(12, bool)),
        t=["n,0.95", f"10,{point:.4f}"],
        examples=["example,printed,conclusion", f"e,{example},accepts"],
    )


@pytest.mark.parametrize(("unit", "is_ruled_out"), [(1, False), (1000, True)])
def test_examples_rule_a_variant_out_for_their_conclusions_but_not_for_a_table(
    audited, unit, is_ruled_out
):
    found = with_a_table_near_an_open_reading(audited, unit * np.linspace(0.8, 1.2, 12), 0.5)
    assert ("ruled-out-raw" in [finding.id for finding in found.findings]) == is_ruled_out
    assert found.tables[0].verdict == "unverifiable"
    assert found.examples[0].conclusion == ("changes" if is_ruled_out else "depends")
