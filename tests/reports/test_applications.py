"""A dataset's table of tests as CSV, LaTeX and a part of a paper's report."""

import csv
import io
import re
import shutil
import subprocess
from dataclasses import replace
from decimal import Decimal

import numpy as np
import pytest
from applying import applied
from hostile import HOSTILE

from memoryless import read_lifetimes
from memoryless.applications.results import OneSidedResult, StatedValue
from memoryless.reports.applications import cells
from memoryless.reports.applications.csv_rows import tests_csv as as_csv
from memoryless.reports.applications.dataset_table import tests_latex as as_latex
from memoryless.reports.applications.dataset_table import tests_section as as_section
from memoryless.reports.applications.further_datasets import further_datasets
from memoryless.reports.document.model import plain_text
from memoryless.simulation.distribution import Estimate
from memoryless.storage.locations import PROJECT

COLUMNS = (
    "dataset,test,n,failures,statistic,tail,critical_value,pvalue,pvalue_error,rejects,"
    "as_stated,note"
)
AWKWARD = HOSTILE + r' ]} \input{x} \par ~^#|" Peña ≤ 漢' + "\n\n\0\\fi"
needs_tex = pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs TeX")


@pytest.fixture(scope="module")
def melanoma():
    return applied(read_lifetimes(PROJECT / "data/datasets/melanoma.csv"), runs=199)[0]


@pytest.fixture(scope="module")
def hostile(melanoma):
    first = replace(melanoma.rows[0], test="=1+1", label="[" + HOSTILE, notes=[AWKWARD])
    rows = [first, *melanoma.rows[1:]]
    return replace(melanoma, dataset="=a, b#%", title=AWKWARD * 200, rows=rows)


def read(text):
    return list(csv.DictReader(io.StringIO(text)))


def test_the_csv_has_the_published_columns_and_says_what_a_row_means(melanoma):
    text = as_csv([melanoma, applied(None)[0]])
    assert text.splitlines()[0] == COLUMNS
    rows = {row["test"]: row for row in read(text)[:15]}
    assert (rows["odl"]["n"], rows["odl"]["failures"], rows["odl"]["rejects"]) == (
        "81",
        "46",
        "false",
    )
    assert float(rows["odl"]["statistic"]) == pytest.approx(melanoma.rows[0].outcome.statistic)
    assert "falling hazard, and not to wear-out" in rows["nrbul"]["note"]
    assert "unit of time" in rows["ebul"]["note"] and "unit of time" not in rows["odl"]["note"]
    assert Decimal("1e400") < Decimal(rows["nrbul"]["as_stated"]) < Decimal("1e500")
    untested = read(text)[-1]
    assert [name for name, cell in untested.items() if cell] == ["dataset", "test", "note"]


def test_a_users_text_stays_text(hostile):
    row = read(as_csv([replace(hostile, rows=[replace(hostile.rows[0], notes=[])])]))[0]
    assert (row["dataset"], row["test"]) == ("'=a, b#%", "'=1+1")
    page = as_section(hostile)
    assert "<script>" not in page and 'href="%3Da%2C%20b%23%25.csv"' in page
    latex = as_latex(hostile, AWKWARD)
    assert latex.isascii() and r"\input{x}" not in latex


def test_the_caption_says_how_the_table_was_computed(melanoma):
    [caption] = re.findall(r"\\caption.*", as_latex(melanoma, "weeks"))
    for words in (
        "n = 81, 46 failures",
        "weeks",
        "time-on-test",
        "199 bootstrap samples",
        "seed 1",
    ):
        assert words in caption
    latex = as_latex(applied(np.arange(1, 12) ** 1.5, name="goldfish", runs=99)[0], None)
    assert "99 simulated exponential samples of the same size (199 for NBU(2) and UBACT;" in latex
    assert "time-on-test" not in latex and latex.count("does not show that the data belong") == 1


@pytest.mark.parametrize(
    ("statistic", "pvalue", "expected"),
    [
        (0.9, 0.01, ["0.9", "0.67", "0.01"]),
        # The critical value 0.6651 would round to 0.67, which this statistic does not reach.
        (0.668, 0.042, ["0.668", "0.665", "0.04"]),
        (0.66509, 0.0504, ["0.6651", "0.67", "0.0504"]),
    ],
)
def test_a_close_case_gets_the_digits_that_show_its_decision(statistic, pvalue, expected):
    p = Estimate(pvalue, 0.002)
    outcome = OneSidedResult(statistic, Estimate(0.6651, 0.002), p, p, 9999)
    assert [
        *cells.statistic_and_critical_value(outcome, "upper"),
        cells.pvalue(outcome),
    ] == expected


@pytest.mark.parametrize(
    ("value", "text"), [("1.23456e-500", "1.235e-500"), ("-6.13e+481", "-6.13e481"), ("0.0", "0")]
)
def test_a_value_beyond_the_range_of_a_double_keeps_its_digits(value, text):
    assert cells.stated_text(StatedValue(value, True, "paper")) == text


def compiled(folder, name):
    command = ["pdflatex", "-interaction=nonstopmode", "-no-shell-escape", name]
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, errors="replace")
    assert done.returncode == 0, done.stdout
    return done.stdout


@needs_tex
def test_the_latex_compiles_alone_within_the_margins(tmp_path, melanoma):
    (tmp_path / "table.tex").write_text(as_latex(melanoma, "weeks"))
    log = compiled(tmp_path, "table.tex")
    assert "Overfull" not in log and "too large" not in log and "(1 page" in log


@needs_tex
@pytest.mark.parametrize("options", ["", "twocolumn"])
def test_the_latex_compiles_in_a_manuscript_with_no_package(tmp_path, hostile, options):
    (tmp_path / "one.tex").write_text(as_latex(hostile, AWKWARD))
    (tmp_path / "two.tex").write_text(as_latex(applied(None)[0], None))
    body = r"\listoftables See \ref{tab:x}. \input{one}\input{two}\typeout{The text goes on}"
    (tmp_path / "paper.tex").write_text(
        rf"\documentclass[{options}]{{article}}\begin{{document}}{body}\end{{document}}"
    )
    compiled(tmp_path, "paper.tex")
    log = compiled(tmp_path, "paper.tex")
    assert "The text goes on" in log and "undefined" not in log


def test_a_pdf_lists_twenty_further_datasets_and_the_page_all(melanoma):
    datasets = [replace(melanoma, dataset=f"d{index}") for index in range(21)]
    on_page, in_pdf = (further_datasets("odl", datasets, in_pdf=each) for each in (False, True))
    assert [len(section.blocks[0].rows) for section in (on_page, in_pdf)] == [21, 20]
    assert "first 20 of 21 further datasets. The page odl.html" in plain_text(in_pdf.blocks)
    assert "first 20" not in plain_text(further_datasets("odl", datasets[:20], in_pdf=True).blocks)


def test_further_datasets_mark_only_the_rows_that_differ(melanoma):
    goldfish, _ = applied(read_lifetimes(PROJECT / "data/datasets/goldfish.csv"), which=["nrbul"])
    table, notes, _ = further_datasets("nrbul", [goldfish, melanoma]).blocks
    assert "falling hazard" in table.caption[1] and "unit of time" in table.caption[1]
    assert table.rows[0][0][-1] == " (a,b)" and notes.line.startswith(
        "(a) A rejection does not tell"
    )
