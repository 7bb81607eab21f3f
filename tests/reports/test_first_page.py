"""A report's first page never endorses what its ledger contradicts, and its recipe works."""

import re
from functools import cache
from types import SimpleNamespace

import msgspec
import numpy as np
import pytest
from applying import applied
from audit_invariants import assert_agreement
from planted_paper import FAULTS, TIMES, honest_paper, statistic

from memoryless.asymptotics.efficiency import ceiling, efficiency
from memoryless.audit.judged_paper import NO_THEOREMS, Evidence, judge_paper
from memoryless.audit.paper_audit import audit
from memoryless.audit.results import Audit
from memoryless.lifedata.sample import Lifetimes
from memoryless.papers.calibrated import calibrate, stated_tests
from memoryless.papers.paper import load_paper
from memoryless.papers.plan import plans
from memoryless.papers.simulations import by_plan, run_shard
from memoryless.papers.study_settings import Study
from memoryless.reports.comment.assembly import opening
from memoryless.reports.comment.description import Comment
from memoryless.reports.document.model import Bullets, Paragraph, Tabular, pieces, plain_text
from memoryless.reports.edition.material import Material
from memoryless.storage.files import from_json, to_json, write_text

STUDY = Study([20], [0.05, 0.95], 0.5, [20], 2, 20, {"lfr": [1]}, [0.1, 10], [200])
SAMPLES = {"regular": Lifetimes(TIMES, np.ones(len(TIMES), bool))}
ITEMS = ["Table 1", "Table 2", "Table 3", "Example 1", "Variance (4)", "Influence function (3)"]


def evidence_for(paper):
    planned = plans(paper, STUDY, 4000, seed=1)
    simulations = by_plan({name: run_shard(plan) for name, plan in planned.items()})
    tests = {}
    for name, own in stated_tests(paper).items():
        data = SAMPLES[own.dataset]
        _, rows = applied(data.times, data.events, which=[paper], classical=(), runs=1999)
        pvalues = rows[paper.id].tail_pvalues()
        tests[name] = calibrate(paper.measure, own, data, pvalues, 1999, seed=1)
    return Evidence(STUDY, simulations, SAMPLES, tests, {"regular": {}})


def material_of(paper, evidence):
    """With the audit read back from JSON, and only as much theory as a Comment uses."""
    found = from_json(to_json(audit(judge_paper(paper, evidence))), Audit)
    lfr = SimpleNamespace(efficiency=efficiency(paper.statistic, "lfr"), ceiling=ceiling("lfr"))
    theory = SimpleNamespace(measure=paper.statistic.latex, families={"lfr": lfr})
    datasets = {"regular": SimpleNamespace(title="Regular times", source=None)}
    return Material(paper, found, theory, NO_THEOREMS, datasets, {})


def opened(material, **comment):
    return opening(material, msgspec.convert(comment, Comment), None)


def words(blocks):
    """Of paragraphs, lists and tables alike."""
    lines = []
    for block in blocks:
        if isinstance(block, Tabular):
            lines += [piece for row in block.rows for cell in row for piece in pieces(cell)]
        elif isinstance(block, Bullets | Paragraph):
            lines += block.lines if isinstance(block, Bullets) else [block.line]
    return plain_text([Paragraph(line) for line in lines]).replace("\N{NO-BREAK SPACE}", " ")


def faults_and_holds(comment):
    faults, _, holds = words(comment.sections[0].blocks).partition("What is reproduced.")
    # Spell "Tables 1 and 2" out again.
    numbers = r"Tables (\d(?:(?:, | and )\d)+)"
    return faults, re.sub(numbers, lambda found: re.sub(r"(\d)", r"Table \1", found[1]), holds)


@pytest.fixture(scope="module")
def planted(tmp_path_factory):
    """Audits a copy of the honest paper with some faults. All copies share our simulations."""
    honest = honest_paper(seed=0)
    evidence = evidence_for(load_paper(honest.write(tmp_path_factory.mktemp("honest"))))

    @cache
    def run(*faults, seed=0):
        paper, rng = honest.copy(), np.random.default_rng(seed)
        expected = [fault(paper, rng) for fault in faults]
        path = paper.write(tmp_path_factory.mktemp("planted"))
        return material_of(load_paper(path), evidence), expected

    return run


def assert_names_each_fault(material, expected):
    assert_agreement(material.audit)
    comment = opened(material)
    faults, holds = faults_and_holds(comment)
    for _, pattern in expected:
        assert re.search(pattern, faults), (pattern, faults)
    broken = {label for label, _ in expected}
    named = holds.replace("Critical value in Example 1", "")
    assert {label for label in ITEMS if label in named} == set(ITEMS) - broken
    assert "finds faults" in comment.in_short


def test_an_honest_paper_is_cleared(planted):
    material, _ = planted()
    comment = opened(material)
    assert not any(isinstance(block, Tabular) for block in comment.sections[0].blocks)
    assert all(label in faults_and_holds(comment)[1] for label in ITEMS)
    assert "faults" not in comment.in_short


