"""What the search found of a paper's class and theorems: results/papers/{paper}/theorems.json.

Fields named `definition`, `statement` and `survival` are LaTeX. All other text is plain.
"""

from dataclasses import dataclass
from typing import Literal

# Only "refuted" and "shown" are findings. A search that finds nothing is no proof.
Status = Literal["refuted", "no counterexample", "shown", "not decided"]
Whose = Literal["paper", "quoted", "ours"]


@dataclass(frozen=True)
class Curve:
    label: str
    x: list[float]
    y: list[float]


@dataclass(frozen=True)
class Counterexample:
    """A distribution, and a point at which an inequality fails for it.

    `text` gives both, with the two sides. `checks` says how they were confirmed, and where
    membership of a class rests on a grid. `slack` is the inequality's relative slack along one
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


@dataclass(frozen=True)
class Definition:
    abbreviation: str
    definition: str


@dataclass(frozen=True)
class ClassResult:
    """`title` and `sentence` say what the class holds; `example` is a rising hazard left out.

    `notation` explains the symbols. `others` are the further classes that the claims name.
    `holds` is "unknown", and `title` empty, if the class has no condition to check.
    """

    name: str
    abbreviation: str
    place: str
    summary: str
    definition: str
    notation: str
    others: list[Definition]
    holds: Literal[
        "only exponentials",
        "no rising hazard",
        "some rising hazards",
        "every rising hazard",
        "unknown",
    ]
    title: str
    sentence: str
    remark: str
    example: Counterexample | None
    meant_as_ageing: bool = True
    holds_falling_hazards: bool = False  # all that were tried

    @property
    def leaves_out_ageing(self) -> bool:
        wrong_way = self.holds == "no rising hazard" and self.meant_as_ageing
        return wrong_way or self.holds == "only exponentials"


@dataclass(frozen=True)
class ClaimResult:
    """`says` is the claim in words, and `statement` its formula, if it has one.

    `title` is the outcome in one line, and `sentence` the evidence. `attribution` is a sentence
    for a claim that is quoted or ours, and `note` a remark of ours from paper.yaml.
    `example` refutes the claim or, if the status is "shown", is the distribution that shows it.
    `should_read` is empty unless the claim is refuted.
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

    @property
    def counts_against_paper(self) -> bool:
        return self.status == "refuted" and self.whose == "paper"


@dataclass(frozen=True)
class Theorems:
    """`ageing_class` is None if the paper describes none. `method` describes the search."""

    ageing_class: ClassResult | None
    claims: list[ClaimResult]
    method: str
