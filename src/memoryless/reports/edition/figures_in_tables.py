"""Simulated figures in a table: the digits that their errors support, and the error said once."""

from collections.abc import Iterable, Sequence
from statistics import median

from memoryless.formatting import rounded, supported_place, upper_bound
from memoryless.reports.document.print_style import in_print
from memoryless.simulation.distribution import Estimate

NO_VALUE = "–"
# Beyond these, a figure is written with a power of ten.
_LARGEST_PLAIN, _MOST_DECIMALS = 1e5, 6
_EXACT_DECIMALS = 3
# An error of more than this many times the median does not set the decimals of its column.
_OUTLYING = 3
# A caption gives the error of this share of the figures, if the largest is so many times as much.
_MOST, _FAR_ABOVE = 0.9, 5


def aligned(column: Sequence[Estimate | None]) -> list[str]:
    """With the same decimals throughout, except that no figure gets more than it can support."""
    errors = [figure.standard_error for figure in column if figure and figure.standard_error]
    ordinary = [error for error in errors if error <= _OUTLYING * median(errors)]
    usual = _decimals(max(ordinary)) if errors else _EXACT_DECIMALS

    def text(figure: Estimate | None) -> str:
        if not figure:
            return NO_VALUE
        if abs(figure.estimate) >= _LARGEST_PLAIN or usual > _MOST_DECIMALS:
            return in_print(rounded(figure.estimate, figure.standard_error))
        decimals = min(usual, _decimals(figure.standard_error)) if figure.standard_error else usual
        padding = "\N{FIGURE SPACE}" * (usual - decimals)
        return in_print(f"{round(figure.estimate, decimals) + 0:.{decimals}f}") + padding

    return [text(figure) for figure in column]


def powers_aligned(column: Sequence[Estimate | None]) -> list[str]:
    """Powers get two decimals at most."""
    return aligned([f and Estimate(f.estimate, max(f.standard_error, 0.01)) for f in column])


def errors_note(figures: Iterable[Estimate | None]) -> str:
    """The largest error. If a few errors are far above the rest, the usual size is given too."""
    errors = sorted(figure.standard_error for figure in figures if figure and figure.standard_error)
    if not errors:
        return ""
    largest, usual = errors[-1], errors[int(_MOST * (len(errors) - 1))]
    if largest < _FAR_ABOVE * usual:
        return f"Monte Carlo standard errors are at most {in_print(upper_bound(largest))}."
    return in_print(
        f"Most Monte Carlo standard errors are at most {upper_bound(usual)}; a few reach "
        f"{upper_bound(largest)}."
    )


def _decimals(error: float) -> int:
    """A caption states the error, so the last digit may be uncertain by up to two units."""
    return max(-supported_place(error / 2), 0)
