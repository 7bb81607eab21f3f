"""The summary of a paper's report that the index page reads."""

from dataclasses import dataclass, field

from memoryless.audit.finding import Correction


@dataclass(frozen=True)
class PaperSummary:
    """`source` says how far our copy of the paper can be trusted.

    `replaced` has a sentence on each written passage that gave way to generated text.
    """

    class_name: str
    in_short: str
    errata: list[Correction]
    source: str
    replaced: list[str] = field(default_factory=list)
