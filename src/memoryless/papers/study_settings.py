"""What is computed for every paper, whatever it prints. config/config.yaml explains each field."""

from dataclasses import dataclass
from typing import Annotated

from memoryless.lifedata.censoring import Censoring
from memoryless.storage.schema import (
    DISTINCT,
    NOT_EMPTY,
    NonNegative,
    Number,
    Positive,
    Probability,
    Section,
    rule,
)

Size = Annotated[int, rule(minimum=3)]
Sizes = Annotated[list[Size], DISTINCT]
_SHAPES = {"items": {"exclusiveMinimum": 0}}


class Study(Section, frozen=True):
    sizes: Sizes
    levels: Annotated[list[Probability], DISTINCT]
    censored_share: Annotated[Number, rule(exclusiveMinimum=0, maximum=0.9)]
    power_sizes: Sizes
    power_theta: Positive
    curve_size: Size
    curve_thetas: Annotated[
        dict[str, Annotated[list[NonNegative], NOT_EMPTY]],
        rule(
            propertyNames={"enum": ["lfr", "makeham", "weibull", "gamma"]},
            allOf=[{"properties": {"weibull": _SHAPES, "gamma": _SHAPES}}],
        ),
    ]
    means: Annotated[list[Positive], NOT_EMPTY]
    large_sizes: Sizes

    @property
    def censoring(self) -> Censoring:
        return Censoring("share", self.censored_share)


@dataclass(frozen=True)
class PaperSettings:
    """The part of a build's settings that a paper's report depends on."""

    seed: int
    replications: int
    example_replications: int
    dataset_replications: int
    auditor_trials: int
    study: Study
