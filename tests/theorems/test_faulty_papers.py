"""Made-up papers whose theorems are easy to misjudge."""

import math

import pytest
from searching import search_theorems

TRUE = """
ageing_class:
  abbreviation: DMTTF
  condition: integral(S(u), u, 0, x + t)/F(x + t) <= integral(S(u), u, 0, t)/F(t)
  others:
    TTT: integral(S(u), u, 0, t) >= mu*F(t)   # NBUE, rearranged
    NBUF: F(x + t) - F(t) >= F(x)*S(t)        # NBU, rearranged
claims:
  - {label: A, kind: inclusion, within: NBUE}
  - {label: B, kind: inclusion, among: TTT, within: NBUE}
  - {label: C, kind: inclusion, among: NBUF, within: NBU}
  - {label: D, kind: strict-inclusion, among: NBUE, within: TTT}
"""
FALSE = """
ageing_class:
  abbreviation: NWU
  ageing: false
  condition: S(x + t) >= S(x)*S(t)
  others:
    NBUL: integral(exp(-s*x)*S(x + t), x, 0, inf) <= S(t)*integral(exp(-s*x)*S(x), x, 0, inf)
    MGF: integral(exp(s*x)*S(x + t), x, 0, inf) <= S(t)*integral(exp(s*x)*S(x), x, 0, inf)
claims:
  - {label: Fraction, kind: inequality, among: IFR, formula: S(1.1*p*mu) >= exp(-1.1*p)}
  - {label: Mixture, kind: closure-under-mixture}
  - {label: Heavy tail, kind: inequality, among: DFR, formula: E(X**2) <= 100*mu**2}
  - {label: Laplace, kind: inclusion, among: NBUE, within: NBUL}
  - {label: Generating, kind: inclusion, among: NBUE, within: MGF}
  - {label: Infinite at the end, kind: inequality, among: NBUE, formula: E(exp(X/mu)) <= 1000000}
  - {label: Infinite at zero, kind: inequality, among: IFR, formula: E(mu/X) <= 1000}
  - {label: Bounded, kind: inequality, among: IFR, formula: S(3*mu) >= 1e-9}
  - {label: Close, kind: inequality, among: IFR, formula: E(X**2) <= 1.99999*mu**2}
"""


def claims_of(folder, text):
    (folder / "paper.yaml").write_text(f"citation: A\nmeasure: E(min(X1, X2)) - E(X)/2\n{text}")
    return {claim.label: claim for claim in search_theorems(folder / "paper.yaml").claims}


def test_true_inclusions_stand_and_a_class_is_not_set_apart_from_itself(tmp_path):
    found = claims_of(tmp_path, TRUE)
    statuses = [claim.status for claim in found.values()]
    assert statuses == ["no counterexample", "proved", "proved", "refuted"]
    assert found["D"].sentence == "TTT is no larger than NBUE."


def test_false_theorems_are_refuted(tmp_path):
    found = claims_of(tmp_path, FALSE)
    assert {claim.status for claim in found.values()} == {"refuted"}
    assert found["Fraction"].example.point["p"] > 1 / 1.1
    assert "Pareto" in found["Heavy tail"].example.law
    assert found["Infinite at zero"].example.left == math.inf
    assert "would need 2 ≤ 1.99999" in found["Close"].example.text

    def mixed(t):
        hazard = 2 * min(t, 0.5) + 2 * min(max(t - 2, 0), 0.25) + 0.25 * max(t - 2.25, 0)
        return (math.exp(-t) + math.exp(-hazard)) / 2

    example = found["Mixture"].example
    t, x = example.point["t"], example.point["x"]
    assert (example.left, example.right) == pytest.approx((mixed(x + t), mixed(x) * mixed(t)))


def test_a_limit_inside_an_integral_proves_no_false_claim(tmp_path):
    text = """
ageing_class:
  # The integral is 0.001 for every y, so the class is slightly larger than HNBUE.
  condition: W(t) <= exp(-t/mu)*(1 + integral(0.001/y, u, 0, y))
  others: {every: "integral(S(u)/t, u, 0, t) >= S(x + t)"}
claims:
  - {label: A, kind: inclusion, within: HNBUE}
  - {label: B, kind: inequality, among: every, formula: S(x) <= 0}
"""
    assert [claim.status for claim in claims_of(tmp_path, text).values()] == ["refuted"] * 2


