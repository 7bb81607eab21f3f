"""The class, the theorems and the large-sample theory, as blocks of a document."""

from collections.abc import Iterator, Sequence
from typing import Literal

from memoryless.audit.results import AuditedItem, Correction
from memoryless.formatting import counted, number
from memoryless.reports.document.latex import prose
from memoryless.reports.document.model import (
    Block,
    Figure,
    Formula,
    Inline,
    Line,
    Math,
    Panel,
    Paragraph,
    Table,
    strong,
)
from memoryless.reports.edition.corrections import should_read
from memoryless.reports.edition.description import Entry
from memoryless.reports.edition.material import Material, estimate, family_label, in_print
from memoryless.theorems.results import ClaimResult

# Of several claims under one label, the first status here decides.
_STATUS = {
    "refuted": "false as stated",
    "not decided": "not decided",
    "no counterexample": "no counterexample found",
    "shown": "supported by an example",
}


def definition(material: Material) -> Iterator[Block]:
    if found := material.theorems.ageing_class:
        if words := found.summary or (found.name and f"The class is called “{found.name}”."):
            yield Paragraph(words)
        if found.definition:
            yield Formula(found.definition)
        if found.notation:
            yield Paragraph(found.notation)


def members(material: Material) -> Iterator[Block]:
    found = material.theorems.ageing_class
    if found and found.title:
        tried = _joined(found.sentence, found.example.text if found.example else "")
        blocks = _texts(*found.remark.splitlines(), tried)
        yield Panel(found.title, "bad" if found.leaves_out_ageing else "plain", blocks)


def theorem(material: Material, entry: Entry, statement: Sequence[Block]) -> Iterator[Block]:
    """Its status is that of the search for a counterexample, or else that of its formulas."""
    label = entry.theorem or ""
    own = [claim for claim in material.theorems.claims if claim.label == label]
    claims = own + [claim for claim in material.theorems.claims if claim.label in entry.claims]
    items = [item for item in material.audit.statements if item.id in entry.results]
    tone: Literal["plain", "good", "bad"] = "plain"
    if claims:
        worst = next(name for name in _STATUS if name in [c.status for c in own or claims])
        status, tone = _STATUS[worst], "bad" if worst == "refuted" else "plain"
    elif wrong := sum(1 for item in items if _correction(material, item)):
        status, tone = f"{wrong} of {counted(len(items), 'formula')} to be corrected", "bad"
    elif items and all(item.verdict == "reproduced" for item in items):
        status, tone = "formulas confirmed", "good"
    else:
        status = "not checked here"
    blocks = list(statement) or [block for claim in own for block in _statement(claim)]
    blocks += [block for claim in claims for block in _evidence(claim, label)]
    yield Panel(f"{label}: {status}", tone, [*blocks, *statements(material, items)])
    for claim in claims:
        # A constant hazard needs no picture.
        if claim.counts_against_paper and claim.example and _varies(claim.example.hazards[-1].y):
            caption = f"The counterexample to {claim.label}, and where it fails."
            yield Figure(material.figures[claim.id], caption)


def statements(material: Material, items: Sequence[AuditedItem]) -> Iterator[Block]:
    """What became of values and formulas in the running text."""
    groups: dict[str, list[str]] = {}
    for item in items:
        if correction := _correction(material, item):
            yield from should_read(material, correction, item.label)
        elif item.verdict:
            groups.setdefault(item.verdict.capitalize(), []).append(item.label)
    if groups:
        sentences = (f"{verdict}: {'; '.join(labels)}." for verdict, labels in groups.items())
        yield Paragraph(" ".join(sentences), muted=True)


def derivation(material: Material) -> Iterator[Block]:
    theory, closed = material.derivation, material.derivation.closed
    yield Paragraph(
        [
            strong("The variance, derived afresh. "),
            *prose(
                r"In a large exponential sample, $T_n$ is close to the average of an influence "
                r"function $\psi(X)$, so $\sqrt{n}\,T_n$ is nearly normal with the variance "
                r"$\sigma_0^2 = E(\psi(X)^2)$."
            ),
        ]
    )
    steps: list[tuple[str, list[str]]] = []
    for step in closed.steps if closed else []:
        if step.says or not steps:
            steps.append((step.says, []))
        steps[-1][1].append(step.latex)
    for says, formulas in steps:
        yield Paragraph(f"{says}:")
        yield Formula(r", \qquad ".join(formulas))
    if not closed:
        how = "No closed form was found, so the numbers are by quadrature."
    elif theory.confirmed:
        how = "These forms were derived symbolically, and numerical quadrature confirms them."
    else:
        gap = number(theory.largest_gap, 2)
        how = f"Quadrature, which gives the numbers here, differs from these forms by {gap}."
    yield Paragraph(in_print(how))
    yield from _simulated_variance(material)


