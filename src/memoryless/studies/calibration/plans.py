"""Draws one run of a calibration cell: a sample, with any groups."""

import math
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.random import Generator

from memoryless.errors import InputError
from memoryless.inference.analysis import table_of
from memoryless.lifedata.arguments import as_lifetimes
from memoryless.lifedata.arrays import Bools, Floats
from memoryless.lifedata.censoring import Censoring
from memoryless.lifedata.lifetime_table import LifetimeTable
from memoryless.lifedata.sample import Lifetimes
from memoryless.studies.calibration.design import CalibrationCell, ObservationPlan, Recording
from memoryless.studies.calibration.laws import LAWS

_RULES: dict[str, Any] = {"nearest": np.round, "up": np.ceil, "down": np.floor}
_JITTER = 1e-5


def draw_run(cell: CalibrationCell, rng: Generator) -> LifetimeTable:
    if cell.plan.groups == 1:
        return table_of(_sample(cell, 1.0, rng), {})
    groups = [_sample(cell, life, rng) for life in np.geomspace(0.5, 2, cell.plan.groups)]
    return table_of(_joined(groups), {str(j): each for j, each in enumerate(groups)})


def _joined(groups: list[Lifetimes]) -> Lifetimes:
    def column(name: str) -> Any:
        parts = [getattr(each, name) for each in groups]
        return None if any(part is None for part in parts) else np.concatenate(parts)

    unit = column("unit")
    if unit is not None:
        unit = unit * len(groups) + np.repeat(range(len(groups)), [len(x) for x in groups])
    names = "times", "events", "entry", "last_working"
    return replace(groups[0], unit=unit, **{name: column(name) for name in names})


def described(cell: CalibrationCell) -> str:
    study, plan, rounding = cell.study, cell.plan, cell.rounding
    parts = {
        str(cell.censoring or "no censoring"): True,
        f"watched {plan.at_least:g} longer": plan.at_least,
        f"{LAWS[study.family or 'exponential'].label} {study.theta:g}": study.family,
        f"entry at ages up to {plan.entry:g}": plan.entry,
        "repairs": plan.repairs,
        f"at most {plan.most_repairs} each": plan.most_repairs,
        "ends not given": not plan.ends_given,
        f"rates with variance {plan.rate_variance:g}": plan.rate_variance,
        f"{LAWS[plan.gap_law].label}({plan.gap_shape:g}) gaps": plan.gap_shape != 1,
        f"inspected at {', '.join(map(str, plan.inspections))}": plan.inspections,
        f"inspected at {plan.visits} random age{'s' * (plan.visits > 1)} each": plan.visits,
        f"{plan.groups} groups": plan.groups > 1,
    }
    found = [text for text, applies in parts.items() if applies]
    if rounding and rounding.times:
        found.append(f"recorded as at the next of {', '.join(map(str, rounding.times))}")
    elif rounding:
        found.append(f"step {rounding.step:g}, rounded {rounding.rule}")
        found += ["watched for whole steps"] * rounding.whole_steps
        found += ["the test is told"] * rounding.stated
    return "; ".join(found).replace("rounded nearest", "to the nearest")


def _sample(cell: CalibrationCell, life: float, rng: Generator) -> Lifetimes:
    """Censoring counts from entry."""
    plan, study, family = cell.plan, cell.study, cell.study.family or "exponential"
    censoring = cell.censoring and cell.censoring.for_family(family, study.theta)
    if plan.repairs:
        return _repairs(cell, censoring, life, rng)
    entry, ages = np.zeros((2, 0))
    while len(ages) < cell.n:  # units that failed before their entry are never seen
        drawn = life * LAWS[family].draw(rng, study.theta, (cell.n,))
        starts = plan.entry * rng.random(cell.n)
        entry, ages = (
            np.append(entry, starts[drawn >= starts]),
            np.append(ages, drawn[drawn >= starts]),
        )
    entry, ages = entry[: cell.n], ages[: cell.n]
    ends = entry + plan.at_least + (censoring.limits(ages - entry, rng) if censoring else np.inf)
    if plan.inspections or plan.visits:
        return _inspected(ages, entry, ends, plan, rng)
    if cell.rounding and cell.rounding.whole_steps:
        ends = np.ceil(ends / cell.rounding.step) * cell.rounding.step
    times, events = _recorded(np.minimum(ages, ends), ages <= ends, cell.rounding)
    if not study.unround:
        # Broken ties hide the grid from the test.
        times = times + _JITTER * rng.random(cell.n)
    return Lifetimes(
        times, events, entry=_recorded(entry, events, cell.rounding)[0] if plan.entry else None
    )


def _inspected(
    ages: Floats, entry: Floats, ends: Floats, plan: ObservationPlan, rng: Generator
) -> Lifetimes:
    """Inspections count from entry. Those after the end of observation do not take place."""
    if plan.visits:
        later = (ends - entry)[:, None] * rng.random((len(ages), plan.visits))
    else:
        later = np.array(plan.inspections)
    visits = entry[:, None] + later
    held = visits <= ends[:, None]
    working = np.maximum(entry, np.max(visits, 1, where=held & (visits < ages[:, None]), initial=0))
    found = np.min(visits, 1, where=held & (visits >= ages[:, None]), initial=np.inf)
    events = np.isfinite(found)
    return Lifetimes(np.where(events, found, working), events, entry=entry, last_working=working)


def _repairs(
    cell: CalibrationCell, censoring: Censoring | None, life: float, rng: Generator
) -> Lifetimes:
    """The mean number of repairs by an age is that age, or with a Weibull family its power."""
    if not censoring or censoring.law == "fixed-failures":
        raise InputError("A study of repairs needs a censoring scheme that ends at a time.")
    plan, power = cell.plan, cell.study.theta if cell.study.family else 1
    ends = np.broadcast_to(censoring.limits(np.zeros(cell.n), rng), cell.n)
    spread = plan.rate_variance
    rates = rng.gamma(1 / spread, spread, cell.n) / life if spread else np.full(cell.n, 1 / life)
    most = int(3 * np.max(rates * ends**power)) + 20
    if plan.gap_law == "gamma":
        gaps = rng.gamma(plan.gap_shape, 1 / plan.gap_shape, (cell.n, most))
    else:
        gaps = rng.weibull(plan.gap_shape, (cell.n, most)) / math.gamma(1 + 1 / plan.gap_shape)
    ages = (np.cumsum(gaps[:, : plan.most_repairs], axis=1) / rates[:, None]) ** (1 / power)
    ends = np.minimum(ends, ages[:, -1])
    system, number = np.nonzero(ages <= ends[:, None])
    ended = np.arange(cell.n if plan.ends_given else 0)
    events = np.arange(len(system) + len(ended)) < len(system)
    times, _ = _recorded(np.append(ages[system, number], ends[ended]), events, cell.rounding)
    return as_lifetimes(times, events, system=np.append(system, ended))


def _recorded(times: Floats, events: Bools, rounding: Recording | None) -> tuple[Floats, Bools]:
    if not rounding:
        return times, events
    if rounding.rule != "inspections":
        steps = np.round(times / rounding.step, 9)  # or an age on the grid could move a step
        return _RULES[rounding.rule](steps) * rounding.step, events
    visits = np.array(rounding.times, dtype=float)
    found = visits[np.minimum(np.searchsorted(visits, times), len(visits) - 1)]
    return found, events & (times <= visits[-1])
