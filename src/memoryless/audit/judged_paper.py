"""Everything known about one paper once each of its numbers has a verdict."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, cached_property

from memoryless.asymptotics.efficiency import signed_efficiency
from memoryless.audit.judge.bounds import apply_bounds
from memoryless.audit.judge.efficiency_tables import judge_efficiencies, judge_ratios
from memoryless.audit.judge.examples import judge_example, ruled_out
from memoryless.audit.judge.fits import Fit
from memoryless.audit.judge.items import JudgedItem
from memoryless.audit.judge.printed import Printed, load_printed
from memoryless.audit.judge.printed_points import inherited_points
from memoryless.audit.judge.simulated_tables import judge_simulated
from memoryless.audit.judge.statements import differs, judge_statement, quoted_row
from memoryless.audit.judge.tentative import mark_tentative
from memoryless.audit.number import AuditedNumber
from memoryless.lifedata.sample import Lifetimes
from memoryless.papers.description import Example, PaperTable, Printing, Statement
from memoryless.papers.paper import SIMULATED, Paper
from memoryless.papers.readings import stated_side
from memoryless.papers.results import LEVEL, CalibratedExample
from memoryless.papers.simulations import Simulations
from memoryless.papers.study_settings import Study
from memoryless.simulation.least_size import least_size
from memoryless.theorems.results import Theorems

NO_THEOREMS = Theorems(None, [], "")
# A smaller slope is zero, to the accuracy of quadrature.
_FLAT = 1e-8


@dataclass(frozen=True)
class Evidence:
    """What the earlier steps of the workflow computed. Samples go by dataset, tests by example."""

    study: Study
    simulations: Mapping[str, Simulations]
    samples: Mapping[str, Lifetimes]
    calibrated: Mapping[str, CalibratedExample]
    # For each dataset, how each paper that uses it prints it.
    printings: Mapping[str, Mapping[str, Printing]]
    theorems: Theorems = NO_THEOREMS


@dataclass(frozen=True)
class JudgedPaper:
    paper: Paper
    printed: Printed
    evidence: Evidence
    tables: list[JudgedItem[PaperTable]]
    examples: list[JudgedItem[Example]]
    statements: list[JudgedItem[Statement]]
    # By id, the open variants that cannot be the examples' own, each with an example that shows it.
    ruled_out: dict[str, tuple[AuditedNumber, Fit]]

    @property
    def items(self) -> list[JudgedItem]:
        return [*self.tables, *self.examples, *self.statements]

    @property
    def rows(self) -> list[AuditedNumber]:
        """Those with something printed."""
        return [row for judged in self.items for row in judged.rows if row.verdict]

    @property
    def rejecting_side(self) -> int:
        """+1 for large values and -1 for small. A paper that prints nothing has no tail."""
        return stated_side(self.paper) if self.rows else self.paper.statistic.ageing_sign

    @cached_property
    def rejects_from(self) -> int | None:
        """The least n from which the scale-free test rejects equal lifetimes, if there is one."""
        return least_size(self.paper.statistic, LEVEL)

    def points_away(self, family: str) -> bool:
        """Whether slight ageing of this family moves the measure away from the rejecting tail."""
        return self.rejecting_side * signed_efficiency(self.paper.statistic, family) < -_FLAT

    def tables_of(self, *kinds: str) -> list[JudgedItem[PaperTable]]:
        return [table for table in self.tables if table.item.kind in kinds]

    def item_of(self, row: AuditedNumber) -> JudgedItem:
        return next(judged for judged in self.items if judged.item.id == row.item.id)

    def quotations(self) -> list[tuple[AuditedNumber, AuditedNumber]]:
        """Each legible value that the text repeats from a table, with that table's cell."""
        pairs = [
            (judged.rows[0], quoted_row(judged.item.quotes, self.tables)[1])
            for judged in self.statements
            if judged.item.quotes
        ]
        return [(row, cell) for row, cell in pairs if row.printed and cell.printed]

    def misquotations(self) -> list[tuple[AuditedNumber, AuditedNumber]]:
        return [pair for pair in self.quotations() if differs(*pair)]


def judge_paper(paper: Paper, evidence: Evidence) -> JudgedPaper:
    printed = load_printed(paper)

    def example(item: Example) -> JudgedItem[Example]:
        sample, test = evidence.samples[item.dataset], evidence.calibrated[item.id]
        return judge_example(paper, item, printed.examples.get(item.id), sample, test)

    examples = [example(item) for item in paper.examples]
    excluded = ruled_out(examples)
    by_id = {item.id: item for item in paper.tables}

    @cache
    def table(id: str) -> JudgedItem[PaperTable]:
        item, cells, points = by_id[id], printed.tables[id], None
        if item.kind == "power":
            critical = [table(t.id) for t in paper.tables if t.kind == "critical-values"]
            points = inherited_points(paper, item, critical)
        if item.kind in SIMULATED:
            simulations = evidence.simulations[id]
            judged = judge_simulated(paper, item, cells, simulations, points)
        elif item.kind == "efficiency":
            judged = judge_efficiencies(paper, item, cells)
        else:
            judged = judge_ratios(paper, item, cells, table(str(item.ratios_of)))
        apply_bounds(judged)
        return judged

    tables = [table(id) for id in by_id]
    statements = [
        judge_statement(paper, item, printed.statements.get(item.id), tables)
        for item in paper.statements
    ]
    audited = JudgedPaper(paper, printed, evidence, tables, examples, statements, excluded)
    mark_tentative(audited.items)
    return audited
