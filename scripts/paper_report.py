"""Write a paper's page, PDF, figures and tables."""

from pathlib import Path

from memoryless.asymptotics.results import Derivation
from memoryless.audit.results import Audit, AuditorRates
from memoryless.errors import InputError
from memoryless.figures.paper import paper_figures
from memoryless.figures.theorems import theorem_figures
from memoryless.papers.paper import Paper, load_paper
from memoryless.papers.study_settings import PaperSettings
from memoryless.pipeline.job import run
from memoryless.reader.datasets import ReadOptions, read_dataset
from memoryless.reports.comment.assembly import Opening, opening
from memoryless.reports.comment.calculation import Worked, work
from memoryless.reports.document.typesetting import pdf
from memoryless.reports.edition.article import article
from memoryless.reports.edition.corrections import errata
from memoryless.reports.edition.description import Edition, edition_path, load_edition
from memoryless.reports.edition.material import Material
from memoryless.reports.edition.results import PaperSummary
from memoryless.reports.paper import paper_page
from memoryless.reports.paper_tables import paper_tables
from memoryless.reports.provenance import provenance
from memoryless.reports.summaries import DatasetSummary
from memoryless.storage.documents import mistake
from memoryless.storage.files import read_json, replacing, write_json, write_text
from memoryless.theorems.results import Theorems


def main(
    paper: Path,
    audit: Path,
    derivation: Path,
    theorems: Path,
    auditor: Path,
    datasets: list[Path],
    data: list[Path],
    options: dict[str, ReadOptions],
    sources: list[Path],
    config: PaperSettings,
    is_default: bool,
    log: Path,
    page: Path,
    printable: Path,
    figures: Path,
    tables: Path,
    summary: Path,
) -> None:
    described = load_paper(paper)
    edition = load_edition(described)
    audited, searched = read_json(audit, Audit), read_json(theorems, Theorems)
    material = Material(
        described,
        audited,
        read_json(derivation, Derivation),
        searched,
        {each.name: each for each in (read_json(path, DatasetSummary) for path in datasets)},
        paper_figures(audited) | theorem_figures(searched),
        worked_example(described, edition, data, options),
    )
    comment = opening(material, edition.comment, edition.source)
    report_lapses(comment, edition_path(described), log, is_default=is_default)

    for name, svg in material.figures.items():
        write_text(figures / f"{name}.svg", svg)
    for name, text in paper_tables(audited).items():
        write_text(tables / name, text)
    document = article(material, edition, comment)
    with replacing(printable) as file:
        file.write(pdf(document))
    rates = read_json(auditor, list[AuditorRates])
    write_text(page, paper_page(document, material, rates, provenance(config, sources)))
    class_name = searched.ageing_class.name if searched.ageing_class else ""
    source = edition.source or ""
    write_json(summary, PaperSummary(class_name, comment.in_short, errata(material), source))


def worked_example(
    paper: Paper, edition: Edition, data: list[Path], options: dict[str, ReadOptions]
) -> Worked | None:
    if not (calculation := edition.comment.calculation):
        return None
    [example] = (each for each in paper.examples if each.id == calculation.example)
    path = dict(zip(options, data, strict=True))[example.dataset]
    sample = read_dataset(path, options[example.dataset])
    try:
        return work(calculation, sample, paper.statistic.parameters)
    except InputError as error:
        raise mistake(edition_path(paper), ["comment", "calculation", "example"], error) from None


def report_lapses(comment: Opening, file: Path, log: Path, *, is_default: bool) -> None:
    """A Comment is written for the default settings, so under those all of it must hold."""
    notes = []
    for field, reason in comment.lapsed:
        if is_default:
            raise mistake(file, ["comment", *field], f"{reason}. Rewrite this passage")
        problem = f"{reason}. The generated passage stands in its place"
        notes.append(f"{mistake(file, ['comment', *field], problem)}\n")
    write_text(log, "".join(notes))


if __name__ == "__main__":
    run(main)
