"""A paper, opened from its description and checked for mistakes."""

import itertools
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

from memoryless.errors import InputError
from memoryless.formatting import listed
from memoryless.formulas.expression import Expression
from memoryless.formulas.values import arithmetic
from memoryless.lifedata.families import AGEING_FAMILIES
from memoryless.papers.claims import class_problems
from memoryless.papers.definition import load_definition
from memoryless.papers.description import (
    Example,
    PaperDescription,
    PaperTable,
    Printing,
    Settings,
    Statement,
    Trend,
)
from memoryless.papers.estimators import form_applies, with_average
from memoryless.papers.measure_text import MeasureText
from memoryless.statistics.base import PlugInStatistic
from memoryless.statistics.measure import Measure
from memoryless.storage import documents
from memoryless.storage.schema import Parameters

SIMULATED = ("critical-values", "power")
# The files in printed/ that are not tables.
NOT_TABLES = ("examples", "statements")
# For a paper that names no examples.
DEFAULT_EXAMPLES = ("leukaemia-abouammoh", "aircraft-7909", "goldfish", "melanoma", "lung-cancer")


@dataclass(frozen=True)
class Paper:
    id: str
    path: Path
    description: PaperDescription
    statistic: PlugInStatistic

    @property
    def name(self) -> str:
        return self.description.name or self.id

    @property
    def tables(self) -> list[PaperTable]:
        return self.description.tables

    @property
    def examples(self) -> list[Example]:
        if self.description.examples is None:
            return [Example(id=name, dataset=name) for name in DEFAULT_EXAMPLES]
        return self.description.examples

    @property
    def statements(self) -> list[Statement]:
        return self.description.statements

    @property
    def measure(self) -> MeasureText:
        return MeasureText(self.description.measure, dict(self.statistic.parameters))

    def printing(self, dataset: str) -> Printing:
        return self.description.printings.get(dataset, Printing())

    def statistic_with(self, parameters: Parameters) -> PlugInStatistic:
        return self.measure.statistic(parameters)


def load_paper(path: Path) -> Paper:
    """Read `paper.yaml`. Any mistake raises an error that names the file and the field."""
    description, statistic = load_definition(path)
    paper = Paper(path.parent.name, path, description, statistic)
    for field, problem in itertools.chain(_broken_references(paper), _broken_values(paper)):
        raise documents.mistake(path, field, problem)
    return paper


Problems = Iterator[tuple[list[str | int], object]]


def _broken_references(paper: Paper) -> Problems:
    description = paper.description
    ids: set[str] = set()
    labels: set[str] = set()
    for field in ("tables", "examples", "statements"):
        for index, item in enumerate(getattr(paper, field)):
            if item.id in ids or item.id in NOT_TABLES:
                yield [field, index, "id"], f"{item.id!r} is taken; choose another id"
            if item.label in labels:
                yield [field, index, "label"], f"{item.label!r} is taken; choose another label"
            ids.add(item.id)
            labels.add(item.label)
    for index, reading in enumerate(description.readings):
        for unknown in sorted(set(reading.items) - ids):
            yield ["readings", index, "items"], f"no table, example or statement is {unknown!r}"
    efficiencies = [table.id for table in paper.tables if table.kind == "efficiency"]
    for index, table in enumerate(paper.tables):
        if table.kind == "relative-efficiency" and table.ratios_of not in efficiencies:
            yield ["tables", index, "ratios_of"], "give the id of an efficiency table"
    for index, statement in enumerate(paper.statements):
        if [statement.quantity, statement.formula, statement.quotes].count(None) != 2:
            yield ["statements", index], "give exactly one of quantity, formula and quotes"
        if statement.quotes and statement.quotes.table not in [t.id for t in paper.tables]:
            yield ["statements", index, "quotes", "table"], "give the id of a table"
        if not statement.family and any(w in (statement.quantity or "") for w in ("slope", "eff")):
            yield ["statements", index], "a slope or an efficiency needs a family"
        named = (
            statement.quantity,
            statement.corrected,
            getattr(statement.should_be, "quantity", ""),
        )
        if "general-variance" in named and not _is_smooth(paper.statistic):
            problem = "general-variance is for smooth measures in X alone; leave this statement out"
            yield ["statements", index], problem
    yield from class_problems(description.ageing_class, description.claims, paper.statistic)


