"""`memoryless derive`: a paper's theory in seconds, with no build."""

import argparse
import sys
import textwrap
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

from memoryless.errors import InputError
from memoryless.formatting import listed, number

if TYPE_CHECKING:
    from memoryless.asymptotics.results import Resemblance, Theory
    from memoryless.papers.paper import Paper
    from memoryless.theorems.results import ClaimResult, ClassResult, Theorems

_WIDTH = 100


def add_parser(subparsers: Any) -> argparse.ArgumentParser:
    parser = subparsers.add_parser(
        "derive",
        help="print a paper's large-sample theory, and check its theorems",
        description="Print the influence function, null variance and Pitman efficiencies of a "
        "paper's test, and name the nearest classical test. Then try to prove or refute the "
        "paper's theorems. No file is written.",
        allow_abbrev=False,
    )
    add = parser.add_argument
    add("paper", metavar="PAPER", help="a paper's name, its folder or its paper.yaml")
    add(
        "--data",
        type=Path,
        action="append",
        default=[],
        metavar="DIR",
        help="a folder of your own with papers/ inside; may be repeated (default: data)",
    )
    return parser


def run(args: argparse.Namespace) -> None:
    from memoryless.asymptotics.derivation import derive
    from memoryless.asymptotics.time_limit import Worker
    from memoryless.papers.claims import claim_warnings
    from memoryless.papers.paper import load_paper
    from memoryless.pipeline.config import load_config
    from memoryless.theorems.paper_theorems import paper_theorems

    paper = load_paper(_path(args.paper, args.data or [Path("data")]))
    described, seed = paper.description, load_config({}, "the default settings").seed
    for warning in claim_warnings(described.ageing_class, described.claims, paper.statistic):
        print(f"warning: {paper.path}, {warning}", file=sys.stderr)
    with Worker() as worker:
        print(*_theory(paper, derive(paper.statistic, 0, worker)), sep="\n", flush=True)
        found = paper_theorems(
            described.ageing_class, described.claims, paper.statistic, seed, worker
        )
    for line in _theorems(found):
        print(line)


def _path(name: str, folders: list[Path]) -> Path:
    from memoryless.storage.locations import PROJECT

    known = {
        path.parent.name: path
        for folder in (PROJECT / "data", *folders)
        for path in sorted(folder.expanduser().glob("papers/*/paper.yaml"))
    }
    given = Path(name).expanduser()
    for path in (given / "paper.yaml", known.get(name), given):
        if path and path.is_file():
            return path
    raise InputError(
        f"There is no paper {name!r}. Name {listed(known, 'or')}, give the path of a paper.yaml, "
        "or add --data DIR."
    )


def _theory(paper: "Paper", theory: "Theory") -> Iterator[str]:
    from memoryless.papers.measure_formulas import measure_formula

    parameters, closed = paper.measure.parameters, theory.closed
    rows = {
        "Measure": measure_formula(paper.statistic, parameters),
        "Parameters": ", ".join(f"{name} = {value}" for name, value in parameters.items()),
        "Influence function": closed.influence_text if closed else "no closed form was found",
        "Null variance": number(theory.variance, 6),
    }
    if closed and closed.variance_text != rows["Null variance"]:
        rows["Null variance"] = f"{closed.variance_text} = {rows['Null variance']}"
    yield f"{paper.name}: the statistic is the measure of X / mean(X)\n"
    yield from (f"{label + ':':20}{text}" for label, text in rows.items() if text)
    yield f"\n{'Against':12}{'Efficiency':>10}{'Ceiling':>10}"
    for family in theory.families.values():
        yield f"{family.label:12}{round(family.efficiency, 4) + 0:10.4f}{family.ceiling:10.4f}"
    if any(round(family.efficiency, 4) < 0 for family in theory.families.values()):
        yield "A negative efficiency means that ageing lowers the statistic."
    yield f"\n{_nearest_test(theory.classical)}"


def _nearest_test(classical: "list[Resemblance]") -> str:
    from memoryless.reports.document.model import Citation

    nearest, second, *_ = classical
    source = Citation((nearest.source,), parenthetical=True).text
    lines = [
        f"Nearest classical test: {nearest.label} {source}",
        f"  In large exponential samples, their correlation is {nearest.correlation_text}.",
    ]
    if nearest.is_equivalent:
        lines.append("  The two tests are asymptotically equivalent.")
    lines.append(f"  The next nearest is {second.label} ({second.correlation_text}).")
    return "\n".join(lines)


def _theorems(found: "Theorems") -> Iterator[str]:
    if (held := found.ageing_class) and held.title:
        yield f"\nThe class: {'proved' if held.proof else 'by a numerical search'}"
        yield _details(held)
    for claim in found.claims:
        yield f"\n{claim.label}: {claim.status}"
        yield _details(claim)


def _details(result: "ClaimResult | ClassResult") -> str:
    sentences = [result.sentence]
    if proof := result.proof:
        if proof.conditions:
            sentences.append(f"Conditions: {'; '.join(each.text for each in proof.conditions)}.")
        if proof.sign_condition:
            sentences.append(f"The weight is positive only if {proof.sign_condition.text}.")
    if difference := getattr(result, "difference", None):
        sentences.append(f"It exceeds the integral by {difference.text}.")
    if result.example:
        sentences.append(result.example.text)
    text = " ".join(sentences)
    return textwrap.fill(text, _WIDTH, initial_indent="  ", subsequent_indent="  ")
