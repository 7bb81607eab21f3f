"""Right simulations, from plain NumPy, tabulated in the ways that this literature is prone to."""

import numpy as np
import pytest

CV = "measure: 2*E(X)**2 - E(X**2)\nexamples: []\n"
SIZES, RUNS = (10, 20, 30), 10_000
DESIGN = "sizes: [10, 20, 30], replications: 10000}"
RNG = np.random.default_rng(8)


def cv(x):
    return 1 - x.var(axis=-1) / x.mean(axis=-1) ** 2


NULL = {n: cv(RNG.exponential(size=(RUNS, n))) for n in SIZES}
GAMMA = {(t, n): cv(RNG.gamma(t, size=(RUNS, n))) for t in (1.5, 2) for n in SIZES}


def accounts(found):
    return {(row.verdict, row.reading) for row in found.ledger}


@pytest.mark.parametrize(
    ("reading", "point"),
    [
        ("root-n", lambda n, level: n**0.5 * np.quantile(NULL[n], level)),
        # The null variance is 4.
        ("root-n-over-deviation", lambda n, level: n**0.5 * np.quantile(NULL[n], level) / 2),
        ("two-sided", lambda n, level: np.quantile(NULL[n], (1 + level) / 2)),
    ],
)
def test_critical_values(audited, reading, point):
    design = "{id: t, kind: critical-values, levels: [0.9, 0.95], " + DESIGN
    rows = [f"{n},{point(n, 0.9):.4f},{point(n, 0.95):.4f}" for n in SIZES]
    found = audited(CV + f"tables: [{design}]", t=["n,0.90,0.95", *rows])
    assert accounts(found) == {("explained", reading)}
    assert [line.item for line in found.corrections] == ["t"]


@pytest.mark.parametrize(
    ("reading", "rejects"),
    [
        ("level-0.10", lambda x, null: x > np.quantile(null, 0.9)),
        ("level-0.01", lambda x, null: x > np.quantile(null, 0.99)),
        ("one-minus-power", lambda x, null: x <= np.quantile(null, 0.95)),
        (
            "two-sided",
            lambda x, null: (x > np.quantile(null, 0.975)) | (x < np.quantile(null, 0.025)),
        ),
    ],
)
def test_powers(audited, reading, rejects):
    design = "{id: t, kind: power, families: [gamma], thetas: [1.5, 2], " + DESIGN
    rows = [
        f"gamma,{theta},"
        + ",".join(f"{rejects(GAMMA[theta, n], NULL[n]).mean():.4f}" for n in SIZES)
        for theta in (1.5, 2)
    ]
    found = audited(CV + f"tables: [{design}]", t=["family,theta,10,20,30", *rows])
    assert accounts(found) == {("explained", reading)}


EFFICIENCIES = "{id: t, kind: efficiency, families: [lfr, makeham, gamma], claims_best: section 2}"


@pytest.mark.parametrize(
    ("row", "accounted"),
    [
        # The slopes are 2, 1/2 and 1, and the deviation is 2.
        ("1.0000,0.0625,0.2500", {("reproduced", "stated"), ("explained", "squared")}),
        ("0.5000,0.1250,0.2500", {("explained", "over-variance")}),
        # One cell of three is no evidence of a slip.
        ("1.0000,0.0625,0.5000", {("reproduced", "stated"), ("contradicted", "stated")}),
    ],
)
def test_efficiencies(audited, row, accounted):
    found = audited(
        CV + f"tables: [{EFFICIENCIES}]", t=["test,lfr,makeham,gamma", f"this test,{row}"]
    )
    assert accounts(found) == accounted


def test_squared_efficiencies_are_held_against_their_rivals_as_squares(audited):
    rows = ["this test,1.0000,0.0625,0.2500", "A,0.7500,0.0500,0.3600"]
    found = audited(CV + f"tables: [{EFFICIENCIES}]", t=["test,lfr,makeham,gamma", *rows])
    [rivals] = [finding for finding in found.findings if finding.id == "rivals-t"]
    assert (rivals.figures["behind"].value, rivals.place.cell) == (1, "t (A, Gamma)")


@pytest.mark.parametrize("exponent", [1, 2])
@pytest.mark.parametrize("is_rival_printed", [False, True])
def test_a_right_table_of_ratios_is_right_squared_or_not(audited, exponent, is_rival_printed):
    tables = """tables:
      - {id: t, kind: efficiency, families: [lfr, makeham]}
      - {id: r, kind: relative-efficiency, families: [lfr, makeham], ratios_of: t,
         comparators: {A: ttt}}
    """
    ratios = np.array([1 / 0.866025, 0.25 / 0.288675]) ** exponent
    found = audited(
        CV + tables,
        t=["test,lfr,makeham", "this test,1.000,0.250", *["A,0.866,0.289"] * is_rival_printed],
        r=["test,lfr,makeham", "A,{:.3f},{:.3f}".format(*ratios)],
    )
    assert [row.verdict for row in found.tables[1].rows] == ["reproduced"] * 2
    assert [row.corrected.value for row in found.tables[1].rows] == pytest.approx(ratios, rel=1e-5)
    assert not found.corrections


def test_a_constant_in_each_row_is_only_a_tentative_account(audited):
    description = """tables:
  - {id: t, kind: critical-values, sizes: [10, 20, 30], levels: [0.9, 0.95, 0.99],
     replications: 5000}
readings: [{id: z, says: it is normal, items: [t], set: {normal_points: {variance: variance}}}]"""
    points = np.array([1.28155, 1.64485, 2.32635])
    rows = [
        "{},{:.3f},{:.3f},{:.3f}".format(n, *(2 * points / n**0.5 + shift))
        for n, shift in zip(SIZES, (0.2, 0.5, 0.3), strict=True)
    ]
    found = audited(CV + description, t=["n,0.90,0.95,0.99", *rows])
    assert accounts(found) == {("explained", "z-shifted")}
    assert {row.tentative for row in found.ledger} == {True}
