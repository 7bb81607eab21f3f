"""The table of textbook inclusions, and the proofs that pass through it."""

import itertools

import pytest
from searching import InProcess

from memoryless.papers.claims import standard_class
from memoryless.papers.class_description import AgeingClass, Claim
from memoryless.reports.document.model import Citation
from memoryless.reports.edition.theory import proof
from memoryless.statistics.measure import Measure
from memoryless.theorems.known_inclusions import KNOWN_INCLUSIONS, TEXTBOOK_CLASSES, quoted_steps
from memoryless.theorems.paper_theorems import paper_theorems
from memoryless.theorems.results import Proof
from memoryless.theorems.search import Search

SEARCH = Search(seed=1)
OTHERS = {
    "TTT": "integral(S(u), u, 0, t) >= mu*F(t)",  # NBUE, rearranged
}


def judged(kind, **fields):
    claims, measure = [Claim("It", kind, **fields)], Measure("2*E(X)**2 - E(X**2)")
    return paper_theorems(AgeingClass(others=OTHERS), claims, measure, 1, InProcess()).claims[0]


@pytest.mark.parametrize("smaller, larger", list(itertools.permutations(TEXTBOOK_CLASSES, 2)))
def test_the_table_has_a_chain_exactly_where_the_search_has_no_counterexample(smaller, larger):
    found = SEARCH.counterexample([standard_class(larger).definition], [standard_class(smaller)])
    assert (quoted_steps(smaller, larger) is None) == (found.failure is not None)


def test_a_textbook_inclusion_is_proved_with_its_source():
    found = judged("inclusion", among="IFR", within="DMRL")
    assert found.status == "proved" and "Bryson and Siddiqui (1969)" in found.sentence
    assert judged("strict-inclusion", among="NBUE", within="HNBUE").status == "shown"


@pytest.mark.parametrize("known", KNOWN_INCLUSIONS)
def test_a_report_cites_the_source_from_the_bibliography(known):
    [paragraph] = proof(Proof(quoted_steps(known.smaller, known.larger), []))
    assert Citation((known.source,), parenthetical=True) in paragraph.line


@pytest.mark.parametrize(
    "fields",
    [
        {"kind": "inclusion", "among": "IFR", "within": "TTT"},
        {"kind": "inclusion", "among": "NBU(2)", "within": "HNBUE"},
        {"kind": "inclusion", "among": "TTT", "within": "HNBUE"},
        {"kind": "inequality", "among": "IFRA", "formula": "E(X**2) <= 2*mu**2"},
    ],
)
def test_a_proof_passes_through_the_table(fields):
    found = judged(**fields)
    assert found.status == "proved" and "The proof uses a standard result" in found.sentence
