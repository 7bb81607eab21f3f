"""What is computed for every paper, whatever it prints. config/config.yaml explains each field."""

from dataclasses import dataclass
from typing import Annotated

from memoryless.lifedata.censoring import Censoring
from memoryless.lifedata.families import AGEING_FAMILIES
from memoryless.papers.description_parts import LARGEST_SAMPLE, LARGEST_THETA, LIST_LIMIT, Theta
from memoryless.storage.schema import (
    NOT_EMPTY,
    FileRecord,
    Number,
    Positive,
    Probability,
    rule,
)

Size = Annotated[int, rule(minimum=3, maximum=LARGEST_SAMPLE)]
Sizes = Annotated[list[Size], LIST_LIMIT]
_POSITIVE_THETAS = {
    name: {"items": {"exclusiveMinimum": 0}}
    for name, family in AGEING_FAMILIES.items()
    if family.needs_positive_theta
}


class Study(FileRecord, frozen=True):
    sizes: Sizes
    levels: Annotated[list[Probability], LIST_LIMIT]
    censored_share: Annotated[Number, rule(exclusiveMinimum=0, maximum=0.9)]
    power_sizes: Sizes
    power_theta: Annotated[Number, rule(exclusiveMinimum=0, maximum=LARGEST_THETA)]
    curve_size: Size
    curve_thetas: Annotated[
        dict[str, Annotated[list[Theta], NOT_EMPTY]],
        rule(
            propertyNames={"enum": list(AGEING_FAMILIES)},
            allOf=[{"properties": _POSITIVE_THETAS}],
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
