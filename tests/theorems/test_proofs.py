"""The prover: what it proves, under which conditions, and what it must not prove."""

import os
import subprocess
import sys
from dataclasses import replace

import pytest
from searching import InProcess, NoProver

from memoryless.asymptotics.time_limit import Worker
from memoryless.errors import InputError
from memoryless.formulas.exact.translation import AnyLaw
from memoryless.formulas.inequality import read_formula, read_inequality
from memoryless.papers.claims import LifeClass, parsed_claims, standard_class
from memoryless.papers.class_description import AgeingClass, Claim, ValueRange
from memoryless.papers.standard_classes import STANDARD_CLASSES
from memoryless.statistics.measure import Measure
from memoryless.theorems import proofs
from memoryless.theorems.attempt import ClaimAttempt
from memoryless.theorems.claim_results import claim_result
from memoryless.theorems.implications import implication
from memoryless.theorems.paper_theorems import paper_theorems
from memoryless.theorems.prover import Prover
from memoryless.theorems.results import Proof
from memoryless.theorems.search import Search

CV = Measure("2*E(X)**2 - E(X**2)")


def judged(condition, kind="weighted-integral", measure=CV, worker=None, **fields):
    claims = [Claim("It", kind, **fields)]
    found = paper_theorems(
        AgeingClass(condition=condition), claims, measure, 1, worker or InProcess()
    )
    return found.claims[0]


def conditions(result):
    return [each.text for each in result.proof.conditions]


@pytest.mark.parametrize(
    "condition, weight, formula",
    [
        ("NBUE", "f(t)", "E(min(X1, X2)) - mu/2"),
        ("NBUE", "2*f(t)", "mu - E(abs(X1 - X2))"),
        ("NBU", "f(x)*f(t)", "1/4 - E(X1 > X2 + X3)"),
        ("NBUE", "S(t)*f(t)", "mu/3 - mu/2 + E(min(X1, X2, X3))/2"),
        ("integral(S(u), u, 0, t) >= mu*F(t)", "1", "mu**2 - E(X**2)/2"),
    ],
)
def test_known_identities(condition, weight, formula):
    assert judged(condition, weight=weight, formula=formula).status == "proved"


def test_the_mean_stays_a_symbol_and_so_does_the_order():
    formula = "E(X**(r + 2)) <= gamma(r + 3)*mu**(r + 2)"
    found = judged(
        "HNBUE", "inequality", formula=formula, weight="t**r", over={"r": ValueRange(0, 3)}
    )
    assert found.status == "proved"
    assert conditions(found) == ["E(X**(r + 2)) is finite", "r >= 0"]


@pytest.mark.parametrize(
    "weight, difference",
    [("2.5*mu", "E(X**2)/4 - E(X)**2/2"), ("2.000000001*mu", "E(X**2)/2000000000")],
)
def test_a_false_identity_is_refuted_with_its_difference(weight, difference):
    found = judged("HNBUE", weight=weight)
    assert found.status == "refuted" and found.example
    assert difference in found.difference.text


def test_an_identity_that_holds_only_at_the_listed_value_is_proved_only_there():
    found = judged("HNBUE", weight="2*mu*t**r", over={"r": [0]})
    assert found.status == "proved" and "r = 0" in conditions(found)
    assert judged("HNBUE", weight="2*mu*t**r", over={"r": [0, 1]}).status == "refuted"


def test_a_negative_weight_proves_the_identity_and_not_the_inequality():
    formula = "E(X**2) - 2*E(X)**2"
    found = judged("HNBUE", weight="-2*mu", formula=formula)
    assert found.status == "proved" and "never positive" in found.proof.steps[-1].says
    assert judged("HNBUE", "inequality", weight="-2*mu", formula=f"{formula} >= 0").example


def test_an_inequality_is_proved_only_where_its_weight_is_positive():
    fields = {"formula": "(a - 1)*E(X**2) <= (a - 1)*2*mu**2", "weight": "1"}
    inside = judged("HNBUE", "inequality", over={"a": [2, 3]}, **fields)
    assert (inside.status, inside.proof.sign_condition.text) == ("proved", "a > 1")
    assert judged("HNBUE", "inequality", over={"a": [0.5, 2]}, **fields).status == "refuted"


def test_a_weight_that_changes_sign_with_age_proves_no_inequality():
    formula = "mu**2 - E(X**3)/(6*mu) - mu + E(X**2)/(2*mu)"
    found = judged("HNBUE", weight="t - 1", formula=formula)
    assert found.status == "proved" and "does not settle" in found.proof.steps[-1].says
    assert judged("HNBUE", "inequality", weight="t - 1", formula=f"{formula} >= 0").example


@pytest.mark.parametrize("factor", ["E((X - mu)*S(X))", "integral((u - 1)*S(u), u, 0, 2)"])
def test_an_average_in_a_weight_may_be_negative(factor):
    formula = f"{factor}*(2*mu**2 - E(X**2)) >= 0"
    assert judged("HNBUE", "inequality", weight=factor, formula=formula).status == "refuted"


