"""The comparison as a page, and its tables as CSV."""

from collections.abc import Iterable, Mapping
from itertools import groupby
from typing import Any

from memoryless.formatting import units_needed, upper_bound
from memoryless.lifedata.families import FAMILIES
from memoryless.reports.page import render
from memoryless.reports.tables import to_csv
from memoryless.simulation.distribution import Estimate
from memoryless.studies.comparison.claims import EQUAL_EFFICIENCY
from memoryless.studies.comparison.conclusions import Conclusions
from memoryless.studies.comparison.efficiencies import Efficiencies
from memoryless.studies.comparison.plan import COMBINED, NULL_FACTOR, REFERENCE
from memoryless.studies.comparison.powers import FALSE_ALARM, PowerCell, Powers

# One line of a CSV file, by column.
Line = dict[str, object]


def comparison_page(powers: Powers, **context: Any) -> str:
    panels: dict[tuple[str, float], dict[int, list[PowerCell]]] = {}
    for cell in powers.found:
        panels.setdefault((cell.side, cell.censored), {}).setdefault(cell.n, []).append(cell)
    return render(
        "comparison.html",
        home="index.html",
        powers=powers,
        panels=dict(sorted(panels.items())),
        family_labels={name: family.label for name, family in FAMILIES.items()},
        percent=_percent,
        largest_error=_largest_error,
        units_needed=_units_needed,
        headings=_headings,
        reference=REFERENCE,
        default_test=COMBINED,
        null_factor=NULL_FACTOR,
        false_alarm=FALSE_ALARM,
        equal_efficiency=EQUAL_EFFICIENCY,
        **context,
    )


def _headings(cells: list[PowerCell]) -> list[tuple[str, int]]:
    """A short name over each run of columns, with the run's length."""
    names = ("Size" if c.kind == "null" else FAMILIES[c.family].label.split()[-1] for c in cells)
    return [(name[0].upper() + name[1:], len(list(run))) for name, run in groupby(names)]


def _percent(value: Estimate) -> str:
    """Whole numbers, which the errors of a default build support."""
    return f"{100 * value.estimate:.0f}"


def _largest_error(values: Iterable[Estimate | None]) -> str:
    return upper_bound(100 * max(value.standard_error for value in values if value))


def _units_needed(share: float) -> str:
    """To match 100 units under the best test, for this share of the ceiling on efficiency."""
    return f"{units_needed(share):,.0f}" if share > 0 else "–"


def comparison_tables(
    powers: Powers, efficiency: Efficiencies, found: Conclusions
) -> dict[str, str]:
    """By file name."""
    tables: dict[str, Iterable[Line]] = {
        "ranking": map(vars, found.ranking),
        "guide": ({"situation": name, **vars(row)} for name, row in found.guide.items()),
        "claims": (
            {"paper": row.id, **{field: getattr(row, field) for field in _CLAIM_FIELDS}}
            for row in found.claims
        ),
        "efficiency": (
            {
                "test": test,
                "family": family,
                "efficiency": share * efficiency.ceilings[family],
                "ceiling": efficiency.ceilings[family],
                "share": share,
            }
            for test, row in efficiency.shares.items()
            for family, share in row.items()
        ),
        "power": (
            {"test": test, **cell._asdict(), "power": value, "runs": powers.runs[test]}
            for cell, row in powers.found.items()
            for test, value in row.items()
        ),
        "below-level": (
            {"test": row.test, **cell._asdict(), "power": powers.found[cell][row.test]}
            for row in found.below_level
            for cell in row.cells
        ),
        "tuning": (
            {"paper": tuning.paper, "chosen": tuning.chosen, **vars(best)}
            for tuning in efficiency.tuning
            for best in tuning.best
        ),
    }
    return {f"{name}.csv": _csv(rows) for name, rows in tables.items()}


_CLAIM_FIELDS = (
    "verdict",
    "families",
    "leads",
    "most_powerful",
    "power_gap",
    "beaten",
    "cells",
    "claimed",
)


def _csv(rows: Iterable[Line]) -> str:
    flat = [_flat(row) for row in rows]
    header = list(max(flat, key=len, default={"test": None}))
    return to_csv(header, ([row.get(field) for field in header] for row in flat))


def _flat(row: Line) -> Line:
    """A simulated figure becomes two columns, and a list or mapping one."""
    flat: Line = {}
    for name, value in row.items():
        if isinstance(value, Estimate):
            flat[name] = round(value.estimate, 6)
            flat[f"{name}_error"] = float(f"{value.standard_error:.2g}")
        elif isinstance(value, Mapping):
            flat[name] = "; ".join(f"{key}={each:.4g}" for key, each in value.items())
        else:
            flat[name] = "; ".join(value) if isinstance(value, list) else value
    return flat
