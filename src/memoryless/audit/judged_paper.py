"""Everything known about one paper once each of its numbers has a verdict."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass

from memoryless.audit.judge.efficiency_tables import judge_efficiencies
from memoryless.audit.judge.examples import judge_example
from memoryless.audit.judge.printed import Printed, load_printed
from memoryless.audit.judge.rows import EXPLAINED, JudgedItem, Row
from memoryless.audit.judge.simulated_tables import judge_simulated
from memoryless.audit.judge.statements import judge_statement
from memoryless.lifedata.sample import Lifetimes
from memoryless.papers.description import Example, Printing, Statement, Table
from memoryless.papers.paper import SIMULATED, Paper
from memoryless.papers.results import CalibratedExample
from memoryless.papers.simulations import Simulations
from memoryless.papers.study_settings import Study

# An explanation that rests on one number with no more digits than this is tentative.
FEW_DIGITS = 4


@dataclass(frozen=True)
class Evidence:
    """What the earlier steps of the workflow computed. Samples are keyed by dataset."""

    study: Study
    simulations: Mapping[str, Simulations]
    samples: Mapping[str, Lifetimes]
    calibrated: Mapping[str, CalibratedExample]
    # For each dataset, how each paper that uses it prints it.
    printings: Mapping[str, Mapping[str, Printing]]


@dataclass(frozen=True)
class JudgedPaper:
    paper: Paper
    printed: Printed
    evidence: Evidence
    tables: list[JudgedItem[Table]]
    examples: list[JudgedItem[Example]]
    statements: list[JudgedItem[Statement]]

    @property
    def items(self) -> list[JudgedItem]:
        return [*self.tables, *self.examples, *self.statements]

    @property
    def rows(self) -> list[Row]:
        """Those with something printed."""
        return [row for judged in self.items for row in judged.rows if row.verdict]

    def tables_of(self, *kinds: str) -> list[JudgedItem[Table]]:
        return [table for table in self.tables if table.item.kind in kinds]


def judge_paper(paper: Paper, evidence: Evidence) -> JudgedPaper:
    printed = load_printed(paper)

    def table(item: Table) -> JudgedItem[Table]:
        if item.kind in SIMULATED:
            simulations = evidence.simulations[item.id]
            return judge_simulated(paper, item, printed.tables[item.id], simulations)
        return judge_efficiencies(paper, item, printed.tables[item.id])

    def example(item: Example) -> JudgedItem[Example]:
        name = item.dataset
        return judge_example(
            paper, item, printed, evidence.samples[name], evidence.calibrated[name]
        )

    tables = [table(item) for item in paper.tables]
    statements = [
        judge_statement(paper, item, printed.statements.get(item.id), tables)
        for item in paper.statements
    ]
    audited = JudgedPaper(
        paper, printed, evidence, tables, [example(e) for e in paper.examples], statements
    )
    _mark_tentative(audited.rows)
    return audited


def _mark_tentative(rows: list[Row]) -> None:
    explained = [(row, row.reading.id) for row in rows if row.verdict == EXPLAINED and row.reading]
    support = Counter(name for row, name in explained if not row.is_quotation)
    for row, name in explained:
        digits = len(row.number.as_tuple().digits) if row.number else 0
        row.tentative = support[name] <= 1 and digits <= FEW_DIGITS
