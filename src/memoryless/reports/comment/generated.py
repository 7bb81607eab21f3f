"""The passages of a Comment that nobody wrote, or whose written form lost its support."""

import shlex
from collections.abc import Iterator

from memoryless.audit.summary import summarise
from memoryless.audit.trust import PROCEDURE, Answer
from memoryless.formatting import listed, p_value, rounded, units_needed
from memoryless.papers.results import LEVEL
from memoryless.reports.comment.first_page import SUBJECTS
from memoryless.reports.document.latex import prose
from memoryless.reports.document.model import Block, Bullets, Formula, Paragraph, strong
from memoryless.reports.document.print_style import in_print
from memoryless.reports.edition.material import Material, family_label, percent
from memoryless.statistics.registry import STATISTICS, get_statistic

_ANSWERS = {
    Answer.YES: "The test of a constant hazard against ageing is valid.",
    Answer.COMPLETE_DATA_ONLY: "The test works for complete data. For censored data it needs "
    "correcting.",
    Answer.ONCE_CORRECTED: "The test works once it is corrected.",
    Answer.TAIL_REVERSED: "The test works once it is corrected and rejects in the other tail.",
    Answer.NO: "The test can miss wear-out altogether.",
}


def in_short(material: Material) -> Iterator[Block]:
    yield Paragraph(_answer(material))


def abstract(material: Material) -> Iterator[Block]:
    audit = material.audit
    sentences = [_answer(material), _power(material)]
    if audit.trust.blind_to:
        sentences.append("For wear-out, use another test.")
    yield Paragraph(in_print(" ".join(sentences)))


def _answer(material: Material) -> str:
    """Whether the test can be used. A sound test does not vouch for the rest of its paper."""
    audit, answer = material.audit, material.audit.trust.answer
    major = summarise(audit).major
    subjects = listed(dict.fromkeys(SUBJECTS[finding.subject] for finding in major))
    needs_mending = any(f.id in audit.trust.flaws and f.subject in PROCEDURE for f in major)
    if answer == Answer.ONCE_CORRECTED and not needs_mending:
        answer = Answer.YES  # the faults are in what the paper claims for the test
    if answer == Answer.YES and major:
        return (
            f"{_ANSWERS[answer].rstrip('.')}, but the audit finds faults in the paper's {subjects}."
        )
    return _ANSWERS[answer] + (
        f" The audit finds faults in the paper's {subjects}." if major else ""
    )


def _power(material: Material) -> str:
    study = material.audit.study
    powers = {name: each[-1] for name, each in material.audit.corrected["complete"].power.items()}
    ranked = sorted(powers, key=lambda name: powers[name].estimate)
    ends = (
        f"{rounded(powers[name].estimate, powers[name].standard_error, 2)} ({family_label(name)})"
        for name in (ranked[0], ranked[-1])
    )
    return (
        f"With {study.power_sizes[-1]} complete lifetimes, the power of its scale-free form "
        f"against the usual ageing families at θ = {study.power_theta} runs from "
        f"{' to '.join(ends)}."
    )


def setting(material: Material) -> Iterator[Block]:
    found = material.theorems.ageing_class
    against = f"the class “{found.name}”" if found and found.name else "ageing"
    yield Paragraph(
        f"The paper tests whether lifetimes are exponential, against {against}. A test's size is "
        "how often it rejects exponential lifetimes, and its power how often it rejects ageing "
        "ones. The scale-free form of a statistic is computed on the times divided by their mean."
    )


def findings(material: Material) -> Iterator[Block]:
    """The reasoning behind the major findings, whose headlines are in the summary."""
    for finding in summarise(material.audit).major:
        if finding.detail:
            yield Paragraph([strong(f"{finding.title}. "), in_print(finding.detail)])


def merits(material: Material) -> Iterator[Block]:
    audit, sentences = material.audit, []
    claims = material.theorems.claims
    # One label can cover several claims, such as the parts of a theorem.
    unproved = {c.label for c in claims if c.status != "proved" or c.is_vacuous}
    if proved := listed(dict.fromkeys(f"“{c.label}”" for c in claims if c.label not in unproved)):
        sentences.append(f"We have a proof of {proved}.")
    if not audit.trust.blind_to:
        needed = [
            units_needed(f.efficiency / f.ceiling) for f in material.derivation.families.values()
        ]
        sentences.append(
            f"In large samples the test needs from {rounded(min(needed))} to "
            f"{rounded(max(needed))} units, depending on the family, to match 100 under the "
            "best scale-free test."
        )
    if sentences:
        yield Paragraph([strong("Theory and efficiency. "), " ".join(sentences)])