@pytest.mark.parametrize("true_label, cited", [(None, ""), ("Step", "Step"), ("Lemma", "")])
def test_a_proof_cites_no_refuted_lemma(tmp_path, true_label, cited):
    text = """
ageing_class: {condition: NBUE}
claims:
  - {label: Theorem, kind: inequality}
  - {label: Lemma, kind: weighted-integral, weight: f(t), formula: E(X**2) - mu**2}
"""
    if true_label:
        text += f"  - {{label: {true_label}, kind: weighted-integral, weight: f(t)}}"
    (tmp_path / "paper.yaml").write_text(f"citation: A\nmeasure: E(min(X1, X2)) - E(X)/2\n{text}")
    theorem, lemma, *_ = search_theorems(tmp_path / "paper.yaml").claims
    assert (theorem.status, lemma.status, theorem.proof.rests_on) == ("proved", "refuted", cited)
    # At the exponential the weighted integral is zero, and no rounding error is printed for it.
    assert "exponential" in lemma.example.law and lemma.example.right == 0


def test_a_further_premise_makes_an_inclusion_strict(tmp_path):
    text = """
ageing_class:
  condition: W(t) >= S(t)
  ageing: false
  others: {NWUE: "integral(S(u), u, t, inf) >= mu*S(t)"}
claims:
  - {label: Variance, kind: strict-inclusion, within: NWUE, provided: E(X**2) < inf}
  - {label: Idle, kind: strict-inclusion, within: NWUE, provided: S(t) <= 1}
  - {label: Same, kind: strict-inclusion, within: NWUE}
"""
    found = claims_of(tmp_path, text)
    assert [claim.status for claim in found.values()] == ["shown", "not decided", "refuted"]
    assert "Pareto" in found["Variance"].example.law


def test_provided_restricts_an_age_or_a_parameter(tmp_path):
    text = """
ageing_class: {condition: IFR}
claims:
  # The bound of Barlow and Proschan holds up to the mean, and no further.
  - {label: Before, kind: inequality, formula: &bound S(t) >= exp(-t/mu), provided: t < mu}
  - {label: After, kind: inequality, formula: *bound, provided: t >= mu}
  - {label: Just after, kind: inequality, formula: *bound, provided: t < 1.05*mu}
  - {label: Never, kind: inequality, formula: *bound, provided: t < 0}
  - {label: Law, kind: inequality, among: all, formula: S(t) >= exp(-t), provided: h(t) <= 1}
  - label: Order
    kind: inequality
    formula: E(X**r) <= gamma(r + 1)*mu**r
    over: {r: {from: 0, to: 6}}
    provided: r >= 1
"""
    found = claims_of(tmp_path, text)
    statuses = {label: claim.status for label, claim in found.items() if not claim.stands}
    assert statuses == {"After": "refuted", "Just after": "refuted", "Never": "not decided"}
    example = found["Just after"].example
    mean = -example.point["t"] / math.log(example.right)
    assert mean < example.point["t"] < 1.05 * mean


@pytest.mark.parametrize("end", [6, 7, 60])
def test_a_range_is_tried_between_whole_numbers(tmp_path, end):
    claim = "label: A, kind: inequality, among: HNBUE, formula: E(X**r) <= gamma(r + 1)*mu**r"
    found = claims_of(tmp_path, f"claims: [{{{claim}, over: {{r: {{from: 0, to: {end}}}}}}}]")
    assert found["A"].status == "refuted" and found["A"].example.point == {"r": 0.5}


def test_a_range_is_not_proved_by_a_few_of_its_values(tmp_path):
    text = """
ageing_class: {condition: HNBUE}
claims:
  - label: Sign   # false for a between 2.5 and 2.51
    kind: inequality
    formula: (a - 2.5)*(a - 2.51)*(2*mu**2 - E(X**2)) >= 0
    over: {a: {from: 1, to: 4}}
  - {label: Linear, kind: inequality, formula: (a - 1)*(2*mu**2 - E(X**2)) >= 0,
     over: {a: {from: 2, to: 4}}}
  - label: Count  # the limit of a sum takes whole numbers only
    kind: inequality
    formula: sum(2*mu**2 - E(X**2), k, 0, n) >= 0
    over: {n: {from: 0, to: 3}}
"""
    found = claims_of(tmp_path, text)
    assert [claim.status for claim in found.values()] == ["no counterexample", "proved", "proved"]
    assert "n = 0, 1, 2, 3" in [each.text for each in found["Count"].proof.conditions]


def test_an_empty_class_is_said_to_be_empty(tmp_path):
    text = """
ageing_class: {abbreviation: HALF, condition: W(t) <= S(t)/2}
claims: [{label: A, kind: inequality, formula: E(X**2) <= mu**2}]
"""
    claim = claims_of(tmp_path, text)["A"]
    assert claim.is_vacuous and "HALF has no member" in claim.sentence
    held = search_theorems(tmp_path / "paper.yaml").ageing_class
    assert held.title == "No distribution is in HALF" and held.leaves_out_ageing
