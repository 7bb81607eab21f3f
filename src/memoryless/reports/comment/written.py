"""Turns a written passage into blocks of a document, and checks it for mistakes."""

from collections.abc import Collection, Iterator

from memoryless.audit.catalogue import possible_findings
from memoryless.audit.finding import Value
from memoryless.errors import InputError
from memoryless.papers.paper import Paper
from memoryless.reports.comment.calculation import formula_mistakes
from memoryless.reports.comment.description import Comment, Passage, WrittenTable
from memoryless.reports.comment.names import Result, result_names
from memoryless.reports.comment.quoting import Quoter, Unsupported, check_condition, check_name
from memoryless.reports.document.bibliography import check_key
from memoryless.reports.document.latex import to_typst
from memoryless.reports.document.model import (
    Block,
    Bullets,
    Paragraph,
    Tabular,
    emphasis,
    formulas_in,
    led_by,
    strong,
)
from memoryless.reports.edition.figures_in_tables import errors_note
from memoryless.simulation.distribution import Estimate

Field = list[str | int]


def passages(comment: Comment) -> Iterator[tuple[Field, Passage]]:
    for name in comment.__struct_fields__:
        if isinstance(passage := getattr(comment, name), Passage):
            yield [name], passage
    for index, passage in enumerate(comment.findings):
        yield ["findings", index], passage


def check_support(passage: Passage, quoter: Quoter, findings: Collection[str]) -> None:
    """`findings` are the ids of those that this build made."""
    for id in passage.rests_on:
        if id not in findings:
            raise Unsupported(f"it rests on {id}, which this build does not find")
    for condition in passage.requires:
        quoter.require(condition)


def passage_blocks(passage: Passage, quoter: Quoter, proposition_number: int = 1) -> list[Block]:
    blocks: list[Block] = []
    if passage.proposition:
        claim = [emphasis(p) if isinstance(p, str) else p for p in quoter.line(passage.proposition)]
        blocks.append(Paragraph([strong(f"Proposition {proposition_number}. "), *claim]))
    if passage.proof:
        proof = f"{passage.proof.rstrip()}\N{NO-BREAK SPACE}\N{END OF PROOF}"
        blocks += led_by(emphasis("Proof. "), list(quoter.blocks(proof)))
    text = list(quoter.blocks(passage.text or ""))
    blocks += led_by(strong(f"{passage.title} "), text) if passage.title else text
    if passage.steps:
        blocks.append(Bullets([quoter.line(step) for step in passage.steps], numbered=True))
    if passage.table:
        blocks.append(_table(passage.table, quoter))
    return blocks


def _table(table: WrittenTable, quoter: Quoter) -> Tabular:
    if any(len(row) != len(table.header) for row in table.rows):
        raise InputError(
            f"Give each row of the table {len(table.header)} cells, as the header has."
        )
    quoted: list[Estimate] = []

    def noted(name: str) -> Result:
        result = quoter.result(name)
        if isinstance(result, Value) and result.error:
            quoted.append(Estimate(result.value, result.error))
        return result

    header, *rows = ([*map(Quoter(noted).line, row)] for row in (table.header, *table.rows))
    caption = [*quoter.line(table.caption), f" {errors_note(quoted)}"]
    return Tabular(caption, "l" + "r" * len(header[1:]), header, rows)


def comment_mistakes(comment: Comment, paper: Paper) -> Iterator[tuple[Field, object]]:
    """Those that can be seen before any job has run."""
    names, findings = result_names(paper, comment.calculation), possible_findings(paper)
    for field, passage in passages(comment):
        for part, error in passage_mistakes(passage, findings, names):
            yield [*field, part], error
    for index, key in enumerate(comment.works):
        try:
            check_key(key)
        except InputError as error:
            yield ["works", index], error
    if comment.calculation:
        yield from _calculation_mistakes(comment, paper)


def passage_mistakes(
    passage: Passage, findings: Collection[str], names: Collection[str]
) -> Iterator[tuple[str, InputError]]:
    """The first mistake, with the field that holds it. The text is set with stand-in results."""

    def stand_in(name: str) -> Result:
        check_name(name, names)
        return Value("1", 1, None)

    part = "rests_on"
    try:
        for id in passage.rests_on:
            check_name(id, findings, "finding")
        part = "requires"
        for condition in passage.requires:
            check_condition(condition, names)
        for part in ("proposition", "proof", "text", "steps", "table"):
            alone = Passage(**{part: getattr(passage, part)})
            _check_formulas(passage_blocks(alone, Quoter(stand_in)))
    except InputError as error:
        yield part, error


def _calculation_mistakes(comment: Comment, paper: Paper) -> Iterator[tuple[Field, object]]:
    calculation = comment.calculation
    assert calculation
    if calculation.example not in (ids := [example.id for example in paper.examples]):
        yield ["calculation", "example"], f"give one of {', '.join(ids)}"
    for field, error in formula_mistakes(calculation, paper.statistic.parameters):
        yield ["calculation", *field], error
    for name, term in calculation.terms.items():
        try:
            to_typst(term.heading or "")
        except InputError as error:
            yield ["calculation", "terms", name, "heading"], error


def _check_formulas(blocks: list[Block]) -> None:
    for formula in formulas_in(blocks):
        to_typst(formula.latex)
