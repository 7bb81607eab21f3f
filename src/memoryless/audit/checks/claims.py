"""Spot checks of a paper's inequalities and closure theorems on concrete distributions."""

import itertools
from collections.abc import Iterator

from memoryless.audit.checks.classes import violation
from memoryless.audit.finding import Consequence, Finding, passed
from memoryless.audit.judged_paper import JudgedPaper
from memoryless.formatting import counted, number
from memoryless.formulas.quadrature import NODES
from memoryless.papers import own_code
from memoryless.papers.class_description import AgeingClass, Claim
from memoryless.papers.paper import Paper
from memoryless.papers.phase_type import PhaseType, catalogue, convolution, mixture

_NEGLIGIBLE = 1e-7


def claims(audited: JudgedPaper) -> Iterator[Finding]:
    paper = audited.paper
    ageing_class = paper.description.ageing_class
    if not (condition := ageing_class.condition):
        return
    lives = catalogue()
    members = [life for life in lives if violation(condition, life) is None]
    yield _contents(ageing_class, lives, members)
    for index, claim in enumerate(paper.description.claims, 1):
        tried, kind = members, "in the class"
        if claim.among == "ageing":
            tried, kind = [life for life in lives if life.ages], "with a rising hazard"
        if claim.kind == "inequality":
            outcomes = list(_inequality(paper, claim, tried, kind))
        else:
            outcomes = list(_closure(condition, claim.kind, tried))
        failures, label = [outcome for outcome in outcomes if outcome], claim.label
        cases = counted(len(outcomes), "case")
        if failures:
            text = f"{failures[0]} It fails in {len(failures)} of {cases} tried."
            yield Finding(
                f"claim-{index}", Consequence.METHOD, f"{label} has a counterexample", text
            )
        else:
            text = (
                f"It holds in all {cases} tried, made from "
                f"{counted(len(tried), 'distribution')} {kind}. This is only a spot check."
            )
            yield passed(f"claim-{index}", f"{label}: no counterexample found", text)


def _contents(
    ageing_class: AgeingClass, lives: list[PhaseType], members: list[PhaseType]
) -> Finding:
    """A class that is tested against as ageing should contain distributions that age."""
    rising = [life for life in lives if life.ages]
    outside = [life for life in rising if life not in members]
    others = sum(not life.is_exponential for life in members)
    text = (
        f"On a grid of ages, the class's definition holds for "
        f"{len(rising) - len(outside) or 'none'} of {len(rising)} distributions with a rising "
        f"hazard. Of all {len(lives)} distributions tried, it holds for {others or 'none'} besides "
        "the exponentials."
    )
    if not outside:
        return passed("class", "The class contains the rising hazards tried", text)
    found = violation(str(ageing_class.condition), outside[0])
    text += f" For {outside[0].label}, {found} {ageing_class.remark or ''}"
    title = "The class, as defined, leaves out lifetimes that wear out"
    return Finding("class", Consequence.METHOD, title, text.strip())


def _inequality(paper: Paper, claim: Claim, members: list[PhaseType], kind: str) -> Iterator[str]:
    """For each audited, what is wrong with it, or nothing."""
    for parameters, life in itertools.product(claim.at or [{}], members):
        if own := own_code.MEASURES_AT_A_LAW.get(paper.statistic.name):
            value = own(life, parameters)
        else:
            value = float(paper.statistic_with(parameters).departure(NODES, life.masses))
        at = "".join(f"{name} = {given}, " for name, given in parameters.items())
        yield (
            f"Take {life.label}, a distribution {kind}. {f'With {at}its' if at else 'Its'} "
            f"measure is {number(value)}, where the claim is that it cannot be negative."
            if value < -_NEGLIGIBLE
            else ""
        )


def _closure(condition: str, kind: str, members: list[PhaseType]) -> Iterator[str]:
    if kind == "closure-under-convolution":
        made = [convolution(*pair) for pair in itertools.combinations_with_replacement(members, 2)]
    else:
        made = [
            mixture(a, b, p) for a, b in itertools.combinations(members, 2) for p in (0.1, 0.5, 0.9)
        ]
    for life in made:
        found = violation(condition, life)
        yield (f"Take {life.label}. Both parts are in the class, but {found}" if found else "")
