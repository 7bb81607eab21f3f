"""The audit of one paper, as figures, tables and reports read it."""

from dataclasses import dataclass

from memoryless.papers.class_description import AgeingClass
from memoryless.papers.description import Settings, Table
from memoryless.papers.results import CalibratedExample, CorrectedForm, EfficiencyCurves
from memoryless.papers.study_settings import Study
from memoryless.simulation.distribution import Estimate
from memoryless.storage.schema import Parameters


@dataclass(frozen=True)
class Value:
    """A recomputed number, with its Monte Carlo error if it has one."""

    text: str
    value: float
    error: float | None


@dataclass(frozen=True)
class ReadingFit:
    """How many of an item's legible numbers one reading gives."""

    id: str
    says: str
    departs: bool
    choices: str
    agreeing: int
    legible: int
    value: Value | None


@dataclass(frozen=True)
class AuditedNumber:
    row: str
    column: str
    printed: str
    formula: str
    verdict: str
    tentative: bool
    truncated: bool
    reading: str
    choices: str
    as_stated: Value | None
    by_reading: Value | None
    corrected: Value | None
    findings: list[str]


@dataclass(frozen=True)
class AuditedItem:
    id: str
    label: str
    kind: str
    verdict: str
    choices: str
    fit: ReadingFit | None
    tried: list[ReadingFit]
    grid: list[ReadingFit]
    rows: list[AuditedNumber]


@dataclass(frozen=True)
class AuditedTable(AuditedItem):
    design: Table


@dataclass(frozen=True)
class AuditedExample(AuditedItem):
    dataset: str
    paper_rejects: bool | None
    conclusion_changes: bool
    test: CalibratedExample


@dataclass(frozen=True)
class SizeByUnit:
    """The true size at each mean life, for complete and for censored samples of `n`."""

    means: list[float]
    sizes: dict[str, list[Estimate]]
    n: int
    alpha: float


@dataclass(frozen=True)
class ReportedFinding:
    """`items` gives, by id, the label of each item that it bears on."""

    id: str
    consequence: str
    title: str
    text: str
    items: dict[str, str]
    header: list[str]
    table: list[list[str]]
    reading: str
    plot: SizeByUnit | None


@dataclass(frozen=True)
class SourceCode:
    name: str
    source: str


@dataclass(frozen=True)
class ExplainingReading:
    says: str
    changes: list[Settings]
    code: list[SourceCode]


@dataclass(frozen=True)
class LedgerRecord:
    """The ledger's columns, in order. New ones go at the end."""

    paper: str
    item: str
    row: str
    column: str
    printed: str
    recomputed: str
    tolerance: str
    verdict: str
    reading: str
    corrected: str
    finding: str
    conclusion_changes: str
    kind: str
    as_stated: str
    recomputed_error: str
    corrected_error: str
    choices: str
    tentative: str
    truncated: str
    printed_formula: str
    pvalue: str
    pvalue_error: str


@dataclass(frozen=True)
class Audit:
    id: str
    name: str
    citation: str
    ageing_class: AgeingClass
    measure: str | None
    parameters: Parameters
    summary: list[str]
    counts: dict[str, int]
    findings: list[ReportedFinding]
    tables: list[AuditedTable]
    examples: list[AuditedExample]
    statements: list[AuditedItem]
    readings: dict[str, ExplainingReading]
    study: Study
    corrected: dict[str, CorrectedForm]
    efficiency_curves: dict[str, EfficiencyCurves]
    ledger: list[LedgerRecord]


@dataclass(frozen=True)
class AuditorRates:
    """The share of a table's simulated copies that are flagged, by the fault planted in them."""

    label: str
    trials: int
    rates: dict[str, Estimate]
    smallest_shift: float | None
