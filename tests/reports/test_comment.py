"""Written sentences: their numbers, their support, and the mistakes that stop a build early."""

import re
import runpy
from dataclasses import replace

import msgspec
import numpy as np
import pytest

import memoryless as ml
from memoryless.asymptotics.results import Derivation
from memoryless.audit.finding import Value
from memoryless.audit.results import Audit
from memoryless.errors import InputError
from memoryless.lifedata.sample import Lifetimes
from memoryless.papers.paper import load_paper
from memoryless.reports.comment.assembly import opening
from memoryless.reports.comment.calculation import work
from memoryless.reports.comment.description import Calculation, Comment, Term
from memoryless.reports.comment.quoting import Quoter, Unsupported
from memoryless.reports.document.model import (
    Bullets,
    Command,
    Formula,
    Math,
    Paragraph,
    Tabular,
    plain_text,
)
from memoryless.reports.edition.description import load_edition
from memoryless.reports.edition.material import Material
from memoryless.reports.summaries import DatasetSummary
from memoryless.storage.files import read_json
from memoryless.storage.locations import PROJECT
from memoryless.theorems.results import Theorems

PAPER = """citation: Anon
measure: 2*E(X)**2 - E(X**2)
tables: [{id: table-1, kind: efficiency, families: [lfr]}]
"""
RESULTS = {
    "power": Value("", 0.16094, 0.0019),
    "printed": Value("0.9988", 0.9988, None),
    "huge": Value("", -9.157e11, None),
    "verdict": "explained",
}


def test_a_number_enters_with_its_rounding_but_never_beyond_its_error():
    text = "@{power:4}, @{power:1}, @{power:2%}, @{printed}, @{huge:2} and $@{huge:2}$"
    *words, formula = Quoter(RESULTS.get).line(text)
    assert words == ["0.16, 0.2, 16%, 0.9988, −9.2×10¹¹ and "]
    assert formula == Math(r"-9.2 \times 10^{11}")


def test_a_formula_between_double_dollars_is_displayed():
    before, formula, after = Quoter(RESULTS.get).blocks("So $$ x = @{printed} $$ holds.")
    assert (before.line, formula, after.line) == (["So"], Formula("x = 0.9988"), ["holds."])


@pytest.mark.parametrize(
    ("condition", "holds"),
    [
        ("power < printed", True),
        ("power > 0.2", False),
        ("verdict = explained", True),
        ("verdict = reproduced", False),
        ("absent < 1", False),
    ],
)
def test_conditions(condition, holds):
    try:
        Quoter(RESULTS.get).require(condition)
    except Unsupported:
        assert not holds
    else:
        assert holds


@pytest.mark.parametrize(
    ("comment", "message"),
    [
        (
            "abstract: {text: '@{table-1/this test/lrf/printed}'}",
            "abstract.text: No result .* names: table-1/this test/lfr/printed",
        ),
        ("abstract: {text: '@{unit/least_sise:2}'}", "abstract.text: .*unit/least_size"),
        ("abstract: {text: '@{test/n'}", "abstract.text: Write a result as"),
        ("findings: [{rests_on: [units]}]", r"findings\[0\].rests_on: No finding .*: unit;"),
        ("findings: [{requires: [test/n<3]}]", r"findings\[0\].requires: Cannot read"),
        ("findings: [{requires: [test/n < n]}]", r"findings\[0\].requires: No result"),
        (r"recipe: {steps: ['$\sgima$']}", "recipe.steps: Cannot typeset"),
        ("limits: {text: 'So $$ x'}", r"limits.text: A \$\$ opens"),
        ("example: {table: {caption: A, header: [a], rows: [[a, b]]}}", "example.table: Give"),
        (
            "calculation: {example: fish, terms: {}, statistic: y}",
            "calculation.example: give one of .*goldfish",
        ),
        (
            "calculation: {example: goldfish, terms: {a: {formula: X}}, statistic: a}",
            "calculation.terms.a: X stands outside",
        ),
    ],
)
def test_a_mistake_is_found_without_any_result(tmp_path, comment, message):
    (tmp_path / "paper.yaml").write_text(PAPER)
    (tmp_path / "edition.yaml").write_text(f"comment:\n  {comment}\n")
    with pytest.raises(InputError, match=f"edition.yaml, field comment.{message}"):
        load_edition(load_paper(tmp_path / "paper.yaml"))


def test_a_calculation_is_that_of_plain_loops():
    times = np.random.default_rng(1).exponential(size=7)
    terms = {"a": Term("E(min(y, X))"), "b": Term("a*E(X1 > y + X2)")}
    sample = Lifetimes(times, np.ones(7, bool))
    worked = work(Calculation("", terms, "a - k*b"), sample, {"k": 2, "kernel": "normal"})
    y = sorted(times / times.mean())
    a = [sum(min(own, other) for other in y) / 7 for own in y]
    b = [a[i] * sum(p > y[i] + q for p in y for q in y) / 49 for i in range(7)]
    assert worked.terms["b"] == pytest.approx(b)
    assert worked.statistic == pytest.approx(np.mean(a) - 2 * np.mean(b))


