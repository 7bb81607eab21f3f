"""What a quick build of the whole workflow must say."""

import csv
import json
from collections import Counter
from decimal import Decimal
from html.parser import HTMLParser
from urllib.parse import unquote

import pytest
from audit_invariants import assert_agreement
from hostile import HOSTILE

from memoryless.audit.number import Bound
from memoryless.audit.results import Audit
from memoryless.pipeline.names import key
from memoryless.storage.files import typed

PAPERS = ["odl", "ebul", "nbu2", "ubact", "nrbul"]
NO_TEST = ("nbu2", "Table 3.1", "5")


@pytest.fixture(scope="module")
def ledger(built):
    with (built.reports / "audit.csv").open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def rows_of(ledger, paper, item):
    return [row for row in ledger if (row["paper"], row["item"]) == (paper, item)]


def read_json(path):
    return json.loads(path.read_bytes())


def result(built, paper, name):
    return read_json(built.out / "results/papers" / paper / f"{name}.json")


def test_every_number_has_a_verdict_that_its_columns_bear_out(ledger):
    assert sum(row["paper"] in PAPERS and row["kind"] != "statement" for row in ledger) == 822
    for row in ledger:
        assert row["reason"]
        if row["kind"] == "power":
            assert float(row["recomputed_error"]) > 0
            assert float(row["as_stated_error"]) > 0
        if row["verdict"] == "unverifiable" or row["surviving_digits"]:
            continue
        if row["reason"] in map(str, Bound):
            assert row["verdict"] == "contradicted"
            continue
        gap = abs(Decimal(row["printed"]) - Decimal(row["recomputed"]))
        assert (gap <= Decimal(row["tolerance"])) == (row["verdict"] != "contradicted"), row
        assert (row["reading"] != "stated") == (row["verdict"] == "explained"), row
        # Five censored units are too few for a test at any of that table's levels.
        assert row["corrected"] or (row["paper"], row["item"], row["row"]) == NO_TEST


@pytest.mark.parametrize(
    ("paper", "item", "verdict", "reading"),
    [
        ("odl", "Table 1", "reproduced", "stated"),
        ("odl", "Table 3", "explained", "above-lower-point"),
        ("odl", "Table 2", "explained", "other-divisor"),
        ("odl", "Table 4", "explained", "spacing-inside-lagged-mean"),
        ("odl", "Table 5", "explained", "censored-by-alternative"),
        ("odl", "Example 1", "explained", "other-divisor"),
        ("odl", "Example 4", "explained", "darwin-differences"),
        ("odl", "Censored example 2", "explained", "lagged-jumps-plain-mean"),
        ("ebul", "Table 2", "reproduced", "stated"),
        ("ebul", "Table 4", "reproduced", "stated"),
        ("ebul", "Example 2", "explained", "unscaled-data"),
        ("nbu2", "Table 2.3", "reproduced", "stated"),
        ("nbu2", "Table 2.4", "explained", "above-lower-point"),
        ("nbu2", "Table 3.1", "explained", "full-sums"),
        ("nbu2", "Makeham survival function in section 2.2", "contradicted", "stated"),
        ("ubact", "Table 1", "explained", "normal-formula"),
        ("ubact", "Table 3", "reproduced", "stated"),
        ("ubact", "Table 4", "explained", "normal-formula-shifted"),
        ("ubact", "Critical value quoted in Example 6.1", "contradicted", "stated"),
        ("ubact", "Example 6.1", "contradicted", "stated"),
        ("ubact", "Example 6.2", "unverifiable", "stated"),
        ("ubact", "Makeham slope in section 4", "contradicted", "stated"),
        ("nrbul", "Table 6.1", "reproduced", "stated"),
        ("nrbul", "Sum φ of the projections (4.3)", "reproduced", "stated"),
        ("nrbul", "Null variance (4.5)", "explained", "missing-s-cubed"),
        ("nrbul", "Example 7.3", "unverifiable", "stated"),
        ("nrbul", "Example 8.1", "reproduced", "stated"),
        ("nrbul", "Example 8.2", "unverifiable", "stated"),
        ("flawed", "Table 1", "explained", "other-divisor"),
        ("flawed", "Example 1", "explained", "unscaled-data"),
    ],
)
def test_most_of_an_item_has_its_known_verdict(ledger, paper, item, verdict, reading):
    found = Counter((row["verdict"], row["reading"]) for row in rows_of(ledger, paper, item))
    assert found[verdict, reading] > found.total() / 2