def _is_smooth(statistic: PlugInStatistic) -> bool:
    return isinstance(statistic, Measure) and statistic.copies == 1 and statistic.rule.is_whole


def _broken_values(paper: Paper) -> Problems:
    for index, table in enumerate(paper.tables):
        shapes = [name for name in table.families if AGEING_FAMILIES[name].needs_positive_theta]
        if shapes and 0 in table.thetas:
            yield ["tables", index, "thetas"], f"theta must be above 0 for {shapes[0]}"
        if max(table.sizes, default=0) > (limit := paper.statistic.largest_sample):
            yield ["tables", index, "sizes"], f"this measure takes at most {limit:,} lifetimes"
        if table.against and (varied := table.against.parameter) not in paper.statistic.parameters:
            yield ["tables", index, "against", "parameter"], f"the measure has no {varied!r}"
        for number, trend in enumerate(table.trends):
            if problem := _broken_trend(paper, table, trend):
                yield ["tables", index, "trends", number], problem
    for field, settings, own_names in _all_settings(paper):
        try:
            if settings.parameters is not None:
                paper.statistic_with(settings.parameters)
            names = [*paper.statistic.parameters, *own_names]
            Expression(factor_text(settings), names)
            Expression(settings.formula or "0", [*names, "score"])
            with_average(paper.statistic, settings.average)
            _check_printed_as(settings.printed_as or "delta", paper.statistic.parameters)
        except InputError as error:
            yield field, error
        if not form_applies(settings.form, paper.statistic):
            yield [*field, "form"], "this form does not apply to the paper's measure"


def _broken_trend(paper: Paper, table: PaperTable, trend: Trend) -> str:
    numbers = [name for name, x in paper.statistic.parameters.items() if not isinstance(x, str)]
    variables = {"critical-values": ["n"], "power": ["n", "theta"], "efficiency": numbers}
    if not (allowed := variables.get(table.kind)):
        return "nothing varies in this table; leave the trend out"
    if trend.along not in allowed:
        return f"this table does not vary along {trend.along!r}; use {listed(allowed, 'or')}"
    if [other.along for other in table.trends].count(trend.along) > 1:
        return f"two trends are along {trend.along}; keep one"
    if table.kind != "efficiency":
        return ""
    if trend.low is None or trend.high is None or trend.low >= trend.high:
        return f"give the range of {trend.along} as from and to, the smaller first"
    try:
        for end in (trend.low, trend.high):
            paper.statistic_with({trend.along: end})
    except InputError as error:
        return str(error)
    return ""


def _check_printed_as(text: str, parameters: Mapping[str, object]) -> None:
    low, high = (arithmetic(text, {**parameters, "n": 20, "delta": delta}) for delta in (0, 1e-3))
    if not low < high:
        raise InputError("printed_as must rise with delta. If it falls, change the measure's sign.")


def factor_text(settings: Settings) -> str:
    return "1" if settings.factor is None else str(settings.factor)


def _all_settings(paper: Paper) -> Iterator[tuple[list[str | int], Settings, list[str]]]:
    """Each with its field, and with the parameters that only its statements have."""
    description = paper.description
    yield ["stated", "complete"], description.stated.complete, []
    yield ["stated", "censored"], description.stated.censored, []
    for index, table in enumerate(paper.tables):
        yield ["tables", index, "stated"], table.stated, []
    for index, example in enumerate(paper.examples):
        yield ["examples", index, "stated"], example.stated, []
    for index, reading in enumerate(description.readings):
        own = [name for s in paper.statements if s.id in reading.items for name in s.parameters]
        yield ["readings", index, "set"], reading.set, own
    for index, statement in enumerate(paper.statements):
        settings = Settings(formula=statement.formula)
        yield ["statements", index, "formula"], settings, list(statement.parameters)
    for name, values in description.open_choices.parameters.items():
        for value in values:
            yield ["open_choices", "parameters", name], Settings(parameters={name: value}), []
