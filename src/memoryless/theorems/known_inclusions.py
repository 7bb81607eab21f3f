"""The textbook inclusions among the standard classes, which proofs quote instead of deriving."""

import itertools
from dataclasses import dataclass

from memoryless.formatting import listed
from memoryless.papers.claims import LifeClass, standard_class
from memoryless.theorems.results import Proof, ProofStep


@dataclass(frozen=True)
class KnownInclusion:
    """`source` is a key of the bibliography."""

    smaller: str
    larger: str
    source: str


KNOWN_INCLUSIONS = (
    KnownInclusion("IFR", "IFRA", "barlow1975"),
    KnownInclusion("IFRA", "NBU", "barlow1975"),
    KnownInclusion("NBU", "NBUE", "barlow1975"),
    KnownInclusion("IFR", "DMRL", "bryson1969"),
    KnownInclusion("DMRL", "NBUE", "bryson1969"),
    KnownInclusion("NBUE", "HNBUE", "klefsjo1982"),
)
# The classes of the table, starting with those from which the prover most often gets further.
TEXTBOOK_CLASSES = ("NBUE", "NBU", "HNBUE", "DMRL", "IFRA", "IFR")
# The sources as plain text, for the terminal.
_AUTHORS = {
    "barlow1975": "Barlow and Proschan (1975)",
    "bryson1969": "Bryson and Siddiqui (1969)",
    "klefsjo1982": "Klefsjö (1982)",
}


def textbook_name(life_class: LifeClass) -> str | None:
    """Its name in the table, if its condition is written exactly as that class's."""
    for name in TEXTBOOK_CLASSES:
        if standard_class(name).inequality.text == life_class.inequality.text:
            return name
    return None


def quoted_steps(smaller: str, larger: str) -> list[ProofStep] | None:
    """The proof that one class of the table lies within another, with a step for each source."""
    chain = _shortest_chain(smaller, larger)
    if chain is None:
        return None
    steps = []
    for source, links in itertools.groupby(chain, key=lambda known: known.source):
        first, *others = links
        says = f"It is a standard result that {first.smaller} lies within {first.larger}"
        says += "".join(f", which lies within {known.larger}" for known in others)
        steps.append(ProofStep(says, source=source))
    return steps


def _shortest_chain(smaller: str, larger: str) -> list[KnownInclusion] | None:
    if smaller == larger:
        return []
    chains = []
    for known in KNOWN_INCLUSIONS:
        rest = _shortest_chain(known.larger, larger) if known.smaller == smaller else None
        if rest is not None:
            chains.append([known, *rest])
    return min(chains, key=len, default=None)


def sources_sentence(proof: Proof) -> str:
    """Names the works that a proof quotes. It is empty if there are none."""
    authors = dict.fromkeys(_AUTHORS[step.source] for step in proof.steps if step.source)
    if not authors:
        return ""
    if all(step.source for step in proof.steps):
        return f"This is a standard result; see {listed(authors)}."
    return f"The proof uses a standard result; see {listed(authors)}."
