"""A paper's description: its measure, its stated method and the design of each table."""

import itertools
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from memoryless import documents
from memoryless.documents import Document
from memoryless.errors import InputError
from memoryless.families import AGEING_FAMILIES
from memoryless.statistics.base import PlugInStatistic
from memoryless.statistics.expression import Expression
from memoryless.statistics.measure import Measure
from memoryless.statistics.registry import STATISTICS, get_statistic

SIMULATED = ("critical-values", "power")
# The files in printed/ that are not tables.
NOT_TABLES = ("examples", "statements")
_FORM_NEEDS: dict[str, type] = {"product-sums": Measure, "ubact-double-sum": STATISTICS["ubact"]}
# For a paper that names no examples.
DEFAULT_EXAMPLES = ("leukaemia-abouammoh", "aircraft-7909", "goldfish", "melanoma", "lung-cancer")


@dataclass(frozen=True)
class Item:
    """A table, a worked example or a statement in the running text."""

    id: str
    label: str
    kind: str
    design: Document

    @property
    def alpha(self) -> float:
        return self.design.get("alpha", 0.05)


@dataclass(frozen=True)
class Paper:
    id: str
    path: Path
    document: Document
    statistic: PlugInStatistic

    @property
    def name(self) -> str:
        return self.document.get("name", self.id)

    @property
    def tables(self) -> list[Item]:
        return self._items("tables", "")

    @property
    def examples(self) -> list[Item]:
        return self._items("examples", "example")

    @property
    def statements(self) -> list[Item]:
        return self._items("statements", "statement")

    def statistic_with(self, parameters: Mapping[str, Any]) -> PlugInStatistic:
        return build_statistic(
            self.document["measure"], {**self.statistic.parameters, **parameters}
        )

    def _items(self, field: str, kind: str) -> list[Item]:
        return [
            Item(entry["id"], entry.get("label", entry["id"]), entry.get("kind", kind), entry)
            for entry in self.document.get(field, [])
        ]


def build_statistic(measure: str, parameters: Mapping[str, Any]) -> PlugInStatistic:
    """From a formula, or from the name of a built-in measure."""
    if measure not in STATISTICS:
        return Measure(measure, **parameters)
    statistic = get_statistic(measure, parameters)
    if not isinstance(statistic, PlugInStatistic):
        raise InputError(f"{measure} is not a measure in expectations; give a formula instead.")
    return statistic


def load_paper(path: Path) -> Paper:
    """Read `paper.yaml`. Any mistake raises an error that names the file and the field."""
    document = documents.load(path, "paper")
    document.setdefault("examples", [{"id": name, "dataset": name} for name in DEFAULT_EXAMPLES])
    try:
        statistic = build_statistic(document["measure"], document.get("parameters", {}))
    except InputError as error:
        raise documents.mistake(path, ["measure"], error) from None
    paper = Paper(path.parent.name, path, document, statistic)
    for field, problem in itertools.chain(_broken_references(paper), _broken_values(paper)):
        raise documents.mistake(path, field, problem)
    return paper


Problems = Iterator[tuple[list[str | int], object]]


def _broken_references(paper: Paper) -> Problems:
    document = paper.document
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
    for index, reading in enumerate(document.get("readings", [])):
        for unknown in sorted(set(reading["items"]) - ids):
            yield ["readings", index, "items"], f"no table, example or statement is {unknown!r}"
    efficiencies = [table.id for table in paper.tables if table.kind == "efficiency"]
    for index, table in enumerate(paper.tables):
        if table.kind == "relative-efficiency" and table.design["ratios_of"] not in efficiencies:
            yield ["tables", index, "ratios_of"], "give the id of an efficiency table"
    for index, statement in enumerate(paper.statements):
        design = statement.design
        if len({"quantity", "formula", "quotes"} & set(design)) != 1:
            yield ["statements", index], "give exactly one of quantity, formula and quotes"
        if "quotes" in design and design["quotes"]["table"] not in [t.id for t in paper.tables]:
            yield ["statements", index, "quotes", "table"], "give the id of a table"
        if "family" not in design and any(
            w in design.get("quantity", "") for w in ("slope", "eff")
        ):
            yield ["statements", index], "a slope or an efficiency needs a family"
    if document.get("claims") and "condition" not in document.get("ageing_class", {}):
        yield ["claims"], "claims are checked on members of a class; give ageing_class.condition"


def _broken_values(paper: Paper) -> Problems:
    for index, table in enumerate(paper.tables):
        shapes = [f for f in table.design.get("families", []) if AGEING_FAMILIES[f].null_theta]
        if shapes and 0 in table.design.get("thetas", []):
            yield ["tables", index, "thetas"], f"theta must be above 0 for {shapes[0]}"
        varied = table.design.get("against", {}).get("parameter")
        if varied and varied not in paper.statistic.parameters:
            yield ["tables", index, "against", "parameter"], f"the measure has no {varied!r}"
    for field, settings in _all_settings(paper.document):
        try:
            if "parameters" in settings:
                paper.statistic_with(settings["parameters"])
            names = [*paper.statistic.parameters, *settings.get("own", ())]
            Expression(str(settings.get("factor", 1)), names, ["factorial"])
            Expression(settings.get("formula", "0"), [*names, "score"], ["factorial"])
        except InputError as error:
            yield field, error
        if not isinstance(paper.statistic, _FORM_NEEDS.get(settings.get("form", ""), object)):
            yield [*field, "form"], "this form does not apply to the paper's measure"


def _all_settings(document: Document) -> Iterator[tuple[list[str | int], Document]]:
    for data, settings in document.get("stated", {}).items():
        yield ["stated", data], settings
    local = {entry["id"]: entry.get("parameters", ()) for entry in document.get("statements", [])}
    for field, key in (("tables", "stated"), ("examples", "stated"), ("readings", "set")):
        for index, entry in enumerate(document.get(field, [])):
            own = [name for item in entry.get("items", []) for name in local.get(item, ())]
            yield [field, index, key], entry.get(key, {}) | {"own": own}
    for index, entry in enumerate(document.get("statements", [])):
        if "formula" in entry:
            own = entry.get("parameters", ())
            yield ["statements", index, "formula"], {"formula": entry["formula"], "own": own}
    for name, values in document.get("open_choices", {}).get("parameters", {}).items():
        for value in values:
            yield ["open_choices", "parameters", name], {"parameters": {name: value}}
