"""The results that a written sentence may quote, by name.

The names follow from a paper's description alone, so a mistyped name is caught before any job runs.
Each name comes with the function that looks up its result once the jobs have run.
"""

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import fields
from functools import partial

from memoryless.audit.catalogue import possible_findings
from memoryless.audit.finding import Value
from memoryless.audit.judge.printed import load_printed
from memoryless.audit.results import AuditedExample, AuditedItem, AuditedNumber, Counts
from memoryless.formatting import number, p_value, units_needed
from memoryless.lifedata.families import AGEING_FAMILIES
from memoryless.lifedata.sample import Lifetimes
from memoryless.papers.cells import OWN_ROW, cells
from memoryless.papers.paper import Paper
from memoryless.reports.comment.description import Calculation
from memoryless.reports.edition.material import Material
from memoryless.simulation.distribution import Estimate

# A number, or a word such as a verdict. None if this build has no such result.
Result = Value | str | None
Lookup = Callable[[Material], Result]
_Named = Iterator[tuple[str, Lookup]]

_OF_A_NUMBER = ("printed", "as_stated", "by_reading", "corrected", "corrected_lower", "verdict")
_OF_AN_ITEM = ("verdict", "reading", "agreeing", "legible")
_OF_AN_EXAMPLE = ("p", "test", "conclusion", "n", "variation", "default_verdict")
_OF_A_FAMILY = (
    "efficiency",
    "ceiling",
    "ceiling_scale_known",
    "units",
    "power",
    "other_tail_power",
    "other_tail_power_at_least_n",
)


def result_names(paper: Paper, calculation: Calculation | None) -> dict[str, Lookup]:
    named = (*_of_findings(paper), *_of_items(paper), *_of_theorems(paper), *_of_the_test())
    return dict([*named, *_of_calculation(calculation)])


def _of_findings(paper: Paper) -> _Named:
    def figure(material: Material, id: str, name: str) -> Result:
        found = (each.figures.get(name) for each in material.audit.findings if each.id == id)
        return next(found, None)

    for id, names in possible_findings(paper).items():
        for name in names:
            yield f"{id}/{name}", partial(figure, id=id, name=name)


def _of_items(paper: Paper) -> _Named:
    printed = load_printed(paper)
    for table in paper.tables:
        designed = [(cell.row, cell.column) for cell in cells(table)]
        for place in dict.fromkeys([*designed, *printed.tables[table.id]]):
            for name in _OF_A_NUMBER:
                lookup = partial(_of_number, id=table.id, place=place, name=name)
                yield "/".join([table.id, *place, name]), lookup
            if table.ratios_of:
                implied = partial(_implied, id=table.id, ratios_of=table.ratios_of, place=place)
                yield "/".join([table.id, *place, "implied"]), implied
        for name in _OF_AN_ITEM:
            yield f"{table.id}/{name}", partial(_of_item, id=table.id, name=name)
    for item in (*paper.examples, *paper.statements):
        for name in _OF_A_NUMBER:
            yield f"{item.id}/{name}", partial(_of_number, id=item.id, place=None, name=name)
        yield f"{item.id}/reading", partial(_of_item, id=item.id, name="reading")
    for example in paper.examples:
        for name in _OF_AN_EXAMPLE:
            yield f"{example.id}/{name}", partial(_of_example, id=example.id, name=name)
        for variant in paper.description.readings:
            if example.id in variant.items:
                lookup = partial(_under_variant, id=example.id, variant=variant.id)
                yield f"{example.id}/{variant.id}/value", lookup


def _item(material: Material, id: str) -> AuditedItem:
    audit = material.audit
    return next(i for i in (*audit.tables, *audit.examples, *audit.statements) if i.id == id)


def _of_number(material: Material, id: str, place: tuple[str, str] | None, name: str) -> Result:
    rows: list[AuditedNumber] = _item(material, id).rows
    row = next((each for each in rows if place in (None, (each.row, each.column))), None)
    if row and name == "printed":
        return Value(row.printed, float(row.printed), None) if row.printed else None
    return getattr(row, name, None)


def _implied(material: Material, id: str, ratios_of: str, place: tuple[str, str]) -> Result:
    """The other test's efficiency, if the printed ratio and the printed efficiency both hold."""
    ratio = _of_number(material, id, place, "printed")
    own = _of_number(material, ratios_of, (OWN_ROW, place[1]), "printed")
    if not (isinstance(ratio, Value) and isinstance(own, Value) and ratio.value):
        return None
    return _exact(own.value / ratio.value)


