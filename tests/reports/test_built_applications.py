"""The tests of the datasets in a quick build, beside the papers' reports."""

import csv
import re

import pytest

from memoryless.audit.results import Audit
from memoryless.audit.trust import Answer
from memoryless.reports.edition.material import Material
from memoryless.storage.files import read_json
from memoryless.storage.locations import PROJECT

BUNDLED = ["odl", "ebul", "nbu2", "ubact", "nrbul"]
PAPERS = [*BUNDLED, "cv", "flawed", "nbu"]


def read(path):
    with path.open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


@pytest.fixture(scope="module")
def rows(built):
    return {(row["dataset"], row["test"]): row for row in read(built.reports / "datasets.csv")}


def audit_of(built, paper):
    return read_json(built.out / "results/papers" / paper / "audit.json", Audit)


def test_every_dataset_has_a_row_for_every_paper_and_classical_test(built, rows):
    names = ["pumps 2", *(path.stem for path in PROJECT.glob("data/datasets/*.csv"))]
    assert len(rows) == len(names) * (len(PAPERS) + 10)
    for name in names:
        own = read(built.reports / f"datasets/{name}.csv")
        assert own == [row for row in rows.values() if row["dataset"] == name]
        assert [row["test"] for row in own[: len(PAPERS)]] == PAPERS
        assert all(row["pvalue"] for row in own)
        page = (built.reports / f"datasets/{name}.html").read_text(encoding="utf-8")
        assert '.csv">CSV' in page and '.tex">LaTeX' in page


@pytest.mark.parametrize("paper", PAPERS)
def test_a_papers_own_examples_have_the_figures_of_its_report(built, rows, paper):
    audit = audit_of(built, paper)
    material = Material(None, audit, None, None, {}, {})
    for example in audit.examples:
        row, quoted = rows[example.dataset, paper], material.test_of(example)
        assert float(row["pvalue"]) == pytest.approx(quoted.pvalue.estimate, rel=1e-9)
        assert (row["rejects"] == "true") == quoted.rejects
        if example.test.n == example.test.failures:
            assert float(row["statistic"]) == pytest.approx(example.test.statistic, rel=1e-8)


@pytest.mark.parametrize(
    ("paper", "dataset"),
    [
        ("odl", "lung-cancer"),
        ("ebul", "melanoma"),
        ("nbu2", "goldfish"),
        ("ubact", "goldfish"),
        ("nrbul", "aircraft-7913"),
    ],
)
def test_the_value_as_stated_is_the_ledgers_where_the_data_are_the_same(
    built, rows, paper, dataset
):
    ledger = read(built.reports / "audit.csv")
    [example] = (row for row in ledger if (row["paper"], row["row"]) == (paper, dataset))
    assert float(rows[dataset, paper]["as_stated"]) == pytest.approx(float(example["as_stated"]))


@pytest.mark.parametrize("paper", PAPERS)
def test_the_tail_and_its_meaning_follow_the_audits_power_study(built, rows, paper):
    audit, row = audit_of(built, paper), rows["leukaemia-abouammoh", paper]
    detects_ageing = audit.trust.answer != Answer.NO
    assert (row["tail"] == audit.corrected["complete"].tail) == detects_ageing
    assert ("points to ageing" in row["note"]) == detects_ageing


@pytest.mark.parametrize("paper", BUNDLED)
def test_the_tail_and_its_meaning_are_those_of_the_comments_recipe(built, rows, paper):
    page = (built.reports / f"{paper}.html").read_text(encoding="utf-8")
    [step] = re.findall(r"<li>Conclude that .*?</li>", page, re.DOTALL)
    words, row = re.sub("<.*?>", "", step), rows["leukaemia-abouammoh", paper]
    assert ("below" in words) == (row["tail"] == "lower")
    assert ("improve with age" in words) == ("falling hazard" in row["note"])


def test_a_paper_lists_the_datasets_that_it_did_not_use_and_the_index_all(built, rows):
    page = (built.reports / "ubact.html").read_text(encoding="utf-8")
    section = page.partition('id="further-datasets"')[2].partition("</table>")[0]
    listed = {name.replace("%20", " ") for name in re.findall(r'"datasets/(.*?)\.html"', section)}
    assert listed == {dataset for dataset, _ in rows} - {"goldfish", "lung-cancer"}
    index = (built.reports / "index.html").read_text(encoding="utf-8")
    before, _, grid = index.partition('<table class="grid">')
    assert before.count("<details") == before.count("</details>")
    symbols = re.findall("[▲▼■○]", grid.partition("</table>")[0])
    assert [symbol != "○" for symbol in symbols] == [r["rejects"] == "true" for r in rows.values()]
    for text in (page, index):
        assert text.count("does not show that the data belong") == 1
