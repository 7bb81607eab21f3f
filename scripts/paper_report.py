"""Write a paper's page, PDF, figures and tables."""

from dataclasses import replace
from pathlib import Path

from memoryless.asymptotics.results import Derivation
from memoryless.audit.results import Audit, AuditorRates
from memoryless.figures.paper import paper_figures
from memoryless.figures.theorems import theorem_figures
from memoryless.papers.paper import load_paper
from memoryless.papers.study_settings import PaperSettings
from memoryless.pipeline.job import run
from memoryless.reports.document.typesetting import pdf
from memoryless.reports.edition.article import article
from memoryless.reports.edition.description import load_edition
from memoryless.reports.edition.material import Material
from memoryless.reports.edition.summary import summarise
from memoryless.reports.paper import paper_page
from memoryless.reports.paper_tables import paper_tables
from memoryless.reports.provenance import provenance
from memoryless.reports.summaries import DatasetSummary
from memoryless.storage.files import read_json, replacing, write_json, write_text
from memoryless.theorems.results import Theorems


def main(
    paper: Path,
    audit: Path,
    derivation: Path,
    theorems: Path,
    auditor: Path,
    datasets: list[Path],
    sources: list[Path],
    config: PaperSettings,
    page: Path,
    printable: Path,
    figures: Path,
    tables: Path,
    summary: Path,
) -> None:
    audited, searched = read_json(audit, Audit), read_json(theorems, Theorems)
    material = Material(
        load_paper(paper),
        audited,
        read_json(derivation, Derivation),
        searched,
        {each.name: each for each in (read_json(path, DatasetSummary) for path in datasets)},
        paper_figures(audited) | theorem_figures(searched),
    )
    for name, svg in material.figures.items():
        write_text(figures / f"{name}.svg", svg)
    for name, text in paper_tables(audited).items():
        write_text(tables / name, text)
    edition = load_edition(material.paper)
    document = article(material, edition)
    with replacing(printable) as file:
        file.write(pdf(document))
    rates = read_json(auditor, list[AuditorRates])
    write_text(page, paper_page(document, material, rates, provenance(config, sources)))
    write_json(summary, replace(summarise(material), source=edition.source or ""))


if __name__ == "__main__":
    run(main)
