"""Write a paper's page, PDF and tables."""

from collections.abc import Sequence
from pathlib import Path

from memoryless.pipeline.job import notify, run
from memoryless.applications.results import DatasetTests
from memoryless.asymptotics.results import Derivation
from memoryless.audit.results import Audit, AuditorRates
from memoryless.errors import InputError
from memoryless.lifedata.sample import Lifetimes
from memoryless.lifedata.stored import load_datasets, load_samples
from memoryless.papers.paper import Paper, load_paper
from memoryless.reports.comment.assembly import Opening, opening
from memoryless.reports.comment.calculation import Worked, work
from memoryless.reports.comment.written import Field
from memoryless.reports.document.typesetting import pdf
from memoryless.reports.edition.article import article, for_pdf
from memoryless.reports.edition.corrections import errata
from memoryless.reports.edition.description import Edition, edition_path, load_edition
from memoryless.reports.edition.material import Material
from memoryless.reports.edition.one_value import with_one_value
from memoryless.reports.edition.results import PaperSummary
from memoryless.reports.edition.written_errata import written_errata
from memoryless.reports.index import errata_csv
from memoryless.reports.ledger import ledger_csv
from memoryless.reports.paper import paper_page
from memoryless.reports.paper_tables import paper_tables
from memoryless.reports.provenance import Provenance
from memoryless.reports.summaries import DatasetSummary
from memoryless.storage.documents import mistake
from memoryless.storage.files import read_json, replacing, write_json, write_text
from memoryless.theorems.results import Theorems


def main(
    paper_file: Path,
    audit: Path,
    derivation: Path,
    theorems: Path,
    auditor: Path,
    figures: Path,
    datasets: list[Path],
    dataset_summaries: list[Path],
    further_datasets: list[Path],
    bundled_datasets: list[Path],
    provenance: Provenance,
    page: Path,
    printable: Path,
    tables: Path,
    summary: Path,
) -> None:
    paper = load_paper(paper_file)
    edition = load_edition(paper)
    searched, samples = read_json(theorems, Theorems), load_samples(datasets)
    bundled = load_datasets(bundled_datasets)
    samples |= {name: each.table for name, each in bundled.items() if each.table is not None}
    summaries = [read_json(path, DatasetSummary) for path in dataset_summaries]
    material = Material(
        paper,
        read_json(audit, Audit),
        read_json(derivation, Derivation),
        searched,
        {each.name: each for each in summaries},
        {path.stem: path.read_text(encoding="utf-8") for path in sorted(figures.glob("*.svg"))},
        worked_example(paper, edition, samples),
        [read_json(path, DatasetTests) for path in further_datasets],
        samples,
    )
    material = with_one_value(material)
    audited = material.audit
    comment = opening(material, edition.comment, edition.source)
    written = written_errata(material, edition.errata)
    replaced = replaced_passages(comment, edition_path(paper), written.lapsed)
    for sentence in replaced:
        notify(sentence)

    document = article(material, edition, comment)
    with replacing(printable) as file:
        file.write(pdf(for_pdf(document, material)))
    rates = read_json(auditor, list[AuditorRates])
    write_text(page, paper_page(document, material, rates, provenance))

    class_name = searched.ageing_class.name if searched.ageing_class else ""
    lines = errata(material, written)
    short = PaperSummary(class_name, comment.in_short, lines, edition.source or "", replaced)
    write_json(summary, short)
    own_rows = {"audit.csv": ledger_csv([audited]), "errata.csv": errata_csv([audited], [short])}
    for name, text in (paper_tables(audited) | own_rows).items():
        write_text(tables / name, text)


def worked_example(paper: Paper, edition: Edition, samples: dict[str, Lifetimes]) -> Worked | None:
    if not (calculation := edition.comment.calculation):
        return None
    [example] = (each for each in paper.examples if each.id == calculation.example)
    try:
        return work(calculation, samples[example.dataset], paper.statistic.parameters)
    except InputError as error:
        raise mistake(edition_path(paper), ["comment", "calculation", "example"], error) from None


def replaced_passages(
    comment: Opening, edition_file: Path, of_errata: Sequence[tuple[Field, str]] = ()
) -> list[str]:
    """A sentence on each written passage that this build's results do not support."""
    where = f"{edition_file.parent.name}/{edition_file.name}"
    of_comment = [(["comment", *field], reason) for field, reason in comment.lapsed]
    return [
        str(mistake(where, field, f"{reason}. Generated text takes its place"))
        for field, reason in (*of_comment, *of_errata)
    ]


if __name__ == "__main__":
    run(main)
