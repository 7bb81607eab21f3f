"""The tests of a whole file: all its units together, then each group."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from memoryless.errors import InputError
from memoryless.inference.exponentiality import exponentiality_test
from memoryless.inference.result import ExponentialityResult
from memoryless.reading.reader import LifetimeTable

MAX_GROUPS = 200


@dataclass(frozen=True)
class Analysis:
    """`groups` holds the groups that could be tested, and `untested` why the others could not."""

    table: LifetimeTable
    seed: int
    result: ExponentialityResult
    groups: Mapping[str, ExponentialityResult]
    untested: Mapping[str, str]

    @property
    def warnings(self) -> list[str]:
        """About the file, and about its units taken together."""
        found = [*self.table.warnings, *self.result.warnings]
        if len(self.table.groups) > 1:
            found.append(
                "Pooling groups with different mean lives mimics early failures, so go by the "
                "groups' own verdicts. Their p-values are not adjusted for the number of groups."
            )
        return found


def analyse(table: LifetimeTable, *, seed: int, **options: Any) -> Analysis:
    """`options` are those of `exponentiality_test`. A group's result is what it would be alone."""
    if len(table.groups) > MAX_GROUPS:
        raise InputError(
            f"--by gives {len(table.groups):,} groups, and the limit is {MAX_GROUPS}. "
            "Name a column of group labels."
        )
    result = exponentiality_test(table, rng=seed, **options)
    groups, untested = {}, {}
    for label, group in table.groups.items():
        try:
            groups[label] = exponentiality_test(group, rng=seed, **options)
        except InputError as error:
            untested[label] = str(error)
    return Analysis(table, seed, result, groups, untested)
