"""A mistake in a class or a claim is found when the paper is opened."""

import pytest
from searching import search_theorems

from memoryless.errors import InputError
from memoryless.papers.claims import claim_warnings
from memoryless.papers.paper import load_paper
from memoryless.storage.locations import PROJECT

NBU = "ageing_class: {condition: nbu}\n"


def written(folder, text, measure="2*E(X)**2 - E(X**2)"):
    path = folder / "paper.yaml"
    path.write_text(f"citation: A manuscript\nmeasure: {measure}\n{text}")
    return path


def refusal(folder, text):
    with pytest.raises(InputError) as error:
        load_paper(written(folder, text))
    return str(error.value).removeprefix(f"{folder / 'paper.yaml'}, field ")


@pytest.mark.parametrize(
    "condition, fix",
    [
        ("nbux", "Name one of IFR"),
        ("S(x + t) = S(x)*S(t)", "write an inequality"),
        ("S(x + t) <= S(x)S(t)", "write every product with *"),
        ("0 <= S(t) <= 1", "not one inequality"),
        ("S(z) <= 1", "Unknown symbol 'z'"),
        ("S <= 1", "give it an age"),
        ("G(t) <= 1", "functions S, F, f, h, W"),
        ("X <= mu", "outside E(...)"),
        ("E(X*X1) <= mu", "number them all"),
        ("integral(S(u), t, inf) <= mu", "integral(S(u), u, t, inf)"),
        ("integral(S(u), u, 0, u) <= mu", "Unknown symbol 'u'"),
        ("sum(S(k), k, 0, inf) <= mu", "whole numbers or parameters"),
        ("E(min(X1, X2, X3, t, x)) <= mu", "too large to search"),
        pytest.param("t+" * 400 + "t <= 1", "simplify", id="long"),
        ("len(t).real <= 1", "not allowed"),
    ],
)
def test_a_mistake_in_a_condition(tmp_path, condition, fix):
    message = refusal(tmp_path, f'ageing_class: {{condition: "{condition}"}}')
    assert message.startswith("ageing_class.condition: ") and fix in message


@pytest.mark.parametrize(
    "claim, field, fix",
    [
        ("kind: inclusion, among: RNBU", ".among", "ageing_class.others"),
        ("kind: inclusion", "", "name the class assumed"),
        ("kind: closure-under-mixture, among: all", "", "name the class assumed"),
        ("kind: inequality, formula: E(X**r) <= 1", ".formula", "Unknown symbol 'r'"),
        ("kind: inequality, among: all, weight: t", ".weight", "name the class in among"),
        ("kind: inequality, provided: decay", ".provided", "write an inequality"),
        ("kind: weighted-integral", ".weight", "give the weight"),
        ("kind: weighted-integral, weight: exp(-y)", ".weight", "Unknown symbol 'y'"),
    ],
)
def test_a_mistake_in_a_claim(tmp_path, claim, field, fix):
    message = refusal(tmp_path, f"{NBU}claims: [{{label: A, {claim}}}]")
    assert message.startswith(f"claims[0]{field}: ") and fix in message


def warnings_of(path):
    paper = load_paper(path)
    described = paper.description
    return claim_warnings(described.ageing_class, described.claims, paper.statistic)


@pytest.mark.parametrize(
    "claim, field",
    [
        ("kind: inclusion, within: NBUE, weight: t", "weight"),
        ("kind: inclusion, within: NBUE, formula: nonsense", "formula"),
        ("kind: closure-under-mixture, at: [{s: 1}]", "at"),
        ("kind: strict-inclusion, within: NBUE, over: {r: [1]}", "over"),
        ("kind: inequality, within: NBUE", "within"),
        ("kind: inequality, over: {r: [1]}", "over"),
        ("kind: inequality, at: [{r: 1}]", "at"),
        ("kind: inequality, source: Holm", "source"),
        ("kind: inequality, formula: S(t) <= 1, provided: x > mu", "provided"),
    ],
)
def test_a_field_without_its_effect_gets_a_warning_and_the_paper_opens(tmp_path, claim, field):
    [warning] = warnings_of(written(tmp_path, f"{NBU}claims: [{{label: A, {claim}}}]"))
    assert warning.startswith(f'field claims[0].{field} ("A"): ')


def test_no_bundled_or_released_paper_gets_a_warning():
    paths = [*PROJECT.glob("data/papers/*/paper.yaml")]
    paths += PROJECT.glob("tests/release/*/data/papers/*/paper.yaml")
    assert len(paths) > 5 and [warning for path in paths for warning in warnings_of(path)] == []


def test_a_claim_about_the_class_needs_its_condition(tmp_path):
    assert "ageing_class.condition" in refusal(tmp_path, "claims: [{label: A, kind: inequality}]")


@pytest.mark.parametrize("name", ["mu", "t", "X1", "lambda", "pi"])
def test_a_parameter_keeps_its_meaning_whatever_its_name(tmp_path, name):
    text = f"parameters: {{{name}: 2}}\n{NBU}claims: [{{label: A, kind: inequality}}]"
    [claim] = search_theorems(written(tmp_path, text, f"{name}*E(X)**2 - E(X**2)")).claims
    assert claim.stands


def test_a_paper_without_a_class_has_nothing_to_search(tmp_path):
    found = search_theorems(written(tmp_path, ""))
    assert (found.ageing_class, found.claims, found.method) == (None, [], "")


def test_released_fields_keep_their_meaning():
    found = search_theorems(PROJECT / "tests/release/776578a/data/papers/own-ebul/paper.yaml")
    assert found.ageing_class.definition.startswith(r"\int_0^\infty e^{-sx}")
    assert found.ageing_class.remark and found.ageing_class.holds == "only exponentials"
    assert [claim.status for claim in found.claims] == ["proved", "refuted", "refuted"]
    # For gamma(2), with beta = 3 and s = 1.
    assert found.claims[1].example.left == pytest.approx(7 * 15 / 16 - 9 * 3 / 4)


def test_a_measure_that_presumes_a_mean_of_one_is_tried_there(tmp_path):
    text = """
ageing_class: {condition: nbue}
claims:
  - {label: A, kind: inequality}
  - {label: B, kind: weighted-integral, weight: "2"}
  - {label: C, kind: inequality, among: DFR}
"""
    found = search_theorems(written(tmp_path, text, "2 - E(X**2)")).claims
    assert [claim.status for claim in found] == ["proved", "proved", "refuted"]
    assert "rescaled to mean 1" in found[0].evidence and "its mean is 1." in found[2].example.text


def test_a_class_of_falling_hazards_is_not_blamed_for_being_one(tmp_path):
    for ageing in (True, False):
        text = f"ageing_class: {{condition: S(x + t) >= S(x)*S(t), ageing: {ageing}}}"
        found = search_theorems(written(tmp_path, text)).ageing_class
        assert (found.holds, found.leaves_out_ageing) == ("no rising hazard", ageing)