def efficiency(material: Material) -> Iterator[Block]:
    theory, closed = material.derivation, material.derivation.closed
    yield Paragraph(
        prose(
            r"Pitman's efficiency says how quickly a test notices slight ageing. Take a family of "
            r"lifetimes that is exponential at one value of its parameter $\theta$. The efficiency "
            r"is the slope $\delta'$ of the measure in $\theta$ there, without its sign, divided "
            r"by $\sigma_0$; the sample size needed goes as its inverse square. The usual families "
            r"are the linear failure rate (LFR), with the hazard $1 + \theta x$, Makeham's, with "
            r"the hazard $1 + \theta(1 - e^{-x})$, and the Weibull and the gamma of shape "
            r"$\theta$. No scale-free test can pass a ceiling, the root of the Fisher information "
            r"that is left once the mean life has been estimated."
        )
    )
    slopes = {name: forms.slope for name, forms in closed.families.items()} if closed else {}
    caption: Line = [
        strong("Efficiency of the scale-free statistic. "),
        *prose(
            "The sign is kept here: a negative one means that ageing lowers the statistic. "
            "The last column is the ceiling for a known scale."
            + (r" $\gamma_E$ is Euler's constant." if "gamma_{E}" in str(slopes) else "")
            + (r" $\Psi$ is the digamma function." if "Psi" in str(slopes) else "")
        ),
    ]
    rows: list[list[Line]] = [
        [
            family_label(name),
            Math(rf"\displaystyle {slopes[name]}")
            if slopes
            else in_print(number(f.efficiency * theory.variance**0.5)),
            in_print(f"{round(f.efficiency, 4) + 0:.4f}"),
            f"{f.ceiling:.4f}",
            f"{f.ceiling_scale_known:.4f}",
        ]
        for name, f in theory.families.items()
    ]
    header: list[Line] = [
        "Family",
        prose(r"Slope $\delta'$"),
        "Signed efficiency",
        "Ceiling",
        "Scale known",
    ]
    yield Table(caption, "llrrr", header, rows)


def _simulated_variance(material: Material) -> Iterator[Block]:
    theory = material.derivation
    own = next(iter(theory.simulated.values()))
    if not own:
        return
    caption: list[Inline] = [
        strong("The variance in simulation. "),
        *prose(r"$n$ times the variance of $T_n$, "),
        f"from {counted(theory.replications, 'exponential sample')} of each size.",
    ]
    n, largest = list(own.items())[-1]
    if abs(largest.estimate - theory.variance) > 3 * largest.standard_error:
        share = largest.estimate / theory.variance
        caption.append(f" At n = {n} it is still {share:.0%} of its limit.")
    rows = [
        [what, *map(estimate, by_size.values()), in_print(number(theory.variance, 6))]
        for what, by_size in theory.simulated.items()
    ]
    yield Table(
        caption, "l" + "r" * (len(own) + 1), ["", *(f"n = {n}" for n in own), "Limit"], rows
    )


def _varies(values: list[float]) -> bool:
    return max(values) > 1.001 * min(values)


def _correction(material: Material, item: AuditedItem) -> Correction | None:
    return next((each for each in material.audit.corrections if each.item == item.id), None)


def _statement(claim: ClaimResult) -> list[Block]:
    return [*_texts(claim.says), *([Formula(claim.statement)] if claim.statement else [])]


def _evidence(claim: ClaimResult, theorem: str) -> list[Block]:
    lead = "Our check" if claim.label == theorem else claim.title
    found = claim.example
    # A counterexample speaks for itself.
    outcome = "" if claim.status == "refuted" and found else claim.sentence
    text = _joined(outcome, found.text if found else "", claim.note, claim.attribution)
    blocks: list[Block] = [Paragraph([strong(f"{lead}. "), text], muted=not found)]
    if found and claim.counts_against_paper:
        blocks += [Paragraph("The counterexample's survival function is"), Formula(found.survival)]
    if found and claim.whose == "paper":
        blocks.append(Paragraph(in_print(found.checks), muted=True))
    return blocks


def _joined(*sentences: str) -> str:
    return in_print(" ".join(filter(None, sentences)))


def _texts(*texts: str) -> list[Block]:
    return [Paragraph(in_print(text)) for text in texts if text]
