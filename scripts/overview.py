"""Write the article on what the five bundled papers have in common, as a page and a PDF."""

from pathlib import Path

from memoryless.pipeline.job import notify, run
from memoryless.asymptotics.results import Derivation
from memoryless.audit.results import Audit
from memoryless.figures.comparison import ranking_figure
from memoryless.figures.overview import overview_figure
from memoryless.papers.paper import load_paper
from memoryless.pipeline.data_folders import BUNDLED_PAPERS
from memoryless.reports.document.typesetting import pdf
from memoryless.reports.edition.material import Material
from memoryless.reports.overview.article import overview_article, overview_page
from memoryless.reports.overview.description import OverviewText
from memoryless.reports.overview.material import OverviewMaterial
from memoryless.storage import documents
from memoryless.storage.files import read_json, replacing, write_json, write_text
from memoryless.storage.locations import PROJECT
from memoryless.studies.comparison import plan
from memoryless.studies.comparison.conclusions import ranking
from memoryless.studies.comparison.powers import BatchPower, Powers
from memoryless.studies.comparison.settings import ComparisonSettings
from memoryless.theorems.census import take_census
from memoryless.theorems.results import Theorems


def main(
    text_file: Path,
    audits: list[Path],
    derivations: list[Path],
    theorems: list[Path],
    batches: list[Path],
    comparison: ComparisonSettings,
    seed: int,
    page: Path,
    printable: Path,
    left_out: Path,
) -> None:
    text = documents.load(text_file, OverviewText)
    files = zip(BUNDLED_PAPERS, audits, derivations, theorems, strict=True)
    papers = [paper_material(*of_one_paper) for of_one_paper in files]
    material = overview_material(text, papers, batches, comparison, seed)
    article = overview_article(text, text_file, material)
    for sentence in article.left_out:
        notify(sentence)
    write_json(left_out, article.left_out)
    with replacing(printable) as file:
        file.write(pdf(article.document))
    write_text(page, overview_page(article.document))


def paper_material(name: str, audit: Path, derivation: Path, theorems: Path) -> Material:
    return Material(
        load_paper(PROJECT / "data/papers" / name / "paper.yaml"),
        read_json(audit, Audit),
        read_json(derivation, Derivation),
        read_json(theorems, Theorems),
        datasets={},
        figures={},
    )


def overview_material(
    text: OverviewText,
    papers: list[Material],
    batches: list[Path],
    comparison: ComparisonSettings,
    seed: int,
) -> OverviewMaterial:
    labels = plan.labels([])  # the built-in tests, which include those of the bundled papers
    rows = (row for path in batches for row in read_json(path, list[BatchPower]))
    ranked = ranking(Powers.pooled(list(labels), rows))
    of_papers = [plan.paper_entry(each.paper).test for each in papers]
    return OverviewMaterial(
        papers={each.paper.id: each for each in papers},
        classes=take_census(text.classes, seed),
        ranking=ranked,
        comparison=comparison,
        figures={
            "audit-figure": overview_figure([each.audit for each in papers]),
            "ranking-figure": ranking_figure(ranked, labels, of_papers),
        },
    )


if __name__ == "__main__":
    run(main)
