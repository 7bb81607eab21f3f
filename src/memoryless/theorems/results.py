"""What became of a paper's class and theorems: results/papers/{paper}/theorems.json.

Fields named `definition`, `statement`, `survival`, `latex`, `weight` and `kernel` are LaTeX, in
which mu_k is E(X^k). All other text is plain.
"""

from dataclasses import dataclass
from typing import Literal

from memoryless.formulas.latex import Typeset

Status = Literal["proved", "refuted", "no counterexample", "shown", "not decided"]
Contents = Literal[
    "only exponentials", "no rising hazard", "some rising hazards", "every rising hazard", "unknown"
]
Whose = Literal["paper", "quoted", "ours"]


@dataclass(frozen=True)
class ProofStep:
    """Words that lead into a formula, or a whole sentence if there is none.

    A step that quotes a known result has the key of its `source` in the bibliography. The
    citation then takes the place of the formula.
    """

    says: str
    latex: str = ""
    source: str = ""


@dataclass(frozen=True)
class Proof:
    """`conditions` are the moments that must exist, and the range of the parameters.

    A proof by integrating a class's inequality has its `weight`, the `kernel` whose mean is the
    result, and a `sign_condition` if the weight is positive only for some parameters. `rests_on`
    is the label of another claim, itself proved, whose proof has the same integrals.
    """

    steps: list[ProofStep]
    conditions: list[Typeset]
    weight: str = ""
    kernel: str = ""
    sign_condition: Typeset | None = None
    rests_on: str = ""


@dataclass(frozen=True)
class Curve:
    label: str
    x: list[float]
    y: list[float]


@dataclass(frozen=True)
class Counterexample:
    """A distribution, and a point at which an inequality fails for it.

    `text` gives both, with the two sides, and `law` names the distribution alone. `checks` says how
    the sides and the premise were confirmed. `slack` is the inequality's relative slack along one
    variable, whose name is its label; it is negative where the inequality fails.
    """

    text: str
    checks: str
    survival: str
    point: dict[str, float]
    left: float
    right: float
    hazards: list[Curve]
    slack: Curve | None
    law: str = ""


@dataclass(frozen=True)
class Definition:
    abbreviation: str
    definition: str


@dataclass(frozen=True)
class ClassResult:
    """`title` and `sentence` say what the class holds; `example` is a rising hazard left out.

    `notation` explains the symbols. `others` are the further classes that the claims name.
    `holds` is "unknown", and `title` empty, if the class has no condition to check. Without a
    `proof`, it rests on the search. `evidence` says what the search tried.
    """

    name: str
    abbreviation: str
    place: str
    summary: str
    definition: str
    notation: str
    others: list[Definition]
    holds: Contents
    title: str
    sentence: str
    remark: str
    example: Counterexample | None
    meant_as_ageing: bool = True
    holds_falling_hazards: bool = False  # all that were tried
    proof: Proof | None = None
    evidence: str = ""
    exponential_meets_with_equality: bool = False  # shown symbolically

    @property
    def leaves_out_ageing(self) -> bool:
        wrong_way = self.holds == "no rising hazard" and self.meant_as_ageing
        return wrong_way or self.holds == "only exponentials"


@dataclass(frozen=True)
class ClaimResult:
    """`says` is the claim in words, and `statement` its formula, if it has one.

    `title` is the outcome in one line, `sentence` the finding, and `evidence` what the search
    tried. `attribution` is a sentence for a claim that is quoted or ours, and `note` a remark of
    ours from paper.yaml.
    `example` refutes the claim if that is "refuted". Otherwise it is a distribution that sets the
    two classes of a strict inclusion apart.
    `should_read` is empty unless the claim is refuted, and `difference` is what a false identity
    is out by. A `proof` is of the claim if that is "proved", of the inclusion if a strict one is
    "shown", of the converse if one is "refuted", and otherwise of a part of the claim.
    """

    id: str
    label: str
    place: str
    kind: str
    whose: Whose
    attribution: str
    says: str
    statement: str
    status: Status
    title: str
    sentence: str
    note: str
    example: Counterexample | None
    should_read: str = ""
    proof: Proof | None = None
    difference: Typeset | None = None
    evidence: str = ""
    is_vacuous: bool = False  # it is proved, but no distribution was found to meet its premises

    @property
    def stands(self) -> bool:
        return self.status in ("proved", "shown", "no counterexample")

    @property
    def counts_against_paper(self) -> bool:
        return self.status == "refuted" and self.whose == "paper"


@dataclass(frozen=True)
class Theorems:
    """`ageing_class` is None if the paper describes none. `method` describes the search."""

    ageing_class: ClassResult | None
    claims: list[ClaimResult]
    method: str
