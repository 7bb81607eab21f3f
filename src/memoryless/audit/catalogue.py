"""The checks that an audit makes, and the names of the figures that each one reports.

This needs only a paper's description, so a written sentence that names a finding can be checked
before anything is computed.
"""

from enum import StrEnum

from memoryless.lifedata.families import AGEING_FAMILIES
from memoryless.papers.description import Item
from memoryless.papers.paper import Paper
from memoryless.papers.plan import FALLING_SIZES
from memoryless.papers.readings import ANOTHER_TEST, PRINTED_POINTS, readings, shifted


class Check(StrEnum):
    """A finding's id is its check, and then the id of what was checked if there can be several."""

    CLASS = "class"
    CLAIM = "claim"
    CONCLUSION = "conclusion"
    SIGN = "sign"
    FALLING_HAZARD = "falling-hazard"
    TIME_UNIT = "unit"
    TIME_UNIT_AS_COMPUTED = "unit-as-computed"
    EFFICIENCY = "efficiency"
    CEILING = "ceiling"
    QUOTED_CEILING = "quoted-ceiling"
    RIVALS = "rivals"
    INHERITED = "inherited"
    THEORY = "theory"
    SCALE_FREE_THEORY = "scale-free-theory"
    CENSORED_FORM = "censored-form"
    NULL_LIMIT = "null-limit"
    LAGGED_JUMPS = "lagged-jumps"
    TREND = "trend"
    POWER_TIME_UNIT = "power-unit"
    POWER_BOUND = "power-bound"
    NULL_POWER = "null-power"
    LEAST_SIZE = "least-size"
    NORMAL_RULE = "normal-rule"
    RULE = "rule"
    READING = "reading"
    UNEXPLAINED = "unexplained"
    RULED_OUT = "ruled-out"
    STRAYS = "strays"
    ORDER = "order"
    QUOTES = "quotes"
    DATA = "data"
    COUNT = "count"
    MISPRINT = "misprint"


def _by_family(*names: str) -> tuple[str, ...]:
    return tuple(f"{name}_{family}" for name in names for family in AGEING_FAMILIES)


# Of the one cell that stands for a finding.
_CELL = ("printed", "as_stated", "corrected")
_SIZES = tuple(
    f"{end}_{name}" for end in ("least", "greatest", "first", "last") for name in ("size", "n")
)
_CEILINGS = ("cells", "ceiling", "ceiling_scale_known")

# A finding has those of its check's figures that apply to it.
FIGURES: dict[Check, tuple[str, ...]] = {
    Check.CONCLUSION: ("pvalue",),
    Check.SIGN: ("n", "theta", "other_slope", *_by_family("slope", "upper", "lower")),
    Check.TIME_UNIT: ("n", "least_size", "least_mean", "greatest_size", "greatest_mean"),
    Check.EFFICIENCY: ("least_share", "greatest_share", *_by_family("efficiency", "share")),
    Check.CEILING: (*_CELL, *_CEILINGS),
    Check.QUOTED_CEILING: (*_CELL, *_CEILINGS),
    Check.RIVALS: ("own", "quoted", "behind", "compared"),
    Check.INHERITED: ("cells",),
    Check.THEORY: _CELL,
    Check.CENSORED_FORM: ("first_point", "first_n", "last_point", "last_n"),
    Check.FALLING_HAZARD: ("shape", *(f"power_{n}" for n in FALLING_SIZES)),
    Check.NULL_LIMIT: ("value", "n", "limit", "cured"),
    Check.TREND: ("start", "end", "first", "last", *_by_family("first", "last")),
    Check.COUNT: ("listed", "stated"),
    Check.POWER_TIME_UNIT: (*_CELL, "same_mean", "mean", "n", "theta"),
    Check.POWER_BOUND: (*_CELL, "bound", "n", "theta", "cells"),
    Check.RULED_OUT: ("printed", "value"),
    Check.NULL_POWER: ("cells", "least", "greatest", "level"),
    Check.LEAST_SIZE: ("n", "largest_tried"),
    Check.NORMAL_RULE: _SIZES,
    Check.RULE: (*_SIZES, "least_searched", "greatest_searched"),
    Check.READING: (*_CELL, "cells"),
    Check.UNEXPLAINED: (
        *_CELL,
        "lowest",
        "highest",
        "contradicted",
        "undecided",
        "near",
        "inherited",
    ),
    Check.STRAYS: ("cells",),
    Check.ORDER: ("rows",),
    Check.QUOTES: ("printed", "in_table"),
}


def finding_id(check: Check, of: str = "") -> str:
    return f"{check}-{of}" if of else str(check)


def possible_findings(paper: Paper) -> dict[str, tuple[str, ...]]:
    """By id, the figures of every finding that an audit of this paper could have."""
    return {
        finding_id(check, of): FIGURES.get(check, ())
        for check in Check
        for of in _checked(paper, check)
    }


def _checked(paper: Paper, check: Check) -> list[str]:
    description = paper.description
    items: list[Item] = [*paper.tables, *paper.examples, *paper.statements]
    match check:
        case Check.CLAIM:
            return [str(index + 1) for index in range(len(description.claims))]
        case Check.MISPRINT:
            return [str(index + 1) for index in range(len(description.misprints))]
        case Check.CONCLUSION | Check.COUNT:
            return [example.id for example in paper.examples]
        case Check.RULE:
            return [table.id for table in paper.tables if table.kind == "critical-values"]
        case Check.THEORY | Check.INHERITED | Check.RIVALS | Check.UNEXPLAINED | Check.STRAYS:
            return [item.id for item in items]
        case Check.TREND:
            return [f"{table.id}-{trend.along}" for table in paper.tables for trend in table.trends]
        case Check.POWER_BOUND | Check.POWER_TIME_UNIT:
            return [table.id for table in paper.tables if table.kind == "power"]
        case Check.RULED_OUT:
            return [reading.id for reading in description.readings if reading.open_choice]
        case Check.READING:
            variants = [
                reading
                for item in items
                for censored in {False, item.kind == "example"}
                for reading in readings(paper, item, censored=censored)
                if reading.departs
            ]
            patterns = [shifted(r) for r in variants if r.settings.normal_points]
            return [*(r.id for r in (*variants, *patterns)), PRINTED_POINTS, ANOTHER_TEST]
    return [""]
