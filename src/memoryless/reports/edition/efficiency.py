"""Pitman's efficiency of the scale-free statistic, and the classical test nearest to it."""

from collections.abc import Iterator

from memoryless.asymptotics.results import Resemblance
from memoryless.formatting import rounded, units_needed
from memoryless.reports.document.latex import prose
from memoryless.reports.document.model import (
    Block,
    Citation,
    Line,
    Math,
    Paragraph,
    Tabular,
    strong,
)
from memoryless.reports.document.print_style import in_print
from memoryless.reports.edition.figures_in_tables import NO_VALUE
from memoryless.reports.edition.material import Material, family_label

# What a slope's LaTeX can hold that needs a word.
_SYMBOLS = {"gamma": r"$\gamma$ is Euler's constant.", "Psi": r"$\Psi$ is the digamma function."}


def efficiency(material: Material) -> Iterator[Block]:
    theory, closed = material.derivation, material.derivation.closed
    yield Paragraph(
        prose(
            r"Pitman's efficiency @citep{noether1955} measures how well a test detects slight "
            r"ageing: the sample size needed is inversely proportional to its square. It is the "
            r"derivative $\delta'$ of the measure with respect to a family's parameter $\theta$, "
            r"taken at the exponential and divided by $\sigma_0$. The linear failure rate (LFR) "
            r"family has the hazard $1 + \theta x$, Makeham's has $1 + \theta(1 - e^{-x})$, and "
            r"the Weibull and gamma families have the shape $\theta$. No scale-free test can "
            r"exceed the ceiling, which is the square root of the Fisher information that remains "
            r"once the mean is estimated @citep{vandervaart1998}."
        )
    )
    rows: list[list[Line]] = []
    for name, found in theory.families.items():
        slope: Line = in_print(rounded(found.efficiency * theory.variance**0.5))
        if closed:
            slope = Math(rf"\displaystyle {closed.families[name].slope}")
        complete = _figures(found.efficiency, found.ceiling)
        censored = _figures(found.censored_efficiency, found.censored_ceiling)
        rows.append([family_label(name), slope, *complete, *censored])
    notes = [
        "“Units” is the sample size that matches 100 units under the best scale-free test.",
        "The censored figures are for the time-on-test form, under exponential censoring of "
        f"{theory.censoring_rate / (1 + theory.censoring_rate):.0%} of the units.",
    ]
    if any(found.efficiency < 0 for found in theory.families.values()):
        notes.append("A negative value means that ageing lowers the statistic.")
    slopes = " ".join(forms.slope for forms in closed.families.values()) if closed else ""
    unexplained = (name for name in _SYMBOLS if name not in material.audit.parameters)
    notes += [_SYMBOLS[name] for name in unexplained if f"\\{name}" in slopes]
    yield Tabular(
        [strong("Efficiency of the scale-free statistic. "), *prose(" ".join(notes))],
        "llgrrgrr",
        ["Family", prose(r"Slope $\delta'$"), *["Efficiency", "Ceiling", "Units"] * 2],
        rows,
        [("", 2), ("Complete", 3), ("Censored", 3)],
    )
    if theory.classical:
        yield _nearest_test(theory.classical)


def _nearest_test(classical: list[Resemblance]) -> Paragraph:
    nearest = classical[0]
    conclusion = ""
    if nearest.is_equivalent:
        conclusion = " The two tests are therefore asymptotically equivalent."
    return Paragraph(
        [
            strong("The nearest classical test. "),
            f"Of the {len(classical)} classical statistics that we compared with the scale-free "
            f"statistic, the nearest is {nearest.label} ",
            Citation((nearest.source,), parenthetical=True),
            ". In large exponential samples, the absolute correlation between the two is that of "
            f"their influence functions, which is {nearest.correlation_text}.{conclusion}",
        ]
    )


def _figures(efficiency: float, ceiling: float) -> list[str]:
    shown = round(efficiency, 3) + 0
    units = f"{units_needed(efficiency / ceiling):,.0f}" if shown else NO_VALUE
    return [in_print(f"{shown:.3f}"), f"{ceiling:.3f}", units]
