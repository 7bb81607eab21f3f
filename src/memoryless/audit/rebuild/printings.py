"""A dataset as one paper prints it, made from the one stored copy and a list of differences."""

import numpy as np

from memoryless.documents import Document
from memoryless.errors import InputError
from memoryless.lifetimes import Lifetimes


def as_printed(sample: Lifetimes, printing: Document) -> Lifetimes:
    """Change the unit, round, then replace, add or drop single values."""
    if "values" in printing:
        values = np.array(printing["values"], dtype=float)
        return Lifetimes(values, np.ones(len(values), dtype=bool))
    times = sample.times / printing.get("divide_by", 1)
    if "decimals" in printing:
        times = times.round(printing["decimals"])
    units = list(zip(times.tolist(), sample.events.tolist(), strict=True))
    for difference in printing.get("differences", []):
        failed = not difference.get("censored", False)
        if "was" in difference:
            matches = [u for u in units if u[1] == failed and np.isclose(u[0], difference["was"])]
            if not matches:
                raise InputError(
                    f"The dataset has no {_kind(difference)} {difference['was']} in the paper's "
                    "unit. Correct `was`, or `censored`."
                )
            units.remove(matches[0])
        if "printed" in difference:
            units.append((difference["printed"], failed))
    return Lifetimes(np.array([t for t, _ in units], float), np.array([e for _, e in units]))


def describe_difference(difference: Document) -> str:
    kind = _kind(difference)
    if "was" not in difference:
        return f"an extra {kind} {difference['printed']}"
    if "printed" not in difference:
        return f"no {kind} {difference['was']}"
    return f"{kind} {difference['printed']} for {difference['was']}"


def _kind(difference: Document) -> str:
    return "censored time" if difference.get("censored") else "time"