def test_a_limit_of_the_form_zero_to_the_zero_proves_nothing():
    ifra = LifeClass("IFRA", read_inequality("S(x + t)**(1/(x + t)) <= S(t)**(1/t)"))
    assert implication(ifra, read_inequality("S(t)**(1/t) >= 1"), "it") is None


def test_a_moment_that_cancels_must_still_exist():
    found = judged("HNBUE", "inequality", formula="E(1/X) + E(X**2) <= E(1/X) + 2*mu**2")
    assert found.status == "proved" and "E(1/X) is finite" in conditions(found)


def test_a_claim_that_diverges_for_every_member_is_not_proved():
    # In HNWUE the density is positive at zero.
    formula = "E(X**-9) + E(X**2) >= E(X**-9) + 2*mu**2"
    found = judged("W(t) >= exp(-t/mu)", "inequality", formula=formula)
    assert found.proof and found.status == "not decided"


def test_a_strict_inequality_is_not_said_to_be_proved_strict():
    found = judged("HNBUE", "inequality", formula="E(X**2) < 2*mu**2")
    assert found.sentence.endswith("The two sides may be equal.")


def test_of_all_pairs_of_these_classes_only_true_inclusions_are_proved():
    classes = [standard_class(name) for name in ("IFR", "DFR", "NBU", "NBU(2)", "NBUE", "ODL")]
    proved = {
        (a.name, b.name)
        for a in classes
        for b in classes
        if a != b and implication(a, b.inequality, "it")
    }
    assert proved == {
        ("NBU", "NBU(2)"),
        ("NBU", "NBUE"),
        ("NBU(2)", "NBUE"),
        ("NBUE", "ODL"),
    }


@pytest.mark.parametrize("name", STANDARD_CLASSES)
def test_the_exponential_gives_equality_in_every_standard_class(name):
    assert proofs.exponential_gives_equality(standard_class(name).definition)


def test_a_near_miss_is_not_equality():
    [parsed] = parsed_claims(
        AgeingClass(), [Claim("It", "inequality", among="all", formula="S(t) <= 1.00001*W(t)")], CV
    )
    assert not proofs.exponential_gives_equality(parsed.assertions[0])


def test_a_proof_that_the_search_refutes_is_an_error():
    [parsed] = parsed_claims(
        AgeingClass(condition="NBUE"), [Claim("It", "inclusion", within="NBU")], CV
    )
    false_proof = ClaimAttempt(Proof([], []), is_whole=True)
    tools = Search(1), Prover(NoProver())
    # An InputError is shown as one sentence, with no traceback.
    with pytest.raises(InputError, match=r"It was proved, yet fails .* not in the paper"):
        claim_result("claim-1", parsed, false_proof, *tools)
    honest = claim_result("claim-1", parsed, replace(false_proof, is_whole=False), *tools)
    assert honest.status == "refuted"


def test_the_search_takes_over_when_the_time_runs_out():
    with Worker(seconds=0.001) as hurried:
        found = judged("HNBUE", weight="2*mu", worker=hurried)
    assert found.status == "no counterexample" and "did not finish" in found.sentence


def test_a_worker_goes_on_after_it_was_stopped():
    with Worker(seconds=2) as worker:
        assert worker.call(exec, "while True: pass", {}) is None
        # Waiting for the processor is not counted.
        assert worker.call(eval, "__import__('time').sleep(2.5) or 1", {}) == 1
        assert worker.call(abs, -2) == 2


def test_a_worker_passes_on_every_error_but_the_lack_of_a_closed_form():
    diverges = read_formula("integral(1/u, u, 0, 1)", [])
    with Worker() as worker:
        assert worker.call(AnyLaw().exact, diverges, {}) is None
        with pytest.raises(KeyError, match="gompertz"):
            worker.call(dict.__getitem__, {}, "gompertz")
        # As when the system ends a process that takes too much memory.
        assert worker.call(os._exit, 1) is None and worker.call(abs, -2) == 2


def test_a_worker_needs_no_guard_in_the_script_that_uses_it(tmp_path):
    script = tmp_path / "unguarded.py"
    script.write_text(
        "from memoryless.asymptotics.time_limit import Worker\n"
        "with Worker() as worker: print(worker.call(abs, -2))"
    )
    done = subprocess.run([sys.executable, script], capture_output=True, text=True, timeout=60)
    assert (done.stdout, done.stderr) == ("2\n", "")


def test_a_worker_that_cannot_start_is_an_error_at_once(monkeypatch):
    monkeypatch.setattr("memoryless.asymptotics.time_limit._PROGRAM", "raise SystemExit(1)")
    with Worker() as worker, pytest.raises(RuntimeError, match="could not start"):
        worker.call(abs, -2)
