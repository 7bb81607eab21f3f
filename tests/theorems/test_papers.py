"""The claims of the five papers and of the manual's sixth, and their counterexamples by hand."""

import functools
import math
import re

import mpmath
import nbformat
import numpy as np
import pytest
from searching import search_theorems

from memoryless.figures.theorems import theorem_figures
from memoryless.papers.claims import own_class, standard_class
from memoryless.papers.paper import load_paper
from memoryless.papers.standard_classes import STANDARD_CLASSES, standard_name
from memoryless.reports.document.latex import to_typst
from memoryless.storage.files import from_json, read_json, to_json
from memoryless.storage.locations import PROJECT
from memoryless.theorems.failures import suspect
from memoryless.theorems.grid import Grid
from memoryless.theorems.lifetimes import Erlang, Mixture, StepHazard
from memoryless.theorems.results import Theorems

MANUAL = (PROJECT / "docs/classes.md").read_text(encoding="utf-8")
SIXTH_PAPER = re.findall(r"```yaml\n(.*?)```", MANUAL, re.DOTALL)[0]
SIXTH_STATUSES = ["shown", "proved", "no counterexample", "refuted", "no counterexample", "proved"]
FINDINGS = {
    "odl": ("every rising hazard", ["Remark 1.1 with a bar over F"]),
    "ebul": ("only exponentials", []),
    "nbu2": ("every rising hazard", []),
    "ubact": ("some rising hazards", ["DMRL within UBA"]),
    "nrbul": ("no rising hazard", ["Theorem 2.1", "Theorem 2.2"]),
}


@functools.cache
def searched(paper, seed=1):
    return search_theorems(PROJECT / f"data/papers/{paper}/paper.yaml", seed=seed)


def example_of(paper, label):
    return next(claim.example for claim in searched(paper).claims if claim.label == label)


@pytest.mark.parametrize("paper", FINDINGS)
def test_findings_and_that_they_can_be_shown(paper):
    found = searched(paper)
    against = [claim.label for claim in found.claims if claim.counts_against_paper]
    assert (found.ageing_class.holds, against) == FINDINGS[paper]
    assert bool(found.ageing_class.proof) == (paper != "ubact")
    assert found.ageing_class.exponential_meets_with_equality
    unsettled = [c.label for c in found.claims if c.status in ("not decided", "no counterexample")]
    assert unsettled == ["DMRL within UBA, if γ is finite"] * (paper == "ubact")
    assert "proved" in [c.status for c in found.claims if c.kind == "weighted-integral"]
    assert all(claim.place for claim in found.claims if claim.whose != "ours")
    assert from_json(to_json(found), Theorems) == found
    examples = {claim.id: claim.example for claim in found.claims if claim.example}
    assert theorem_figures(found).keys() >= examples.keys()
    formulas = [found.ageing_class.definition, *(claim.statement for claim in found.claims)]
    for proof in filter(None, (each.proof for each in (found.ageing_class, *found.claims))):
        formulas += [each.latex for each in (*proof.steps, *proof.conditions)]
    for formula in filter(None, [*formulas, *(each.survival for each in examples.values())]):
        assert to_typst(formula)


def test_the_conditions_of_the_papers_inequalities():
    def proof_of(paper, label):
        [claim] = (claim for claim in searched(paper).claims if claim.label == label)
        assert claim.status == "proved"
        return claim.proof

    odl, nrbul = proof_of("odl", "Theorem 2.1"), proof_of("nrbul", "Theorem 3.1")
    assert [each.text for each in odl.conditions] == ["E(X**(r + 3)) is finite", "r >= 0"]
    assert odl.kernel == r"X_{2} X_{1}^{r + 2} - \frac{X_{1}^{r + 3}}{r + 3}"
    assert [each.text for each in nrbul.conditions][1:] == ["s > 0", "r = 0, 1, 2, 3, 4"]
    assert proof_of("ebul", "Lemma 1").sign_condition.text == "beta > s"


def test_counterexamples_do_not_depend_on_the_seed():
    both = searched("nrbul"), searched("nrbul", seed=2)
    first, second = ([(c.status, c.example) for c in found.claims] for found in both)
    assert first == second


@pytest.mark.parametrize("paper", FINDINGS)
def test_a_released_name_is_the_papers_own_inequality(paper):
    own = own_class(
        load_paper(PROJECT / f"data/papers/{paper}/paper.yaml").description.ageing_class
    )
    life = StepHazard((1, 0, 2), (0.5, 2))
    written, named = (
        np.array(Grid(each.definition, life).sides)
        for each in (own, standard_class(standard_name(paper)))
    )
    assert written == pytest.approx(named, rel=1e-12, abs=0)


