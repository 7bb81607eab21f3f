"""The textbook inclusions among the standard classes, which proofs quote instead of deriving."""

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
    """The shortest chain of known inclusions between two classes of the table, if there is one."""
    if smaller == larger:
        return []
    chains = []
    for known in KNOWN_INCLUSIONS:
        if known.smaller == smaller and (rest := quoted_steps(known.larger, larger)) is not None:
            says = f"It is a standard result that {known.smaller} lies within {known.larger}"
            chains.append([ProofStep(says, source=known.source), *rest])
    return min(chains, key=len, default=None)


def sources_sentence(proof: Proof) -> str:
    """Names the works that a proof quotes. It is empty if there are none."""
    authors = dict.fromkeys(_AUTHORS[step.source] for step in proof.steps if step.source)
    if not authors:
        return ""
    if all(step.source for step in proof.steps):
        return f"This is a standard result; see {listed(authors)}."
    return f"The proof uses a standard result; see {listed(authors)}."
