"""What comes back from the prover, which runs in a process of its own."""

from dataclasses import dataclass, field

from memoryless.formulas.latex import Typeset
from memoryless.papers.claims import LifeClass
from memoryless.theorems.results import Contents, Proof


@dataclass(frozen=True)
class ClaimAttempt:
    """`is_whole` if the `proof` covers all that is claimed, strictness apart.

    `difference` is what an identity is out by, and `obstacle` why the method does not apply.
    `converse` proves that the larger class of a strict inclusion lies within the smaller.
    """

    proof: Proof | None = None
    is_whole: bool = False
    difference: Typeset | None = None
    obstacle: str = ""
    converse: Proof | None = None


@dataclass(frozen=True)
class ClassAttempt:
    """`inclusions` are the pairs of classes, the smaller first, that the proof is made of."""

    holds: Contents = "unknown"
    proof: Proof | None = None
    inclusions: list[tuple[LifeClass, LifeClass]] = field(default_factory=list)
