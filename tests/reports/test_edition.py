import re
from types import SimpleNamespace as Fields

import numpy as np
import pytest

from memoryless.audit.finding import Correction, Value
from memoryless.errors import InputError
from memoryless.figures.paper import critical_values, efficiency_curves
from memoryless.papers.paper import load_paper
from memoryless.reports.document.model import plain_text
from memoryless.reports.document.print_style import in_print
from memoryless.reports.edition.corrections import corrections, errata
from memoryless.reports.edition.description import TOPICS, load_edition
from memoryless.reports.edition.figures_in_tables import aligned, errors_note
from memoryless.reports.edition.written_errata import written_errata
from memoryless.simulation.distribution import Estimate
from memoryless.storage.locations import PROJECT

PAPER = (
    "citation: Anon\nmeasure: 2*E(X)**2 - E(X**2)\n"
    "tables: [{id: table-1, kind: efficiency, families: [lfr]}]\n"
)


def opened(folder, edition=None, paper=PAPER):
    (folder / "paper.yaml").write_text(paper, encoding="utf-8")
    if edition:
        (folder / "edition.yaml").write_text(edition, encoding="utf-8")
    return load_edition(load_paper(folder / "paper.yaml"))


def test_an_edition_is_optional(tmp_path):
    assert opened(tmp_path).sections == []


def test_the_manuals_example_opens(tmp_path):
    manual = (PROJECT / "docs/reports.md").read_text(encoding="utf-8")
    edition = opened(tmp_path, re.findall(r"```yaml\n(.*?)```", manual, re.DOTALL)[0])
    assert edition.sections[0].entries[1].number == "2.1"
    assert all(f"| `{topic}` |" in manual for topic in TOPICS)


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        (r"'So $\frac{a}$.'", r"content\[1\]: Cannot typeset \\frac\{a\}"),
        (r"{formula: '\sgima'}", r"content\[1\]: .*\\sgima is not a command"),
        ("It costs $5.", r"content\[1\]: A \$ opens"),
        ("{results: [table-2]}", r"content\[1\].results: 'table-2' is unknown.*table-1"),
        ("{results: [class, class]}", "used twice"),
        ("{theorem: A, claims: [Lemma 9]}", r"claims: give a theorem, and labels"),
        ("{number: '1'}", "needs a formula"),
    ],
)
def test_a_mistake_names_its_file_and_field(tmp_path, entry, message):
    with pytest.raises(InputError, match=rf"edition.yaml, field sections\[0\].*{message}"):
        opened(tmp_path, f"sections: [{{title: A, content: [Fine., {entry}]}}]")


def test_bad_latex_in_the_papers_own_file_is_refused_too(tmp_path):
    with pytest.raises(InputError, match=r"paper.yaml, field ageing_class.definition: Cannot"):
        opened(tmp_path, paper=PAPER + r"ageing_class: {definition: '\frac{a'}")


@pytest.mark.parametrize("path", sorted(PROJECT.glob("data/papers/*")), ids=lambda path: path.name)
def test_the_papers_place_every_result_and_every_theorem_is_checked(path):
    paper = load_paper(path / "paper.yaml")
    entries = [entry for section in load_edition(paper).sections for entry in section.entries]
    placed = {name for entry in entries for name in entry.results}
    assert placed >= {item.id for item in (*paper.tables, *paper.examples)}
    assert placed >= set(TOPICS) - {"stated"}
    claimed = {claim.label for claim in paper.description.claims}
    assert all(e.theorem in claimed or e.claims or e.results for e in entries if e.theorem)
    assert claimed <= {label for entry in entries for label in (entry.theorem, *entry.claims)}


def test_numbers_in_print():
    assert (
        in_print("-1.9e337 to 2e-05, n-1, 7909-e3, x1e5")
        == "−1.9×10³³⁷ to 2×10⁻⁵, n-1, 7909-e3, x1e5"
    )


def test_a_column_shares_its_decimals_but_shows_none_that_an_error_forbids():
    errors = (0.0004, 0.00004, 0.0004, 0.031)
    column = [Estimate(-0.12345, error) for error in errors]
    assert aligned([*column, None]) == [*["−0.123"] * 3, "−0.1\u2007\u2007", "–"]
    assert errors_note(column[:3]) == "Monte Carlo standard errors are at most 0.0004."


@pytest.mark.parametrize("lower", [Value("-1", -1.0, 0.1), None])
def test_lower_points_are_drawn_and_missing_points_left_out(lower):
    point = Value("1", 1.0, 0.1)
    rows = [
        Fields(
            row=n, column="0.95", printed="1", as_stated=point, corrected=up, corrected_lower=low
        )
        for n, up, low in (("5", None, None), ("10", point, lower), ("20", point, lower))
    ]
    assert ("stroke-dasharray" in critical_values(Fields(rows=rows, fit=None))) == bool(lower)


