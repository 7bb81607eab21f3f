"""The class, the theorems and the large-sample theory, as blocks of a document."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from typing import Literal

from memoryless.audit.results import AuditedItem, Correction
from memoryless.formatting import counted, number
from memoryless.reports.document.latex import prose
from memoryless.reports.document.model import (
    Block,
    Citation,
    Figure,
    Formula,
    Inline,
    Math,
    Panel,
    Paragraph,
    strong,
)
from memoryless.reports.document.print_style import in_print
from memoryless.reports.edition.corrections import should_read
from memoryless.reports.edition.description import Entry
from memoryless.reports.edition.material import Material
from memoryless.theorems.results import ClaimResult, ClassResult, Counterexample, Proof, ProofStep

# Of several claims under one label, the first status here decides.
_STATUS = {
    "refuted": "false as stated",
    "not decided": "not decided",
    "no counterexample": "no counterexample found",
    "shown": "shown by an example",
    "proved": "proved",
}
_OF_STATEMENTS = {
    "reproduced": "Right as printed",
    "explained": "Explained",
    "contradicted": "Not reproduced",
    "unverifiable": "Not checked",
}
# A formula of at most so many characters of LaTeX runs on in its sentence.
_LONGEST_INLINE = 60


def definition(material: Material) -> Iterator[Block]:
    if found := material.theorems.ageing_class:
        if words := found.summary or (found.name and f"The class is called “{found.name}”."):
            yield Paragraph(words)
        if found.definition:
            yield Formula(found.definition)
        if found.notation:
            yield Paragraph([found.notation, *prose(r" A moment $E(X^k)$ is written $\mu_k$.")])


def members(material: Material) -> Iterator[Block]:
    found = material.theorems.ageing_class
    if not (found and found.title):
        return
    blocks: list[Block] = []
    if found.proof:
        blocks += proof(_without_repeats(found.proof, material.theorems.claims))
    elif found.example:
        blocks += _texts(found.example.text)
    if found.exponential_meets_with_equality:
        blocks += _texts("The exponential meets the definition with equality.")
    blocks += _texts(*found.remark.splitlines())
    yield Panel(found.title, "bad" if found.leaves_out_ageing else "plain", blocks)


def _without_repeats(found: Proof, claims: Sequence[ClaimResult]) -> Proof:
    """A proof that starts with that of a claim only cites it."""
    for claim in claims:
        if claim.status == "proved" and claim.proof and claim.proof.steps == found.steps[:-1]:
            return replace(found, steps=[ProofStep(claim.sentence), found.steps[-1]])
    return found


def proof(found: Proof, lead: str = "Proof") -> Iterator[Block]:
    line: list[Inline] = [strong(f"{lead}. ")]
    if found.conditions:
        line.append("Suppose that ")
        for index, condition in enumerate(found.conditions, 1):
            remaining = len(found.conditions) - index
            line += [Math(condition.latex), {0: ". ", 1: " and "}.get(remaining, ", ")]
    yield from _running_text(line, found.steps)


def _running_text(line: list[Inline], steps: Sequence[ProofStep]) -> Iterator[Block]:
    """It goes on from `line`. The longer formulas get lines of their own."""
    for step, following in zip(steps, [*steps[1:], None], strict=False):
        stop = "," if following and following.says[0].islower() else "."
        line.append(f"{step.says} ")
        if len(step.latex) > _LONGEST_INLINE:
            yield from (Paragraph(line), Formula(f"{step.latex} {stop}"))
            line = []
        elif step.source:
            line += [Citation((step.source,), parenthetical=True), f"{stop} "]
        elif step.latex:
            line += [Math(step.latex), f"{stop} "]
    if line:
        yield Paragraph(line)


def counterexample(found: Counterexample, lead: str = "Counterexample") -> Iterator[Block]:
    """With the survival function, from which a reader can work out both sides."""
    line: list[Inline] = [strong(f"{lead}. "), in_print(found.text), " Here "]
    if len(found.survival) > _LONGEST_INLINE:
        yield from (Paragraph(line), Formula(f"{found.survival} ."))
    else:
        yield Paragraph([*line, Math(found.survival), "."])


def search_details(material: Material) -> Iterator[Block]:
    """What the numerical search tried, and how each counterexample was confirmed."""
    theorems, held = material.theorems, material.theorems.ageing_class
    yield from _texts(theorems.method)
    results: list[tuple[str, str, ClassResult | ClaimResult]] = []
    results += [("class", "The class", held)] if held else []
    results += [(claim.id, claim.label, claim) for claim in theorems.claims]
    for id, label, result in results:
        if text := _joined(result.evidence, result.example.checks if result.example else ""):
            yield Paragraph([strong(f"{label}. "), text])
        if result.example:
            yield Figure(material.figures[id], f"{label}: {result.example.law}.")


def theorem(material: Material, entry: Entry, statement: Sequence[Block]) -> Iterator[Block]:
    """Its status is that of its claims, or else that of its formulas."""
    label = entry.theorem or ""
    own = [claim for claim in material.theorems.claims if claim.label == label]
    claims = own + [claim for claim in material.theorems.claims if claim.label in entry.claims]
    items = [item for item in material.audit.statements if item.id in entry.results]
    tone: Literal["plain", "good", "bad"] = "plain"
    if claims:
        # A remark of ours decides nothing, unless there is nothing else.
        deciding = [claim for claim in claims if claim.whose != "ours"] or claims
        worst = next(name for name in _STATUS if name in [claim.status for claim in deciding])
        status = _STATUS[worst]
        tone = "bad" if worst == "refuted" else "good" if worst == "proved" else "plain"
        if worst == "proved" and any(claim.is_vacuous for claim in deciding):
            status, tone = "proved, but we found nothing to which it applies", "plain"
    elif wrong := sum(1 for item in items if _correction(material, item)):
        status, tone = f"{wrong} of {counted(len(items), 'formula')} to be corrected", "bad"
    elif items and all(item.verdict == "reproduced" for item in items):
        status, tone = "formulas confirmed", "good"
    else:
        status = "not checked here"
    blocks = list(statement) or [block for claim in own for block in _statement(claim)]
    proofs = {claim.label: claim.proof for claim in claims}
    # A step that is the whole proof of another claim here is not shown twice.
    used = {found.rests_on for found in proofs.values() if found}
    for claim in claims:
        if claim.label == label or claim.label not in used:
            blocks += _evidence(claim, label, proofs)
    yield Panel(f"{label}: {status}", tone, [*blocks, *statements(material, items)])


def statements(material: Material, items: Sequence[AuditedItem]) -> Iterator[Block]:
    """What became of values and formulas in the running text."""
    groups: dict[str, list[str]] = {}
    for item in items:
        if correction := _correction(material, item):
            yield from should_read(material, correction, item.label)
        elif item.verdict:
            groups.setdefault(_OF_STATEMENTS[item.verdict], []).append(item.label)
    if groups:
        sentences = (f"{verdict}: {'; '.join(labels)}." for verdict, labels in groups.items())
        yield Paragraph(" ".join(sentences))


def derivation(material: Material) -> Iterator[Block]:
    theory, closed = material.derivation, material.derivation.closed
    opening = prose(
        r"In a large exponential sample, $T_n$ is close to the average of an influence function "
        r"$\psi(X)$, so $\sqrt{n}\,T_n$ is nearly normal with the variance "
        r"$\sigma_0^2 = E(\psi(X)^2)$."
    )
    steps: list[ProofStep] = []
    for step in closed.steps if closed else []:
        if step.says or not steps:
            steps.append(ProofStep(f"{step.says}:", step.latex))
        else:
            steps[-1] = replace(steps[-1], latex=rf"{steps[-1].latex}, \quad {step.latex}")
    yield from _running_text([strong("The variance. "), *opening, " "], steps)
    sentences = []
    if not closed:
        sentences.append(f"By quadrature, the variance is {number(theory.variance)}.")
    elif not theory.confirmed:
        gap = number(theory.largest_gap, 2)
        sentences.append(f"Quadrature, which gives the numbers here, differs by {gap}.")
    yield from _texts(_joined(*sentences, *_simulated_variances(material)))


def _simulated_variances(material: Material) -> Iterator[str]:
    """At the largest size: for the statistic, and then for any variant nearer the limit."""
    theory = material.derivation
    for index, (variant, by_size) in enumerate(theory.simulated.items()):
        for n, found in list(by_size.items())[-1:]:
            opening = f"{variant}, it" if index else f"Simulated at n = {n:,}, the variance"
            if abs(found.estimate - theory.variance) <= 3 * found.standard_error:
                yield f"{opening} agrees."
            else:
                share = found.estimate / theory.variance
                yield f"{opening} is about {round(share, 1):.0%} of this limit."


def _correction(material: Material, item: AuditedItem) -> Correction | None:
    return next((each for each in material.audit.corrections if each.item == item.id), None)


def _statement(claim: ClaimResult) -> list[Block]:
    # An identity's proof writes it out.
    is_shown = claim.statement and not (claim.kind == "weighted-integral" and claim.proof)
    return [*_texts(claim.says), *([Formula(claim.statement)] if is_shown else [])]


def _evidence(claim: ClaimResult, theorem: str, in_panel: Collection[str]) -> Iterator[Block]:
    """Under the claim's label, unless that is the panel's own."""
    label = "" if claim.label == theorem else claim.label
    if found := claim.proof:
        if found.rests_on and found.rests_on not in in_panel:
            # Those integrals stand elsewhere in the article.
            after = [step.latex for step in found.steps].index(found.kernel) + 1
            reference = ProofStep(f"Subtract the two integrals of “{found.rests_on}”.")
            found = replace(found, steps=[reference, *found.steps[after:]])
        yield from proof(found, f"{label}: proof" if label else "Proof")
    is_open = claim.status in ("no counterexample", "not decided")
    if is_open or not (found or claim.example):
        yield Paragraph([strong(f"{label or 'Our check'}. "), in_print(claim.sentence)])
    elif claim.is_vacuous or (claim.status == "refuted" and not claim.example):
        yield from _texts(claim.sentence)
    if claim.difference:
        yield Paragraph("The measure exceeds the weighted integral by")
        yield Formula(f"{claim.difference.latex} .")
    if claim.example:
        kind = "counterexample" if claim.status == "refuted" else "example"
        yield from counterexample(claim.example, f"{label}: {kind}" if label else kind.capitalize())
    yield from _texts(_joined(claim.note, claim.attribution if claim.whose == "quoted" else ""))


def _joined(*sentences: str) -> str:
    return in_print(" ".join(filter(None, sentences)))


def _texts(*texts: str) -> list[Block]:
    return [Paragraph(in_print(text)) for text in texts if text]
