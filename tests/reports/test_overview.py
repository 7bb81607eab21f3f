"""The overview article: its numbers, the support of its sentences, and its place in a build."""

import csv
import html
import json
import re
import runpy
import subprocess
import sys
from collections import Counter
from dataclasses import replace

import msgspec
import pytest

from memoryless.errors import InputError
from memoryless.pipeline.config import load_config
from memoryless.pipeline.data_folders import BUNDLED_PAPERS
from memoryless.reports.document.model import Paragraph, Tabular, plain_text
from memoryless.reports.overview.article import overview_article
from memoryless.reports.overview.description import OverviewPassage, OverviewText, RecurringSlip
from memoryless.storage import documents
from memoryless.storage.files import write_text
from memoryless.storage.locations import PROJECT
from memoryless.theorems.census import Census

FILE = PROJECT / "data/overview.yaml"


@pytest.fixture(scope="module")
def text():
    return documents.load(FILE, OverviewText)


@pytest.fixture(scope="module")
def material(built, text):
    script = runpy.run_path(str(PROJECT / "scripts/overview.py"))
    results = built.out / "results"
    papers = [
        script["paper_material"](
            id,
            *(results / f"papers/{id}/{name}.json" for name in ("audit", "derivation", "theorems")),
        )
        for id in BUNDLED_PAPERS
    ]
    batches = sorted(results.glob("comparison/built-in/*.json"))
    return script["overview_material"](text, papers, batches, load_config({}, "").comparison, 1)


def blocks(article):
    [part] = article.document.parts
    return [*article.document.abstract, *(b for section in part.blocks for b in section.blocks)]


def words(article):
    return plain_text([block for block in blocks(article) if isinstance(block, Paragraph)])


def table(article, letter):
    tables = (block for block in blocks(article) if isinstance(block, Tabular))
    return next(each for each in tables if f"Table {letter}." in str(each.caption))


def test_it_has_at_most_six_pages_and_says_once_who_wrote_it(built):
    made = (built.reports / "overview.pdf").read_bytes()
    assert 4 <= len(re.findall(rb"/Type ?/Page\b", made)) <= 6
    page = (built.reports / "overview.html").read_text(encoding="utf-8")
    assert page.count("An AI model wrote") == page.count("not been peer reviewed") == 1
    assert "@{" not in html.unescape(page)


def test_the_counts_are_the_ledgers_for_the_bundled_papers_alone(built):
    with (built.reports / "audit.csv").open(encoding="utf-8") as file:
        ledger = [line for line in csv.DictReader(file) if line["illegible"] != "true"]
    verdicts = Counter(line["verdict"] for line in ledger if line["paper"] in BUNDLED_PAPERS)
    page = (built.reports / "overview.html").read_text(encoding="utf-8")
    assert f"checked the {verdicts.total()} printed numbers" in page
    assert f"reproduce {verdicts['reproduced']} of them" in page


def test_the_slips_are_where_the_papers_have_them(text, material):
    slips = table(overview_article(text, FILE, material), "B")
    having = [
        [paper for paper, cell in zip(slips.header[1:], row[1:], strict=True) if cell != "–"]
        for row in slips.rows
    ]
    assert having == [
        ["ODL", "NBU(2)"],
        ["EBUL", "UBACT", "NRBUL"],
        ["ODL", "EBUL", "NRBUL"],
        ["EBUL", "NBU(2)", "NRBUL"],
    ]


def test_the_referees_bounds_are_the_known_ones(text, material):
    """The ceilings are 1, 1/√12, π/√6 and √(π²/6 - 1). The powers are from 400,000 runs."""
    rows = table(overview_article(text, FILE, material), "D").rows
    ceilings, _, at_10, at_20 = ([cell for [cell] in row[1:]] for row in rows[1:])
    assert ceilings == ["1", "0.289", "1.28", "0.803"]
    assert [at_10[0], *at_10[2:]] == ["0.70", "0.85", "0.93"]
    assert [at_20[0], *at_20[2:]] == ["0.989", "0.995", "0.998"]


def test_a_passage_and_a_cell_go_with_the_finding_that_they_rest_on(text, material):
    ebul = material.papers["ebul"]
    audit = replace(ebul.audit, findings=[f for f in ebul.audit.findings if f.id != "unit"])
    changed = replace(material, papers=material.papers | {"ebul": replace(ebul, audit=audit)})
    before, after = (overview_article(text, FILE, each) for each in (material, changed))

    assert "does not remove the unit" in words(before)
    assert "does not remove the unit" not in words(after)
    assert table(after, "B").rows[1][2] == "–"
    notices = set(after.left_out) - set(before.left_out)
    assert notices and all("it rests on ebul/unit" in notice for notice in notices)


def test_a_member_that_the_search_finds_withdraws_the_proposition(text, material):
    changed = replace(material, classes=material.classes | {"NRBU": Census(256, 3, 1)})
    before, after = (words(overview_article(text, FILE, each)) for each in (material, changed))
    for claim in ("hold only exponential distributions", "no unit fails at age zero"):
        assert claim in before
        assert claim not in after
    assert "Proposition 1. Let T_n" in after


@pytest.mark.parametrize(
    ("change", "field"),
    [
        ({"slips": {"unit": RecurringSlip("Unit", ["units"])}}, "slips.unit"),
        ({"abstract": [OverviewPassage(text="@{count/cheked}")]}, r"abstract\[0\]"),
        ({"abstract": [OverviewPassage(rests_on=["ebul/units"])]}, r"abstract\[0\]"),
    ],
)
def test_a_misspelt_name_is_an_error_and_not_a_silent_gap(text, material, change, field):
    with pytest.raises(InputError, match=rf"overview\.yaml, field {field}: No \w+ is named"):
        overview_article(msgspec.structs.replace(text, **change), FILE, material)


def test_a_users_paper_or_dataset_does_not_rerun_it(installed, built, tmp_path):
    paper = "citation: A\nmeasure: 2*E(X)**2 - E(X**2)\nexamples: [{id: e, dataset: goldfish}]\n"
    write_text(tmp_path / "papers/mine/paper.yaml", paper)
    write_text(tmp_path / "papers/mine/printed/examples.csv", "example,printed,conclusion\ne,1,\n")
    write_text(tmp_path / "datasets/valves.txt", "3 9 27 81 12 44\n")
    folders = f"data_folders={json.dumps([str(built.data), str(tmp_path)])}"
    planned = installed.snakemake(built.out, "--dry-run", "--config", folders).stdout
    rules = set(re.findall(r"^(?:local)?rule (\w+)", planned, re.MULTILINE))
    assert {"compare_power", "dataset_report", "index"} <= rules
    assert "overview" not in rules


def test_a_users_paper_named_overview_keeps_its_page(tmp_path):
    write_text(tmp_path / "papers/overview/paper.yaml", "citation: A\nmeasure: odl\n")
    command = [sys.executable, "-m", "snakemake", "-s", PROJECT / "Snakefile", "-d", tmp_path]
    command += ["--dry-run", "--config", f"data_folders={json.dumps([str(tmp_path)])}"]
    done = subprocess.run(command, capture_output=True, text=True, check=True)
    assert "The overview article is left out. Your paper 'overview'" in done.stderr
    assert re.search(r"rule paper_report:\n.*\n +output: reports/overview\.html", done.stdout)
    assert "rule overview:" not in done.stdout
