"""What the editions of a quick build must hold."""

import csv
import json
import re
from decimal import Decimal

import pytest

PAPERS = ["odl", "ebul", "nbu2", "ubact", "nrbul"]


def rows(path):
    with path.open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


@pytest.mark.parametrize("paper", [*PAPERS, "cv", "flawed"])
def test_every_paper_gets_a_short_pdf_and_a_page_that_opens_with_a_comment(built, paper):
    made = (built.reports / f"{paper}.pdf").read_bytes()
    assert 3 <= len(re.findall(rb"/Type ?/Page\b", made)) <= 14
    page = (built.reports / f"{paper}.html").read_text(encoding="utf-8")
    comment = ["summary", "findings", "using", "limits", "references"]
    assert re.findall('<h2 id="(.*?)"', page) == [*comment, "rebuilt", "corrections", "evidence"]
    article = page.partition('<h2 id="evidence"')[0]
    assert article.count("An AI model wrote") == 1
    assert "±" not in article
    assert "**" not in re.sub('<pre class="command">.*?</pre>', "", article)


def test_the_errata_hold_every_correction(built):
    errata = rows(built.reports / "errata.csv")
    for paper in PAPERS:
        audit = json.loads((built.out / "results/papers" / paper / "audit.json").read_bytes())
        places = [line["place"] for line in errata if line["paper"] == paper]
        assert places and places == [each["place"] for each in audit["corrections"]]
    assert all(line[column] for line in errata for column in line if column != "note")
    assert all("Our copy" in line["note"] for line in errata if line["paper"] in PAPERS)


def test_a_number_beyond_the_largest_double_reaches_its_table(built):
    examples = {row["item"]: row for row in rows(built.reports / "tables/nrbul/examples.csv")}
    values = [Decimal(examples["Example 8.1"][name] or 0) for name in ("as_stated", "by_reading")]
    assert Decimal("1.9e337") < max(values) < Decimal("2e337")


def test_latex_tables_are_ascii(built):
    files = list(built.reports.glob("tables/*/*.tex"))
    assert files and all(path.read_bytes().isascii() for path in files)


def test_a_part_legible_cell_keeps_its_digits(built):
    assert any("?" in row["printed"] for row in rows(built.reports / "tables/odl/table-2.csv"))


def page_text(built, paper):
    article = (built.reports / f"{paper}.html").read_text(encoding="utf-8")
    return article.partition('<h2 id="evidence"')[0]


def test_a_written_erratum_reaches_the_page_and_the_csv(built):
    words = "In the ordered list, read 1599 for 15999."
    assert words in page_text(built, "nbu2")
    assert any(words in line["why"] for line in rows(built.reports / "errata.csv"))


def test_wrong_cells_are_marked_and_the_data_are_listed(built):
    page = page_text(built, "nbu2")
    assert "Contradicted: the printed value" in page and "Explained: the printed value" in page
    # One of the paper's examples, and one further dataset.
    assert "6, 6.143, 7.286, 8.714" in page and "0.205, 0.363, 0.407" in page


def test_a_power_that_two_simulations_estimate_has_one_value(built):
    table = rows(built.reports / "tables/nbu2/table-2.4.csv")
    in_table = {(row["row"], row["column"]): row["corrected"] for row in table}
    study = rows(built.reports / "tables/nbu2/corrected-power.csv")
    shared = [
        (in_table[cell], row["power"])
        for row in study
        if row["form"] == "complete"
        and (cell := (f"{row['family']}, theta={row['theta']}", f"n={row['n']}")) in in_table
    ]
    assert shared and all(first == second for first, second in shared)
