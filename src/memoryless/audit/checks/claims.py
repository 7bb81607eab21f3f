"""Spot checks of a paper's inequalities and closure theorems on concrete distributions."""

import itertools
from collections.abc import Iterator

from memoryless.audit.case import Case
from memoryless.audit.checks.classes import ubact_measure, violation
from memoryless.audit.checks.phase_type import PhaseType, catalogue, convolution, mixture
from memoryless.audit.finding import Consequence, Finding, passed
from memoryless.audit.rebuild.paper import Paper
from memoryless.documents import Document
from memoryless.formatting import counted, number
from memoryless.quadrature import NODES
from memoryless.statistics.ubact import Ubact

_NEGLIGIBLE = 1e-7


def claims(case: Case) -> Iterator[Finding]:
    paper = case.paper
    if not paper.document.get("claims"):
        return
    condition = paper.document["ageing_class"]["condition"]
    members = [life for life in catalogue() if violation(condition, life) is None]
    for index, claim in enumerate(paper.document["claims"], 1):
        if claim["kind"] == "inequality":
            outcomes = list(_inequality(paper, claim, members))
        else:
            outcomes = list(_closure(condition, claim["kind"], members))
        failures, label = [outcome for outcome in outcomes if outcome], claim["label"]
        if failures:
            text = f"{failures[0]} It fails in {len(failures)} of {counted(len(outcomes), 'case')} tried."
            yield Finding(f"claim-{index}", Consequence.METHOD, f"{label}: a counterexample", text)
        else:
            text = (
                f"It holds in all {counted(len(outcomes), 'case')} tried, made from "
                f"{counted(len(members), 'member')} of the class. That is a spot check, not a proof."
            )
            yield passed(f"claim-{index}", f"{label}: no counterexample found", text)


def _inequality(paper: Paper, claim: Document, members: list[PhaseType]) -> Iterator[str]:
    """For each case, what is wrong with it, or nothing."""
    for parameters, life in itertools.product(claim.get("at", [{}]), members):
        if isinstance(paper.statistic, Ubact):
            estimated = parameters.get("gamma", "1/mean") == "1/mean"
            value = ubact_measure(life, 1 / life.mean if estimated else life.decay)
        else:
            value = float(paper.statistic_with(parameters).departure(NODES, life.masses))
        at = "".join(f", {name} = {given}" for name, given in parameters.items())
        yield (
            f"The class contains {life.label}, but its measure is {number(value)}{at}, where the "
            "claim is that it cannot be negative."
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
        yield (
            f"Take {life.label}. Both parts are in the class, but at {found.where} its defining "
            f"inequality would need {number(found.left)} ≤ {number(found.right)}."
            if found
            else ""
        )