@pytest.mark.parametrize("fault", [fault for group in FAULTS for fault in group])
def test_each_kind_of_fault_is_named_with_its_direction(planted, fault):
    assert_names_each_fault(*planted(fault))


@pytest.mark.parametrize("seed", range(12))
def test_no_fault_hides_another(planted, seed):
    rng = np.random.default_rng(seed)
    groups = sorted(rng.choice(len(FAULTS), rng.integers(2, len(FAULTS) + 1), replace=False))
    faults = [FAULTS[group][rng.integers(len(FAULTS[group]))] for group in groups]
    assert_names_each_fault(*planted(*faults, seed=seed))


def test_faults_come_in_order_of_weight(planted):
    material, _ = planted(*(group[0] for group in FAULTS))
    faults, _ = faults_and_holds(opened(material))
    order = ["Table 3 ", "Example 1 accepts", "one efficiency", "normal rule", "Variance (4)"]
    assert sorted(order, key=faults.index) == order


def test_no_written_passage_changes_the_summary(planted):
    material, _ = planted(*(group[0] for group in FAULTS))
    every_fault = [finding.id for finding in material.audit.findings if not finding.passed]
    praise = {"text": "All is well.", "rests_on": every_fault}
    parts = dict.fromkeys(["in_short", "abstract", "setting", "what_holds", "limits"], praise)
    written = opened(material, findings=[praise], **parts)
    assert not written.lapsed
    assert written.sections[0] == opened(material).sections[0]


def test_praise_for_a_table_lapses_with_one_wrong_cell(planted):
    praise = {"text": "Table 3 is right.", "requires": ["table-3/verdict = reproduced"]}
    assert not opened(planted()[0], what_holds=praise).lapsed
    assert opened(planted(FAULTS[0][1])[0], what_holds=praise).lapsed


@pytest.mark.parametrize("ai_written", [False, True])
@pytest.mark.parametrize("limits", [None, {"text": "None."}])
def test_the_limits_say_once_what_an_ai_model_wrote(planted, limits, ai_written):
    comment = opened(planted()[0], limits=limits, ai_written=ai_written)
    text = words(block for section in comment.sections for block in section.blocks)
    for phrase in ("An AI model wrote", "peer reviewed", "not read the cited works in full"):
        assert text.count(phrase) == 1
    assert ("the transcription" in text) == ai_written


@pytest.fixture(scope="module")
def with_sign(tmp_path_factory):
    """A paper whose measure is that of the planted paper, times k = 1 or k = -1."""

    @cache
    def run(k):
        path = tmp_path_factory.mktemp("signed") / "paper.yaml"
        measure = "measure: k*(2*E(X)**2 - E(X**2))"
        write_text(path, f"citation: Anon\n{measure}\nparameters: {{k: {k}}}\nexamples: []\n")
        paper = load_paper(path)
        return material_of(paper, evidence_for(paper))

    return run


@pytest.mark.parametrize("k", [1, -1])
def test_a_reader_who_follows_the_generated_recipe_has_a_5_percent_test_of_ageing(with_sign, k):
    [recipe] = (part.blocks for part in opened(with_sign(k)).sections if part.anchor == "using")
    side, point = re.search(r"age if T_n is (above|below) the (\d+% point)", words(recipe)).groups()
    [table] = (block for block in recipe if isinstance(block, Tabular))
    [[heading, critical_value]] = table.rows
    assert (heading, table.header[1]) == (point, "20")

    def share_rejected(shape):
        values = k * statistic(np.random.default_rng(2).weibull(shape, size=(4000, 20)))
        excess = values - float(critical_value.replace("−", "-"))
        return np.mean(excess > 0 if side == "above" else excess < 0)

    assert share_rejected(shape=1) == pytest.approx(0.05, abs=0.02)
    assert share_rejected(shape=2) > 0.9


@pytest.mark.parametrize(
    ("written_for", "reason"),
    [
        ({"measure": "k * (2*E(X)**2 - E(X**2))", "parameters": {"k": 1.0}}, None),
        ({}, None),
        ({"parameters": {"k": 2}}, "written for k = 2, but the paper has k = 1"),
        ({"parameters": {"r": 0}}, "written for r = 0, but the paper has no r"),
        ({"measure": "odl"}, "written for another measure"),
        ({"weight": "exp(-t)"}, "written for another weight"),
    ],
)
def test_text_for_another_measure_is_not_printed(with_sign, written_for, reason):
    passage = {"text": "Written words."}
    comment = opened(with_sign(1), written_for=written_for, abstract=passage, findings=[passage])
    text = words([*comment.abstract, *(b for part in comment.sections for b in part.blocks)])
    assert text.count("Written words.") == (0 if reason else 2)
    assert [(field, reason in why) for field, why in comment.lapsed] == (
        [(["written_for"], True)] if reason else []
    )
