"""The search alone, against what is known of the standard classes (Barlow and Proschan's chain)."""

import pytest
from searching import NoProver

from memoryless.papers.claims import parsed_claims
from memoryless.papers.class_description import AgeingClass, Claim
from memoryless.statistics.measure import Measure
from memoryless.theorems.attempt import ClaimAttempt
from memoryless.theorems.claim_results import claim_result
from memoryless.theorems.prover import Prover
from memoryless.theorems.search import Search

SEARCH = Search(seed=1)
MEASURE = Measure("2*E(X)**2 - E(X**2)")


def searched(kind, among, condition="HNBUE", **fields):
    claim = Claim("It", kind, among=among, **fields)
    [parsed] = parsed_claims(AgeingClass(condition=condition), [claim], MEASURE)
    return claim_result("claim-1", parsed, ClaimAttempt(), SEARCH, Prover(NoProver()))


@pytest.mark.parametrize(
    "smaller, larger",
    [
        ("IFR", "IFRA"),
        ("IFRA", "NBU"),
        ("IFR", "NBU"),
        ("NBU", "NBUE"),
        ("NBUE", "HNBUE"),
        ("IFR", "DMRL"),
        ("DMRL", "NBUE"),
    ],
)
def test_each_inclusion_stands_and_is_strict(smaller, larger):
    found = searched("strict-inclusion", smaller, within=larger)
    # An example sets the classes apart, but without a proof the inclusion itself is not shown.
    assert found.status == "no counterexample" and f"It is in {larger}, but" in found.example.text


@pytest.mark.parametrize("one, other", [("IFRA", "DMRL"), ("DMRL", "NBU"), ("HNBUE", "NBUE")])
def test_a_false_inclusion_is_refuted(one, other):
    found = searched("inclusion", one, within=other)
    assert found.status == "refuted" and "checked on a grid" in found.example.checks


@pytest.mark.parametrize(
    "name, operation, closed",
    [
        *((name, "convolution", True) for name in ("IFR", "IFRA", "NBU", "NBUE", "HNBUE")),
        *((name, "mixture", False) for name in ("IFR", "IFRA", "NBU", "NBUE", "DMRL", "HNBUE")),
        ("DFR", "mixture", True),
        ("DFR", "convolution", False),
        ("DMRL", "convolution", False),
    ],
)
def test_closure(name, operation, closed):
    found = searched(f"closure-under-{operation}", name)
    assert found.status == ("no counterexample" if closed else "refuted")
    assert "diverges" not in found.evidence


def test_a_moment_inequality_is_refuted_only_outside_its_range():
    formula = "E(X**r) <= gamma(r + 1)*mu**r"
    inside = searched("inequality", "HNBUE", formula=formula, over={"r": [1, 1.5, 4]})
    assert inside.status == "no counterexample"
    outside = searched("inequality", "HNBUE", formula=formula, over={"r": [0.5, 2]})
    assert outside.example.point == {"r": 0.5}
    # For gamma(2): E sqrt(X) is Gamma(5/2), and the bound is Gamma(3/2) sqrt(2).
    assert (outside.example.left, outside.example.right) == pytest.approx((1.3293404, 1.2533141))


def test_a_weighted_integral_needs_the_right_weight():
    # The slack integrates to mu - E(X**2) / (2 mu).
    assert searched("weighted-integral", None, weight="2*mu").status == "no counterexample"
    assert searched("weighted-integral", None, weight="2").status == "refuted"
    assert searched("weighted-integral", None, weight="2.001*mu").status == "refuted"


@pytest.mark.parametrize(
    "formula",
    [
        "E(exp(5*X)) >= 1",
        "E(1/X**5) >= 1",
        "E(1/X) <= E(2/X)",
        "log(-mu) <= 0",
        "sum(k, k, 0, 1e9) <= 1",
        "integral(F(u), u, 0, inf) >= 1",
    ],
)
def test_what_is_infinite_or_undefined_never_holds(formula):
    assert searched("inequality", "DFR", formula=formula).status == "not decided"


@pytest.mark.parametrize(
    "formula",
    [
        "E(mu/abs(X - mu)) <= 1000",
        "E(mu/abs(X1 - X2)) <= 1000",
        "E(mu**2/(X - mu)**2) <= 1e12",
        "integral(1/(1 - u), u, 0, 1) <= 100",
        "E(exp((X/mu)**2/1000)) <= 10",
    ],
)
def test_a_divergence_that_a_fixed_rule_steps_over_never_holds(formula):
    assert searched("inequality", "HNBUE", formula=formula).status == "not decided"


def test_a_tower_of_exponentials_is_computed():
    found = searched("inequality", "IFR", formula="E(exp(-exp(X))) <= exp(-1)")
    assert found.status == "no counterexample"


def test_a_claim_that_a_moment_is_finite():
    assert searched("inequality", "IFR", formula="E(X**2) < inf").status == "no counterexample"
    assert "Pareto" in searched("inequality", "DFR", formula="E(X**2) < inf").example.law


@pytest.mark.parametrize(
    "hnbue",
    [
        "W(t) <= exp(-t/mu)",
        "1/mu <= -log(W(t))/t",
        "mu*(1 - exp(-t/mu)) <= integral(S(u), u, 0, t)",
        "1 - integral(S(u), u, 0, t)/mu <= exp(-t/mu)",
    ],
)
def test_a_law_that_leaves_its_class_beyond_the_grid_is_no_witness(hnbue):
    def status(condition, formula):
        return searched("inequality", "class", condition, formula=formula).status

    assert status(hnbue, "decay*mu >= 1") == "no counterexample"
    assert status(hnbue.replace("<=", ">="), "decay*mu <= 1") == "no counterexample"
    assert status(hnbue, "decay*mu <= 1") == "refuted"


def test_a_mixture_may_join_a_heavy_tail_to_a_hazard_with_steps():
    found = searched("closure-under-mixture", "class", "E(exp(-s*X)) >= 1/(1 + s*mu)")
    assert found.status == "no counterexample"


def test_an_empty_class_decides_nothing():
    found = searched("closure-under-mixture", "class", condition="S(t) >= 2")
    assert found.status == "not decided" and "meets the claim's premise" in found.sentence


def test_classes_that_are_the_same_are_not_set_apart():
    found = searched("strict-inclusion", "NBUE", condition="W(t) <= S(t)")
    assert found.status == "not decided"


def test_only_a_papers_own_claim_counts_against_it():
    found = {
        whose: searched("closure-under-mixture", "IFR", whose=whose, source="A and B")
        for whose in ("paper", "quoted", "ours")
    }
    assert [each.counts_against_paper for each in found.values()] == [True, False, False]
    assert "A and B" in found["quoted"].attribution and "our remark" in found["ours"].title


def test_a_class_that_names_the_limiting_hazard_needs_a_finite_one():
    uba = "S(x + t) >= S(t)*exp(-decay*x)"
    assert "LFR" in searched("inclusion", "IFR", uba).example.law
    assert searched("inclusion", "IFR", uba, provided="decay < inf").status == "no counterexample"
