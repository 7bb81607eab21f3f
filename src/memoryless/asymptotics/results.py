"""A statistic's large-sample theory, as a report reads it."""

from dataclasses import dataclass, field

from memoryless.simulation.distribution import Estimate

# Quadrature is good to about 1e-12, so a correlation this near to 1 is 1.
_EQUIVALENT = 1 - 1e-10


@dataclass(frozen=True)
class FamilyEfficiency:
    """By quadrature. An efficiency is negative if ageing lowers the statistic."""

    label: str
    efficiency: float
    ceiling: float
    ceiling_scale_known: float
    censored_efficiency: float
    censored_ceiling: float


@dataclass(frozen=True)
class FamilyClosedForms:
    """Three forms in LaTeX, and the values that follow from them."""

    score: str
    slope: str
    information: str
    efficiency: float
    ceiling: float
    ceiling_scale_known: float


@dataclass(frozen=True)
class DerivationStep:
    says: str
    latex: str


@dataclass(frozen=True)
class ClosedForms:
    measure: str  # LaTeX
    steps: list[DerivationStep]
    variance: float
    families: dict[str, FamilyClosedForms]
    # For a terminal.
    influence_text: str = ""
    variance_text: str = ""


@dataclass(frozen=True)
class Resemblance:
    """The absolute correlation with a classical test, under the null and in large samples.

    `label` names that test within a sentence, and `source` is its key in the bibliography.
    """

    test: str
    label: str
    source: str
    correlation: float

    @property
    def is_equivalent(self) -> bool:
        return self.correlation > _EQUIVALENT

    @property
    def correlation_text(self) -> str:
        """To three decimals, and never rounded up to 1."""
        if self.is_equivalent:
            return "1"
        shown = f"{self.correlation:.3f}"
        return "above 0.999" if shown == "1.000" else shown


@dataclass(frozen=True)
class Theory:
    """`largest_gap` is that between the closed forms, if there are any, and quadrature.

    `classical` compares the statistic with each classical test, the nearest first.
    """

    variance: float
    families: dict[str, FamilyEfficiency]
    censoring_rate: float
    closed: ClosedForms | None
    largest_gap: float | None
    confirmed: bool
    classical: list[Resemblance] = field(default_factory=list, kw_only=True)


@dataclass(frozen=True)
class Derivation(Theory):
    """With n times the simulated null variance, by what is simulated and by n."""

    simulated: dict[str, dict[int, Estimate]]
    replications: int
    measure: str = ""  # LaTeX, whether or not there are closed forms