def test_the_efficiency_curves_mark_the_papers_own_values_and_not_a_rivals(monkeypatch):
    monkeypatch.setattr("memoryless.figures.paper.to_svg", lambda figure: figure)
    curve = Fields(true=[1, 2], by_reading=[], ceiling=3)
    curves = Fields(parameter="s", own=0.4, values=[0, 1], families={"lfr": curve})
    rows = [
        Fields(row=row, column="lfr", printed=printed, as_stated=Value("1", 1, None))
        for row, printed in (("this test", "9.882"), ("A rival", "0.866"))
    ]
    *_, marker = efficiency_curves(curves, Fields(rows=rows)).axes[0].lines
    assert list(marker.get_ydata()) == [9.882]


def test_a_few_large_errors_do_not_stand_for_a_whole_table():
    column = [Estimate(0.01, 0.001)] * 19 + [Estimate(-0.8, 0.15)]
    expected = "Most Monte Carlo standard errors are at most 0.001; a few reach 0.2."
    assert errors_note(column) == expected


@pytest.mark.parametrize(
    ("erratum", "message"),
    [
        ("{place: A, text: B, items: [table-9]}", r"\.items: No table, .* 'table-9'"),
        ("{place: A, text: B, rests_on: [celing]}", r"\.rests_on: No finding .*ceiling"),
        ("{place: A, text: '@{table-1/p}', items: [table-1]}", r"\.text: No result"),
        ("{place: A, text: B}", ": say what it corrects"),
    ],
)
def test_a_mistake_in_an_erratum_names_its_field(tmp_path, erratum, message):
    with pytest.raises(InputError, match=rf"field errata\[0\]{message}"):
        opened(tmp_path, f"errata: [{erratum}]")


def with_two_corrections(folder, erratum):
    edition = opened(folder, f"errata: [{erratum}]")
    lines = [
        Correction("Table 1", "9", "1", "Generated one.", "table-1", "ceiling"),
        Correction("(7)", "X", "Y", "Generated two.", "", "unit"),
    ]
    findings = [Fields(id=id, passed=False) for id in ("ceiling", "unit")]
    material = Fields(
        paper=load_paper(folder / "paper.yaml"),
        audit=Fields(corrections=lines, findings=findings, statements=[]),
        derivation=Fields(variance=4.0),
    )
    return material, written_errata(material, edition.errata)


def test_a_written_erratum_replaces_its_own_correction_only(tmp_path):
    text = "'Read $v = @{test/variance}$.'"
    erratum = f"{{place: Here, text: {text}, rests_on: [ceiling], items: [table-1]}}"
    material, written = with_two_corrections(tmp_path, erratum)
    paragraph, table = corrections(material, written)
    assert plain_text([paragraph]) == "Here. Read v = 4."
    assert [row[-1] for row in table.rows] == ["Generated two."]
    assert [line.why for line in errata(material, written)] == ["Read $v = 4$.", "Generated two."]


@pytest.mark.parametrize(
    ("support", "reason"),
    [
        ("rests_on: [ceiling], items: [table-1], requires: [test/variance > 5]", "build has 4"),
        ("rests_on: [ceiling, sign], items: [table-1]", "rests on sign"),
        ("rests_on: [ceiling]", "no correction"),
        ("rests_on: [unit], items: [table-1]", "no such correction to table-1"),
    ],
)
def test_an_unsupported_erratum_gives_way_to_the_generated_text(tmp_path, support, reason):
    material, written = with_two_corrections(tmp_path, f"{{place: Here, text: Mine., {support}}}")
    [(field, why)] = written.lapsed
    assert field == ["errata", 0] and reason in why
    assert errata(material, written) == material.audit.corrections


def test_the_general_projection_that_corrects_odls_3_6():
    """The erratum's formula against the two conditional means of (3.5), on a small sample."""
    x, r = np.array([0.3, 1.1, 2.0, 4.5]), 1
    kernel = x[:, None] * x ** (r + 2) - x[:, None] ** (r + 3) / (r + 3)
    mu, mu_2, mu_3 = (np.mean(x**k) for k in (1, r + 2, r + 3))
    erratum = mu_2 * x + mu * x ** (r + 2) - (x ** (r + 3) + mu_3) / (r + 3)
    assert kernel.mean(axis=1) + kernel.mean(axis=0) == pytest.approx(erratum)
