"""Where the pages of a PDF break, and how a marked cell shows."""

import re
import shutil
import subprocess

import pytest

from memoryless.reports.document.model import (
    Bullets,
    Document,
    Formula,
    Marked,
    Paragraph,
    References,
    Section,
    Tabular,
    WorksCited,
)
from memoryless.reports.document.typesetting import pdf

needs_poppler = pytest.mark.skipif(not shutil.which("pdftotext"), reason="needs pdftotext")
# With this many lines above them, blocks move from the first page to the second.
LINES_ABOVE = range(30, 46)


def pages(blocks, lines_above=0):
    filler = [Paragraph("Filler.")] * lines_above
    made = pdf(Document("Title", "Subtitle", [], [Section("", [*filler, Section("On", blocks)])]))
    text = subprocess.run(["pdftotext", "-", "-"], input=made, capture_output=True, check=True)
    return text.stdout.decode().split("\f")


def counts_by_page(blocks, word):
    """For each place of the page break, how often the word stands on the first two pages."""
    return {tuple(page.count(word) for page in pages(blocks, n)[:2]) for n in LINES_ABOVE}


@needs_poppler
def test_a_recipe_is_never_split():
    recipe = [
        Paragraph("recipe"),
        Formula("x"),
        Bullets(["recipe"] * 4, numbered=True),
        Tabular("recipe", "l", ["n"], [["recipe"]]),
    ]
    assert counts_by_page(recipe, "recipe") == {(7, 0), (0, 7)}


@needs_poppler
def test_a_page_break_strands_no_reference():
    counts = counts_by_page([References(["Anon"] * 8)], "Anon")
    assert {(8, 0), (0, 8)} < counts <= {(8, 0), (5, 3), (4, 4), (3, 5), (0, 8)}


@needs_poppler
def test_a_written_reference_stays_with_the_works_that_follow_it():
    blocks = [References(["Proschan"]), WorksCited(["hollander1972", "hollander1975"])]
    assert counts_by_page(blocks, "Proschan") == {(3, 0), (0, 3)}


@needs_poppler
def test_a_table_has_a_key_to_the_marks_that_it_uses():
    [text, _] = pages([Tabular("", "rr", ["a", "b"], [["0.1", Marked("0.25", "contradicted")]])])
    assert re.search(r"0\.25\s*†", text)
    assert "Contradicted" in text
    assert "Explained" not in text