def test_single_numbers(ledger):
    [slipped] = rows_of(ledger, "nbu2", "Example 4.2")
    assert (slipped["tentative"], slipped["conclusion_changes"]) == ("true", "true")
    [keating] = rows_of(ledger, "ebul", "Example 2")
    assert (keating["tentative"], keating["conclusion_changes"]) == ("false", "true")
    assert float(keating["pvalue"]) == pytest.approx(0.15, abs=0.04)
    assert rows_of(ledger, "odl", "Example 1")[0]["conclusion_changes"] == "false"
    [unlisted] = rows_of(ledger, "nrbul", "Example 8.3")
    assert (unlisted["truncated"], unlisted["tentative"]) == ("true", "false")
    assert "no test can reach" in rows_of(ledger, "odl", "Table 5")[0]["finding"]
    [stray] = (r for r in rows_of(ledger, "nbu2", "Table 3.1") if r["verdict"] != "explained")
    assert (stray["printed"], stray["reason"]) == ("1.12671", Bound.ORDER)
    assert "unit of time" in rows_of(ledger, "ebul", "Table 2")[0]["finding"]
    assert "ceiling" in rows_of(ledger, "ebul", "Table 1")[0]["finding"]
    [variance] = rows_of(ledger, "ubact", "Null variance in Theorem 1")
    assert float(variance["corrected"]) == pytest.approx(41 / 120)
    [bandwidth] = rows_of(ledger, "ubact", "Example 6.2")
    assert float(bandwidth["lowest"]) < float(bandwidth["printed"]) < float(bandwidth["highest"])
    assert rows_of(ledger, "ebul", "Example 4")[0]["tentative"] == "true"
    part_legible = [row for row in rows_of(ledger, "odl", "Table 2") if row["surviving_digits"]]
    assert [row["verdict"] for row in part_legible] == ["explained"] * 22


@pytest.mark.parametrize(
    ("paper", "changes", "depends", "weightiest"),
    [
        (
            "odl",
            {"Example 4", "Censored example 1"},
            {"Censored example 2"},
            "reading-above-lower-point",
        ),
        ("ebul", {"Example 2", "Example 3"}, {"Example 4"}, "class"),
        ("nbu2", {"Example 4.2"}, {"Example 4.4"}, "reading-above-lower-point"),
        ("ubact", set(), {"Example 6.1", "Example 6.2"}, "sign"),
        ("nrbul", {"Example 8.1"}, {"Example 8.2", "Example 8.3"}, "class"),
    ],
)
def test_conclusions_and_headlines(built, paper, changes, depends, weightiest):
    audit = typed(result(built, paper, "audit"), Audit)
    for outcome, labels in (("changes", changes), ("depends", depends)):
        assert {e.label for e in audit.examples if e.conclusion == outcome} == labels
    assert audit.headlines[0].id == weightiest


@pytest.mark.parametrize(
    ("paper", "failed", "passed"),
    [
        (
            "odl",
            {"normal-rule", "rule-table-2", "claim-1", "least-size"},
            {"unit", "ceiling", "sign", "class"},
        ),
        (
            "ebul",
            {"unit", "ceiling", "class", "censored-form", "power-unit-table-3", "lagged-jumps"},
            {"rule-table-2", "rivals-table-1"},
        ),
        (
            "nbu2",
            {"null-power", "null-limit", "order", "ceiling", "data", "count-example-4.3"},
            {"rule-table-2.3", "unit"},
        ),
        (
            "ubact",
            {"sign", "unit", "order", "quotes", "theory-variance", "rivals-table-2"},
            {"ceiling", "class"},
        ),
        (
            "nrbul",
            {
                "sign",
                "unit",
                "ceiling",
                "rivals-table-5.1",
                "trend-table-5.1-s",
                "claim-2",
                "claim-3",
            },
            {"order"},
        ),
        ("cv", set(), {"unit", "sign"}),
    ],
)
def test_checks(built, paper, failed, passed):
    findings = result(built, paper, "audit")["findings"]
    assert failed <= {f["id"] for f in findings if f["consequence"] != "none"}
    assert passed <= {f["id"] for f in findings if f["consequence"] == "none"}


