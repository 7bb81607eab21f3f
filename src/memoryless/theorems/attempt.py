"""What is handed to the prover and what comes back. The prover runs in a process of its own."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from memoryless.formulas.latex import Typeset
from memoryless.papers.claims import LifeClass, Weighting
from memoryless.theorems.results import Contents, Proof


@dataclass(frozen=True)
class OfferedWeight:
    """The weight of one of the paper's weighted integrals, which may prove another of its claims.

    `cited_as` is the label under which a proof may cite those integrals. It is empty unless that
    claim is proved, and the proof then writes the integrals out itself. `values` are that claim's
    values of the parameters.
    """

    weighting: Weighting
    cited_as: str = ""
    values: Mapping[str, list[float]] = field(default_factory=dict)


@dataclass(frozen=True)
class ClaimAttempt:
    """`is_whole` says that the `proof` covers the claim, apart from an inclusion's strictness.

    `difference` is the amount by which a claimed identity is wrong. `obstacle` says why the method
    of proof does not apply.
    """

    proof: Proof | None = None
    is_whole: bool = False
    difference: Typeset | None = None
    obstacle: str = ""


@dataclass(frozen=True)
class ClassAttempt:
    """`inclusions` are the pairs of classes, the smaller first, that the proof is made of."""

    holds: Contents = "unknown"
    proof: Proof | None = None
    inclusions: list[tuple[LifeClass, LifeClass]] = field(default_factory=list)
