"""The statistic as stated and as corrected, and how we get its p-values."""

from collections.abc import Iterator

from memoryless.audit.trust import Answer
from memoryless.formatting import listed
from memoryless.formulas.latex import latex
from memoryless.inference.null import MAX_BOOTSTRAP_UNITS
from memoryless.inference.scores import MIN_FAILURES
from memoryless.papers.description import Settings
from memoryless.papers.readings import stated_side
from memoryless.papers.results import is_below_level
from memoryless.reports.document.latex import prose
from memoryless.reports.document.model import Block, Bullets, Formula, Paragraph, strong
from memoryless.reports.edition.material import Material, family_label


def stated(material: Material) -> Iterator[Block]:
    """From the settings in paper.yaml, for a paper that is not retold."""
    method = material.paper.description.stated
    for data, settings in (("complete", method.complete), ("censored", method.censored)):
        if steps := list(_steps(settings)):
            yield Paragraph(f"As the paper states it for {data} data, {listed(steps)}.")


def _steps(settings: Settings) -> Iterator[str]:
    """Those in which the stated statistic may differ from the scale-free one."""
    if settings.form not in (None, "complete", "kaplan-meier"):
        yield "the statistic is a sum of the paper's own over the ordered times"
    if settings.scaling in ("none", "divide"):
        yield "the times are used in their own unit"
    if settings.scaling == "divide":
        yield f"the measure is divided by the mean to the power {settings.mean_power or 0}"
    if settings.divisor == "n(n-1)":
        yield "the double sum is divided by n(n − 1)"
    if settings.average == "u-statistic":
        yield "the average is over distinct units only, as a U-statistic"
    if settings.tail == "lower":
        yield "small values reject"


def scale_free(material: Material) -> Iterator[Block]:
    opening = prose(r"Divide each time by the sample mean, give it the weight $1/n$, and evaluate")
    direction = {"upper": "large", "lower": "small"}[material.tail]
    numeric = {k: v for k, v in material.audit.parameters.items() if not isinstance(v, str)}
    used = listed(f"${latex(name)} = {value}$" for name, value in numeric.items())
    yield Paragraph([strong("The scale-free form. "), *opening])
    yield Formula(rf"\delta = {material.derivation.measure} .")
    yield Paragraph(
        prose(
            "The result, $T_n$, is the same in any unit of time, so one table of critical values "
            f"serves every exponential. In a large sample, slight ageing makes it {direction}. "
            "Our p-value for $n$ complete lifetimes is the share of simulated exponential samples "
            f"of size $n$ whose $T_n$ is at least as {_extreme(material)} as the observed one."
            + (f" Our tables use {used}." if used else "")
        )
    )


def _extreme(material: Material) -> str:
    """Which values count against the exponential in the p-values that the report quotes."""
    is_upper = material.tail == "upper"
    if material.audit.trust.answer == Answer.NO:
        is_upper = stated_side(material.paper) > 0
    return "large" if is_upper else "small"


def censored_data(_: Material) -> Iterator[Block]:
    yield Paragraph(
        prose(
            r"A unit is censored if observation stops before it fails, at a time that is "
            r"independent of its life. Put all $n$ times in order, $Z_1 \le \ldots \le Z_n$. Let "
            r"$d_j$ be 1 if $Z_j$ is a failure and 0 if it is censored, and let "
            r"$D_j = Z_j - Z_{j-1}$, with $Z_0 = 0$. The estimate of @citet{kaplan1958} for the "
            r"probability of surviving beyond $Z_j$ is"
        )
    )
    yield Formula(
        r"S_j = \prod_{m=1}^j C_m^{d_m}, \qquad C_m = \frac{n-m}{n-m+1}, \qquad S_0 = S_{-1} = 1 ."
    )


def censored_forms(material: Material) -> Iterator[Block]:
    """Both forms are ours, and are the same for every paper."""
    yield Paragraph("We apply the scale-free statistic to censored data in two ways of our own.")
    yield _kaplan_meier_form(material)
    yield from _time_on_test_form()
    yield from _censored_pvalues(material)


def _kaplan_meier_form(material: Material) -> Paragraph:
    text = prose(
        r"Give $Z_j$ the weight $S_{j-1} - S_j$, the jump of the estimate at that time, and put "
        r"any weight that is left on $Z_n$. Divide the times by their weighted mean, and evaluate "
        r"$\delta$. Among ties, failures come first."
    )
    powers = material.audit.corrected["kaplan-meier"].power
    if blind := listed(family_label(f) for f, each in powers.items() if is_below_level(each[-1])):
        text.append(
            f" Under the censoring that we simulated, its power against {blind} ageing is below "
            "the level of the test."
        )
    return Paragraph([strong("The Kaplan-Meier form. "), *text])


def _time_on_test_form() -> Iterator[Block]:
    opening = prose(
        r"Cut the period of observation at each failure. Let $G_1, \ldots, G_k$ be the total time "
        r"on test of all units in each interval, including the interval after the last failure if "
        r"any unit outlasts it. Under a constant hazard the sums"
    )
    yield Paragraph([strong("The time-on-test form, which gives our p-values. "), *opening])
    yield Formula(r"Y_j = \sum_{i=1}^j \frac{G_i}{k-i+1}, \qquad j = 1, \ldots, k ,")
    yield Paragraph(
        prose(
            r"behave much as a complete ordered sample of size $k$. The score is "
            r"$\sqrt{k}\,T_k/\sigma_0$, with $T_k$ computed from the $Y_j$."
        )
    )


def _censored_pvalues(material: Material) -> Iterator[Block]:
    """In words, what `inference.null.null_for` and `inference.bootstrap` do."""
    opening = (
        "The censoring changes the null distribution of the score, so we simulate it by a "
        "parametric bootstrap. Each simulated sample has one unit for each unit in the data."
    )
    yield Paragraph([strong("P-values for censored data. "), opening])
    steps = [
        "Draw each lifetime from the exponential whose mean is the sum of all the times, divided "
        "by the number of failures.",
        "A unit that was censored keeps its censoring time. For a unit that failed at $t$, draw a "
        "censoring time from the Kaplan-Meier estimate of the censoring distribution (with the "
        "roles of failure and censoring exchanged), given that it is at least $t$. Any mass that "
        "this estimate leaves over means that the unit is never censored.",
        f"Censor the lifetimes, draw again if fewer than {MIN_FAILURES} fail, and compute the "
        f"score. The p-value is the share of scores at least as {_extreme(material)} as the "
        "observed one.",
    ]
    yield Bullets([prose(step) for step in steps], numbered=True)
    yield Paragraph(
        prose(
            "If a test was stopped at its last failure, each simulated sample is stopped at the "
            f"same number of failures instead. With more than {MAX_BOOTSTRAP_UNITS} units, the "
            "null scores are those of complete samples of size $k$."
        )
    )