@pytest.mark.parametrize(
    ("paper", "finding", "words"),
    [
        ("odl", "rule-table-2", "gives a 5% test if the sum is divided by n²"),
        ("ebul", "ceiling", "0.289, and no test that knows the scale 0.577"),
        ("ubact", "sign", "Makeham slope is 0.090, in the paper's direction"),
        ("nrbul", "sign", "right for the paper's stated alternative"),
    ],
)
def test_a_headline_carries_what_is_to_be_said_for_the_paper(built, paper, finding, words):
    headlines = {f["id"]: f["headline"] for f in result(built, paper, "audit")["findings"]}
    assert words in headlines[finding]


@pytest.mark.parametrize("paper", PAPERS)
def test_the_ledger_the_errata_and_the_headlines_agree(built, paper):
    assert_agreement(typed(result(built, paper, "audit"), Audit))


def test_no_charge_rests_on_a_choice_of_ours(built):
    ubact = result(built, "ubact", "audit")
    assert {f["id"]: f["consequence"] for f in ubact["findings"]}["normal-rule"] == "detail"


def test_the_auditor_spares_honest_tables_and_catches_faults(built):
    tables = [table["rates"] for paper in PAPERS for table in result(built, paper, "auditor")]

    def rate(fault):
        return sum(rates[fault]["estimate"] for rates in tables) / len(tables)

    # A quick build draws our side only twice a table, so one unlucky draw moves this by 0.035.
    assert rate("honest") < 0.05
    assert rate("wrong tail") > 0.95
    # In two censored tables, a factor of ten is often within the sampling error.
    assert rate("slipped decimal") > 0.8
    by_chance = [
        t["explained"]["noise"] for paper in PAPERS for t in result(built, paper, "auditor")
    ]
    assert sum(rate["estimate"] for rate in by_chance) / len(by_chance) < 0.02


def test_the_manuals_sixth_paper_gets_the_whole_report(built):
    theory = result(built, "cv", "derivation")
    assert theory["confirmed"]
    assert theory["closed"]["variance"] == 4
    assert theory["closed"]["families"]["lfr"]["efficiency"] == 1
    assert len(result(built, "cv", "audit")["examples"]) == 5
    assert ">CV<" in (built.reports / "comparison.html").read_text(encoding="utf-8")


def test_a_dropped_in_file_is_tested(built):
    summary = read_json(built.out / f"results/datasets/{key('pumps 2')}.json")
    assert (summary["n"], summary["events"], summary["verdict"]) == (30, 20, "wear-out")


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.links, self.sources, self.ids, self.tags, self.text = [], [], set(), set(), ""
        self.feed(path.read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attributes):
        attributes = dict(attributes)
        self.tags.add(tag)
        self.ids.add(attributes.get("id"))
        if address := attributes.get("href") or attributes.get("src"):
            (self.links if tag == "a" else self.sources).append(address)

    def handle_data(self, data):
        self.text += data


def test_pages_stand_alone_link_correctly_and_keep_text_as_text(built):
    pages = {path: Page(path) for path in built.reports.rglob("*.html")}
    reached = set()
    for path, page in pages.items():
        assert "script" not in page.tags
        assert all(source.startswith("data:") for source in page.sources)
        for link in page.links:
            if link.startswith("https://"):  # in a reference
                continue
            address, _, fragment = link.partition("#")
            target = (path.parent / unquote(address)).resolve() if address else path
            assert target.exists(), (path, link)
            assert not fragment or fragment in pages[target].ids, (path, link)
            if path.name == "index.html":
                reached.add(target)
    assert reached >= set(pages)
    assert len(list((built.reports / "notebooks").glob("*.html"))) == 3
    for name in ("flawed.html", "datasets/pumps 2.html", "index.html", "comparison.html"):
        assert HOSTILE in pages[built.reports / name].text


def test_tables_and_figures_are_files_too(built):
    for paper in PAPERS:
        for table in result(built, paper, "audit")["tables"]:
            lines = (
                (built.reports / "tables" / paper / f"{table['id']}.csv").read_text().splitlines()
            )
            assert len(lines) == len(table["rows"]) + 1
            assert (built.reports / "tables" / paper / f"{table['id']}.tex").exists()
    rebuilt = sum(
        (built.reports / f"{p}.html").read_text().count(", rebuilt. Markers") for p in PAPERS
    )
    assert rebuilt == 2 * 6  # each caption is also its figure's alternative text
