"""Counts the members of an ageing class among the distributions that the search tries."""

from collections.abc import Mapping
from dataclasses import dataclass

from memoryless.formulas.inequality import read_inequality
from memoryless.papers.claims import LifeClass
from memoryless.theorems.search import Search


@dataclass(frozen=True)
class Census:
    """Of the distributions `tried`, the members that are `exponentials`, and the `others`."""

    tried: int
    exponentials: int
    others: int


def take_census(conditions: Mapping[str, str], seed: int) -> dict[str, Census]:
    """`conditions` has each class's defining inequality, in the language of docs/classes.md."""
    search = Search(seed)
    found = {}
    for name, condition in conditions.items():
        life_class = LifeClass(name, read_inequality(condition))
        tried = list(search.membership([life_class], [*search.simple, *search.random]))
        members = [life for life, is_member in tried if is_member]
        exponentials = sum(life.is_exponential for life in members)
        found[name] = Census(len(tried), exponentials, len(members) - exponentials)
    return found
