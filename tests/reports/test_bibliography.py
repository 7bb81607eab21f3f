"""One BibTeX file behind the citations, the lists of references and the manual."""

import re

import pytest

from memoryless.errors import InputError
from memoryless.papers.paper import load_paper
from memoryless.reports.comment.quoting import Quoter
from memoryless.reports.document.bibliography import BIBLIOGRAPHY, work, works
from memoryless.reports.document.latex import prose
from memoryless.reports.document.model import (
    Citation,
    Document,
    Math,
    Panel,
    Paragraph,
    Section,
    WorksCited,
    plain_text,
)
from memoryless.reports.edition.description import load_edition
from memoryless.reports.reference_page import PAGE, reference_page


def test_the_manual_lists_the_bibliography_as_it_stands():
    assert PAGE.read_text(encoding="utf-8") == reference_page(), (
        "Run `python -m memoryless.reports.reference_page`."
    )


def test_every_field_of_every_entry_is_printed_as_written():
    entries = re.findall(r"^@\w+\{(\w+),(.*?)^\}", BIBLIOGRAPHY.read_text("utf-8"), re.M | re.S)
    assert sorted(key for key, _ in entries) == sorted(works())
    for key, body in entries:
        fields = dict(re.findall(r"(\w+) = \{(.*)\},", body))
        del fields["keywords"]
        for value in [*fields.pop("author").split(" and "), *fields.values()]:
            assert re.sub(r"[{}\\]", "", value).replace("--", "–") in work(key).text


def test_citations_in_prose():
    line = prose("@citet{kaplan1958, keating1990} use $x$ @citep{holm1979,pena2002}.")
    assert Math("x") in line
    assert plain_text([Paragraph(line)]) == (
        "Kaplan and Meier (1958) and Keating et al. (1990) use x (Holm, 1979; Peña, 2002)."
    )


def test_pasted_latex_and_addresses_stay_text():
    text = r"See \citep{anon2001}, or write to me@cite.org."
    assert prose(text) == [text]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("@citet{holm1997}", "key 'holm1997'. The nearest keys are holm1979"),
        ("@cite{holm1979}", "Write a citation as"),
        ("@citep{holm1979", "Write a citation as"),
    ],
)
def test_a_faulty_citation_is_refused(text, message):
    with pytest.raises(InputError, match=message):
        prose(text)


def test_a_document_lists_each_work_once_wherever_it_is_cited():
    deep = Panel("", "plain", [Paragraph([Citation(("moran1951", "holm1979"))])])
    parts = [Section("", [WorksCited(["moran1951", "cox1984"])]), Section("", [deep])]
    listed = [each.key for each in Document("", "", [], parts).works]
    assert listed == ["cox1984", "holm1979", "moran1951"]


def test_a_citation_stays_a_citation_among_results():
    line = Quoter({"verdict": "explained"}.get).line("@{verdict} @citep{holm1979}")
    assert line == ["explained ", Citation(("holm1979",), parenthetical=True)]


@pytest.mark.parametrize(
    ("comment", "field"),
    [("works: [holm1997]", r"works\[0\]"), ("limits: {text: '@citep{holm1997}'}", "limits.text")],
)
def test_an_unknown_key_in_an_edition_is_told_with_its_field(tmp_path, comment, field):
    (tmp_path / "paper.yaml").write_text("citation: Anon\nmeasure: 2*E(X)**2 - E(X**2)\n")
    (tmp_path / "edition.yaml").write_text(f"comment:\n  {comment}\n")
    with pytest.raises(InputError, match=f"field comment.{field}: No work"):
        load_edition(load_paper(tmp_path / "paper.yaml"))
