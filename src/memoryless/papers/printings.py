"""A dataset as one paper prints it, made from the one stored copy and a list of differences."""

import numpy as np

from memoryless.errors import InputError
from memoryless.lifedata.sample import Lifetimes
from memoryless.papers.description import Printing
from memoryless.papers.description_parts import Difference


def as_printed(sample: Lifetimes, printing: Printing) -> Lifetimes:
    """Change the unit, round, then replace, add or drop single values."""
    if printing.values:
        values = np.array(printing.values, dtype=float)
        return Lifetimes(values, np.ones(len(values), dtype=bool))
    times = sample.times / (printing.divide_by or 1)
    if printing.decimals is not None:
        times = times.round(printing.decimals)
    units = list(zip(times.tolist(), sample.events.tolist(), strict=True))
    for difference in printing.differences or []:
        failed = not difference.censored
        if difference.was is not None:
            matches = [u for u in units if u[1] == failed and np.isclose(u[0], difference.was)]
            if not matches:
                raise InputError(
                    f"The dataset has no {_kind(difference)} {difference.was} in the paper's "
                    "unit. Correct `was`, or `censored`."
                )
            units.remove(matches[0])
        if difference.printed is not None:
            units.append((difference.printed, failed))
    return Lifetimes(np.array([t for t, _ in units], float), np.array([e for _, e in units]))


def describe_difference(difference: Difference) -> str:
    kind = _kind(difference)
    if difference.was is None:
        return f"an extra {kind} {difference.printed}"
    if difference.printed is None:
        return f"no {kind} {difference.was}"
    return f"{kind} {difference.printed} for {difference.was}"


def _kind(difference: Difference) -> str:
    return "censored time" if difference.censored else "time"