def test_the_counterexamples_from_a_gamma_by_hand():
    def discounted(s, t):  # of the survival function (1 + u) exp(-u) beyond t
        return math.exp(-t) * ((1 + t) / (1 + s) + 1 / (1 + s) ** 2)

    found = example_of("nrbul", "Theorem 2.1")
    s, t = found.point["s"], found.point["t"]
    expected = discounted(s, t), discounted(0, t) / 2 * discounted(s, 0)
    assert (found.left, found.right) == pytest.approx(expected, rel=1e-13)

    found = searched("ebul").ageing_class.example
    s, t = found.point["s"], found.point["t"]
    expected = discounted(s, t), 2 / (2 * s + 1) * (1 + t) * math.exp(-t)
    assert (found.left, found.right) == pytest.approx(expected, rel=1e-13)

    found = example_of("odl", "Remark 1.1 with a bar over F")
    x = found.point["x"]
    assert (found.left, found.right) == pytest.approx((x / (1 + x), 1 / 2), rel=1e-13)


def test_the_mixture_that_leaves_nrbul_by_hand():
    def discounted(s, t):
        """For hazard 1 on [0, 8), 0 on [8, 40) and 1/2 after."""
        total, alive = 0, mpmath.exp(-min(t, 8) - max(t - 40, 0) / 2)
        for rate, length in ((1, max(8 - t, 0)), (0, max(40 - max(t, 8), 0))):
            total += alive * (
                -mpmath.expm1(-(rate + s) * length) / (rate + s) if rate + s else length
            )
            alive *= mpmath.exp(-(rate + s) * length)
        return total + alive / (s + 0.5)

    def mixed(s, t):
        return (discounted(s, t) + mpmath.exp(-t / 4) / (s + 0.25)) / 2

    def sides(of, s, t):
        return of(s, t), of(0, t) / of(0, 0) * of(s, 0)

    found = example_of("nrbul", "Theorem 2.2")
    assert "1 on [0, 8), 0 on [8, 40) and 0.5 after" in found.text and "rate 0.25" in found.text
    with mpmath.workdps(50):
        left, right = sides(mixed, found.point["s"], found.point["t"])
        assert (found.left, found.right) == pytest.approx((float(left), float(right)), rel=1e-13)
        assert left > 1.1 * right
        # Beyond age 40 both sides fall at one rate, so these ages cover the whole tail.
        for t in map(mpmath.mpf, [1e-9, 1e-4, *np.linspace(0.1, 41, 60), 8, 40]):
            for s in map(mpmath.mpf, np.geomspace(1e-9, 1e9, 37)):
                left, right = sides(discounted, s, t)
                assert left < right


def test_another_mixture_that_leaves_nrbul():
    definition, part = standard_class("NRBUL").definition, StepHazard((2, 0, 1.5), (4, 12))
    assert Grid.around(definition, part, {}, fine=True).holds
    point = {"t": np.array([12.0]), "s": np.array([0.4])}
    found = suspect(Grid(definition, Mixture(part, Erlang(1, 1)), point)).confirmed()
    assert (found.left, found.right) == pytest.approx((9.047e-5, 8.648e-5), abs=1e-8)


def test_the_sixth_paper(tmp_path):
    (tmp_path / "paper.yaml").write_text(SIXTH_PAPER)
    found = search_theorems(tmp_path / "paper.yaml")
    assert [claim.status for claim in found.claims] == SIXTH_STATUSES
    assert found.ageing_class.holds == "every rising hazard"
    assert [other.abbreviation for other in found.ageing_class.others] == ["IFRA", "NBUE"]
    assert found.ageing_class.definition.startswith(r"\overline{F}(x + t) \le \overline{F}(x)")


def test_the_sixth_paper_is_built_from_its_yaml_alone(built):
    found = read_json(built.out / "results/papers/nbu/theorems.json", Theorems)
    assert [claim.status for claim in found.claims] == SIXTH_STATUSES
    page = (built.reports / "nbu.html").read_text(encoding="utf-8")
    assert "Proposition 4 has a counterexample" in page


def test_the_manual_and_the_notebook_are_in_step():
    for name, condition in STANDARD_CLASSES.items():
        assert re.search(rf"\| `{re.escape(name)}`.* \| `{re.escape(condition)}` \|", MANUAL)
    notebook = nbformat.read(PROJECT / "notebooks/3-design-a-test.ipynb", 4)
    assert any(SIXTH_PAPER in cell.source for cell in notebook.cells)


def test_only_nrbul_holds_the_falling_hazards():
    assert [p for p in FINDINGS if searched(p).ageing_class.holds_falling_hazards] == ["nrbul"]