def material_of(built, name):
    results = built.out / "results"
    summaries = (read_json(path, DatasetSummary) for path in results.glob("datasets/*.json"))
    kinds = {"audit": Audit, "derivation": Derivation, "theorems": Theorems}
    return Material(
        load_paper(PROJECT / "data/papers" / name / "paper.yaml"),
        *(read_json(results / f"papers/{name}/{file}.json", kind) for file, kind in kinds.items()),
        {summary.name: summary for summary in summaries},
        {},
    )


def opened(material, **comment):
    return opening(material, msgspec.convert(comment, Comment), None)


def blocks_of(comment, anchor):
    return next(section.blocks for section in comment.sections if section.anchor == anchor)


def test_a_passage_that_loses_its_finding_gives_way_to_the_generated_one(built):
    material = material_of(built, "ebul")
    [generated] = (f.title for f in material.audit.findings if f.id == "ceiling")
    written = {"text": "Too high.", "rests_on": ["ceiling"]}

    def findings(passage):
        comment = opened(material, findings=[passage])
        return plain_text(blocks_of(comment, "findings")), comment.lapsed

    text, lapsed = findings(written)
    assert "Too high." in text and generated not in text and not lapsed
    text, lapsed = findings(written | {"rests_on": ["ceiling", "null-power"]})
    assert "Too high." not in text and generated in text
    assert lapsed == [(["findings", 0], "it rests on null-power, which this build does not find")]


def test_a_replaced_passage_is_named_with_the_reason(built):
    replaced_passages = runpy.run_path(PROJECT / "scripts/paper_report.py")["replaced_passages"]
    comment = opened(material_of(built, "odl"), abstract={"requires": ["example-1/p > 0.5"]})
    assert "once it is corrected" in plain_text(comment.abstract)
    [sentence] = replaced_passages(comment, PROJECT / "data/papers/odl/edition.yaml")
    assert sentence.startswith("odl/edition.yaml, field comment.abstract: it requires example-1/p")


@pytest.mark.parametrize(("statistic", "holds"), [("a - b/3", True), ("a - b/2", False)])
def test_a_worked_example_must_reach_the_audited_statistic(built, statistic, holds):
    terms = {"a": {"formula": "y**2"}, "b": {"formula": "y**3"}}
    calculation = {"example": "example-4", "terms": terms, "statistic": statistic}
    sample = ml.read_lifetimes(PROJECT / "data/datasets/aircraft-8045.csv")
    worked = work(msgspec.convert(calculation, Calculation), sample, {})
    material = replace(material_of(built, "odl"), worked=worked)
    assert holds != bool(opened(material, calculation=calculation, example={"text": "So."}).lapsed)


def test_a_test_that_is_blind_to_ageing_gets_no_generated_recipe(built):
    for name, is_blind in (("nrbul", True), ("ebul", False)):
        blocks = blocks_of(opened(material_of(built, name)), "using")
        assert any(isinstance(block, Bullets) for block in blocks) != is_blind
        [command] = (block.text for block in blocks if isinstance(block, Command))
        assert ("--method" in command) != is_blind


@pytest.mark.parametrize(("least", "sizes"), [(25, ["30", "50", "100"]), (101, []), (None, [])])
def test_a_recipe_offers_no_size_at_which_equal_lifetimes_are_not_rejected(built, least, sizes):
    material = material_of(built, "odl")
    material = replace(material, audit=replace(material.audit, rejects_from=least))
    blocks = blocks_of(opened(material), "using")
    offered = [n for block in blocks if isinstance(block, Tabular) for n in block.header[1:]]
    assert offered == sizes
    text = plain_text([block for block in blocks if isinstance(block, Paragraph)])
    assert (f"at least {least} lifetimes" if least else "no recipe") in text


@pytest.mark.parametrize("folder", sorted(PROJECT.glob("data/papers/*")), ids=lambda p: p.name)
def test_a_bundled_comment_is_whole_and_every_statement_has_its_support(folder):
    comment = load_edition(load_paper(folder / "paper.yaml")).comment
    optional = {"works", "references", "cited_from_paper"}
    assert all(getattr(comment, name) for name in set(comment.__struct_fields__) - optional)
    paper = load_paper(folder / "paper.yaml")
    assumed = (comment.written_for.measure, comment.written_for.parameters)
    assert assumed == (paper.description.measure, paper.statistic.parameters)
    stating = (comment.in_short, comment.abstract, comment.what_holds, comment.example)
    assert all(passage.rests_on or passage.requires for passage in (*stating, *comment.findings))
    assert len(re.sub(r"@\{.*?\}", "0", comment.abstract.text).split()) <= 150
