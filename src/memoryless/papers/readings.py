"""The variants of a paper's method, which paper.yaml and the ledger call readings.

A variant is the paper's stated settings with some of them changed. The change either settles a
choice that the paper leaves open, or differs from what the paper states (`Reading.departs`).
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from msgspec.structs import replace

from memoryless.lifedata.censoring import Censoring
from memoryless.papers.description import Example, Item, PaperTable, Settings, Statement
from memoryless.papers.estimators import Estimator, form_applies
from memoryless.papers.paper import SIMULATED, Paper
from memoryless.papers.slips import SAYS, Slip, slips_of

STATED = "stated"
# These two variants depend on printed values, so the audit creates them, not this package.
PRINTED_POINTS, ANOTHER_TEST = "printed-points", "another-test"
_POWERS: dict[object, str] = {1: "the mean", 2: "the squared mean", 3: "the cubed mean"}


@dataclass(frozen=True)
class Reading:
    id: str
    says: str
    settings: Settings
    changes: Settings
    departs: bool
    # Replaces the censoring of the settings by a share, which no paper's description may give.
    censored_share: float | None = None
    slip: Slip | None = None
    is_pattern: bool = False  # it has free constants, which are fitted to the printed values

    def then(self, id: str, says: str, changes: Settings, *, departs: bool = True) -> "Reading":
        return Reading(id, says, self.settings | changes, changes, departs)

    @cached_property
    def estimator(self) -> Estimator:
        return Estimator.of(self.settings)

    @property
    def censoring(self) -> Censoring | None:
        if self.censored_share is not None:
            return Censoring("share", self.censored_share)
        if not self.settings.censoring:
            return None
        if self.settings.censoring_from:
            return Censoring(self.settings.censoring_from, 1)
        return self.settings.censoring.scheme


def stated_settings(paper: Paper, *, censored: bool) -> Settings:
    """What a paper does not state is taken to be the correct, scale-free statistic."""
    own = paper.description.stated
    return corrected_settings(censored=censored) | (own.censored if censored else own.complete)


def names_a_tail(paper: Paper) -> bool:
    """Whether the paper applies its test. Points in both tails do not say which one rejects."""
    description = paper.description
    is_one_sided = any(
        table.kind == "power" or len({level > 0.5 for level in table.levels}) == 1
        for table in paper.tables
    )
    is_applied = description.normal_rule or description.examples
    return bool(description.stated.complete.tail or is_applied or is_one_sided)


def stated_side(paper: Paper) -> int:
    """+1 if the paper rejects for large values, and -1 if for small ones."""
    if not names_a_tail(paper):
        return paper.statistic.ageing_sign
    return -1 if stated_settings(paper, censored=False).tail == "lower" else 1


def advises_standardising(paper: Paper) -> bool:
    """Whether the paper says to divide the times by their mean, though its tables may not."""
    rule = paper.description.normal_rule
    uses = [example.stated for example in paper.examples] + ([rule.stated] if rule else [])
    return any(settings.scaling == "standardise" for settings in uses)


def corrected_settings(*, censored: bool) -> Settings:
    return Settings(form="kaplan-meier" if censored else "complete", scaling="standardise")


def stated(paper: Paper, item: Item, *, censored: bool = False) -> Reading:
    law = item.censoring if isinstance(item, PaperTable) else None
    method = stated_settings(paper, censored=censored or law is not None)
    match item:
        case Statement():
            settings = Settings(quantity=item.quantity, formula=item.formula)
            if item.quantity:
                settings |= Settings(scaling=method.scaling, mean_power=method.mean_power)
        case Example():
            settings = method | item.stated
        case PaperTable(kind="critical-values"):
            # A quantile is the same whichever tail rejects.
            settings = Settings(censoring=law) | replace(method, tail=None) | item.stated
        case PaperTable(kind="power"):
            settings = Settings(censoring=law) | method | item.stated
        case PaperTable(kind="efficiency"):
            settings = Settings(censoring=law, quantity="efficiency", scaling=method.scaling)
            settings |= item.stated
        case _:
            settings = Settings(censoring=law) | item.stated
    return Reading(STATED, "as the paper states it", settings, Settings(), False)


def corrected(paper: Paper, table: PaperTable) -> Reading:
    """The scale-free statistic. Its power is taken in the tail that ageing moves it to."""
    law, share = table.censoring, None
    settings = corrected_settings(censored=law is not None) | Settings(censoring=law)
    # The paper's `printed_as` and `average` are no flaws, and keep our values on the paper's scale.
    own = stated(paper, table).settings
    settings |= Settings(printed_as=own.printed_as, average=None if law else own.average)
    if table.kind == "power":
        settings |= Settings(tail="upper" if paper.statistic.ageing_sign > 0 else "lower")
        if law and law.law == "exponential":
            # At a fixed rate, longer lives are censored more often, which alone would raise the
            # rejection rate. So every family gets the same censored proportion instead.
            share = law.parameter / (1 + law.parameter)
    return Reading("corrected", "", settings, Settings(), True, share)


def readings(paper: Paper, item: Item, *, censored: bool = False) -> list[Reading]:
    """The stated method, then the variants in paper.yaml, then those tried on every paper.

    `censored` says whether an example's data are; a table's design says so itself.
    """
    base = stated(paper, item, censored=censored)
    found = [base] + [
        base.then(own.id, own.says, own.set, departs=not own.open_choice)
        for own in paper.description.readings
        if item.id in own.items
    ]
    if base.settings.scaling:
        effects = [_effect(reading) for reading in found]
        for reading in _general(paper, item, base):
            if (effect := _effect(reading)) not in effects:
                found.append(reading)
                effects.append(effect)
    for slip in slips_of(item, base.settings.quantity):
        found.append(Reading(slip.value, SAYS[slip], base.settings, Settings(), True, slip=slip))
    if censored:
        # No paper states its rule for ties, so each variant is tried with the other rule too.
        other = Settings(ties="censored-first")
        found += [
            Reading(r.id, r.says, r.settings | other, r.changes | other, r.departs)
            for r in found
            if not r.settings.ties
        ]
    return found


def shifted(formula: Reading) -> Reading:
    says = f"{formula.says}, and a constant is added to each row"
    settings, changes = formula.settings, formula.changes
    return Reading(f"{formula.id}-shifted", says, settings, changes, True, is_pattern=True)


def _general(paper: Paper, item: Item, base: Reading) -> Iterator[Reading]:
    estimator = base.estimator
    theory = base.settings.quantity
    if estimator.form == "complete" and not theory:
        used, other = ("n(n − 1)", "n²") if estimator.divisor == "n(n-1)" else ("n²", "n(n − 1)")
        changes = Settings(divisor="n^2" if estimator.divisor == "n(n-1)" else "n(n-1)")
        says = f"the sum is divided by {other}, where the text has {used}"
        yield base.then("other-divisor", says, changes)
    if estimator.form == "complete" and not theory and paper.statistic.copies > 1:
        distinct = estimator.average == "v-statistic"
        says = f"a unit is {'never' if distinct else 'also'} paired with itself"
        average = Settings(average="u-statistic" if distinct else "v-statistic")
        yield base.then("other-average", says, average)
    if item.kind in SIMULATED and base.settings.tail == "lower":
        yield base.then(
            "upper-tail", "the upper tail is used for the lower", Settings(tail="upper")
        )
    elif item.kind == "critical-values" and stated_side(paper) < 0:
        says = "levels are counted from the right, as the test rejects for small values"
        yield base.then("lower-tail", says, Settings(tail="lower"), departs=False)
    elif item.kind in SIMULATED:
        yield base.then(
            "lower-tail", "the lower tail is used for the upper", Settings(tail="lower")
        )
    if isinstance(item, PaperTable) and item.kind == "power":
        lower, upper = (f"the {100 * level:g}% point" for level in (item.alpha, 1 - item.alpha))
        says = f"samples are counted above {lower} of the null distribution, in place of {upper}"
        if base.settings.tail == "lower":
            says = f"samples are counted above {lower} of the null distribution, not below it"
        yield base.then("above-lower-point", says, Settings(tail="above-lower-point"))
    says = "the times are not first divided by their mean"
    if estimator.scaling == "divide":
        divisor = _POWERS.get(estimator.mean_power, "a power of the mean")
        says = f"the statistic's division by {divisor} is left out"
    yield base.then("unscaled-data", says, Settings(scaling="none"))
    if estimator.form in ("complete", "kaplan-meier") or item.kind == "example":
        says = "each time is first divided by the mean"
        advised = item.kind == "example" and advises_standardising(paper)
        yield base.then(
            "standardised-data", says, Settings(scaling="standardise"), departs=not advised
        )
    if estimator.form in ("kaplan-meier", "product-sums") and form_applies(
        "product-sums", paper.statistic
    ):
        says = "every expectation weights a time by the Kaplan-Meier jump of the time before it"
        yield base.then("lagged-jumps", says, Settings(form="product-sums", moments="lagged-jumps"))


def _effect(reading: Reading) -> tuple[Estimator, dict[str, object]]:
    names = Estimator.names()
    rest = {key: value for key, value in reading.settings.given().items() if key not in names}
    return reading.estimator, rest