def has_recipe(material: Material) -> bool:
    """We recommend no test that is blind to an ageing family, or to equal lifetimes."""
    return not material.audit.trust.blind_to and material.audit.rejects_from is not None


def recipe(material: Material) -> Iterator[Block]:
    audit = material.audit
    if audit.trust.blind_to:
        yield Paragraph(
            in_print(
                f"At n = {audit.study.power_sizes[-1]}, the test rejects less often under "
                f"{listed(map(family_label, audit.trust.blind_to))} ageing than under a constant "
                "hazard, even in the tail that slight ageing moves it to. So we give no recipe."
            )
        )
        return
    if audit.rejects_from is None:
        yield Paragraph(
            "Lifetimes that are all equal show ageing as strongly as any sample can, but the test "
            "does not reject them in the largest sample that we tried. So we give no recipe."
        )
        return
    side, level = ("above", 1 - LEVEL) if material.tail == "upper" else ("below", LEVEL)
    steps = [
        prose("Divide each of the $n$ lifetimes by their mean."),
        prose(r"Compute $T_n$, which is $\delta$ with sample averages in place of expectations."),
        prose(f"Conclude that the units age if $T_n$ is {side} the {percent(level)} point."),
    ]
    yield Paragraph(prose("For a lifetime $X$, the test's measure is"))
    yield Formula(rf"\delta = {material.derivation.measure} .")
    yield Bullets(steps, numbered=True)
    yield Paragraph(
        f"Use at least {audit.rejects_from} lifetimes. That is the least sample size from which "
        "the test rejects lifetimes that are all equal."
    )


def example(material: Material) -> Iterator[Block]:
    for item in material.audit.examples:
        if item.test.n == item.test.failures and has_recipe(material):
            p = material.test_of(item).pvalue
            data = material.datasets[item.dataset].title
            yield Paragraph(
                [
                    strong("Example. "),
                    f"For the dataset “{data}”, ",
                    *prose(f"$n = {item.test.n}$ and $T_n = {rounded(item.test.statistic)}$, "),
                    in_print(
                        f"and the scale-free test gives {p_value(p.estimate, p.standard_error)}."
                    ),
                ]
            )
            return


def limits(material: Material) -> Iterator[Block]:
    sentences = ["This is an independent rebuild, which the paper's authors have not endorsed."]
    if material.audit.counts.explained:
        sentences.append("A variant that reproduces a number need not be what the authors ran.")
    if ours := listed(f"the {each.what} ({each.value})" for each in material.audit.assumptions):
        sentences.append(f"We had to choose {ours}.")
    yield Paragraph(" ".join(sentences))


def authorship(*, ai_written: bool) -> Block:
    """Every Comment's Limits end with this, whatever else is written there."""
    if ai_written:
        return Paragraph(
            "An AI model wrote the code behind this report, the transcription of the paper's "
            "numbers and all of the text. None of it has been peer reviewed. Apart from the paper "
            "itself, we have not read the cited works in full."
        )
    return Paragraph(
        "An AI model wrote the code behind this report and its generated text. Neither has been "
        "peer reviewed. We have not read the cited works in full."
    )


def command(material: Material) -> str:
    """The one to run on a file of one's own."""
    if not has_recipe(material):
        return "memoryless test FILE"
    description = material.paper.description
    words = ["memoryless", "test", "FILE", "--method", " ".join(description.measure.split())]
    if words[-1].startswith("-"):  # it would be taken for a flag
        words[-1] = f"({words[-1]})"
    built_in = description.measure in STATISTICS
    defaults = get_statistic(description.measure, {}).parameters if built_in else {}
    for name, value in description.parameters.items():
        if defaults.get(name) != value:
            words += ["--parameter", f"{name}={value}"]
    return shlex.join([*words, "--alternative", "ageing"])