def _of_item(material: Material, id: str, name: str) -> Result:
    item = _item(material, id)
    if name == "verdict":
        return item.verdict
    if name == "reading":
        used = Counter(row.reading for row in item.rows if row.reading)
        return max(used, key=used.__getitem__, default=None)
    return _exact(getattr(item.fit, name)) if item.fit else None


def _under_variant(material: Material, id: str, variant: str) -> Result:
    """An example's value under a variant, whether or not that is the printed value."""
    return next(fit.value for fit in _item(material, id).tried if fit.id == variant)


def _of_example(material: Material, id: str, name: str) -> Result:
    example = _item(material, id)
    assert isinstance(example, AuditedExample)
    test = material.test_of(example)
    p = test.pvalue
    # The overview article quotes examples without loading their datasets.
    dataset = material.datasets.get(example.dataset)
    results: dict[str, Result] = {
        "p": Value(p_value(p.estimate, p.standard_error), p.estimate, None),
        "test": test.label,
        "conclusion": example.conclusion,
        "n": _exact(example.test.n),
        "variation": _variation(material.samples.get(example.dataset)),
        "default_verdict": dataset.verdict if dataset else None,
    }
    return results[name]


def _variation(sample: Lifetimes | None) -> Result:
    """The coefficient of variation of a complete sample."""
    if sample is None or not sample.is_complete:
        return None
    return _exact(sample.times.std(ddof=1) / sample.times.mean())


def _of_theorems(paper: Paper) -> _Named:
    def status(material: Material, index: int) -> Result:
        return material.theorems.claims[index].status

    def holds_falling_hazards(material: Material) -> Result:
        found = material.theorems.ageing_class
        return "yes" if found and found.holds_falling_hazards else None

    yield "class/holds_falling_hazards", holds_falling_hazards
    yield "class/holds", lambda material: getattr(material.theorems.ageing_class, "holds", None)
    for index, claim in enumerate(paper.description.claims):
        yield f"{claim.label}/status", partial(status, index=index)


def _of_the_test() -> _Named:
    def count(material: Material, name: str) -> Result:
        return _exact(getattr(material.audit.counts, name))

    for name in (*(field.name for field in fields(Counts)), "checked"):
        yield f"count/{name}", partial(count, name=name)
    yield "test/answer", lambda material: material.audit.trust.answer
    yield "test/rejects_from", _least_size
    yield "test/rejects_equal_lifetimes", lambda material: "yes" if _least_size(material) else "no"
    yield "test/variance", lambda material: _exact(material.derivation.variance)
    yield "test/n", lambda material: _exact(material.audit.study.power_sizes[-1])
    yield "test/least_n", lambda material: _exact(material.audit.study.power_sizes[0])
    yield "test/theta", lambda material: _exact(material.audit.study.power_theta)
    for family in AGEING_FAMILIES:
        for name in _OF_A_FAMILY:
            yield f"test/{family}/{name}", partial(_of_family, family=family, name=name)


def _least_size(material: Material) -> Result:
    least = material.audit.rejects_from
    return _exact(least) if least else None


def _of_family(material: Material, family: str, name: str) -> Result:
    theory, complete = material.derivation.families[family], material.audit.corrected["complete"]
    match name:
        case "units":
            return _exact(units_needed(theory.efficiency / theory.ceiling))
        case "power":
            return _simulated(complete.power[family][-1])
        case "other_tail_power" | "other_tail_power_at_least_n":
            powers = complete.other_tail_power.get(family)
            return _simulated(powers[-1 if name == "other_tail_power" else 0]) if powers else None
    return _exact(abs(getattr(theory, name)))


def _of_calculation(calculation: Calculation | None) -> _Named:
    def step(material: Material, name: str) -> Result:
        if not (worked := material.worked):
            return None
        means = {term: values.mean() for term, values in worked.terms.items()}
        return _exact((means | {"mean": worked.times.mean(), "statistic": worked.statistic})[name])

    for name in (*calculation.terms, "mean", "statistic") if calculation else ():
        yield f"calculation/{name}", partial(step, name=name)


def _exact(value: float) -> Value:
    return Value(number(value), float(value), None)


def _simulated(estimate: Estimate) -> Value:
    return Value("", estimate.estimate, estimate.standard_error)
