"""A sample together with an account of the file that it came from."""

from dataclasses import dataclass

from memoryless.lifedata.sample import Lifetimes


@dataclass(frozen=True, eq=False)
class LifetimeTable(Lifetimes):
    """The lifetimes in a file, with an account of how the file was read."""

    understood: tuple[str, ...]
    warnings: tuple[str, ...]
    groups: dict[str, Lifetimes]
