"""The range of what a paper leaves open: its censoring law, and the measure's parameters."""

import itertools
from collections.abc import Collection, Iterable, Sequence

import numpy as np

from memoryless.formatting import listed
from memoryless.papers.description import Example, PaperTable, Settings
from memoryless.papers.description_parts import CensoringLaw
from memoryless.papers.own_code import in_words
from memoryless.papers.paper import Paper
from memoryless.papers.readings import Reading, readings
from memoryless.storage.schema import Number

# Each kind censors about 5%, 25%, 50%, 75% and 90% of unit exponential lifetimes.
_LAWS = [
    *(CensoringLaw("exponential", rate) for rate in (0.05, 0.33, 1, 3, 9)),
    *(CensoringLaw("uniform", end) for end in (20, 4, 1.6, 0.6, 0.2)),
]
_SEARCHED_SIZES = 5

# One set of assumptions that a paper could have made. The censoring laws and parameter values form
# a grid, and a choice holds one variant at each corner of one box of that grid. It stands for every
# value inside the box.
Choice = list[Reading]


def law_is_ours(paper: Paper, item: PaperTable | Example) -> bool:
    if not isinstance(item, PaperTable) or not item.censoring:
        return False
    return "censoring" in item.assumed or bool(paper.description.open_choices.censoring)


def formula_is_lost(paper: Paper, table: PaperTable) -> bool:
    return bool(table.censoring and paper.description.open_choices.censored_formula)


def open_choices(
    paper: Paper, item: PaperTable | Example, *, censored: bool = False
) -> list[Choice]:
    if not _is_searched(paper, item):
        return []
    axes = [_law_steps(paper, item)] if isinstance(item, PaperTable) else [[[None]]]
    options = paper.description.open_choices.parameters
    axes += [_steps([*values, *_own_value(paper, name)]) for name, values in options.items()]

    def corner(law: CensoringLaw | None, *values: Number | str) -> Settings:
        return Settings(censoring=law, parameters=dict(zip(options, values, strict=True)) or None)

    return [
        [
            reading.then(reading.id, reading.says, corner(*point), departs=False)
            for point in itertools.product(*box)
        ]
        for reading in readings(paper, item, censored=censored)
        if not reading.departs
        for box in itertools.product(*axes)
    ]


def corners(choices: Iterable[Choice]) -> list[Reading]:
    """The distinct corners of the boxes. Neighbouring boxes have corners in common."""
    distinct = {(r.id, r.censoring, r.estimator): r for choice in choices for r in choice}
    return list(distinct.values())


def _is_searched(paper: Paper, item: PaperTable | Example) -> bool:
    left_open = paper.description.open_choices
    if not isinstance(item, PaperTable):
        return bool(left_open.parameters)
    if formula_is_lost(paper, item):
        return False  # without the formula, no search could confirm or contradict the table
    return bool(left_open.parameters) or law_is_ours(paper, item) or "replications" in item.assumed


def _own_value(paper: Paper, name: str) -> list[Number | str]:
    used = paper.statistic.parameters
    return [used[name]] if name in used else []


def _law_steps(paper: Paper, table: PaperTable) -> list[list]:
    if not table.censoring or not law_is_ours(paper, table):
        return [[None]]
    laws = [*_LAWS, *paper.description.open_choices.censoring, table.censoring]
    return [
        [CensoringLaw(kind, parameter) for parameter in step]
        for kind in dict.fromkeys(law.law for law in laws)
        for step in _steps([law.parameter for law in laws if law.law == kind])
    ]


def _steps(values: Sequence[Number | str]) -> list[list]:
    """Each pair of neighbouring numbers, and each name by itself."""
    names = [[value] for value in dict.fromkeys(values) if isinstance(value, str)]
    numbers = sorted({value for value in values if not isinstance(value, str)})
    pairs = [numbers] if len(numbers) == 1 else list(map(list, itertools.pairwise(numbers)))
    return [*names, *pairs]


def searched_sizes(table: PaperTable) -> list[int]:
    """A few sizes from the smallest to the largest. Those between lie in their neighbours' span."""
    sizes = sorted(table.sizes)
    return sorted({sizes[round(i)] for i in np.linspace(0, len(sizes) - 1, _SEARCHED_SIZES)})


def describe_search(paper: Paper, item: PaperTable | Example) -> str:
    if not _is_searched(paper, item):
        return ""
    choices, parts = paper.description.open_choices, []
    if law_is_ours(paper, item):
        parts.append("exponential and uniform censoring of 5% to 90% of the units")
        parts += [str(law.scheme) for law in choices.censoring if law not in _LAWS]
    for name, values in choices.parameters.items():
        parts.append(f"{in_words(name)}: {listed(map(in_words, values), 'or')}")
    if isinstance(item, PaperTable) and "replications" in item.assumed:
        parts.append("any run count from 1,000 up")
    parts += [f"whether {says}" for says in open_readings(paper, item)]
    return "; ".join(parts)


def open_readings(
    paper: Paper, item: PaperTable | Example, ruled_out: Collection[str] = ()
) -> list[str]:
    """What each further way to read an ambiguous statistic says."""
    return [
        reading.says
        for reading in paper.description.readings
        if reading.open_choice and item.id in reading.items and reading.id not in ruled_out
    ]
